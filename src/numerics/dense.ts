import { addScaled, dot } from "./vectors";

/** A square matrix, as its rows. */
export type Rows = readonly Float64Array[];

export function times(rows: Rows, x: Float64Array): Float64Array {
  const product = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) product[i] = dot(rows[i], x);
  return product;
}

export const transposed = (rows: Rows): Rows => rows.map((_, j) => Float64Array.from(rows, (row) => row[j]));

export const identity = (size: number): Float64Array[] =>
  Array.from({ length: size }, (_, i) => new Float64Array(size).fill(1, i, i + 1));

/**
 * The lower triangle L with LLᵀ = A, from A's lower triangle; or the first row whose pivot is not positive beyond
 * rounding error. Given `leastPivot`, it raises any smaller pivot to that, and so never fails.
 */
export function cholesky(A: Rows): Rows | number;
export function cholesky(A: Rows, leastPivot: number): Rows;
export function cholesky(A: Rows, leastPivot?: number): Rows | number {
  const L = A.map(() => new Float64Array(A.length));
  for (let i = 0; i < A.length; i++) {
    const row = L[i];
    let pivot = A[i][i];
    for (let j = 0; j < i; j++) {
      const earlier = L[j];
      let entry = A[i][j];
      for (let k = 0; k < j; k++) entry -= row[k] * earlier[k];
      row[j] = entry / earlier[j];
      pivot -= row[j] * row[j];
    }
    if (leastPivot === undefined && !(pivot > 2 * (i + 1) * Number.EPSILON * A[i][i] && pivot > 0)) return i;
    row[i] = Math.sqrt(Math.max(pivot, leastPivot ?? 0));
  }
  return L;
}

/** L⁻¹b */
export function solveLower(L: Rows, b: Float64Array): Float64Array {
  const y = new Float64Array(b.length);
  for (let i = 0; i < y.length; i++) {
    const row = L[i];
    let rest = b[i];
    for (let k = 0; k < i; k++) rest -= row[k] * y[k];
    y[i] = rest / row[i];
  }
  return y;
}

/** L⁻ᵀy */
export function solveUpper(L: Rows, y: Float64Array): Float64Array {
  const x = y.slice();
  for (let i = x.length - 1; i >= 0; i--) {
    const row = L[i];
    const known = (x[i] /= row[i]);
    for (let k = 0; k < i; k++) x[k] -= known * row[k];
  }
  return x;
}

/** A⁻¹b, given A's Cholesky factor. */
export const solveFactored = (L: Rows, b: Float64Array): Float64Array => solveUpper(L, solveLower(L, b));

/** The inverse of any square matrix, by Gauss-Jordan elimination with partial pivoting; null if it has none. */
export function inverse(matrix: Rows): Rows | null {
  const left = matrix.map((row) => row.slice());
  const right = identity(matrix.length);
  for (let k = 0; k < left.length; k++) {
    let best = k;
    for (let i = k + 1; i < left.length; i++) if (Math.abs(left[i][k]) > Math.abs(left[best][k])) best = i;
    if (left[best][k] === 0) return null;
    for (const rows of [left, right]) [rows[k], rows[best]] = [rows[best], rows[k]];
    for (let i = 0; i < left.length; i++) {
      const multiple = left[i][k] / left[k][k];
      if (i === k || multiple === 0) continue;
      for (const rows of [left, right]) addScaled(rows[i], -multiple, rows[k]);
    }
  }
  return right.map((row, k) => row.map((value) => value / left[k][k]));
}
