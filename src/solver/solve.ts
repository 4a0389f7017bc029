import { hasCoefficients, isPlainEntropy, type Model } from "../problem/model";
import type { Pace } from "../support/pace";
import { auto } from "./auto";
import { curvatureOfScaling, ThinCurvature, type Curvature } from "./curvature";
import { Factored, OutOfRange } from "./factored";
import { Fold } from "./fold";
import { greedy } from "./greedy";
import { Iteration } from "./iteration";
import { Scaling } from "./scaling";
import { runOf, type State } from "./state";
import type { Run, RunSettings } from "./types";

/**
 * Scales a model to its totals by the method that the settings name. A run starts on the fast state if the model
 * allows, and goes on with the general one if that gives out.
 */
export async function solve(model: Model, settings: RunSettings, pace: Pace): Promise<Run> {
  if (hasCoefficients(model) || !isPlainEntropy(model) || model.margins.some(({ penalty }) => penalty))
    throw new Error("The solver takes only exact sums under entropy.");
  if (settings.method === "greedy") return greedy(model, settings, pace);
  const iteration = new Iteration(settings, pace);
  if (model.margins.length < 2) return iterate(new Scaling(model), null, iteration);
  const fold = await Fold.open(model);
  try {
    const factored = model.bounds || model.hasNegatives ? null : new Factored(model, fold);
    const run = factored && (await iterateInRange(factored, fold, iteration));
    if (run) return run;
    const scaling = new Scaling(model);
    if (factored) scaling.move(factored.multipliers);
    return await iterate(scaling, curvatureOfScaling(scaling, fold), iteration);
  } finally {
    fold.matrix.close();
  }
}

/** Null if the factors left their range, or if the cells that they gave turned out to need further steps. */
async function iterateInRange(state: Factored, fold: Fold, iteration: Iteration): Promise<Run | null> {
  try {
    const run = await iterate(state, new ThinCurvature(state, fold.sides), iteration);
    return iteration.isOver ? run : null;
  } catch (error) {
    if (error instanceof OutOfRange) return null;
    throw error;
  }
}

async function iterate(state: State, curvature: Curvature | null, iteration: Iteration): Promise<Run> {
  if (iteration.log.length === 0) iteration.record(state, null);
  if (curvature && iteration.settings.method === "auto") await auto(state, curvature, iteration);
  else await iteration.sweep(state, [...state.model.margins.keys()], Infinity);
  return runOf(state, iteration.log, iteration.settings.tolerance);
}
