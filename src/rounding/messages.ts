import type { Model } from "../problem/model";
import type { Names } from "../problem/names";
import type { Remedy } from "../support/errors";
import { formatApart, formatNumber, shorten } from "../support/words";
import type { Choices } from "./choices";
import { Units, type Split } from "./units";

interface Refusal {
  message: string;
  remedies: Remedy[];
}

const MOST_NAME = 60;

function precision(decimals: number): string {
  if (decimals < 0) return `multiples of ${formatNumber(10 ** -decimals)}`;
  return decimals === 0 ? "whole numbers" : `${decimals} decimal${decimals > 1 ? "s" : ""}`;
}

export function noValueWithinBounds({ bounds }: Model, cell: number, decimals: number, names: Names): Refusal {
  const [lower, upper] = [bounds?.lower[cell] ?? 0, bounds?.upper[cell] ?? 0];
  const fits = (units: Units): boolean => Math.ceil(units.countGiven(lower)) <= units.countGiven(upper);
  let enough = decimals + 1;
  while (enough < 15 && !fits(new Units(enough))) enough++;
  const [from, to] = formatApart(lower, upper);
  return {
    message: `The bounds of ${shorten(names.cell(cell), MOST_NAME)}, ${from} to ${to}, leave it no value in ${precision(decimals)}. Widen them, or set "round" to ${enough}.`,
    remedies: [{ option: "round", value: enough }],
  };
}

interface Failure {
  readonly given: Model;
  readonly table: Split;
  readonly choices: Choices;
  readonly units: Units;
  /** The smallest gap found to work. */
  readonly gap: number;
  readonly isProved: boolean;
}

export function gapTooSmall(failure: Failure, names: Names): Refusal {
  const { given, units, gap, isProved } = failure;
  const what = `rounding to ${precision(units.decimals)}`;
  const within = given.bounds ? " and the bounds and fixed cells" : "";
  const cause =
    fixedCellAtFault(failure, names) ??
    (isProved
      ? `No ${what} keeps every total${within}`
      : `The search found no ${what} that keeps every total${within}`);
  return {
    message: `${cause}. Set "roundGap" to ${gap}, the smallest found to work, to let a sum miss its total by up to ${formatNumber(units.value(gap))}.`,
    remedies: [{ option: "roundGap", value: gap }],
  };
}

function fixedCellAtFault({ given, table, choices, units }: Failure, names: Names): string | null {
  for (const [margin, { least, most }] of choices.quotas.entries()) {
    const line = least.findIndex((n, at) => n > most[at]);
    if (line < 0) continue;
    const lines = given.margins[margin].lines();
    const cell = table.part.findIndex((part, at) => part !== 0 && table.kept[at] === 1 && lines[at] === line);
    const value = formatNumber(given.bounds?.lower[cell] ?? 0);
    return `With ${shorten(names.cell(cell), MOST_NAME)} fixed at ${value}, ${precision(units.decimals)} cannot make up the total of ${formatNumber(given.margins[margin].target[line])}`;
  }
  return null;
}
