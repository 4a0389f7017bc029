import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { addScaled, dot, length } from "../minimise/vectors";

const MOST_STEPS = 80;

/**
 * The largest eigenvalue of a positive semi-definite operator, by Lanczos steps from `start`.
 * It stops once an eigenvalue is known to lie within `tolerance` of the estimate, relatively; the true error is then
 * usually near the square of that.
 */
export async function largestEigenvalue(
  times: (x: Float64Array) => Promise<Float64Array>,
  start: Float64Array,
  tolerance: number,
): Promise<number> {
  const basis: Float64Array[] = [];
  const diagonal: number[] = [];
  const beside: number[] = [];
  for (let next = start, size = length(start); ; beside.push(size)) {
    const vector = next.map((value) => value / size);
    basis.push(vector);
    next = await times(vector);
    diagonal.push(dot(next, vector));
    for (let pass = 0; pass < 2; pass++) for (const earlier of basis) addScaled(next, -dot(next, earlier), earlier);
    size = length(next);
    const { value, lastEntry } = topOfTridiagonal(diagonal, beside);
    if (!(size * Math.abs(lastEntry) > tolerance * Math.abs(value)) || basis.length === MOST_STEPS) return value;
  }
}

function topOfTridiagonal(diagonal: number[], beside: number[]): { value: number; lastEntry: number } {
  const last = diagonal.length - 1;
  const matrix = Matrix.diag(diagonal);
  beside.forEach((value, i) => matrix.set(i, i + 1, value).set(i + 1, i, value));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
  return { value: realEigenvalues[last], lastEntry: eigenvectorMatrix.get(last, last) };
}
