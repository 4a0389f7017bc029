import { diagnostic } from "../messages/diagnostic";
import { some } from "../messages/subjects";
import { putBackFixed } from "../problem/fixed";
import { isPlain, type Model } from "../problem/model";
import type { Names } from "../problem/names";
import type { Problem } from "../problem/types";
import type { RunSettings } from "../solver/types";
import type { Pace } from "../support/pace";
import type { Conflicting, Solvable } from "./assess";
import { byMargin, centred, gapOf, zeroWeights } from "./certificate";
import { describeConflict } from "./explain/conflict";
import { describeDisagreement } from "./explain/disagreement";
import { limitsOf } from "./explain/obstacles";
import { shortfallByFlow } from "./flow/decide";
import { boundThatWorks } from "./loosen";
import type { Assessment, ConflictTotal } from "./types";

/** The problem as the user put it. */
export interface Asked {
  readonly problem: Problem;
  readonly given: Model;
  readonly names: Names;
  readonly settings: RunSettings;
}

const paperX = (weights: Float64Array, given: Model): Float64Array[] =>
  isPlain(given) ? centred(weights, given) : byMargin(weights, given);

export function reportSolvable({ given, names }: Asked, found: Solvable): Assessment {
  const { forcedZeros, emptied, weights } = found;
  const isExact = forcedZeros.length === 0;
  let witness: Float64Array | undefined;
  return {
    verdict: isExact ? "exact" : "forced zeros",
    reason: isExact ? diagnostic("exact", {}) : diagnostic("forcedZeros", { cells: some(forcedZeros, names.cell) }),
    witness: () => (witness ??= putBackFixed(found.witness(), found.fixed)),
    x: isExact ? null : paperX(weights ?? zeroWeights(given), given),
    forcedZeros,
    conflict: [],
    shortfall: 0,
    emptied,
  };
}

export async function reportConflict(asked: Asked, found: Conflicting, pace: Pace): Promise<Assessment> {
  const { problem, given, names } = asked;
  const { weights, disagreement, emptied } = found;
  const totals = conflictTotals(weights, given);
  const gap = gapOf(weights, given);
  const binding = limitsOf(problem, given, weights, gap);
  const loosening = binding?.loosening
    ? { ...binding.loosening, enough: await boundThatWorks(asked, binding.loosening, pace) }
    : null;
  const limits = binding && { ...binding, loosening };
  const grandTotals = disagreement?.shared.length === 0 ? disagreement.sums : undefined;
  const reason =
    disagreement?.weights === weights
      ? describeDisagreement(disagreement, names)
      : describeConflict({ totals, gap, limits, hasNegatives: given.hasNegatives, grandTotals }, names);
  const heaviest = totals.reduce((most, { weight }) => Math.max(most, Math.abs(weight)), 0);
  return {
    verdict: "impossible",
    reason,
    witness: () => null,
    x: disagreement ? byMargin(weights, given) : paperX(weights, given),
    forcedZeros: [],
    conflict: totals,
    shortfall: given.margins.length <= 2 ? await shortfallByFlow(given, pace) : gap / heaviest,
    emptied,
  };
}

/** The totals that need more come first, then those that hold them back. */
function conflictTotals(weights: Float64Array, given: Model): ConflictTotal[] {
  const totals: ConflictTotal[] = [];
  byMargin(weights, given).forEach((own, margin) =>
    own.forEach(
      (weight, line) =>
        weight !== 0 && totals.push({ margin, line, weight, total: given.margins[margin].target[line] }),
    ),
  );
  return totals.sort((a, b) => Math.sign(b.weight) - Math.sign(a.weight));
}
