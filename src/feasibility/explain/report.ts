import { diagnostic } from "../../messages/diagnostic";
import { some } from "../../messages/subjects";
import { putBackFixed } from "../../problem/fixed";
import { isPlain, type Model } from "../../problem/model";
import { byMargin, zeroPerTotal } from "../../problem/numbering";
import type { Pace } from "../../support/pace";
import type { Conflicting, Solvable } from "../assess";
import { centred, violationOf } from "../certificate";
import { conflictTotals } from "./blame";
import { describeConflict } from "./conflict";
import { describeDisagreement } from "./disagreement";
import { isFlow, shortfallByFlow } from "../flow/decide";
import { irreducible } from "./irreducible";
import { limitsOf } from "./loosen";
import type { Posed, Assessment } from "../types";

const paperX = (certificate: Float64Array, given: Model): Float64Array[] =>
  isPlain(given) ? centred(certificate, given) : byMargin(certificate, given);

export const xOfConflict = ({ certificate, disagreement }: Conflicting, given: Model): Float64Array[] =>
  disagreement ? byMargin(certificate, given) : paperX(certificate, given);

export function reportSolvable({ given, names }: Posed, found: Solvable): Assessment {
  const { forcedZeros, emptied, certificate, decidedBy } = found;
  const isExact = forcedZeros.length === 0;
  let witness: Float64Array | undefined;
  return {
    verdict: isExact ? "exact" : "forced zeros",
    decidedBy,
    reason: isExact ? diagnostic("exact", {}) : diagnostic("forcedZeros", { cells: some(forcedZeros, names.cell) }),
    witness: () => (witness ??= putBackFixed(found.witness(), found.fixed)),
    x: isExact ? null : paperX(certificate ?? zeroPerTotal(given), given),
    forcedZeros,
    conflict: [],
    shortfall: 0,
    largestMove: 0,
    emptied,
  };
}

export async function reportConflict(posed: Posed, found: Conflicting, pace: Pace): Promise<Assessment> {
  const { given, names, settings } = posed;
  const { disagreement, emptied, decidedBy } = found;
  const certificate = disagreement ? found.certificate : await irreducible(given, found, settings, pace);
  const totals = conflictTotals(certificate, given);
  const gap = violationOf(certificate, given);
  const limits = await limitsOf(posed, certificate, found, pace);
  const grandTotals = disagreement?.shared.length === 0 ? disagreement.sums : undefined;
  const reason =
    disagreement?.certificate === certificate
      ? describeDisagreement(disagreement, names)
      : describeConflict({ totals, gap, limits, hasNegatives: given.hasNegatives, grandTotals }, names);
  const heaviest = totals.reduce((most, { weight }) => Math.max(most, Math.abs(weight)), 0);
  return {
    verdict: "impossible",
    decidedBy,
    reason,
    witness: () => null,
    x: xOfConflict({ ...found, certificate }, given),
    forcedZeros: [],
    conflict: totals,
    shortfall: isFlow(given) ? await shortfallByFlow(given, pace) : gap / heaviest,
    largestMove: 0,
    emptied,
  };
}
