import { capitalise } from "../../support/words";
import type { CellName, TotalName, VariableName } from "../subjects";
import type { None, Say } from "./say";

export interface Bounded {
  readonly cell: CellName;
  readonly value: number;
  readonly option: string;
  readonly bound: number;
}

const LARGE = { table: "The table", range: "A range", result: "The result", block: "A table with these totals" };

/** What has too many cells: one of these, or something with a name or an address of its own. */
export type Oversized = keyof typeof LARGE | { readonly name: string };

const totalOf = (total: TotalName, say: Say): string =>
  `The total of ${say.variables(total.variables)} ${say.label(total)}`;

/** Numbers that make no problem to solve. */
export const problem = {
  tooManyCells: ({ what, cells }: { what: Oversized; cells: number }, say: Say): string =>
    `${typeof what === "string" ? LARGE[what] : what.name} has ${say.counted(cells, "cell")}; the limit is ten million. Use a smaller range, or list only the non-zero cells.`,

  tooManySets: ({ sets, limit }: { sets: number; limit: number }): string =>
    `There are ${sets} sets of totals; the limit is ${limit}. Leave some out, or join them into joint totals.`,

  cellNotFinite: ({ cell }: { cell: CellName }, say: Say): string =>
    `${capitalise(say.cell(cell))} is not a finite number. Give a number, or 0 for none.`,

  cellNegative: ({ cell, value }: { cell: CellName; value: number }, say: Say): string =>
    `${capitalise(say.cell(cell))} is negative (${say.number(value)}). Correct it, or ${say.add("negatives", "gras")} to balance a table with negative cells.`,

  totalNotFinite: ({ total }: { total: TotalName }, say: Say): string =>
    `${totalOf(total, say)} is not a finite number. Give a number, or null to leave it free.`,

  totalNegative: ({ total, value }: { total: TotalName; value: number }, say: Say): string =>
    `${totalOf(total, say)} is negative (${say.number(value)}), but no cell of the table is. Correct the total, or the signs of the cells.`,

  totalsTooLarge: ({ variables }: { variables: readonly VariableName[] }, say: Say): string =>
    `The ${say.variables(variables)} totals sum to more than 2E306, which is too large to work with. Give them in a larger unit.`,

  boundsTooLarge: ({ cell }: { cell: CellName }, say: Say): string =>
    `The bounds and fixed cells, up to ${say.cell(cell)}, sum to more than 2E306, which is too large to work with. Correct them, or use a larger unit.`,

  boundNotANumber: ({ cell }: { cell: CellName }, say: Say): string =>
    `${capitalise(say.cell(cell))} has a bound that is not a number. Give a number for lower and for upper.`,

  boundsCross: ({ cell, lower, upper }: { cell: CellName; lower: number; upper: number }, say: Say): string =>
    `${capitalise(say.cell(cell))} has ${say.bare("lower")} = ${say.number(lower)} above ${say.bare("upper")} = ${say.number(upper)}. Change one of the two bounds.`,

  fixedOutsideBound: ({ cell, value, option, bound }: Bounded, say: Say): string =>
    `${capitalise(say.cell(cell))} is fixed at ${say.number(value)}, which is ${value < bound ? "below" : "above"} ${say.bare(option)} = ${say.number(bound)}. Free the cell, or give the bound as a range that leaves it out.`,

  boundAgainstSign: ({ cell, value, option, bound }: Bounded, say: Say): string =>
    `${capitalise(say.cell(cell))} is ${say.number(value)} and keeps its sign, so it cannot meet ${say.bare(option)} = ${say.number(bound)}. Give the bound as a range that leaves this cell out.`,

  cannotReconcile: (facts: { variables: readonly VariableName[]; sum: number; grand: number }, say: Say): string =>
    `${say.option("reconcile")} cannot rescale the ${say.variables(facts.variables)} totals, which sum to ${say.number(facts.sum)}, to ${
      Number.isFinite(facts.grand) ? say.number(facts.grand) : "so large a number"
    }. Correct them, or choose another grand total.`,

  nothingToReconcile: (_: None, say: Say): string =>
    `${say.option("reconcile")} has nothing to rescale: every set of totals has a free line. Give it a number to set the grand total, or leave it out.`,

  reconcileToFreeSet: ({ variables }: { variables: readonly VariableName[] }, say: Say): string =>
    `${say.option("reconcile")} cannot follow the ${say.variables(variables)} totals: one is free, so they have no grand total. Follow another set, or give a number.`,
};
