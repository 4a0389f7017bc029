import type { Totals } from "../problem/model";

/** The sums of the lines of one set of totals. The arrays are never written to again. */
export interface LineSums {
  readonly net: Float64Array;
  /** The sums of the positive terms, and of the sizes of the negative ones; null if there can be none. */
  readonly positive: Float64Array;
  readonly negative: Float64Array | null;
}

export const grossOf = ({ positive, negative }: LineSums, line: number): number =>
  negative ? positive[line] + negative[line] : positive[line];

/** The Hessian of the cells' part of the dual objective, over the totals of every set but the eliminated one. */
export interface Hessian {
  /** The diagonal before the elimination. */
  readonly diagonal: Float64Array;
  /** About how far out it may be, relative to the true Hessian; 0 if it is exact. */
  readonly accuracy: number;
  /** The diagonal after the elimination, where that is quick to find. */
  reducedDiagonal(): Float64Array;
  /** The next call may overwrite the result. */
  times(x: Float64Array): Float64Array;
  /** Asks that later Hessians be closer, after a step that disappointed. */
  refine(): void;
}

/** The cells, as a function of the multipliers. A set of totals is named by its place in the model's margins. */
export interface ScaledTable {
  sums(margin: number): LineSums;
  /** How fast each line's sum rises with its own multiplier. */
  slopes(margin: number): Float64Array;
  /** About what share each line's cells move by, for a unit of its multiplier. Null if that is 1 throughout. */
  rates(margin: number): Float64Array | null;
  /** The cells' part of the dual objective. */
  conjugate(): number;
  /** `eliminated` holds the aims of the set that is eliminated, if one is. It spoils any earlier Hessian. */
  hessian(eliminated: Totals | null): Hessian;
  /** Adds to a set's multipliers. False if the table can no longer hold its cells, and is then of no further use. */
  move(margin: number, change: Float64Array): boolean;
  /** Whether the sums are far enough from the limits of a double to be scaled to these aims. */
  isInRange(margin: number, aims: Float64Array): boolean;
  /** Meets exact totals by a formula, and adds the change to their `multipliers`. False if it has none for them. */
  meetDirectly?(margin: number, multipliers: Float64Array): boolean;
  /** The cells, in a new array. Afterwards only `sums` may be called, and gives the sums of those very cells. */
  finish(): Float64Array;
}
