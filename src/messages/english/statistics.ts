import { capitalise } from "../../support/words";
import type { CellName, Some } from "../subjects";
import type { None, Say } from "./say";

/** Faults in a request for a log-linear model or for standard errors. */
export const statistics = {
  modelNotText: ({ address }: { address: string | null }, say: Say): string =>
    `The model${say.at(address)} must be a text that names the table's variables, such as "Age*Sex + Region". Leave it empty to test independence.`,

  modelIncomplete: ({ model }: { model: string }, say: Say): string =>
    `The model ${say.quoted(model)} lacks a variable beside a + or a *. Write it as "Age*Sex + Region".`,

  variableNotInTable: ({ typed, known }: { typed: string; known: Some<string> }, say: Say): string =>
    `The model names ${say.quoted(typed)}, which is no variable of the table. Use ${say.list(known, (name) => say.quoted(name))}, joined by * and +.`,

  variableTwice: ({ typed }: { typed: string }, say: Say): string =>
    `The model names ${say.quoted(typed)}, but two variables of the table have that header. Rename one.`,

  tooFewVariables: (_: None): string =>
    "A test needs counts in two or more variables, each with at least two categories. Select a crosstab, or a list with its header row.",

  tooManyCombinations: ({ variables }: { variables: number }, say: Say): string =>
    `The table's ${variables} variables have more than ten million combinations. Name those that the model does not need ${say.asRole("skip")}.`,

  countNegative: ({ cell, value }: { cell: CellName; value: number }, say: Say): string =>
    `${capitalise(say.cell(cell))} is negative (${say.number(value)}), but this is a statistic of counts. Correct the cell.`,

  noCounts: (_: None): string =>
    "Every count that the model covers is 0, so there is nothing to fit. Select a table of counts.",

  errorsWithOption: ({ option }: { option: string }, say: Say): string =>
    `Standard errors cannot allow for ${say.option(option)}: they are for the entropy distance, with exact totals and no constraints on cells. Leave the option out.`,

  tooManyTotalsForErrors: ({ totals, limit }: { totals: number; limit: number }, say: Say): string =>
    `Standard errors are worked out for up to ${say.counted(limit, "total")}, and this table has ${say.counted(totals, "total")}. Merge some lines, or leave out a set of totals.`,
};
