import { capitalise } from "../../support/words";
import type { Position, RangeName, Subject } from "../subjects";
import type { None, Say } from "./say";

/** "row Alder, column Port (C4)", "the total for Alder (E4)". */
export function subjectOf(subject: Subject, say: Say): string {
  if ("cell" in subject) return `${subject.header ? `${say.text(subject.header)} in ` : ""}${say.cell(subject.cell)}`;
  if (!("total" in subject)) return say.position(subject.at);
  const { total, at } = subject;
  return `the total for ${total.variables.length > 0 ? say.total(total) : say.label(total)}${say.at(at.address)}`;
}

/** How to apply the message's remedy that has this option; "" if it offers none. */
export function remedy(say: Say, option: string, sentence: (add: string) => string): string {
  const found = say.remedies.find((one) => one.option === option);
  return found ? ` ${sentence(say.add(option, found.value))}` : "";
}

type Cell = { subject: Subject; typed: string };

const holds = ({ subject }: Cell, say: Say): string => `${capitalise(subjectOf(subject, say))} holds`;

/** Faults in single cells, and in the ranges that lie over a table. */
export const cells = {
  errorInCell: (facts: Cell, say: Say): string =>
    `${holds(facts, say)} the error ${say.text(facts.typed)}. Mend that cell, or type a number.`,

  twoReadings: (facts: Cell & { point: number; comma: number }, say: Say): string =>
    `${holds(facts, say)} the text ${say.quoted(facts.typed)}, which could be ${say.number(facts.point, 15)} or ${say.number(facts.comma, 15)}. Enter it as a number.`,

  textInCell: (facts: Cell & { mayBeFree: boolean; hasNil?: boolean }, say: Say): string =>
    `${holds(facts, say)} ${say.quoted(facts.typed)}, which is not a number. Type a number${facts.mayBeFree ? ", or free" : ""}.` +
    remedy(say, "nil", (add) => `If it stands for 0, ${add}.`) +
    (facts.hasNil ? ` If it stands for 0, list it in ${say.option("nil")} too.` : "") +
    remedy(say, "skip", (add) => `To leave out lines of text, ${add}.`) +
    remedy(say, "asLabels", (add) => `If it is a label, ${add}.`),

  noNumbers: ({ range }: { range: RangeName }, say: Say): string =>
    `${capitalise(say.range(range))} holds no numbers. Select the cells with its values.`,

  noCells: (_: None): string => "The table has labels but no cells to scale. Select its labels and its numbers.",

  notOneLine: ({ range }: { range: RangeName }, say: Say): string =>
    `${capitalise(say.range(range))} must be one row or one column of numbers.`,

  overlayMisshapen: (
    facts: { range: RangeName; own: number[]; table: number[] | null; values: number[] },
    say: Say,
  ): string =>
    `${say.range(facts.range)} is ${facts.own.join(" × ")}, but must be shaped like ${facts.table ? `the table (${facts.table.join(" × ")}) or ` : ""}its values (${facts.values.join(" × ")}).`,

  overlayMislabelled: ({ at, typed, label }: { at: Position; typed: string; label: string }, say: Say): string =>
    `${capitalise(say.position(at))} holds ${say.quoted(typed)} where the table has the label ${say.quoted(label)}. Lay ${say.range(at.range)} out as the table is, or select only the cells over its values.`,

  knownCellUnclear: ({ label, at, isMany }: { label: string; at: Position; isMany: boolean }, say: Say): string =>
    `In ${say.range(at.range)}, ${say.text(label)}${say.at(at.address)} names ${isMany ? "several cells of the table. Give a label for each of its variables" : "no cell of the table's data. Spell the labels as the table does"}.`,

  fixedHoldsValues: ({ at }: { at: Position }, say: Say): string =>
    `The numbers in ${say.range(at.range)}${say.at(at.address)} are only marks: those cells keep the table's own values. To give cells these values, use ${say.option("known")}.`,

  constrainsNothing: ({ option }: { option: string }, say: Say): string =>
    `${say.option(option)} holds only blanks and zeros, so it constrains nothing.`,
};
