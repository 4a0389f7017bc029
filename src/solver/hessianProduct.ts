import type { SymmetricSystem } from "../numerics/conjugateGradients";
import { multiplied } from "../numerics/vectors";
import { hasCoefficients, type Model, type Totals } from "../problem/model";
import { byMargin, perTotal } from "../problem/numbering";
import { lineSums } from "../problem/sums";

type Sets = Pick<Model, "margins">;

/** H = A·diag(slopes)·Aᵀ, with a slope for each cell, as conjugate gradients take it. Free lines are left out. */
export const hessianOf = (model: Sets, slopes: Float64Array): SymmetricSystem => ({
  times: (x) => hessianTimes(model, slopes, x),
  diagonal: perTotal(model, (totals) =>
    lineSlopes(totals, slopes).map((slope, line) => (Number.isNaN(totals.target[line]) ? 0 : slope)),
  ),
});

/** One set's part of the diagonal of H: Σ coefficient² · slope on each line. */
export const lineSlopes = (totals: Totals, slopes: Float64Array): Float64Array =>
  lineSums(totals.coefficients ? multiplied(slopes, totals.coefficients) : slopes, totals);

/** H·x, in one pass over the cells. H is never formed. */
export function hessianTimes(model: Sets, slopes: Float64Array, x: Float64Array): Float64Array {
  const { margins } = model;
  const product = new Float64Array(x.length);
  const [inputs, outputs] = [byMargin(x, model), byMargin(product, model)];
  if (margins.length === 2 && !hasCoefficients(model)) addTwoWay(slopes, margins, inputs, outputs);
  else for (let from = 0; from < slopes.length; from += CHUNK) addChunk(slopes, margins, inputs, outputs, from);
  return product;
}

/** Neighbouring cells mostly share their row, so its sum is kept out of memory until the row changes. */
function addTwoWay(
  slopes: Float64Array,
  margins: readonly Totals[],
  [u, v]: Float64Array[],
  [byRow, byColumn]: Float64Array[],
): void {
  const [rows, columns] = margins.map((totals) => totals.lines());
  for (let cell = 0; cell < slopes.length;) {
    const row = rows[cell];
    const own = u[row];
    let total = 0;
    for (; cell < slopes.length && rows[cell] === row; cell++) {
      const change = slopes[cell] * (own + v[columns[cell]]);
      byColumn[columns[cell]] += change;
      total += change;
    }
    byRow[row] += total;
  }
}

/** Cells go a cache-sized chunk at a time. */
const CHUNK = 2048;
const changes = new Float64Array(CHUNK);

function addChunk(
  slopes: Float64Array,
  margins: readonly Totals[],
  inputs: Float64Array[],
  outputs: Float64Array[],
  from: number,
): void {
  const count = Math.min(CHUNK, slopes.length - from);
  changes.fill(0, 0, count);
  for (let margin = 0; margin < margins.length; margin++) {
    const [lines, a, x] = [margins[margin].lines(), margins[margin].coefficients, inputs[margin]];
    if (a) for (let k = 0; k < count; k++) changes[k] += a[from + k] * x[lines[from + k]];
    else for (let k = 0; k < count; k++) changes[k] += x[lines[from + k]];
  }
  for (let k = 0; k < count; k++) changes[k] *= slopes[from + k];
  for (let margin = 0; margin < margins.length; margin++) {
    const [lines, a, sums] = [margins[margin].lines(), margins[margin].coefficients, outputs[margin]];
    if (a) for (let k = 0; k < count; k++) sums[lines[from + k]] += a[from + k] * changes[k];
    else for (let k = 0; k < count; k++) sums[lines[from + k]] += changes[k];
  }
}
