import { cholesky, solveFactored, type Rows } from "./dense";
import { addScaled, dot, largestSize, length, ones } from "./vectors";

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
  const offDiagonal: number[] = [];
  for (let next = start, size = length(start); ; offDiagonal.push(size)) {
    const vector = next.map((value) => value / size);
    basis.push(vector);
    next = await times(vector);
    diagonal.push(dot(next, vector));
    for (let pass = 0; pass < 2; pass++) for (const earlier of basis) addScaled(next, -dot(next, earlier), earlier);
    size = length(next);
    const { value, lastEntry } = topOfTridiagonal(diagonal, offDiagonal);
    if (!(size * Math.abs(lastEntry) > tolerance * Math.abs(value)) || basis.length === MOST_STEPS) return value;
  }
}

/** The largest eigenvalue of a tridiagonal T with no negative entry, and the last entry of its unit eigenvector. */
function topOfTridiagonal(diagonal: number[], offDiagonal: number[]): { value: number; lastEntry: number } {
  const unit = largestSize([...diagonal, ...offDiagonal]);
  if (!(unit > 0 && unit < Infinity)) return { value: unit, lastEntry: 0 };
  const [a, b] = [diagonal, offDiagonal].map((entries) => entries.map((entry) => entry / unit));
  // λI − T is positive definite, so that all its pivots are positive, just when λ is above every eigenvalue.
  const isAbove = (shift: number): boolean => {
    let pivot = 1;
    return a.every((entry, i) => (pivot = shift - entry - (i > 0 ? b[i - 1] ** 2 / pivot : 0)) > 0);
  };
  let [below, above] = [0, 4];
  for (let halving = 0; halving < 54; halving++) {
    const middle = (below + above) / 2;
    if (isAbove(middle)) above = middle;
    else below = middle;
  }
  const shifted: Rows = a.map((entry, i) => {
    const row = new Float64Array(a.length);
    row[i] = above + 1e-13 - entry;
    if (i > 0) row[i - 1] = -b[i - 1];
    return row;
  });
  // So near the eigenvalue, two steps of inverse iteration leave only its eigenvector.
  const L = cholesky(shifted, 1e-16);
  const vector = solveFactored(L, solveFactored(L, ones(a.length)));
  return { value: above * unit, lastEntry: vector[a.length - 1] / length(vector) };
}
