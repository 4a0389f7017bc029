import type { Grid, Value } from "../../cells/grid";
import { type TotalIndex, totalsWith } from "../../problem/model";
import { lineSums, sum } from "../../problem/sums";
import type { Solved } from "../family";
import { labelsOf, totalsOf } from "./factors";
import { resultGrid } from "./finite";
import { notBalanced } from "./table";

/** One total, before and after. A free line has no `wanted` or `used`, and an impossible table no `reached`. */
export interface TotalFigures {
  readonly before: number;
  /** As typed. */
  readonly wanted: number | null;
  /** As typed, but with a share turned into an amount. */
  readonly asked: number | null;
  /** After reconciling and compromise. */
  readonly used: number | null;
  readonly reached: number | null;
  /** The cells of the table that add to it and are not 0. */
  readonly cells: number;
  /** Of the whole table. The sum of a numeric column is no part of that, and has none. */
  readonly shareBefore: number | null;
  readonly shareReached: number | null;
}

export function figuresOfTotals({ reading, outcome }: Solved): (TotalIndex & TotalFigures)[] {
  const { given } = outcome;
  const result = outcome.values ?? outcome.reached;
  const [wholeBefore, wholeAfter] = [sum(given.values), result && sum(result)];
  const isFilled = given.values.map((value) => (value === 0 ? 0 : 1));
  const sets = given.margins.map((totals) => ({
    before: lineSums(given.values, totals),
    after: result && lineSums(result, totals),
    cells: lineSums(isFilled, totalsWith(totals, { coefficients: totals.coefficients?.map((a) => (a === 0 ? 0 : 1)) })),
  }));
  return totalsOf(reading).map(({ margin, line }) => {
    const { target, coefficients } = given.margins[margin];
    const { wanted = reading.problem.margins[margin].target, asked = wanted, divisor } = reading.totals[margin] ?? {};
    const [before, reached] = [sets[margin].before[line], sets[margin].after?.[line] ?? null];
    // Those who gave no number have a total of weight, which is no mean.
    const per = (divisor && wanted[line] !== null ? divisor : null) ?? 1;
    const share = (part: number | null, whole: number | null): number | null =>
      part === null || !whole || coefficients ? null : part / whole;
    return {
      margin,
      line,
      before: before / per,
      wanted: wanted[line],
      asked: asked[line] && asked[line] / per,
      used: Number.isNaN(target[line]) ? null : target[line] / per,
      reached: reached && reached / per,
      cells: sets[margin].cells[line],
      shareBefore: share(before, wholeBefore),
      shareReached: share(reached, wholeAfter),
    };
  });
}

const HEADER = ["Variable", "Label", "Before", "Wanted", "Used", "Reached", "Cells", "Share before", "Share reached"];

export function totalsTableOf(solved: Solved): Grid {
  if (!solved.outcome.run) throw notBalanced(solved);
  const rows = figuresOfTotals(solved).map((total): (Value | null)[] => [
    ...labelsOf(solved.reading, total),
    total.before,
    total.wanted ?? "free",
    total.used ?? "free",
    total.reached,
    total.cells,
    total.shareBefore,
    total.shareReached,
  ]);
  return resultGrid([HEADER, ...rows]);
}
