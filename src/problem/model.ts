import { largestSize } from "../numerics/vectors";
import type { DistanceName } from "./types";

/**
 * One set of totals, checked and in the form that the mathematics uses. A line is one of its totals, with the cells
 * that add to it. Every cell is in one line of each set.
 */
export interface Totals {
  readonly axes: readonly number[];
  /** As in `Margin`; null when the lines are row-major over `axes`. */
  readonly coordinates: readonly Int32Array[] | null;
  /** What each line must sum to; NaN for a free line. */
  readonly target: Float64Array;
  /** What a line's gap is measured against: the size of its total as the user gave it, fixed cells included. */
  readonly magnitude: Float64Array;
  /** The line of each cell. It is built on first use, so a fast path for full arrays need never pay for it. */
  lines(): Int32Array;
  /** Whether the lines are groups, named cell by cell. They follow from no variable, and `axes` is empty. */
  readonly isGrouped?: boolean;
  /** What each cell is multiplied by in its line's sum, of any sign. Without them, every cell counts once. */
  readonly coefficients?: Float64Array;
  /**
   * Lets the totals give way: a sum s may miss its total b, and adds penalty · (s ln(s/b) − s + b) to the distance, on
   * the sizes of s and b. A total of 0 stays exact. Without a penalty, the whole set is exact.
   */
  readonly penalty?: number;
}

/** The range of each cell, sign included: [0, ∞] for an unbounded positive cell, [0, 0] for a zero. */
export interface Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/**
 * A checked problem: find the table that meets the totals, with each cell in its range, at the least distance from
 * `values`. A zero cell stays zero whatever its bounds, and no cell changes sign.
 * Nothing writes to a model's arrays: `values` may be the caller's own.
 */
export interface Model {
  readonly shape: readonly number[];
  /** As in `Problem`; null for a full row-major array. */
  readonly coordinates: readonly Int32Array[] | null;
  readonly values: Float64Array;
  readonly margins: readonly Totals[];
  /** Null if nothing but its sign bounds any cell. */
  readonly bounds: Bounds | null;
  /** Entropy, unless it is named. */
  readonly distance?: DistanceName;
  /** What each cell's distance is divided by, positive wherever the cell can move. Without it, 1. */
  readonly flexibility?: Float64Array;
  readonly hasNegatives: boolean;
  /** False only if no cell is zero. */
  readonly mayHaveZeros: boolean;
}

// Every model and set of totals is made by these two, so that all have the same fields in the same order. Each copy
// made with `...` can look like a new kind of object to V8, which then discards the loops that it had optimised.

export function modelWith(model: Model, changes?: Partial<Model>): Model {
  const { shape, coordinates, values, margins, bounds, distance, flexibility, hasNegatives, mayHaveZeros } = {
    ...model,
    ...changes,
  };
  return {
    shape,
    coordinates,
    values,
    margins,
    bounds,
    distance,
    flexibility,
    hasNegatives,
    mayHaveZeros,
  } satisfies Record<keyof Model, unknown>;
}

export function totalsWith(totals: Totals, changes?: Partial<Totals>): Totals {
  const { axes, coordinates, target, magnitude, lines, isGrouped, coefficients, penalty } = { ...totals, ...changes };
  return { axes, coordinates, target, magnitude, lines, isGrouped, coefficients, penalty } satisfies Record<
    keyof Totals,
    unknown
  >;
}

/** One total: `line` indexes the target of `margin`. */
export interface TotalIndex {
  readonly margin: number;
  readonly line: number;
}

export const hasFreeLine = ({ target }: Totals): boolean => target.includes(NaN);

/** Whether a set holds the plain sums by some variables: it has neither groups nor coefficients. */
export const isMargin = ({ isGrouped, coefficients }: Totals): boolean => !isGrouped && !coefficients;

export const hasCoefficients = ({ margins }: Pick<Model, "margins">): boolean =>
  margins.some((totals) => totals.coefficients);

/** 1 for a set without coefficients, or with none but 0. */
export const largestCoefficient = ({ coefficients }: Totals): number => largestSize(coefficients ?? []) || 1;

/** Whether the distance is entropy, with every cell as flexible as any other. */
export const isPlainEntropy = ({ distance, flexibility }: Model): boolean => distance !== "squares" && !flexibility;

/** Then all that the sets of totals must agree on is their grand total. */
export function sharesNoVariable({ margins }: Model): boolean {
  const isFirstWith = (axis: number, set: number): boolean =>
    margins.findIndex(({ axes }) => axes.includes(axis)) === set;
  return margins.every((totals, set) => isMargin(totals) && totals.axes.every((axis) => isFirstWith(axis, set)));
}

/** Whether this is the paper's problem: exact sums under entropy, with no bounds, negative cells or free lines. */
export function isPlain(model: Model): boolean {
  const isPapers = (totals: Totals): boolean => !hasFreeLine(totals) && !totals.coefficients && !totals.penalty;
  return !model.bounds && !model.hasNegatives && isPlainEntropy(model) && model.margins.every(isPapers);
}
