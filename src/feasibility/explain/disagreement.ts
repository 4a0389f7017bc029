import type { Names } from "../../problem/names";
import { formatApart, shorten } from "../../support/words";
import type { Disagreement } from "../agreement";
import type { Room } from "./phrases";

export function wordDisagreement({ margins, sums, shared }: Disagreement, names: Names, { letters }: Room): string {
  const [first, second] = margins.map((margin) => shorten(names.variable(margin), letters));
  const [a, b] = formatApart(...sums);
  if (shared.length === 0) {
    return `The ${first} totals sum to ${a}, but the ${second} totals to ${b}. Correct them, or add "reconcile", "first" to rescale all to the first set's sum.`;
  }
  const category = shared.map(({ axis, category: own }) => shorten(names.category(axis, own), 2 * letters)).join(", ");
  return `For ${category}, the ${first} totals sum to ${a}, but the ${second} totals to ${b}. Correct one set so that they agree, or leave one out.`;
}

/** Follows the message about a line without cells. */
export function wordAlsoDiffer({ sums, shared }: Disagreement): string {
  return shared.length > 0
    ? ""
    : ` The grand totals differ too (${formatApart(...sums).join(" and ")}): see "reconcile".`;
}
