import type { Model } from "../problem/model";
import type { RunSettings, Run } from "../solver/types";
import { solve } from "../solver/solve";
import { unbalanced } from "../messages/errors";
import type { Pace } from "../support/pace";
import { countWeighted, type Finding, type Impossible, type Possible } from "./finding";
import { conflictInPairs, decideByFlow } from "./flow/decide";
import { decideByProgram } from "./linear/decide";
import { lineOutOfReach } from "./reach";
import { correctedWitness } from "./witness/corrected";
import { findingAtLimit } from "./witness/limit";
import { neighboursCloseGaps } from "./witness/neighbours";
import { sampleClosesGaps } from "./witness/sample";

/** The share of the tolerance that the totals may be moved by to make them possible. The run has the rest. */
export const SLACK = 0.6;

/** Up to this many cells HiGHS answers at once, and its certificates are whole numbers. */
const SMALL_PROGRAM = 2000;

export interface Decision {
  readonly finding: Finding;
  /** A run that converged on the way. Then the totals are met as they stand, with no forced zeros. */
  readonly run: Run | null;
}

/** Decides a model whose grand totals agree, trying the cheap tests first. */
export async function decide(model: Model, settings: RunSettings, pace: Pace): Promise<Decision> {
  const slack = SLACK * settings.tolerance;
  const isFlow = model.margins.length <= 2;
  const mayBeOutOfReach =
    model.bounds !== null || model.margins.some(({ target }) => target.some((total) => total < 0));
  const outOfReach = mayBeOutOfReach ? lineOutOfReach(model, slack) : null;
  if (outOfReach) return { finding: outOfReach, run: null };

  const trial = await easyRun(model, settings, pace);
  const run = trial.converged ? trial : null;
  if (run && (neighboursCloseGaps(model, run) || (await sampleClosesGaps(model, run, pace))))
    return { finding: { possible: true, witness: run.table, weights: null }, run };

  const conflict = run
    ? null
    : (lineOutOfReach(model, slack) ?? (isFlow ? null : await smallestInPairs(model, slack, pace)));
  if (conflict) return { finding: conflict, run: null };
  if (isFlow) return { finding: await decideByFlow(model, slack, pace), run };

  const finding = (await quickFinding(model, trial, settings, pace)) ?? (await decideByProgram(model, slack, pace));
  return finding ? { finding, run } : decideByRun(model, settings, pace);
}

/** The last resort, where totals differ too widely for a program: a run that meets them is itself a witness. */
async function decideByRun(model: Model, settings: RunSettings, pace: Pace): Promise<Decision> {
  const run = await solve(model, { ...settings, method: "auto" }, pace);
  if (run.converged) return { finding: { possible: true, witness: run.table, weights: null }, run };
  throw unbalanced("undecided", {});
}

const easyRun = (model: Model, settings: RunSettings, pace: Pace): Promise<Run> =>
  solve(model, { ...settings, method: "auto", onlyIfEasy: true }, pace);

async function smallestInPairs(model: Model, slack: number, pace: Pace): Promise<Impossible | undefined> {
  const conflicts = await conflictInPairs(model, slack, pace);
  return conflicts.sort((a, b) => countWeighted(a.weights) - countWeighted(b.weights))[0];
}

async function quickFinding(model: Model, trial: Run, settings: RunSettings, pace: Pace): Promise<Possible | null> {
  const accuracy = Math.max(Math.min(1e-11, settings.tolerance / 8), 1e-13);
  const even = evened(model);
  const start = even === model ? trial : await easyRun(even, settings, pace);
  const isLarge = model.values.length > SMALL_PROGRAM && !model.bounds && !model.hasNegatives;
  const witness = start.converged || !isLarge ? await correctedWitness(model, start.table, accuracy, pace) : null;
  if (witness) return { possible: true, witness, weights: null };
  return isLarge ? findingAtLimit(even, accuracy, pace) : null;
}

/** A forced cell that starts out tiny would hide in the rounding, so an uneven table is replaced by its pattern. */
function evened(model: Model): Model {
  let [least, most] = [Infinity, 0];
  for (const value of model.values) {
    if (value === 0) continue;
    least = Math.min(least, Math.abs(value));
    most = Math.max(most, Math.abs(value));
  }
  if (most <= 1e3 * least) return model;
  const typical = Math.sqrt(least) * Math.sqrt(most);
  return { ...model, values: model.values.map((value) => value && Math.sign(value) * typical) };
}
