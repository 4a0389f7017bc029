import type { Method } from "../problem/types";

/** One row of the iteration log. */
export interface Step {
  /** The margin that was scaled; "all" for a sweep through every margin, "newton" for a Newton step, null at step 0. */
  readonly scaled: number | "all" | "newton" | null;
  /** The largest relative gap between a sum and its total. */
  readonly error: number;
  /** The paper's f. Outside the paper's problem, the dual objective that the steps minimise. */
  readonly objective: number;
}

export interface RunSettings {
  readonly tolerance: number;
  readonly maxSteps: number;
  readonly method: Method;
  /** Under `auto`, stop as soon as plain sweeps slow down. The model may then be one that has no solution. */
  readonly onlyIfEasy?: boolean;
  /** Asked after each Newton step that gains little whether the multipliers show that there is no point in going on. */
  readonly stopIf?: (multipliers: readonly Float64Array[]) => boolean;
  /** The multipliers to start from, by set, with 0 for a free line. `auto` then turns to Newton steps after one sweep. */
  readonly start?: readonly Float64Array[];
  /** The same for the trial run that opens the check of the totals, and for no other. */
  readonly trialStart?: readonly Float64Array[];
}

/** Where a method got to. Its table, error, multipliers and log are finite. */
export interface Run {
  /** Whether `error` is within the tolerance. */
  readonly converged: boolean;
  /** The last table reached, in a new array. */
  readonly table: Float64Array;
  /** The largest relative gap, recomputed from the cells of `table`. */
  readonly error: number;
  /** The sum of the sizes of the terms in all the lines of the first set; 0 if there is none. */
  readonly gross: number;
  /** By set, each line's multiplier: under entropy, the logarithm of its factor. 0 for a free line or one without cells. */
  readonly multipliers: Float64Array[];
  /** Step 0, then one entry for each step. */
  readonly log: Step[];
}
