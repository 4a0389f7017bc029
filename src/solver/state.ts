import { isPlain, type Model, type Totals } from "../problem/model";
import { relativeGap, sum } from "../problem/sums";
import { finite } from "../support/finite";
import type { Run, Step } from "./types";

/** One number for each line of each margin. */
export type PerLine = Float64Array[];

export const zeroPerLine = (model: Model): PerLine =>
  model.margins.map(({ target }) => new Float64Array(target.length));

/** A table on its way to its totals: a point x of the dual problem, with a log factor for each line. */
export interface State {
  readonly model: Model;
  readonly multipliers: PerLine;
  /** The sum of each line of a margin. The array is never written to again. */
  sums(margin: number): Float64Array;
  /** The largest relative gap between a sum and its total. */
  error(): number;
  /** The part of the dual objective that comes from the cells: their sum, if none is bounded or negative. */
  mass(): number;
  /** Meets the totals of one margin, which minimises the dual objective over its factors. */
  scale(margin: number): void;
  /** Adds to the log factors. */
  move(change: PerLine): void;
  /** The cells, and their error recomputed from them. The state is not to be used afterwards. */
  finish(): { table: Float64Array; error: number };
}

/** The largest relative gap in one margin. `gross` is the sum of the sizes of each line's cells. */
export function gapOf({ target, magnitude }: Totals, sums: Float64Array, gross = sums): number {
  let largest = 0;
  for (let line = 0; line < sums.length; line++) {
    const gap = relativeGap(sums[line], target[line], magnitude[line], gross[line]);
    if (gap > largest) largest = gap;
  }
  return largest;
}

/** Σ total · x / unit over every line that has a total. */
function weightedLogFactors({ model, multipliers }: State, unit: number): number {
  let total = 0;
  model.margins.forEach(({ target }, margin) => {
    const x = multipliers[margin];
    for (let line = 0; line < x.length; line++) if (x[line] !== 0) total += (target[line] / unit) * x[line];
  });
  return total;
}

/** The convex function of x that every step lowers. Its gradient is sums − totals. */
export const dualObjective = (state: State): number => state.mass() - weightedLogFactors(state, 1);

/** How much rounding error there may be in the dual objective. */
export function objectiveNoise(state: State): number {
  let size = Math.abs(state.mass());
  for (const [margin, x] of state.multipliers.entries()) {
    const { target } = state.model.margins[margin];
    for (let line = 0; line < x.length; line++) if (x[line] !== 0) size += Math.abs(target[line] * x[line]);
  }
  return 64 * Number.EPSILON * size;
}

/** The paper's f: the table's sum once each margin's x is shifted to satisfy totals · x = 0. */
function paperObjective(state: State): number {
  const shift = weightedLogFactors(state, sum(state.model.margins[0].target));
  return shift === 0 ? state.mass() : Math.exp(Math.log(state.mass()) - shift);
}

/** The row of the iteration log for where a state now is. */
export function stepOf(state: State, scaled: Step["scaled"]): Step {
  const isPapers = state.model.margins.length > 0 && isPlain(state.model);
  return { scaled, error: state.error(), objective: finite(isPapers ? paperObjective(state) : dualObjective(state)) };
}

/** Ends a run. The last row of its log gets the error of the very cells that are returned. */
export function runOf(state: State, log: Step[], tolerance: number): Run {
  const { table, error } = state.finish();
  log[log.length - 1] = { ...log[log.length - 1], error };
  return { converged: error <= tolerance, table, error, multipliers: state.multipliers, log };
}
