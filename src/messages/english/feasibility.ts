import { listInWords } from "../../support/words";
import type { CellName, Some, TotalName, VariableName } from "../subjects";
import type { None, Say } from "./say";

export type BoundOption = "lower" | "upper" | "minRatio" | "maxRatio";

const HELD = { fixed: "the fixed cells", flexibility: "the cells whose flexibility is 0 or blank" };

/** The constraints that a conflict rests on, beyond the table's zeros. */
export interface Limits {
  /** `value` is null for a bound that is given cell by cell. */
  readonly bounds: readonly { readonly option: BoundOption; readonly value: number | null }[];
  /** The options that fix cells, if the conflict rests on such a cell. */
  readonly heldBy: readonly (keyof typeof HELD)[];
  /** The bound without which this conflict cannot end, and the one with which every total can be met, if any. */
  readonly loosening: {
    readonly option: BoundOption;
    readonly value: number;
    readonly enough: number | null;
  } | null;
}

export interface Conflict {
  readonly limits: Limits | null;
  readonly hasNegatives: boolean;
}

export interface TwoSets {
  readonly sets: readonly (readonly VariableName[])[];
  readonly sums: readonly [number, number];
}

/** "with upper = 3 and the fixed cells", then what to do. */
export function within({ bounds, heldBy, loosening }: Limits, say: Say): string {
  const named = bounds.map(({ option, value }) =>
    value === null ? `the ${say.bare(option)} bounds` : `${say.bare(option)} = ${say.number(value)}`,
  );
  const all = [...named, ...heldBy.map((option) => HELD[option])];
  const opened = `with ${listInWords(all)}`;
  if (!loosening)
    return `${opened}. Change the totals, or ${named.length > 0 ? "loosen those limits" : "fix fewer cells"}.`;
  const { option, value, enough } = loosening;
  const further =
    enough === null
      ? ", but that alone will not meet every total"
      : enough === value
        ? ""
        : `, and ${say.number(enough)} to meet every total`;
  const end = option === "upper" || option === "maxRatio" ? "least" : "most";
  return `${opened}; ${all.length > 1 ? say.bare(option) : "it"} must be at ${end} ${say.number(value)}${further}.`;
}

export function sumsOf({ sets, sums }: TwoSets, say: Say): string {
  const [a, b] = say.apart(...sums);
  return `${say.variables(sets[0])} totals sum to ${a}, but the ${say.variables(sets[1])} totals to ${b}`;
}

/** The verdict on whether the totals can be met. */
export const feasibility = {
  exact: (_: None): string => "The totals can be met by scaling, and no cell is forced to 0.",

  forcedZeros({ cells: { first, count } }: { cells: Some<CellName> }, say: Say): string {
    const named = first.slice(0, say.room.items).map((cell) => say.cell(cell));
    const more = count > named.length ? ` and ${count - named.length} more` : "";
    return `The totals can be met only if ${count === 1 ? "1 cell becomes" : `${count} cells become`} 0: ${named.join("; ")}${more}.`;
  },

  /** `grandTotals` are given if they differ too. */
  totalOutOfReach(
    facts: Conflict & { total: TotalName; wanted: number; reach: number; grandTotals?: readonly [number, number] },
    say: Say,
  ): string {
    const line = say.openingTotals({ first: [facts.total], count: 1 });
    const [reach, wanted] = say.apart(facts.reach, facts.wanted);
    const isShort = facts.reach < facts.wanted;
    if (facts.limits)
      return isShort
        ? `${line} can reach only ${reach} of ${wanted} ${within(facts.limits, say)}`
        : `${line} comes to at least ${reach}, above its total of ${wanted}, ${within(facts.limits, say)}`;
    const lacks = !isShort ? "negative cell" : facts.hasNegatives ? "positive cell" : "cell other than 0";
    const also = facts.grandTotals
      ? ` The grand totals differ too (${say.apart(...facts.grandTotals).join(" and ")}): see ${say.option("reconcile")}.`
      : "";
    return `${line} needs ${wanted}, but the table has no ${lacks} there. Set its total to 0, or give it a value to scale.${also}`;
  },

  /** Totals of one set that need more than totals of another set can take. */
  bottleneck(
    facts: Conflict & { need: Some<TotalName>; take: Some<TotalName>; needed: number; taken: number; gap: number },
    say: Say,
  ): string {
    const { need, take, needed, taken, limits } = facts;
    const [s, takeS] = [need, take].map(({ count }) => (count === 1 ? "s" : ""));
    const [wanted, most] = say.apart(needed, limits ? needed - facts.gap : taken);
    const needs = `${say.openingTotals(need)} need${s} ${wanted}`;
    if (limits)
      return `${needs}, but can reach only ${most} while ${say.totals(take)} take${takeS} ${say.number(taken)}, ${within(limits, say)}`;
    const reach = facts.hasNegatives ? `${s ? "its" : "their"} positive cells reach` : s ? "reaches" : "reach";
    return `${needs}, but ${reach} only ${say.totals(take)}, which take${takeS} ${most}. Change or free one of these totals, or put values in cells that are now 0.`;
  },

  conflict({ totals, limits }: Conflict & { totals: Some<{ name: TotalName; total: number }> }, say: Say): string {
    const list = say.list(totals, ({ name, total }) => `${say.total(name)} (${say.number(total)})`);
    const opened = `These totals cannot all be met: ${list}`;
    if (limits) return `${opened}, ${within(limits, say)}`;
    return `${opened}. Change or free one of them${say.voice.pane ? "" : "; the .CHECK function lists them all"}.`;
  },

  grandTotalsDiffer: (facts: TwoSets, say: Say): string =>
    `The ${sumsOf(facts, say)}. Correct them, or ${say.add("reconcile", "first")} to rescale all to the first set's sum.`,

  /** One grand total is `times` the other, as when a sum is counted beside its parts. */
  grandTotalMultiple: (facts: TwoSets & { times: number }, say: Say): string =>
    `The ${sumsOf(facts, say)}: ${facts.times === 2 ? "one is double" : `one is ${facts.times} times`} the other, as when a sum is counted beside its parts. Name such lines ${say.asRole("asSums")}, or correct the totals.`,

  jointTotalsDiffer: (facts: TwoSets & { shared: readonly TotalName[] }, say: Say): string =>
    `For ${facts.shared.map((category) => say.total(category)).join(", ")}, the ${sumsOf(facts, say)}. Correct one set so that they agree, or leave one out.`,

  undecided: (_: None, say: Say): string =>
    `These totals differ so widely in size that it cannot be decided whether they can be met, and the steps ran out. Set the tiniest totals to 0 or free, or raise ${say.option("tolerance")} or ${say.option("maxSteps")}.`,
};
