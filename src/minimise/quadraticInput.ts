import { checkCellLimit } from "../problem/limits";
import { unreadable } from "../support/errors";
import { formatNumber } from "../support/words";
import { cholesky, type Rows } from "../numerics/dense";

/** How far apart two mirrored cells may be, beside their diagonal, and still differ only by rounding. */
const ASYMMETRY = 1e-12;

const REFUSAL = "A must be symmetric and positive definite";

export function checkedVector(name: string, numbers: ArrayLike<number>, size: number): Float64Array {
  if (numbers?.length !== size)
    throw unreadable(
      `${name} must have ${size} numbers, one for each row of A, but has ${numbers?.length ?? 0}. Give 0 where there is none.`,
    );
  for (let i = 0; i < size; i++)
    if (!Number.isFinite(numbers[i])) throw unreadable(`Entry ${i + 1} of ${name} is not a finite number.`);
  return Float64Array.from(numbers);
}

export function checkedSquare(name: string, rows: readonly ArrayLike<number>[], size: number): Float64Array[] {
  checkCellLimit(size * size, name);
  if (!size) throw unreadable(`${name} is empty. Give a square matrix.`);
  const width = (rows.find((row) => row?.length !== size) ?? rows[0])?.length;
  if (rows.length !== size || width !== size)
    throw unreadable(
      `${name} is ${rows.length} × ${width ?? 0}; it must be square, with a row and a column for each variable.`,
    );
  return rows.map((row, i) => checkedVector(`row ${i + 1} of ${name}`, row, size));
}

/** Evens out rounding error between the two triangles of A, in place, and returns its Cholesky factor. */
export function checkedFactor(A: Float64Array[]): Rows {
  A.forEach((row, i) => {
    for (let j = 0; j < i; j++) {
      const [below, above] = [row[j], A[j][i]];
      if (Math.abs(below - above) > ASYMMETRY * Math.sqrt(Math.abs(row[i])) * Math.sqrt(Math.abs(A[j][j])))
        throw unreadable(
          `${REFUSAL}, but row ${j + 1}, column ${i + 1} is ${formatNumber(above)} and row ${i + 1}, column ${j + 1} is ${formatNumber(below)}. Put their mean in both: x'Ax stays the same.`,
          { cell: i * A.length + j },
        );
      row[j] = A[j][i] = below + (above - below) / 2;
    }
  });
  const L = cholesky(A);
  if (typeof L !== "number") return L;
  const fault =
    A[L][L] > 0
      ? `its first ${L + 1} rows and columns are not positive definite`
      : `row ${L + 1}, column ${L + 1} is ${formatNumber(A[L][L])}, which is not above 0`;
  throw unreadable(`${REFUSAL}, but ${fault}, so x'Ax + b'x has no single minimum. Check A, or add to its diagonal.`, {
    cell: L * A.length + L,
  });
}

/** Where each block starts, then where the last one ends. */
export function blockEdges(sizes: ArrayLike<number>, variables: number): number[] {
  const edges = [0];
  for (const size of Array.from(sizes)) {
    if (!Number.isInteger(size) || size < 1)
      throw unreadable(`"blocks" holds ${size}. Each size must be a whole number, 1 or more.`);
    edges.push(edges[edges.length - 1] + size);
  }
  const total = edges[edges.length - 1];
  if (total !== variables)
    throw unreadable(
      `The sizes in "blocks" add up to ${total}, but there are ${variables} variables. Give a size for every block.`,
    );
  return edges;
}
