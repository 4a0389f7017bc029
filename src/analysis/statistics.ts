import type { Outcome } from "../outcome";
import { errorOf } from "../messages/errors";
import { Pace } from "../support/pace";
import { conditionOf } from "./condition";
import { designEffectOf, divergenceOf, goodnessOfFit, ratiosOf } from "./distance";
import { degreesOfFreedomOf, dimensionOf, spaceAt } from "./local";
import { activeMargins } from "../solver/friedland/support";

/** How far a table moved and how hard it is to balance. A figure is null where it has no meaning, and else finite. */
export interface Statistics {
  /** Σ r ln(r/t) − r + t over result r and table t. */
  readonly divergence: number;
  /** The paper's κ at the solution. */
  readonly condition: number | null;
  /** 1 − 1/((d−1)κ): the most of the gap in f that a greedy step leaves, near the end of a run. */
  readonly rateBound: number | null;
  /** These three test the table against the result rescaled to its sum. */
  readonly g2: number | null;
  readonly chiSquare: number | null;
  readonly degreesOfFreedom: number | null;
  /** The extremes of result ÷ table. */
  readonly smallestRatio: number | null;
  readonly largestRatio: number | null;
  /** Kish's, taking each non-zero cell as a respondent. */
  readonly designEffect: number | null;
}

/** The statistics of a run, converged or not. */
export async function statisticsOf(outcome: Outcome, pace: Pace = new Pace()): Promise<Statistics> {
  const { given, solved, run, reached } = outcome;
  if (!run || !reached) throw errorOf("#N/A", outcome.message);
  const result = outcome.values ?? reached;
  const local = spaceAt(solved, run.table);
  const dimension = dimensionOf(local);
  const condition = dimension === null ? null : dimension > 1 ? await conditionOf(local.space, local.sums, pace) : 1;
  const blocks = activeMargins(local.space.support).length;
  const fit = given.hasNegatives ? null : goodnessOfFit(given.values, reached);
  const ratios = ratiosOf(given.values, result);
  return {
    divergence: divergenceOf(given.values, result),
    condition,
    rateBound: condition && (blocks > 1 ? 1 - 1 / (blocks - 1) / condition : 0),
    g2: fit && fit.g2,
    chiSquare: fit && fit.chiSquare,
    degreesOfFreedom: fit && degreesOfFreedomOf(local, solved, reached),
    smallestRatio: ratios && ratios.smallest,
    largestRatio: ratios && ratios.largest,
    designEffect: given.hasNegatives ? null : designEffectOf(given.values, result),
  };
}
