import { dot } from "../../numerics/vectors";
import type { Model } from "../../problem/model";
import { byMargin } from "../../problem/numbering";
import { lineSums, sum } from "../../problem/sums";
import { hasGrandTotal } from "../agreement";
import type { ConflictTotal } from "../types";

/**
 * A conflict's totals, in the order to read them. If they all count alike, those that need more come first, then those
 * that hold them back. Otherwise, as where dozens of a survey's totals conflict, those most to blame come first.
 */
export function conflictTotals(certificate: Float64Array, given: Model): ConflictTotal[] {
  const weights = byMargin(certificate, given);
  const totals: ConflictTotal[] = [];
  weights.forEach((own, margin) =>
    own.forEach(
      (weight, line) =>
        weight !== 0 && totals.push({ margin, line, weight, total: given.margins[margin].target[line] }),
    ),
  );
  if (totals.every(({ weight }) => Math.abs(weight) === Math.abs(totals[0].weight)))
    return totals.sort((a, b) => b.weight - a.weight);
  const blame = blameOf(weights, given);
  return totals.sort((a, b) => blame[b.margin][b.line] - blame[a.margin][a.line]);
}

/**
 * Each total's part in the violation: its weight, times how far it is from the table's own sum once the table is scaled
 * to the grand total. A weight that a whole set shares stands for the grand total, and blames none of its totals.
 */
function blameOf(weights: readonly Float64Array[], { margins, values }: Model): Float64Array[] {
  const complete = margins.find(hasGrandTotal);
  const ratio = complete && sum(values) !== 0 ? sum(complete.target) / sum(values) : 1;
  return margins.map((totals, margin) => {
    const [own, { target }, sums] = [weights[margin], totals, lineSums(values, totals)];
    const shared = hasGrandTotal(totals) && sum(target) !== 0 ? dot(own, target) / sum(target) : 0;
    return own.map((weight, line) => (weight - shared) * (target[line] - ratio * sums[line]));
  });
}
