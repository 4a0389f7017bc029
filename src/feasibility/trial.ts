import type { Model } from "../problem/model";
import { offsetsOf, perTotal } from "../problem/numbering";
import { solve } from "../solver/solve";
import type { Run } from "../solver/types";
import type { Impossible, Question } from "./finding";
import { isFlow } from "./flow/decide";
import { conflictAlong } from "./multipliers";

/** Up to this many cells HiGHS answers at once, and its certificates are whole numbers. */
const SMALL = 100;
/** Newton's method needs more steps than this mostly where cells are forced to zero. */
const MOST_STEPS = 30;
/** With groups and this many cells to a total, as in a trip table with distance bands, few cells are forced to zero. */
const MANY_CELLS_PER_TOTAL = 40;
/** Steps to take once the multipliers are a certificate. The first has a tiny violation, and understates a needed bound. */
const STEPS_TO_SHARPEN = 2;

export const isSmall = ({ values }: Model): boolean => values.length <= SMALL;

/** A short run of the solver, on a model that may have no solution. */
export interface Trial {
  readonly run: Run;
  /** Set if the run was ended because its multipliers had become a certificate. */
  readonly conflict: Impossible | null;
}

/** Sweeps for as long as they are quick. If there are few totals for the cells, as in a survey, Newton steps are too. */
export async function trialRun({ model, settings, slack, isYesOrNo, pace }: Question): Promise<Trial> {
  const totals = offsetsOf(model)[model.margins.length];
  const { values, margins } = model;
  const isBanded = margins.some(({ isGrouped }) => isGrouped) && MANY_CELLS_PER_TOTAL * totals <= values.length;
  const isNewtonCheap =
    !isFlow(model) && !isSmall(model) && (isBanded || totals ** 2 <= values.length * margins.length);
  let conflict: Impossible | null = null;
  let stepsLeft = STEPS_TO_SHARPEN;
  const stopIf = (multipliers: readonly Float64Array[]): boolean => {
    const all = perTotal(model, (_, set) => multipliers[set]);
    conflict = conflictAlong(all, model, slack) ?? conflict;
    return conflict !== null && stepsLeft-- === 0;
  };
  const limit = isNewtonCheap
    ? { maxSteps: Math.min(settings.maxSteps, MOST_STEPS), stopIf, start: settings.trialStart }
    : { onlyIfEasy: true };
  // A table within the slack of the totals rules out a conflict by itself.
  const tolerance = isYesOrNo ? slack : settings.tolerance;
  const run = await solve(model, { ...settings, tolerance, method: "auto", ...limit }, pace);
  return { run, conflict };
}
