import type { Oversized } from "../messages/english/problem";
import { unreadable } from "../messages/errors";

export const MAX_CELLS = 10_000_000;
const MAX_MARGINS = 32;

/** Totals, and what cells must at least hold, may sum to this, which leaves room to add and weight them. */
export const MAX_SUM = 2e306;

/** Call before allocating anything of that size. */
export function checkCellLimit(cells: number, what: Oversized): void {
  if (cells > MAX_CELLS) throw unreadable("tooManyCells", { what, cells });
}

export function checkMarginLimit(margins: number): void {
  if (margins > MAX_MARGINS) throw unreadable("tooManySets", { sets: margins, limit: MAX_MARGINS });
}
