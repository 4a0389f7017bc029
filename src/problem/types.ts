/** One set of totals: the sums that the table must have over everything but `axes`. */
export interface Margin {
  /** The variables that these totals are given by, from 0. Two or more make a joint margin. */
  readonly axes: readonly number[];
  /** A total for each line, row-major over `axes`; null leaves a line free. */
  readonly target: ArrayLike<number | null>;
  /**
   * Makes the totals a list: total i is for category `coordinates[k][i]` of variable `axes[k]`.
   * The combination of every cell must be listed, once.
   */
  readonly coordinates?: readonly ArrayLike<number>[];
  /** Makes the totals those of groups of cells: cell i adds to total `groups[i]`. `axes` must be empty. */
  readonly groups?: ArrayLike<number>;
  /** What each cell is multiplied by before it is added to its total, of any sign. */
  readonly coefficients?: ArrayLike<number>;
}

/** A table, the totals that it must meet and the constraints on its cells. */
export interface Problem {
  /** The number of categories of each variable. */
  readonly shape: readonly number[];
  /** The cells: row-major, or in the order of `coordinates`. */
  readonly values: ArrayLike<number>;
  /**
   * Makes the table a list, which is never expanded: cell i is in category `coordinates[axis][i]`.
   * Combinations may be missing or repeated.
   */
  readonly coordinates?: readonly ArrayLike<number>[];
  readonly margins: readonly Margin[];
  /** A cell marked true or non-zero keeps its value. */
  readonly fixed?: ArrayLike<boolean | number>;
  /** A floor for every non-zero cell, or one for each; -Infinity is none. */
  readonly lower?: number | ArrayLike<number>;
  /** A cap for every non-zero cell, or one for each; Infinity is none. */
  readonly upper?: number | ArrayLike<number>;
  /** A floor on result ÷ value for every non-zero cell, or one for each; 0 is none. */
  readonly minRatio?: number | ArrayLike<number>;
  /** A cap on result ÷ value for every non-zero cell, or one for each; Infinity is none. */
  readonly maxRatio?: number | ArrayLike<number>;
  /** A cell with 2 moves about twice as far as one with 1, and one with 0 keeps its value. */
  readonly flexibility?: ArrayLike<number>;
}

export type DistanceName = "entropy" | "squares";

export type Method = "auto" | "greedy" | "cyclic";

/** The grand total that every set of totals is rescaled to. */
export type Reconcile = "first" | "last" | "mean" | "table" | number;

/** The totals that may give way: every set, one side of a two-way table, or for each set in order its weight. */
export type Compromise = "all" | "rows" | "columns" | readonly (number | "exact")[];

export interface Settings {
  /** The largest gap allowed between a sum and its total, relative to that total. */
  readonly tolerance: number;
  readonly maxSteps: number;
  readonly method: Method;
  readonly reconcile?: Reconcile;
  readonly negatives?: "gras";
  /** Decimals to round to, keeping the totals. */
  readonly round?: number;
  /** By how many units of the last decimal a rounded sum may miss its total. */
  readonly roundGap: number;
  readonly compromise?: Compromise;
  /** Whether a compromise keeps the grand total, if all sets have the same one. */
  readonly keepGrandTotal?: boolean;
  /** How a cell's change is measured; entropy by default. */
  readonly distance?: DistanceName;
}

export const DEFAULTS: Settings = { tolerance: 1e-10, maxSteps: 10_000, method: "auto", roundGap: 0 };
