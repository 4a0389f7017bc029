import type { Rows } from "../numerics/dense";
import { gather } from "../numerics/vectors";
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
    for (let earlier = 0; earlier < b; earlier++)
      addBlocks(rows, crossTable(bundle, bundles[earlier], slopes), totals[b], totals[earlier]);
  });
  // So far each block between two bundles stands on one side of the diagonal only.
  addTranspose(rows);
  bundles.forEach((bundle, b) => {
    const sums = entrySlopes(bundle, slopes);
    for (const down of totals[b]) for (const across of totals[b]) addByPair(sums, down, across, count, all);
  });
  return rows;
}

/** Σ slope · both coefficients, for each entry of one bundle and each of another, row-major. */
function crossTable(one: Bundle, other: Bundle, slopes: Float64Array): Float64Array {
  const table = new Float64Array(one.size * other.size);
  const [{ entries: down, coefficients: a }, { entries: across, coefficients: b, size }] = [one, other];
  if (!a && !b) addByPair(slopes, down, across, size, table);
  else
    for (let cell = 0; cell < slopes.length; cell++)
      table[down[cell] * size + across[cell]] += slopes[cell] * (a ? a[cell] : 1) * (b ? b[cell] : 1);
  return table;
}

/** Adds each number to a row-major table, in its row and its column. */
function addByPair(
  numbers: Float64Array,
  rows: Int32Array,
  columns: Int32Array,
  width: number,
  table: Float64Array,
): void {
  for (let i = 0; i < numbers.length; i++) table[rows[i] * width + columns[i]] += numbers[i];
}

/** Adds a cross table to H. `down` and `across` give each entry's total in each set. */
function addBlocks(H: Rows, table: Float64Array, down: readonly Int32Array[], across: readonly Int32Array[]): void {
  const width = across[0].length;
  const sums = new Float64Array(width);
  for (const rowOf of down) {
    for (const row of new Set(rowOf)) {
      // Summing over the entries of each total first leaves few numbers to spread over the columns' sets.
      sumEntriesOf(row, rowOf, table, sums);
      for (const columnOf of across) gather(sums, columnOf, H[row]);
    }
  }
}

function sumEntriesOf(total: number, totalOf: Int32Array, table: Float64Array, sums: Float64Array): void {
  sums.fill(0);
  for (let entry = 0; entry < totalOf.length; entry++) {
    if (totalOf[entry] !== total) continue;
    for (let j = 0, start = entry * sums.length; j < sums.length; j++) sums[j] += table[start + j];
  }
}

/** H += Hᵀ, for an H whose diagonal is 0. */
function addTranspose(H: Rows): void {
  for (let row = 0; row < H.length; row++)
    for (let column = 0; column < row; column++) H[column][row] = H[row][column] += H[column][row];
}
