import { capitalise } from "../../support/words";
import type { Some, TotalName, Within } from "../subjects";
import { remedy } from "./cells";
import { sumsOf, within, type Limits, type TwoSets } from "./feasibility";
import type { None, Say } from "./say";

/** An amount in the unit that its set was typed in: a count, an average, or a share of 1. */
export interface Figure {
  readonly value: number;
  readonly isShare: boolean;
}

export interface Target extends Figure {
  readonly name: TotalName;
  /** Whether it is the sum or the average of a column, and so has that word for its label. */
  readonly isMeasure: boolean;
}

const figure = ({ value, isShare }: Figure, say: Say): string =>
  isShare ? `${say.number(100 * value, 4)}%` : say.number(value);

/** A figure and another of its kind, with as many digits as it takes to tell them apart. */
function apart(one: Figure, other: number, say: Say): string[] {
  const texts = [one.value, other].map((value) => figure({ ...one, value }, say));
  if (texts[0] !== texts[1]) return texts;
  return one.isShare ? say.apart(100 * one.value, 100 * other).map((text) => `${text}%`) : say.apart(one.value, other);
}

/** "Sex = M", "the average of Income". */
const titleOf = ({ name, isMeasure }: Target, say: Say): string =>
  isMeasure ? `the ${name.label} of ${say.variables(name.variables)}` : say.total(name);

const opening = (total: Target, say: Say): string =>
  total.isMeasure ? capitalise(titleOf(total, say)) : say.openingTotals({ first: [total.name], count: 1 });

const orCompromise = (say: Say): string => remedy(say, "compromise", (add) => `To come as near as possible, ${add}.`);

const runs = (areReplicates: boolean): string => (areReplicates ? "replicate" : "group");

/** A message about one of several groups. */
export function inGroup(text: string, { group, failed }: Within, say: Say): string {
  const count =
    failed && failed.of > 1 ? `${failed.count} of ${say.counted(failed.of, runs(failed.areReplicates))} failed. ` : "";
  return `${count}${group === null ? "" : `${say.text(group)}: `}${text}`;
}

/** Whether weights can meet a survey's totals. */
export const weights = {
  weightsExist: (_: None): string => "The totals can be met, and no weight is forced to 0.",

  weighted: ({ steps, forcedZeros }: { steps: number; forcedZeros: number }, say: Say): string =>
    `Balanced in ${say.counted(steps, "step")}${forcedZeros > 0 ? `, with ${say.counted(forcedZeros, "weight")} forced to 0` : ""}.`,

  allWeighted: ({ count, areReplicates }: { count: number; areReplicates: boolean }, say: Say): string =>
    `Balanced ${say.counted(count, runs(areReplicates))}.`,

  weightsForcedToZero: ({ rows }: { rows: Some<number> }, say: Say): string =>
    `The totals can be met only if ${say.counted(rows.count, "respondent")} ${rows.count > 1 ? "get" : "gets"} a weight of 0: ${rows.count > 1 ? "rows" : "row"} ${say.list(rows, (row) => `${row + 1}`)} of the list.`,

  weightless: ({ total }: { total: TotalName }, say: Say): string =>
    `The total for ${say.total(total)} is 0, so those who gave that answer get a weight of 0. If it was left blank, type free.`,

  /** `isWeightless` if some gave the answer, but all of them start at 0. */
  nobodyGave(
    { total, group, isWeightless }: { total: Target; group: string | null; isWeightless: boolean },
    say: Say,
  ): string {
    const { name } = total;
    const who = `Nobody${group === null ? "" : ` in ${say.text(group)}`}${isWeightless ? " with a starting weight" : ""}`;
    // A code or a yes says nothing without its question.
    const isPlain =
      name.variables.length === 1 && !/^([\d.,]+|yes|no|true|false|other|none|\(blank\))$/i.test(name.label ?? "");
    const what = isPlain ? `is ${say.label(name)}` : `has ${say.total(name)}`;
    return `${who} ${what}, which needs ${figure(total, say)}. Merge it with another category of ${say.variables(name.variables)}.${orCompromise(say)}`;
  },

  targetOutOfReach(
    { total, reach, limits }: { total: Target; reach: number; limits: Limits | null },
    say: Say,
  ): string {
    const [wanted, most] = apart(total, reach, say);
    const opened = `${opening(total, say)} needs ${wanted}, but ${reach < total.value ? "can reach only" : "comes to at least"} ${most}`;
    return limits
      ? `${opened} ${within(limits, say)}${orCompromise(say)}`
      : `${opened}, whatever the weights. Change that total.`;
  },

  averageBeyondAnswers: (
    { name, wanted, least, most }: { name: string; wanted: number; least: number; most: number },
    say: Say,
  ): string =>
    `The answers to ${say.text(name)} run from ${say.number(least)} to ${say.number(most)}, so no weights give them an average of ${say.number(wanted)}. Check that total and its unit.`,

  answersOverlap(
    { need, take, needed, taken }: { need: Some<TotalName>; take: Some<TotalName>; needed: Figure; taken: number },
    say: Say,
  ): string {
    const [wanted, most] = apart(needed, taken, say);
    return `${say.openingTotals(need)} ${need.count > 1 ? "need" : "needs"} ${wanted}, but everyone there has ${say.totals(take)}, which may have only ${most}. Merge some categories.${orCompromise(say)}`;
  },

  targetsConflict({ totals, limits }: { totals: Some<Target>; limits: Limits | null }, say: Say): string {
    const opened = `No weights meet all of ${say.list(totals, (total) => `${titleOf(total, say)} (${figure(total, say)})`)}`;
    return `${opened}${limits ? ` ${within(limits, say)}` : ". Change or free one of them."}${orCompromise(say)}`;
  },

  /** `sums` are parts of the `grand` total. */
  jointSharesDiffer(
    { sets, sums, shared, grand }: TwoSets & { shared: readonly TotalName[]; grand: number },
    say: Say,
  ): string {
    const [a, b] = apart({ value: sums[0] / grand, isShare: true }, sums[1] / grand, say);
    return `${shared.map((category) => say.total(category)).join(", ")} has ${a} in the ${say.variables(sets[0])} shares, but ${b} in the ${say.variables(sets[1])} shares. Correct one set so that they agree, or leave one out.`;
  },

  /** One sum is `times` the other. */
  countsMultiple: (facts: TwoSets & { times: number }, say: Say): string =>
    `The ${sumsOf(facts, say)}: one is ${facts.times} times the other, as when a sum is listed beside its parts. Leave such sums out, or correct the totals.`,

  weightsCompromise({ total, to }: { total: Target; to: number }, say: Say): string {
    const [wanted, used] = apart(total, to, say);
    return `The totals cannot all be met, so the nearest that can were used. ${opening(total, say)} moved furthest: from ${wanted} to ${used}.`;
  },
};
