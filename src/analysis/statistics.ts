import type { Outcome } from "../outcome";
import { errorOf } from "../messages/errors";
import { countNonZero } from "../numerics/vectors";
import { hasCoefficients } from "../problem/model";
import { activeMargins } from "../solver/friedland/support";
import { Pace } from "../support/pace";
import { conditionOf } from "./condition";
import { divergenceOf, goodnessOfFit, ratioRangeOf } from "./distance";
import { degreesOfFreedomOf, dimensionOf, linearisedAt } from "./linearisation";
import { countAtBound, effectiveSampleSizeOf } from "./weights";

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
  /** Kish's (Σr)² / Σr², and that as a share of all the cells. */
  readonly effectiveSampleSize: number | null;
  readonly efficiency: number | null;
  /** How many cells are at a floor or a cap, fixed cells aside. */
  readonly atBound: number;
}

/** The statistics of a run, converged or not. */
export async function statisticsOf(outcome: Outcome, pace: Pace = new Pace()): Promise<Statistics> {
  const { given, solved, run, reached } = outcome;
  if (!run || !reached) throw errorOf("#N/A", outcome.message);
  const result = outcome.values ?? reached;
  // With coefficients, κ would depend on their units.
  const local = hasCoefficients(solved) ? null : linearisedAt(solved, run.table);
  const dimension = local && dimensionOf(local);
  const condition =
    !local || dimension === null ? null : dimension > 1 ? await conditionOf(local.space, local.sums, pace) : 1;
  const blocks = local ? activeMargins(local.space.support).length : 0;
  const fit = isTestable(outcome, run.table) ? goodnessOfFit(given.values, reached) : null;
  const effectiveSampleSize = given.hasNegatives ? null : effectiveSampleSizeOf(result);
  const ratios = ratioRangeOf(given.values, result);
  return {
    divergence: divergenceOf(given.values, result),
    condition,
    rateBound: condition && (blocks > 1 ? 1 - 1 / (blocks - 1) / condition : 0),
    g2: fit && fit.g2,
    chiSquare: fit && fit.chiSquare,
    degreesOfFreedom: fit && local && degreesOfFreedomOf(local, solved, reached),
    smallestRatio: ratios && ratios.smallest,
    largestRatio: ratios && ratios.largest,
    designEffect: effectiveSampleSize && countNonZero(given.values) / effectiveSampleSize,
    effectiveSampleSize,
    efficiency: effectiveSampleSize && effectiveSampleSize / result.length,
    atBound: countAtBound(given, reached),
  };
}

/**
 * G2 and chi-square take the table for counts, and the result for an efficient estimate of their means. Under
 * flexibility it is no such estimate, nor where least squares has stopped a cell at 0.
 */
function isTestable({ given, solved }: Outcome, table: Float64Array): boolean {
  if (given.hasNegatives || solved.flexibility || hasCoefficients(solved)) return false;
  return solved.distance !== "squares" || countNonZero(table) === countNonZero(solved.values);
}
