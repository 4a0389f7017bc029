import { unreadable } from "../support/errors";

const MAX_CELLS = 10_000_000;
const MAX_MARGINS = 32;

/** Totals, and what cells must at least hold, may sum to this, which leaves room to add and weight them. */
export const MAX_SUM = 2e306;

const count = (n: number): string => n.toLocaleString("en-US");

/** Call before allocating anything of that size. */
export function checkCellLimit(cells: number, what: string): void {
  if (cells > MAX_CELLS)
    throw unreadable(
      `${what} has ${count(cells)} cells; the limit is ten million (${count(MAX_CELLS)}). Use a smaller range, or list only the non-zero cells.`,
    );
}

export function checkMarginLimit(margins: number): void {
  if (margins > MAX_MARGINS)
    throw unreadable(
      `There are ${margins} sets of totals; the limit is ${MAX_MARGINS}. Leave some out, or join them into joint totals.`,
    );
}
