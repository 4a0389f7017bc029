import { UnionFind } from "../../numerics/unionFind";
import { hasFreeLine, type Model, sharesNoVariable, type Totals } from "../../problem/model";
import { product, sum, TIE } from "../../problem/sums";
import type { Run } from "../../solver/types";

/** Whether the test applies: a full array, with one variable to each set of totals and no free line. */
function hasNeighbours(model: Model): boolean {
  const isOneWay = (totals: Totals): boolean => totals.axes.length === 1 && !totals.coordinates && !hasFreeLine(totals);
  return !model.coordinates && model.margins.every(isOneWay) && sharesNoVariable(model);
}

/**
 * Whether a run on a full array proves that its totals can be met exactly, at the cost of a few of its lines.
 * Two cells that differ in one variable alone can trade amounts without touching other variables' totals. If such pairs
 * join each variable's lines, and are further from their bounds than all the gaps together, they can close those gaps.
 */
export function neighboursCloseGaps(model: Model, { table, error, gross }: Run): boolean {
  if (!hasNeighbours(model)) return false;
  const { margins } = model;
  // Where cells cancel, a gap may be relative to the sum of their sizes.
  const cancelling = model.hasNegatives ? gross : 0;
  const gaps = 2 * (error + TIE) * sum(margins.map(({ magnitude }) => sum(magnitude) + cancelling));
  return margins.every((totals) => joinsLines(model, totals, table, gaps));
}

function joinsLines(model: Model, { axes: [axis], magnitude }: Totals, table: Float64Array, gaps: number): boolean {
  const { shape, values, bounds } = model;
  const stride = product(shape.slice(axis + 1));
  const fibres = values.length / magnitude.length;
  const startOf = (fibre: number): number => Math.floor(fibre / stride) * stride * magnitude.length + (fibre % stride);
  const hasCells = (line: number): boolean => {
    for (let fibre = 0; fibre < fibres; fibre++) if (values[startOf(fibre) + line * stride] !== 0) return true;
    return false;
  };
  const joined = new UnionFind(magnitude.length);
  let apart = 0;
  for (let line = 0; line < magnitude.length; line++) if (magnitude[line] > 0 || hasCells(line)) apart++;
  for (let fibre = 0; fibre < fibres && apart > 1; fibre++) {
    let first = -1;
    for (let line = 0, cell = startOf(fibre); line < magnitude.length; line++, cell += stride) {
      // No cell may pass zero, so that is a bound of them all.
      if (!(Math.abs(table[cell]) > gaps)) continue;
      if (bounds && !(Math.min(table[cell] - bounds.lower[cell], bounds.upper[cell] - table[cell]) > gaps)) continue;
      if (first < 0) first = line;
      else if (joined.union(first, line)) apart--;
    }
  }
  return apart <= 1;
}
