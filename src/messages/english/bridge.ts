import { capitalise } from "../../support/words";
import type { CellName, Some, TotalName } from "../subjects";
import type { None, Say } from "./say";

/** Some states that need more than the states on the other side can give or take. */
export interface Bottleneck {
  readonly states: Some<TotalName>;
  readonly others: Some<TotalName>;
  readonly needed: number;
  readonly available: number;
}

/** A list of numbers that `bridge` takes: a field, or a row of the transitions from 0. */
export type BridgeList = "start" | "end" | "sums" | number;

const listName = (list: BridgeList): string => (typeof list === "number" ? `Row ${list + 1} of transitions` : list);

const notAnAmount = (value: number, say: Say): string =>
  `is ${Number.isNaN(value) ? "not a number" : say.number(value)}. Give a finite number, 0 or more.`;

const named = (side: "start" | "end", states: Some<TotalName>, say: Say): string =>
  `${side} state${states.count > 1 ? "s" : ""} ${say.list(states, (state) => say.label(state))}`;

const s = ({ count }: Some<TotalName>): string => (count === 1 ? "s" : "");
const it = ({ count }: Some<TotalName>): string => (count === 1 ? "it" : "them");

export const bridge = {
  originsUnclear: ({ both }: { both: boolean }, say: Say): string =>
    `${both ? "Both the rows and" : "Neither the rows nor"} the columns of the transitions sum to 1, so they do not show where the origins are. ${capitalise(say.add("from", "rows"))} or ${say.add("from", "columns")}.`,

  badTransition: ({ cell, value }: { cell: CellName; value: number }, say: Say): string =>
    `${capitalise(say.cell(cell))} of the transitions ${notAnAmount(value, say)}`,

  badStateValue: (facts: { list: "start" | "end" | "sums"; state: TotalName; value: number }, say: Say): string =>
    `The ${facts.list === "sums" ? "sum" : `${facts.list} value`} for state ${say.label(facts.state)} ${notAnAmount(facts.value, say)}`,

  transitionsEmpty: (_: None): string => "transitions is empty. Give the rows of a matrix.",

  bridgeListLength: ({ list, found, count }: { list: BridgeList; found: number; count: number }): string =>
    `${listName(list)} has ${found} numbers; it needs ${count}, one for each ${typeof list === "number" ? "column" : list === "end" ? "destination" : "origin"}.`,

  bridgeListEntry: ({ list, value, index }: { list: BridgeList; value: string; index: number }): string =>
    `${listName(list)} holds ${value} in place ${index + 1}. Give a finite number.`,

  startAndEndDiffer(facts: { sent: number; received: number; isWeighted: boolean }, say: Say): string {
    const [sent, received] = say.apart(facts.sent, facts.received);
    return `The start values${facts.isWeighted ? ` times ${say.option("sums")}` : ""} add up to ${sent}, but the end values to ${received}. Correct or rescale one set, so that the two agree.`;
  },

  startCannotLeave({ states, others, ...amounts }: Bottleneck, say: Say): string {
    const [needed, available] = say.apart(amounts.needed, amounts.available);
    const holds = `${capitalise(named("start", states, say))} hold${s(states)} ${needed}`;
    return others.count === 0
      ? `${holds}, but no transition leads from ${it(states)} to an end state above 0. Add a transition (a state that is never left has 1 to itself), or start ${it(states)} at 0.`
      : `${holds}, but lead${s(states)} only to ${named("end", others, say)}, which take${s(others)} ${available}. Change these start or end values, or add a transition.`;
  },

  endCannotBeReached({ states, others, ...amounts }: Bottleneck, say: Say): string {
    const [needed, available] = say.apart(amounts.needed, amounts.available);
    const needs = `${capitalise(named("end", states, say))} need${s(states)} ${needed}`;
    return others.count === 0
      ? `${needs}, but no transition leads to ${it(states)} from a start state above 0. Add a transition, or end ${it(states)} at 0.`
      : `${needs}, but can be reached only from ${named("start", others, say)}, which hold${s(others)} ${available}. Change these start or end values, or add a transition.`;
  },
};
