// The factors that meet one margin's totals, by plain arithmetic on all its lines at once. A factor is NaN where that
// fails, and line.ts then finds it.
import type { Model } from "../problem/model";
import { ones } from "../numerics/vectors";

/** While its factor r stays within [from, to], a line sums to positive · r − negative / r + held. */
type Pieces = Readonly<Record<"positive" | "negative" | "held" | "from" | "to", Float64Array>>;

/** Cells this far below a line's sum may have underflowed without mattering to it. */
const SMALLEST_SUM = 1e-280;
const MOST_ROUNDS = 8;

/** For positive cells without bounds. */
export function factorsFromSums(sums: Float64Array, target: Float64Array): Float64Array {
  const factors = ones(target.length);
  for (let line = 0; line < target.length; line++)
    if (!Number.isNaN(target[line])) factors[line] = rootOf(sums[line], 0, target[line]);
  return factors;
}

/**
 * Solves each line as if no cell met or left a bound, and again from there until that is so. It is Newton's method on
 * a piecewise equation, and seldom needs more than four rounds. `unbounded` is the table before its bounds.
 */
export function factorsByPieces(unbounded: Float64Array, model: Model, margin: number): Float64Array {
  const { target } = model.margins[margin];
  const factors = ones(target.length);
  let open = [...target.keys()].filter((line) => !Number.isNaN(target[line]));
  for (let round = 0; round < MOST_ROUNDS && open.length > 0; round++) {
    const { positive, negative, held, from, to } = piecesAt(factors, unbounded, model, margin);
    open = open.filter((line) => {
      const wanted = target[line] - held[line];
      const gap = wanted - positive[line] * factors[line] + negative[line] / factors[line];
      // Chasing the rounding error of held cells would send the factor far away for nothing.
      if (Math.abs(gap) < 4 * Number.EPSILON * Math.abs(held[line])) return false;
      factors[line] = rootOf(positive[line], negative[line], wanted);
      return factors[line] < from[line] || factors[line] > to[line];
    });
  }
  for (const line of open) factors[line] = NaN;
  return factors;
}

/** The r with positive · r − negative / r = wanted. */
function rootOf(positive: number, negative: number, wanted: number): number {
  const root = negative === 0 ? Math.abs(wanted) : Math.hypot(wanted, 2 * Math.sqrt(positive) * Math.sqrt(negative));
  const half = Math.abs(wanted) / 2 + root / 2;
  const factor = wanted >= 0 ? half / positive : negative / half;
  return half > SMALLEST_SUM * Math.max(factor, 1 / factor) ? factor : NaN;
}

/** The piece that each line is in at the given factors. */
function piecesAt(
  factors: Float64Array,
  unbounded: Float64Array,
  { values, bounds, margins }: Model,
  margin: number,
): Pieces {
  const lines = margins[margin].lines();
  const zeros = (): Float64Array => new Float64Array(factors.length);
  const positive = zeros();
  const negative = zeros();
  const held = zeros();
  const from = zeros();
  const to = zeros().fill(Infinity);
  for (let cell = 0; cell < values.length; cell++) {
    if (values[cell] === 0) continue;
    const line = lines[cell];
    const value = unbounded[cell];
    const isPositive = values[cell] > 0;
    if (bounds) {
      const lower = bounds.lower[cell];
      const upper = bounds.upper[cell];
      // The factors at which the cell is at its lower and at its upper bound.
      const atLower = isPositive ? lower / value : value / lower;
      const atUpper = isPositive ? upper / value : Math.abs(value / upper);
      if (factors[line] < atLower) {
        held[line] += lower;
        if (atLower < to[line]) to[line] = atLower;
        continue;
      }
      if (factors[line] > atUpper) {
        held[line] += upper;
        if (atUpper > from[line]) from[line] = atUpper;
        continue;
      }
      if (atLower > from[line]) from[line] = atLower;
      if (atUpper < to[line]) to[line] = atUpper;
    }
    if (isPositive) positive[line] += value;
    else negative[line] -= value;
  }
  return { positive, negative, held, from, to };
}
