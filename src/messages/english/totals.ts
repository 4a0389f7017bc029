import { capitalise } from "../../support/words";
import type { Position, RangeName, Some, Subject } from "../subjects";
import { remedy, subjectOf } from "./cells";
import type { None, Say } from "./say";

type Side = "row" | "column";

type Unmatched = { range: RangeName; table: Side | "pivot" | "list"; hasLabels: boolean };

function howToMatch({ table, hasLabels }: Unmatched, say: Say): string {
  if (table === "list")
    return "Head them with the name of one of the list's columns, and spell them as that column does.";
  if (table === "pivot")
    return `Include the labels in the table's range, and name them ${say.asRole("asLabels")} if they are numbers.`;
  return hasLabels
    ? `Label them as the table's ${table}s are labelled.`
    : `Include the ${table}s' labels in the table's range, or select the numbers alone.`;
}

const sample = (labels: string[], say: Say): string =>
  labels
    .slice(0, 2)
    .map((label) => say.text(label))
    .join(labels.length > 2 ? ", " : " and ") + (labels.length > 2 ? "…" : "");

const SWAPPED = "The row and column totals may be swapped.";

const ADD_ONE = "Add one; type 0 or free if it has no target.";

/** Faults in a range of totals, and in how it fits the table. */
export const totals = {
  noTotals: (_: None, say: Say): string =>
    say.voice.pane
      ? "There are no totals yet. Choose the cells that hold them."
      : "TENSORSCALE needs totals as argument 2, before any options. Select a range of totals for each variable.",

  blankTotal: ({ subject }: { subject: Subject }, say: Say): string =>
    `${capitalise(subjectOf(subject, say))} is blank; type 0 or free.`,

  listedTwice: ({ label, at }: { label: string; at: Position }, say: Say): string =>
    `${say.text(label)} is listed twice in ${say.range(at.range)}${say.at(at.address)}. Keep one of them.`,

  lineTwice: ({ side, label, at }: { side: Side; label: string; at: Position }, say: Say): string =>
    `${capitalise(side)} ${say.text(label)} appears twice in the table${say.at(at.address)} but has one total. Give each ${side} its own label, or ${say.voice.pane ? "choose the kind for many-way tables," : "use TENSORSCALE"} with a list, or with a title over each table, to scale them together.`,

  labelWithoutTotal: (facts: { label: string; at: Position; totals: RangeName; like?: string }, say: Say): string =>
    `The table's label ${say.quoted(facts.label)}${say.at(facts.at.address)} has no total in ${say.range(facts.totals)}. ${
      facts.like
        ? `If ${say.quoted(facts.like)} there means the same, spell them alike.`
        : `${ADD_ONE} If it holds sums, name it ${say.asRole("asSums")}.`
    }`,

  combinationWithoutTotal: ({ label, totals }: { label: string; totals: RangeName }, say: Say): string =>
    `There is no total for ${say.text(label)} in ${say.range(totals)}. ${ADD_ONE}`,

  errorForLabel: ({ at, label }: { at: Position; label: string; totals: RangeName }, say: Say): string =>
    `${capitalise(say.position(at))} holds the error ${say.text(label)} in place of a label. Mend that cell.`,

  blankLabel: (
    { at, name, totals }: { at: Position; label: string; name: string; totals: RangeName },
    say: Say,
  ): string =>
    `${capitalise(say.position(at))} has no ${name ? say.text(name) : "label"}. Fill it in, or add a total labelled (blank) to ${say.range(totals)}; it may be free, if the others leave room for it.`,

  nothingLeftForBlanks: ({ range, sum }: { range: RangeName; sum: number }, say: Say): string =>
    `The other totals in ${say.range(range)} already add up to the grand total, ${say.number(sum)}, so the free total for (blank) would give those rows a weight of 0. Lower the others to leave room for it, or type 0 if that is meant.`,

  sumOfNoTotals: ({ label, total, at }: { label: string; total: number; at: Position }, say: Say): string =>
    `${say.text(label)} in ${say.range(at.range)}${say.at(at.address)} is named as a sum, but no other totals add up to its ${say.number(total)}, and the table has no such line. Correct it, or type free.`,

  totalWithoutLabel: ({ at }: { at: Position }, say: Say): string =>
    `${capitalise(say.position(at))} has no label beside it. Label it, or leave it out of the range.`,

  totalWithoutCategory: ({ name, at }: { name: string; at: Position }, say: Say): string =>
    `The total for ${say.quoted(name)} in ${say.range(at.range)}${say.at(at.address)} has no category. Give a total for each of its categories, or leave it out of the range.`,

  unknownVariable: ({ name, at }: { name: string; at: Position }, say: Say): string =>
    `The totals for ${say.quoted(name)} in ${say.range(at.range)}${say.at(at.address)} match no variable of the table. Spell its name and its categories as the table does.`,

  strayInTotals: (
    { at, side, name, isNumeric }: { at: Position; side: Side; name: string; isNumeric: boolean },
    say: Say,
  ): string =>
    `In ${say.range(at.range)}, ${side} ${name ? say.quoted(name) : at[side] + 1}${say.at(at.address)} ${
      isNumeric
        ? "holds numbers but matches no variable of the table, so either it or the last holds the totals. Select only the labels and one line of totals."
        : "matches no variable of the table. Head and spell its labels as the table does, or sum the totals over it."
    }`,

  labelsFitSeveral: (
    { range, headers, isCrosstab }: { range: RangeName; headers: Some<string>; isCrosstab: boolean },
    say: Say,
  ): string => {
    const [first, second] = headers.first.map((header) => say.text(header));
    const byCorner = isCrosstab
      ? `Name both variables in its corner, as in ${first} \\ ${second}.`
      : "Head the labels with the name of the one that they are for.";
    const isAlike = new Set(headers.first).size < headers.first.length;
    return `The labels of ${say.range(range)} fit ${say.list(headers, (header) => say.quoted(header))} equally. ${
      isAlike ? "Give the table's variables different headers, and head the totals' labels with one." : byCorner
    }`;
  },

  totalsShapeless: (facts: Unmatched & { rows: number; columns: number }, say: Say): string =>
    `${capitalise(say.range(facts.range))} (${facts.rows} × ${facts.columns}) must be one row or column of numbers, or totals labelled as the table is. ${howToMatch(facts, say)}`,

  labelsMatchNone: (facts: Unmatched & { labels: string[]; own: string[] }, say: Say): string =>
    `The labels of ${say.range(facts.range)} (${sample(facts.labels, say)}) match none in the table${facts.own.length > 0 ? ` (${sample(facts.own, say)})` : ""}. ${howToMatch(facts, say)}`,

  totalsOfOtherSide: ({ range, side }: { range: RangeName; side: Side }, say: Say): string =>
    `The labels of ${say.range(range)} are those of the table's ${side}s. ${say.voice.pane ? SWAPPED : "Give the totals for the rows first, then those for the columns."}`,

  totalsMiscounted: (
    facts: { side: Side; lines: number; totals: number; range: RangeName; isSwapped: boolean },
    say: Say,
  ): string =>
    `The table has ${say.counted(facts.lines, facts.side)} of data, but there ${facts.totals === 1 ? "is" : "are"} ${say.counted(facts.totals, "number")} in ${say.range(facts.range)}. ${
      facts.isSwapped
        ? say.voice.pane
          ? SWAPPED
          : "Row totals come first, then column totals."
        : `Give one total for each ${facts.side}, or label the totals.`
    }${remedy(say, "asLabels", (add) => `If its first ${facts.side} holds labels, ${add}.`)}`,

  totalsOutOfStep: (facts: { side: Side; lines: number; totals: number; range: RangeName }, say: Say): string =>
    `The table has ${say.counted(facts.lines, facts.side)} of data, and others that hold sums or are left out, so it is not clear which ${facts.side}s the ${say.counted(facts.totals, "number")} in ${say.range(facts.range)} are for. Label the totals.`,

  labelsMiscounted: (facts: { name: string; labels: number; totals: number; range: RangeName }, say: Say): string =>
    `${facts.name ? say.text(facts.name) : "The variable"} has ${say.counted(facts.labels, "label")} in the table, but ${say.range(facts.range)} has ${say.counted(facts.totals, "number")}. Put the labels beside the totals.`,

  blockMiscounted: ({ cells, shape }: { cells: number; shape: number[] }, say: Say): string =>
    `The table has ${say.counted(cells, "cell")}, but totals of ${shape.length > 1 ? "lengths" : "length"} ${shape.join(" × ")} need ${say.counted(
      shape.reduce((a, b) => a * b, 1),
      "cell",
    )}. Give one set of totals for each variable, in order, or label the table and its totals.`,

  totalsNeedLabels: ({ range, isList }: { range: RangeName; isList: boolean }, say: Say): string =>
    isList
      ? `A list needs labelled totals, but ${say.range(range)} holds only numbers. Select the labels beside them too.`
      : `It is not clear which labels the numbers in ${say.range(range)} belong to. Put the labels beside the totals.`,

  totalIgnored: ({ range, total, reached }: { range: RangeName; total: number; reached: number }, say: Say): string => {
    const [wanted, sum] = say.apart(total, reached);
    return `The line labelled Total in ${say.range(range)} asks for ${wanted}, but binds nothing, and the result sums to ${sum}. To set the grand total, give that number to ${say.option("reconcile")}.`;
  },

  groupInDistribution: ({ range }: { range: RangeName }, say: Say): string =>
    `${capitalise(say.range(range))} have a value for a sum of states, which a bridge cannot use. Give each state its own value, or free.`,

  reconcileToFreeSide: ({ side }: { side: "rows" | "columns" }, say: Say): string =>
    `${say.option("reconcile")} cannot go by the ${side}, since the ${side} have no totals. Give them, or leave ${say.option("reconcile")} out.`,
};
