// Which totals are shares, what the grand total is, and by how much each set is rescaled to it.
import { sum, wholeOf } from "../problem/sums";
import type { Reconcile } from "../problem/types";
import type { Match, TargetSet } from "./match";

/** Whether a set counts every respondent, and so has a grand total of its own. */
export const isComplete = ({ set, hasFree }: Match): boolean => !hasFree && !set.measure;

/**
 * The sets that hold shares, each with its whole. That must be so in every group, or a zone of 100 people would be misread.
 * A set with a free line has no sum to show it. It goes with the complete sets, if its totals could be a part of theirs.
 */
export function sharesAmong(matches: readonly Match[]): Map<TargetSet, number> {
  const bySet = new Map<TargetSet, Match[]>();
  for (const match of matches.filter(({ set }) => !set.measure && set.questions.length > 0))
    (bySet.get(match.set) ?? bySet.set(match.set, []).get(match.set))?.push(match);
  const shares = new Map<TargetSet, number>();
  for (const [set, all] of bySet) {
    const complete = all.filter(isComplete);
    if (complete.length > 0 && complete.every((match) => wholeOf(match.sum)))
      shares.set(set, wholeOf(complete[0].sum) as number);
  }
  const wholes = [...new Set(shares.values())].sort((a, b) => a - b);
  for (const [set, all] of bySet) {
    if (all.some(isComplete) || all.every((match) => match.sum === 0)) continue;
    const possible = [...(wholes.length > 0 ? wholes : [1]), ...(set.isHeadedShares ? [100] : [])];
    const whole = possible.find((one) => all.every((match) => match.sum <= one * (1 + 1e-12)));
    if (whole) shares.set(set, whole);
  }
  return shares;
}

/** How one group's totals come to one grand total. */
export interface Scaling {
  readonly grand: number;
  /** What each set's totals are multiplied by. */
  readonly factors: readonly number[];
  /** Whether the grand total must be a total of its own, since no set has it. */
  readonly isImposed: boolean;
}

/** `started` is the sum of the starting weights. */
export function scalingOf(
  matches: readonly Match[],
  shares: ReadonlyMap<TargetSet, number>,
  reconcile: Reconcile | undefined,
  started: number,
): Scaling {
  const counts = countsAmong(matches, shares).map((match) => match.sum);
  const isGiven = typeof reconcile === "number" || reconcile === "table";
  const grand =
    typeof reconcile === "number" ? reconcile : isGiven || counts.length === 0 ? started : grandOf(counts, reconcile);
  const factors = matches.map((match) => {
    const { set, sum: own } = match;
    if (set.measure) return set.measure.kind === "average" ? grand : 1;
    if (isComplete(match)) return (shares.has(set) || reconcile !== undefined) && own !== grand ? grand / own : 1;
    const whole =
      shares.get(set) ?? (isGiven ? Math.min(...counts.filter((count) => count >= own && count > 0)) : Infinity);
    return whole < Infinity ? grand / whole : 1;
  });
  const isRelative = ({ set, totals }: Match): boolean =>
    shares.has(set) || set.measure?.kind === "average" || (set.blanks === "keep" && totals.totalOf.includes(-1));
  return { grand, factors, isImposed: !matches.some(isComplete) && (isGiven || matches.some(isRelative)) };
}

export const countsAmong = (matches: readonly Match[], shares: ReadonlyMap<TargetSet, number>): Match[] =>
  matches.filter((match) => isComplete(match) && !shares.has(match.set));

function grandOf(counts: readonly number[], reconcile: Reconcile | undefined): number {
  if (reconcile === "mean") return sum(counts) / counts.length;
  if (reconcile === undefined) return counts.find((count) => count !== 0) ?? 0;
  return counts[reconcile === "last" ? counts.length - 1 : 0];
}
