import type { Rows } from "../numerics/dense";
import type { Model } from "../problem/model";
import { offsetsOf } from "../problem/numbering";
import { type Bundle, bundlesOf, entrySlopes } from "./bundles";

type Sets = Pick<Model, "margins">;

const MOST_TOTALS = 300;

/** Whether the Hessian has fewer entries than A has, as for a survey. It is then quicker to form than to do without. */
export function hasFewTotals(model: Sets, cells: number): boolean {
  const { length } = model.margins;
  const totals = offsetsOf(model)[length];
  return length > 0 && totals <= MOST_TOTALS && totals ** 2 <= cells * length;
}

/** H = A·diag(slopes)·Aᵀ as a matrix. Its block for two sets of totals is the two-way table of the slopes. */
export function formedHessian(model: Sets, slopes: Float64Array): Rows {
  const offsets = offsetsOf(model);
  const count = offsets[model.margins.length];
  const all = new Float64Array(count * count);
  const rows = Array.from({ length: count }, (_, row) => all.subarray(row * count, (row + 1) * count));
  const totalsOf = ({ margins, lines }: Bundle): Int32Array[] =>
    lines.map((own, k) => own.map((line) => offsets[margins[k]] + line));

  const bundles = bundlesOf(model);
  const totals = bundles.map(totalsOf);
  bundles.forEach((bundle, b) => {
    const sums = entrySlopes(bundle, slopes);
    for (const down of totals[b])
      for (const across of totals[b])
        for (let entry = 0; entry < sums.length; entry++) all[down[entry] * count + across[entry]] += sums[entry];
    for (let earlier = 0; earlier < b; earlier++)
      addBlocks(rows, crossTable(bundle, bundles[earlier], slopes), totals[b], totals[earlier]);
  });
  return rows;
}

/** Σ slope · both coefficients, for each entry of one bundle and each of another, row-major. */
function crossTable(one: Bundle, other: Bundle, slopes: Float64Array): Float64Array {
  const table = new Float64Array(one.size * other.size);
  const [{ entries: down, coefficients: a }, { entries: across, coefficients: b, size }] = [one, other];
  if (!a && !b)
    for (let cell = 0; cell < slopes.length; cell++) table[down[cell] * size + across[cell]] += slopes[cell];
  else
    for (let cell = 0; cell < slopes.length; cell++)
      table[down[cell] * size + across[cell]] += slopes[cell] * (a ? a[cell] : 1) * (b ? b[cell] : 1);
  return table;
}

/** Adds a cross table to H and to its mirror image. `down` and `across` give each entry's total in each set. */
function addBlocks(H: Rows, table: Float64Array, down: readonly Int32Array[], across: readonly Int32Array[]): void {
  const [height, width] = [down[0].length, across[0].length];
  for (const rowOf of down) {
    // Summing over the rows of each total first leaves few numbers to spread over the columns' sets.
    const sums = new Map<number, Float64Array>();
    for (let entry = 0; entry < height; entry++) {
      const own = sums.get(rowOf[entry]) ?? new Float64Array(width);
      sums.set(rowOf[entry], own);
      for (let j = 0, start = entry * width; j < width; j++) own[j] += table[start + j];
    }
    for (const [row, own] of sums)
      for (const columnOf of across)
        for (let j = 0; j < width; j++) H[columnOf[j]][row] = H[row][columnOf[j]] += own[j];
  }
}
