import type { Model } from "../problem/model";
import type { Pace } from "../support/pace";
import { greedy } from "./greedy";
import { Scaling } from "./scaling";
import { runOf, stepOf } from "./state";
import type { Run, RunSettings } from "./types";

const MOST_EASY_SWEEPS = 40;

/** Scales a model to its totals by the method that the settings name. */
export async function solve(model: Model, settings: RunSettings, pace: Pace): Promise<Run> {
  if (settings.method === "greedy") return greedy(model, settings, pace);
  const state = new Scaling(model);
  const log = [stepOf(state, null)];
  const maxSteps = Math.min(settings.maxSteps, settings.onlyIfEasy ? MOST_EASY_SWEEPS : Infinity);
  while (log.length <= maxSteps && log[log.length - 1].error > settings.tolerance) {
    model.margins.forEach((_, margin) => state.scale(margin));
    log.push(stepOf(state, "all"));
    if (pace.due) await pace.rest({ step: log.length - 1, error: log[log.length - 1].error });
  }
  return runOf(state, log, settings.tolerance);
}
