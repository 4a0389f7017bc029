import { capitalise } from "../../support/words";
import type { CellName, Position, Some } from "../subjects";
import type { None, Say } from "./say";

type Ratio = { cell: CellName; option: string; ratio: number };

/** Faults in the options that say which table is the nearest. */
export const nearest = {
  badFlexibility: ({ cell, value }: { cell: CellName; value: number }, say: Say): string =>
    `${capitalise(say.cell(cell))} has ${Number.isFinite(value) ? `a flexibility of ${say.number(value)}` : "a flexibility that is not a number"}. Give 0 to keep its value, or a number from 1E-100 to 1E100, where 1 is usual.`,

  badRatio: ({ cell, option, ratio }: Ratio, say: Say): string =>
    `${capitalise(say.cell(cell))} has ${Number.isFinite(ratio) ? `${say.bare(option)} = ${say.number(ratio)}` : `a ${say.bare(option)} that is not a finite number`}. A cell keeps its sign, so give a multiple of its value, 0 or more.`,

  ratiosCross: ({ cell, least, most }: { cell: CellName; least: number; most: number }, say: Say): string =>
    `${capitalise(say.cell(cell))} has minRatio = ${say.number(least)} above maxRatio = ${say.number(most)}. Change one of the two.`,

  fixedOutsideRatio: ({ cell, value, option, ratio }: Ratio & { value: number }, say: Say): string =>
    `${capitalise(say.cell(cell))} is fixed at ${say.number(value)}, so it cannot meet ${say.bare(option)} = ${say.number(ratio)}. Free the cell, or give the ratio as a range that leaves it out.`,

  ratioAgainstBound: (facts: Ratio & { value: number; other: string; bound: number }, say: Say): string =>
    `${capitalise(say.cell(facts.cell))} is ${say.number(facts.value)}, so it cannot meet both ${facts.option} = ${say.number(facts.ratio)} and ${facts.other} = ${say.number(facts.bound)}. Change one of the two.`,

  groupsUnmatched: ({ names }: { names: Some<string> }, say: Say): string =>
    names.count === 0
      ? `${capitalise(say.option("groups"))} is blank. Type the name of a group over each cell that is in one.`
      : `${capitalise(say.option("groupTotals"))} names none of the groups, which are ${say.list(names, (name) => say.quoted(name))}. Give two columns: the name of each group, and its total.`,

  groupWithoutTotal: ({ label, at }: { label: string; at: Position }, say: Say): string =>
    `The group ${say.quoted(label)}, at ${say.position(at)}, has no total in ${say.option("groupTotals")}. Add one, which may be free, or leave its cells blank.`,

  roundWithCoefficients: (_: None, say: Say): string =>
    `${say.option("round")} cannot keep a weighted sum or an average, because no rounding is likely to meet it. Leave out the option, or that total.`,
};
