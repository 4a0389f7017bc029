import { CholeskyDecomposition, LuDecomposition, Matrix } from "ml-matrix";
import { unreadable } from "../support/errors";
import { addScaled, dot } from "./vectors";

/** A square matrix, as its rows. */
export type Rows = readonly Float64Array[];

/** Coordinates y = Px for a quadratic x'Ax + b'x. */
export interface Coordinates {
  /** The matrix of the quadratic in y: P⁻ᵀAP⁻¹. */
  readonly matrix: Rows;
  /** x = P⁻¹y */
  point(y: Float64Array): Float64Array;
  /** The gradient by y, from the gradient g by x: P⁻ᵀg. */
  gradient(g: Float64Array): Float64Array;
}

export const times = (rows: Rows, x: Float64Array): Float64Array => Float64Array.from(rows, (row) => dot(row, x));

const rowsOf = (matrix: Matrix): Rows =>
  Array.from({ length: matrix.rows }, (_, i) => Float64Array.from(matrix.getRow(i)));

/** The lower triangle L with LLᵀ = A, or the first row whose pivot is not positive beyond rounding error. */
export function cholesky(A: Rows): Rows | number {
  const L = rowsOf(new CholeskyDecomposition(new Matrix([...A])).lowerTriangularMatrix);
  const failed = L.findIndex((row, i) => !(row[i] > Math.sqrt(2 * (i + 1) * Number.EPSILON) * Math.sqrt(A[i][i])));
  return failed < 0 ? L : failed;
}

/** L⁻¹b */
export function solveLower(L: Rows, b: Float64Array): Float64Array {
  const y = new Float64Array(b.length);
  for (let i = 0; i < y.length; i++) y[i] = (b[i] - dot(L[i], y)) / L[i][i];
  return y;
}

/** L⁻ᵀy */
export function solveUpper(L: Rows, y: Float64Array): Float64Array {
  const x = y.slice();
  for (let i = x.length - 1; i >= 0; i--) {
    x[i] /= L[i][i];
    addScaled(x.subarray(0, i), -x[i], L[i]);
  }
  return x;
}

export const standardCoordinates = (A: Rows): Coordinates => ({
  matrix: A,
  point: (y) => y.slice(),
  gradient: (g) => g,
});

/** With A = LLᵀ and P = Lᵀ the axes are A-conjugate and the matrix is the identity, so no step undoes another. */
export function conjugateCoordinates(L: Rows): Coordinates {
  return {
    matrix: L.map((row, i) => new Float64Array(row.length).fill(1, i, i + 1)),
    point: (y) => solveUpper(L, y),
    gradient: (g) => solveLower(L, g),
  };
}

export function givenCoordinates(L: Rows, P: Rows): Coordinates {
  const lu = new LuDecomposition(new Matrix([...P]));
  if (!lu.isSingular()) {
    const directions = lu.solve(Matrix.eye(P.length));
    const [inverse, transposed] = [rowsOf(directions), rowsOf(directions.transpose())];
    // As a product MMᵀ, the new matrix is symmetric to the last digit.
    const M = rowsOf(directions.transpose().mmul(new Matrix([...L])));
    const matrix = M.map((row) => times(M, row));
    if (typeof cholesky(matrix) !== "number")
      return { matrix, point: (y) => times(inverse, y), gradient: (g) => times(transposed, g) };
  }
  throw unreadable(
    "The rows of P depend on one another, or nearly so. Give a change of coordinates that can be undone.",
  );
}
