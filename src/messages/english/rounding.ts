import type { CellName } from "../subjects";
import type { Say } from "./say";

export interface Gap {
  readonly decimals: number;
  /** The smallest `roundGap` found to work, and what that amounts to. */
  readonly gap: number;
  readonly amount: number;
}

function precision(decimals: number, say: Say): string {
  if (decimals < 0) return `multiples of ${say.number(10 ** -decimals)}`;
  return decimals === 0 ? "whole numbers" : say.counted(decimals, "decimal");
}

const widen = ({ gap, amount }: Gap, say: Say): string =>
  `Set ${say.option("roundGap")} to ${gap}, the smallest found to work, to let a sum miss its total by up to ${say.number(amount)}.`;

export const rounding = {
  noRoundValueInBounds(
    facts: { cell: CellName; lower: number; upper: number; decimals: number; enough: number },
    say: Say,
  ): string {
    const [from, to] = say.apart(facts.lower, facts.upper);
    return `The bounds of ${say.cell(facts.cell)}, ${from} to ${to}, leave it no value in ${precision(facts.decimals, say)}. Widen them, or set ${say.option("round")} to ${facts.enough}.`;
  },

  noRounding(facts: Gap & { isProved: boolean; isBounded: boolean }, say: Say): string {
    const what = `rounding to ${precision(facts.decimals, say)}`;
    const cause = facts.isProved ? `No ${what} keeps` : `The search found no ${what} that keeps`;
    return `${cause} every total${facts.isBounded ? " and the bounds and fixed cells" : ""}. ${widen(facts, say)}`;
  },

  fixedCellNotRound: (facts: Gap & { cell: CellName; value: number; total: number }, say: Say): string =>
    `With ${say.cell(facts.cell)} fixed at ${say.number(facts.value)}, ${precision(facts.decimals, say)} cannot make up the total of ${say.number(facts.total)}. ${widen(facts, say)}`,
};
