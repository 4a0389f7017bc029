import type { SymmetricSystem } from "../numerics/conjugateGradients";
import { times } from "../numerics/dense";
import type { Model } from "../problem/model";
import { byMargin, perTotal, zeroPerTotal } from "../problem/numbering";
import { addToLines, type Bundle, bundlesOf, entrySlopes, onEntries } from "./bundles";
import { formedHessian, hasFewTotals } from "./formedHessian";

type Sets = Pick<Model, "margins">;

/** H = A·diag(slopes)·Aᵀ, with a slope for each cell, as conjugate gradients take it. Free lines are left out. */
export function hessianOf(model: Sets, slopes: Float64Array): SymmetricSystem {
  const rows = hasFewTotals(model, slopes.length) ? formedHessian(model, slopes) : null;
  const diagonal = zeroPerTotal(model);
  if (rows) rows.forEach((row, total) => (diagonal[total] = row[total]));
  else
    for (const bundle of bundlesOf(model)) addToLines(bundle, entrySlopes(bundle, slopes), byMargin(diagonal, model));
  const targets = perTotal(model, ({ target }) => target);
  for (let total = 0; total < targets.length; total++) if (Number.isNaN(targets[total])) diagonal[total] = 0;
  return { diagonal, times: rows ? (x) => times(rows, x) : (x) => hessianTimes(model, slopes, x) };
}

/** H·x, in one pass over the cells, without forming H. */
export function hessianTimes(model: Sets, slopes: Float64Array, x: Float64Array): Float64Array {
  const bundles = bundlesOf(model);
  const product = new Float64Array(x.length);
  const [given, wanted] = [byMargin(x, model), byMargin(product, model)];
  const inputs = bundles.map((bundle) => onEntries(bundle, given));
  const outputs = bundles.map(({ size }) => new Float64Array(size));
  if (bundles.length === 2 && !bundles.some(({ coefficients }) => coefficients))
    addTwoWay(slopes, bundles, inputs, outputs);
  else for (let from = 0; from < slopes.length; from += CHUNK) addChunk(slopes, bundles, inputs, outputs, from);
  bundles.forEach((bundle, b) => addToLines(bundle, outputs[b], wanted));
  return product;
}

/** Neighbouring cells mostly share their row, so its sum is kept out of memory until the row changes. */
function addTwoWay(
  slopes: Float64Array,
  bundles: readonly Bundle[],
  [u, v]: Float64Array[],
  [byRow, byColumn]: Float64Array[],
): void {
  const [rows, columns] = bundles.map(({ entries }) => entries);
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
  bundles: readonly Bundle[],
  inputs: Float64Array[],
  outputs: Float64Array[],
  from: number,
): void {
  const count = Math.min(CHUNK, slopes.length - from);
  changes.fill(0, 0, count);
  for (let b = 0; b < bundles.length; b++) {
    const [{ entries, coefficients: a }, x] = [bundles[b], inputs[b]];
    if (a) for (let k = 0; k < count; k++) changes[k] += a[from + k] * x[entries[from + k]];
    else for (let k = 0; k < count; k++) changes[k] += x[entries[from + k]];
  }
  for (let k = 0; k < count; k++) changes[k] *= slopes[from + k];
  for (let b = 0; b < bundles.length; b++) {
    const [{ entries, coefficients: a }, sums] = [bundles[b], outputs[b]];
    if (a) for (let k = 0; k < count; k++) sums[entries[from + k]] += a[from + k] * changes[k];
    else for (let k = 0; k < count; k++) sums[entries[from + k]] += changes[k];
  }
}
