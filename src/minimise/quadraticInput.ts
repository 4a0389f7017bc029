import { checkCellLimit } from "../problem/limits";
import { unreadable } from "../messages/errors";
import { cholesky, type Rows } from "../numerics/dense";

/** How far apart two mirrored cells may be, beside their diagonal, and still differ only by rounding. */
const ASYMMETRY = 1e-12;

export function checkedVector(name: string, numbers: ArrayLike<number>, size: number, row?: number): Float64Array {
  if (numbers?.length !== size) throw unreadable("vectorLength", { name, row, size, found: numbers?.length ?? 0 });
  for (let i = 0; i < size; i++)
    if (!Number.isFinite(numbers[i])) throw unreadable("entryNotFinite", { name, row, entry: i });
  return Float64Array.from(numbers);
}

export function checkedSquare(name: string, rows: readonly ArrayLike<number>[], size: number): Float64Array[] {
  checkCellLimit(size * size, { name });
  if (!size) throw unreadable("matrixEmpty", { name });
  const width = (rows.find((row) => row?.length !== size) ?? rows[0])?.length;
  if (rows.length !== size || width !== size)
    throw unreadable("matrixNotSquare", { name, rows: rows.length, columns: width ?? 0 });
  return rows.map((row, i) => checkedVector(name, row, size, i));
}

/** Evens out rounding error between the two triangles of A, in place, and returns its Cholesky factor. */
export function checkedFactor(A: Float64Array[]): Rows {
  A.forEach((row, i) => {
    for (let j = 0; j < i; j++) {
      const [below, above] = [row[j], A[j][i]];
      if (Math.abs(below - above) > ASYMMETRY * Math.sqrt(Math.abs(row[i])) * Math.sqrt(Math.abs(A[j][j])))
        throw unreadable("notSymmetric", { i, j, above, below }, { cell: i * A.length + j });
      row[j] = A[j][i] = below + (above - below) / 2;
    }
  });
  const L = cholesky(A);
  if (typeof L !== "number") return L;
  throw unreadable(
    "notPositiveDefinite",
    { row: L, diagonal: A[L][L] },
    {
      cell: L * A.length + L,
    },
  );
}

/** Where each block starts, then where the last one ends. */
export function blockEdges(sizes: ArrayLike<number>, variables: number): number[] {
  const edges = [0];
  for (const size of Array.from(sizes)) {
    if (!Number.isInteger(size) || size < 1) throw unreadable("badBlockSize", { size });
    edges.push(edges[edges.length - 1] + size);
  }
  const total = edges[edges.length - 1];
  if (total !== variables) throw unreadable("blocksDoNotAddUp", { total, variables });
  return edges;
}
