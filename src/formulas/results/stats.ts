import { statisticsOf, type Statistics } from "../../analysis/statistics";
import type { Grid, Value } from "../../cells/grid";
import type { Run } from "../../solver/types";
import type { Pace } from "../../support/pace";
import type { Solved } from "../family";
import { resultGrid } from "./finite";
import { notBalanced } from "./table";

export async function statsTableOf(solved: Solved, pace: Pace): Promise<Grid> {
  const { outcome } = solved;
  if (!outcome.run) throw notBalanced(solved);
  return statsOf(solved, outcome.run, await statisticsOf(outcome, pace));
}

export function statsOf({ reading, outcome }: Solved, run: Run, statistics: Statistics): Grid {
  const forLists: (Value | null)[][] = [
    ["Smallest ratio", statistics.smallestRatio],
    ["Largest ratio", statistics.largestRatio],
    ["Design effect", statistics.designEffect],
    ["Effective sample size", statistics.effectiveSampleSize],
    ["Efficiency", statistics.efficiency],
    ["At a bound", statistics.atBound],
  ];
  return resultGrid([
    ["Status", run.converged ? "converged" : "stopped"],
    ["Method", outcome.settings.method],
    ["Steps", run.log.length - 1],
    ["Error", run.error],
    ["Divergence", statistics.divergence],
    ["Condition", statistics.condition],
    ["Rate bound", statistics.rateBound],
    ["G2", statistics.g2],
    ["Chi-square", statistics.chiSquare],
    ["Degrees of freedom", statistics.degreesOfFreedom],
    ...(reading.layout === "list" ? forLists : []),
    ...(outcome.settings.compromise ? [["Largest move", outcome.feasibility.largestMove]] : []),
  ]);
}
