import { diagnostic } from "../messages/diagnostic";
import { some } from "../messages/subjects";
import { putBackFixed } from "../problem/fixed";
import { isPlain, type Model } from "../problem/model";
import { byMargin, zeroPerTotal } from "../problem/numbering";
import type { Pace } from "../support/pace";
import type { Conflicting, Solvable } from "./assess";
import { centred, gapOf } from "./certificate";
import { describeConflict } from "./explain/conflict";
import { describeDisagreement } from "./explain/disagreement";
import { isFlow, shortfallByFlow } from "./flow/decide";
import { irreducible } from "./irreducible";
import { limitsOf } from "./loosen";
import type { Asked, Assessment, ConflictTotal } from "./types";

const paperX = (weights: Float64Array, given: Model): Float64Array[] =>
  isPlain(given) ? centred(weights, given) : byMargin(weights, given);

export const xOfConflict = ({ weights, disagreement }: Conflicting, given: Model): Float64Array[] =>
  disagreement ? byMargin(weights, given) : paperX(weights, given);

export function reportSolvable({ given, names }: Asked, found: Solvable): Assessment {
  const { forcedZeros, emptied, weights, decidedBy } = found;
  const isExact = forcedZeros.length === 0;
  let witness: Float64Array | undefined;
  return {
    verdict: isExact ? "exact" : "forced zeros",
    decidedBy,
    reason: isExact ? diagnostic("exact", {}) : diagnostic("forcedZeros", { cells: some(forcedZeros, names.cell) }),
    witness: () => (witness ??= putBackFixed(found.witness(), found.fixed)),
    x: isExact ? null : paperX(weights ?? zeroPerTotal(given), given),
    forcedZeros,
    conflict: [],
    shortfall: 0,
    largestMove: 0,
    emptied,
  };
}

export async function reportConflict(asked: Asked, found: Conflicting, pace: Pace): Promise<Assessment> {
  const { given, names, settings } = asked;
  const { disagreement, emptied, decidedBy } = found;
  const weights = disagreement ? found.weights : await irreducible(given, found, settings, pace);
  const totals = conflictTotals(weights, given);
  const gap = gapOf(weights, given);
  const limits = await limitsOf(asked, weights, found, pace);
  const grandTotals = disagreement?.shared.length === 0 ? disagreement.sums : undefined;
  const reason =
    disagreement?.weights === weights
      ? describeDisagreement(disagreement, names)
      : describeConflict({ totals, gap, limits, hasNegatives: given.hasNegatives, grandTotals }, names);
  const heaviest = totals.reduce((most, { weight }) => Math.max(most, Math.abs(weight)), 0);
  return {
    verdict: "impossible",
    decidedBy,
    reason,
    witness: () => null,
    x: xOfConflict({ ...found, weights }, given),
    forcedZeros: [],
    conflict: totals,
    shortfall: isFlow(given) ? await shortfallByFlow(given, pace) : gap / heaviest,
    largestMove: 0,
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
