import { cholesky, identity, inverse, solveLower, solveUpper, times, transposed, type Rows } from "../numerics/dense";
import { unreadable } from "../messages/errors";

/** Coordinates y = Px for a quadratic x'Ax + b'x. */
export interface Coordinates {
  /** The matrix of the quadratic in y: P⁻ᵀAP⁻¹. */
  readonly matrix: Rows;
  /** x = P⁻¹y */
  point(y: Float64Array): Float64Array;
  /** The gradient by y, from the gradient g by x: P⁻ᵀg. */
  gradient(g: Float64Array): Float64Array;
}

export const standardCoordinates = (A: Rows): Coordinates => ({
  matrix: A,
  point: (y) => y.slice(),
  gradient: (g) => g,
});

/** With A = LLᵀ and P = Lᵀ the axes are A-conjugate and the matrix is the identity, so no step undoes another. */
export function conjugateCoordinates(L: Rows): Coordinates {
  return {
    matrix: identity(L.length),
    point: (y) => solveUpper(L, y),
    gradient: (g) => solveLower(L, g),
  };
}

export function givenCoordinates(L: Rows, P: Rows): Coordinates {
  const undo = inverse(P);
  if (undo) {
    const [directions, columnsOfL] = [transposed(undo), transposed(L)];
    // As a product MMᵀ, the new matrix is symmetric to the last digit.
    const M = directions.map((direction) => times(columnsOfL, direction));
    const matrix = M.map((row) => times(M, row));
    if (typeof cholesky(matrix) !== "number")
      return { matrix, point: (y) => times(undo, y), gradient: (g) => times(directions, g) };
  }
  throw unreadable("coordinatesDependent", {});
}
