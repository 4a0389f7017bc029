// The cells that factors u and v give: value · u · v, or for a negative cell value / (u · v), held within its bounds.
import type { Model } from "../../problem/model";
import { copyOf, roomForDoubles } from "../../support/spare";
import type { MatrixLayout } from "./layout";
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
  { values }: Model,
  { matrices, negativeCells }: Unfolding,
  [u, v]: readonly Float64Array[],
): ReturnType<typeof cellsOf> {
  const positive = matrices[0].scale(u, v).map((sums) => sums.slice());
  const table = copyOf(matrices[0].cells);
  if (!negativeCells) return { table, sums: [positive] };
  const [rowSums, columnSums] = [u, v].map(({ length }) => new Float64Array(length));
  for (let k = 0; k < negativeCells.length; k++) {
    const cell = negativeCells[k];
    const column = cell % v.length;
    const row = (cell - column) / v.length;
    table[cell] = values[cell] / (u[row] * v[column]) + 0;
    rowSums[row] -= table[cell];
    columnSums[column] -= table[cell];
  }
  return { table, sums: [positive, [rowSums, columnSums]] };
}
