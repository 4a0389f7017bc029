import type { Model } from "../problem/model";

/** While its factor r stays within [from, to], a line sums to positive · r − negative / r + held. */
export interface Pieces {
  readonly positive: Float64Array;
  readonly negative: Float64Array;
  readonly held: Float64Array;
  readonly from: Float64Array;
  readonly to: Float64Array;
}

/** Cells this far below a line's sum may have underflowed without mattering to it. */
const SMALLEST_SUM = 1e-280;

function emptyPieces(count: number): Pieces {
  const zeros = (): Float64Array => new Float64Array(count);
  return { positive: zeros(), negative: zeros(), held: zeros(), from: zeros(), to: zeros().fill(Infinity) };
}

/** Positive cells without bounds are all one piece. */
export const wholePieces = (sums: Float64Array): Pieces => ({ ...emptyPieces(sums.length), positive: sums });

/** The piece that each line of a margin is in. `unbounded` is the table before its bounds are applied. */
export function piecesOf(unbounded: Float64Array, { values, bounds, margins }: Model, margin: number): Pieces {
  const lines = margins[margin].lines();
  const pieces = emptyPieces(margins[margin].target.length);
  const { positive, negative, held, from, to } = pieces;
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
      if (value < lower) {
        held[line] += lower;
        if (atLower < to[line]) to[line] = atLower;
        continue;
      }
      if (value > upper) {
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
  return pieces;
}

/** The factor that brings a line to its target; NaN if that lies in another piece or is beyond plain arithmetic. */
export function factorWithin(pieces: Pieces, line: number, target: number): number {
  const positive = pieces.positive[line];
  const negative = pieces.negative[line];
  const held = pieces.held[line];
  const wanted = target - held;
  // Chasing the rounding error of held cells would send the factor far away for nothing.
  if (Math.abs(wanted - positive + negative) < 4 * Number.EPSILON * Math.abs(held)) return 1;
  const root = negative === 0 ? Math.abs(wanted) : Math.hypot(wanted, 2 * Math.sqrt(positive) * Math.sqrt(negative));
  const half = Math.abs(wanted) / 2 + root / 2;
  const factor = wanted >= 0 ? half / positive : negative / half;
  const isResolved = half > SMALLEST_SUM * Math.max(factor, 1 / factor);
  return isResolved && factor >= pieces.from[line] && factor <= pieces.to[line] ? factor : NaN;
}
