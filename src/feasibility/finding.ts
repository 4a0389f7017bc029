/**
 * What a test of feasibility found. `weights` has one entry for each total, the margins one after another, and a
 * cell's index sum is the sum of its lines' weights.
 */
export type Finding = Possible | Impossible;

export interface Possible {
  readonly possible: true;
  /** A table that meets the totals, in which only the forced cells have become zero. */
  readonly witness: Float64Array;
  /** The weighted totals are the very most that a table can give, so cells with a non-zero index sum are at a bound. */
  readonly weights: Float64Array | null;
}

export interface Impossible {
  readonly possible: false;
  /** The weighted totals are more than any table can give. */
  readonly weights: Float64Array;
}

/** How many totals a conflict names. */
export const countWeighted = (weights: Float64Array): number =>
  weights.reduce((n, weight) => n + Number(weight !== 0), 0);
