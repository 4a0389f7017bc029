// What a survey researcher reports of a set of weights.
import { largestSize } from "../numerics/vectors";
import type { Model } from "../problem/model";

/** Where the totals leave a cell no choice but its bound, a run takes it only this near. */
const NEAR_BOUND = 1e-9;

/** Kish's (Σr)² / Σr²: the size of a simple random sample that would be as precise. Null if every weight is 0. */
export function effectiveSampleSizeOf(weights: Float64Array): number | null {
  const unit = largestSize(weights);
  let [total, squares] = [0, 0];
  for (let cell = 0; cell < weights.length; cell++) {
    total += weights[cell] / unit;
    squares += (weights[cell] / unit) ** 2;
  }
  return unit === 0 ? null : total ** 2 / squares;
}

/** How many cells are at a floor or a cap that an option set. Fixed cells and zeros are not counted. */
export function countAtBound({ bounds }: Model, result: Float64Array): number {
  if (!bounds) return 0;
  const { lower, upper } = bounds;
  let count = 0;
  for (let cell = 0; cell < result.length; cell++) {
    const room = Math.min(result[cell] - lower[cell], upper[cell] - result[cell]);
    if (lower[cell] < upper[cell] && room < NEAR_BOUND * Math.abs(result[cell])) count++;
  }
  return count;
}
