import { UnionFind } from "../../numerics/unionFind";
import { capOf, floorOf } from "../../problem/bounds";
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
  const hasRoom = (cell: number): boolean =>
    Math.min(table[cell] - floorOf(model, cell), capOf(model, cell) - table[cell]) > gaps;
  return margins.every((totals) => joinsLines(model, totals, hasRoom));
}

function joinsLines(
  { shape, values }: Model,
  { axes: [axis], magnitude }: Totals,
  hasRoom: (cell: number) => boolean,
): boolean {
  const stride = product(shape.slice(axis + 1));
  const fibres = values.length / magnitude.length;
  const startOf = (fibre: number): number => Math.floor(fibre / stride) * stride * magnitude.length + (fibre % stride);
  const hasCells = (line: number): boolean => {
    for (let fibre = 0; fibre < fibres; fibre++) if (values[startOf(fibre) + line * stride] !== 0) return true;
    return false;
  };
  const joined = new UnionFind(magnitude.length);
  let apart = magnitude.filter((size, line) => size > 0 || hasCells(line)).length;
  for (let fibre = 0; fibre < fibres && apart > 1; fibre++) {
    const start = startOf(fibre);
    let first = -1;
    for (let line = 0; line < magnitude.length; line++) {
      if (!hasRoom(start + line * stride)) continue;
      if (first < 0) first = line;
      else if (joined.union(first, line)) apart--;
    }
  }
  return apart <= 1;
}
