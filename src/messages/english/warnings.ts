import type { Move } from "./compromise";
import type { None, Say } from "./say";

/** Reasons to doubt a table that did balance. */
export const warnings = {
  totalsMovedFar(
    { total, from, to, count, isCompromise }: Move & { count: number; isCompromise: boolean },
    say: Say,
  ): string {
    const change = `${to / from > 1 ? "+" : "−"}${say.number(100 * Math.abs(to / from - 1), 3)}%`;
    const move = `${say.openingTotals({ first: [total], count: 1 })} went from ${say.number(from, 5)} to ${say.number(to, 5)} (${change}).`;
    return isCompromise
      ? `The compromise moved ${say.counted(count, "total")} by more than 1%. ${move}`
      : `Reconciling moved ${say.counted(count, "total")} by more than 1%. ${move} Check the totals for a slip.`;
  },

  moreGroupsWarned: ({ count }: { count: number }, say: Say): string =>
    `The same goes for ${say.counted(count, "other group")}.`,

  totalsLookSwapped: (_: None): string =>
    "The row and column totals may be swapped: each set is much closer to the other side's sums.",
};
