import { capitalise } from "../../support/words";
import type { TotalName } from "../subjects";
import type { None, Say } from "./say";

export interface Stop {
  readonly steps: number;
  readonly error: number;
  readonly tolerance: number;
}

const gap = ({ error, tolerance }: Stop, say: Say): string =>
  `a sum misses its total by ${say.number(error, 2)} of it, and the tolerance is ${say.number(tolerance, 2)}`;

/** How a run ended, and notes on its result. */
export const run = {
  converged: ({ steps, forcedZeros }: { steps: number; forcedZeros: number }, say: Say): string =>
    `Balanced in ${say.counted(steps, "step")}${forcedZeros > 0 ? `, with ${say.counted(forcedZeros, "cell")} forced to 0` : ""}.`,

  stalled: (stop: Stop, say: Say): string =>
    `Stopped after ${say.counted(stop.steps, "step")}, as further steps gain nothing: ${gap(stop, say)}. Raise ${say.option("tolerance")}.`,

  outOfSteps: (stop: Stop & { isAuto: boolean }, say: Say): string =>
    `Out of steps after ${say.counted(stop.steps, "step")}: ${gap(stop, say)}. The totals can be met: raise ${say.option("maxSteps")} or ${say.option("tolerance")}${stop.isAuto ? "" : `, or set ${say.option("method")} to "auto"`}.`,

  emptiedLine: ({ total }: { total: TotalName }, say: Say): string =>
    `${capitalise(say.variables(total.variables))} ${say.label(total)} holds values, but its total of 0 empties it. If that total was left blank, type free.`,

  factorOutOfRange: (_: None): string =>
    "A factor lies outside 1E-307 to 1E307, the range that a cell can hold. Bring the table's values nearer to its totals, for example by a change of units.",
};
