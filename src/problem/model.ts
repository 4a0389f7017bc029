/** One set of totals, checked and in the form that the mathematics uses. */
export interface Totals {
  readonly axes: readonly number[];
  /** As in `Margin`; null when the lines are row-major over `axes`. */
  readonly coordinates: readonly Int32Array[] | null;
  /** What each line must sum to; NaN for a free line. */
  readonly target: Float64Array;
  /** What a line's gap is measured against: the size of its total as the user gave it, fixed cells included. */
  readonly basis: Float64Array;
  /** The line of each cell. It is built on first use, so a fast path for full arrays need never pay for it. */
  lines(): Int32Array;
}

/**
 * A checked problem. Its solution has the form clamp(value · exp(±Σ x), lower, upper), where x holds a log factor for
 * each line (0 for a free one) and the sign is the cell's. A zero cell stays zero whatever its bounds.
 * Nothing writes to a model's arrays: `values` may be the caller's own.
 */
export interface Model {
  readonly shape: readonly number[];
  /** As in `Problem`; null for a full row-major array. */
  readonly coordinates: readonly Int32Array[] | null;
  readonly values: Float64Array;
  readonly margins: readonly Totals[];
  /** The range of each cell, sign included: [0, ∞] for an unbounded positive cell, [0, 0] for a zero. Null if none is bounded. */
  readonly bounds: { readonly lower: Float64Array; readonly upper: Float64Array } | null;
  readonly hasNegatives: boolean;
  /** False only if no cell is zero. */
  readonly mayHaveZeros: boolean;
}

/** One total: `line` indexes the target of `margin`. */
export interface TotalIndex {
  readonly margin: number;
  readonly line: number;
}

export const hasFreeLine = ({ target }: Totals): boolean => target.includes(NaN);

/** Then all that the sets of totals must agree on is their grand total. */
export function sharesNoVariable({ margins }: Model): boolean {
  const axes = margins.flatMap((totals) => totals.axes);
  return new Set(axes).size === axes.length;
}

/** Whether this is the paper's problem: no bounds, no negative cells and no free lines. */
export function isPlain(model: Model): boolean {
  return !model.bounds && !model.hasNegatives && !model.margins.some(hasFreeLine);
}
