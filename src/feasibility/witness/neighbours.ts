import { UnionFind } from "../../numerics/unionFind";
import { isPlain, type Model, sharesNoVariable, type Totals } from "../../problem/model";
import { product, sum, TIE } from "../../problem/sums";
import type { Run } from "../../solver/types";

/** Whether the test applies: the paper's problem, on a full array, with one variable to each set of totals. */
function hasNeighbours(model: Model): boolean {
  const isOneWay = model.margins.every(({ axes, coordinates }) => axes.length === 1 && !coordinates);
  return !model.coordinates && isOneWay && sharesNoVariable(model) && isPlain(model);
}

/**
 * Whether a run on a full array proves that its totals can be met exactly, at the cost of a few of its lines.
 * Two cells that differ in one variable alone can trade amounts without touching other variables' totals. If pairs of
 * cells larger than all the gaps together join each variable's lines, they can close those gaps and stay positive.
 */
export function neighboursCloseGaps(model: Model, { table, error }: Run): boolean {
  if (!hasNeighbours(model)) return false;
  const { margins } = model;
  const large = 2 * (error + TIE) * sum(margins.map(({ magnitude }) => sum(magnitude)));
  return margins.every((totals) => joinsLines(model, totals, table, large));
}

function joinsLines(
  { shape, values }: Model,
  { axes: [axis], magnitude }: Totals,
  table: Float64Array,
  large: number,
): boolean {
  const stride = product(shape.slice(axis + 1));
  const fibres = table.length / magnitude.length;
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
      if (!(table[start + line * stride] > large)) continue;
      if (first < 0) first = line;
      else if (joined.union(first, line)) apart--;
    }
  }
  return apart <= 1;
}
