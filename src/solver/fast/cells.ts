// The cells that factors u and v give: value · u · v, or for a negative cell value / (u · v), held within its bounds.
import type { Model } from "../../problem/model";
import { copyOf, roomForDoubles } from "../../support/spare";
import type { MatrixLayout } from "./layout";
import type { Negatives } from "./signs";
import type { Unfolding } from "./unfolding";

/** The cells, with the sums on each side of the positive ones and of the sizes of the negative ones. */
export function cellsOf(
  { values, bounds }: Model,
  { places }: MatrixLayout,
  [u, v]: readonly Float64Array[],
): { table: Float64Array; sums: Float64Array[][] } {
  const table = roomForDoubles(values.length);
  const sums = [0, 0].map(() => [u, v].map(({ length }) => new Float64Array(length)));
  const [[rowSums, columnSums], [negativeRowSums, negativeColumnSums]] = sums;
  const [rows, columns] = places ?? [null, null];
  for (let cell = 0, i = 0, j = 0; cell < values.length; cell++, j++) {
    if (j === v.length) {
      i++;
      j = 0;
    }
    const row = rows ? rows[cell] : i;
    const column = columns ? columns[cell] : j;
    const value = values[cell];
    let scaled = value < 0 ? value / (u[row] * v[column]) : value * (u[row] * v[column]);
    if (bounds && value !== 0) scaled = Math.min(Math.max(scaled, bounds.lower[cell]), bounds.upper[cell]);
    table[cell] = scaled + 0;
    if (value < 0) {
      negativeRowSums[row] -= scaled;
      negativeColumnSums[column] -= scaled;
    } else {
      rowSums[row] += scaled;
      columnSums[column] += scaled;
    }
  }
  return { table, sums };
}

/** The same for a full table without bounds, whose positive cells the kernels scale where they lie. It spoils the matrix. */
export function scaledInPlace(
  { matrices, negatives }: Unfolding,
  [u, v]: readonly Float64Array[],
): ReturnType<typeof cellsOf> {
  const positive = matrices[0].scale(u, v).map((sums) => sums.slice());
  const table = copyOf(matrices[0].cells);
  return { table, sums: negatives ? [positive, putNegatives(table, negatives, u, v)] : [positive] };
}

/** Writes the negative cells, and returns the sums of their sizes. */
function putNegatives(
  table: Float64Array,
  { cells, sizes }: Negatives,
  u: Float64Array,
  v: Float64Array,
): Float64Array[] {
  const rowSums = new Float64Array(u.length);
  const columnSums = new Float64Array(v.length);
  for (let k = 0; k < cells.length; k++) {
    const column = cells[k] % v.length;
    const row = (cells[k] - column) / v.length;
    const size = sizes[k] / (u[row] * v[column]);
    table[cells[k]] = 0 - size;
    rowSums[row] += size;
    columnSums[column] += size;
  }
  return [rowSums, columnSums];
}
