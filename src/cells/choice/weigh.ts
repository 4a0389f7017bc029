// What the totals say about the lines that may not be data.
import { sumBits } from "../evidence/chance";

import { BITS, isLabelledTotal, linesWith, type Evidence, type Side } from "../reading";
import type { Totals } from "../totals/match";

/** What grand totals that agree under one reading only are worth. */
const GRAND_TOTAL_BITS = 12;

export interface Weighed {
  readonly bits: number;
  /** A total of the line's own that its members' totals do not add up to. */
  readonly misfit?: { readonly set: Totals; readonly total: number; readonly sum: number };
}

/** For each total that only suspected lines add to, the lines that they are the sums of. */
export function ownTotals(side: Side, set: Totals, suspects: readonly Evidence[]): Map<number, number[]> {
  const isSuspect = new Set(suspects.map(({ line }) => line));
  const data = linesWith(side.contents, "numbers", "zeros", "bare").filter((line) => !isSuspect.has(line));
  const shared = new Set(data.map((line) => set.totalOf[line]));
  const own = new Map<number, number[]>();
  for (const {
    line,
    members = data.filter((other) => !side.evidence.has(other) || side.evidence.get(other)!.bits < BITS.doubt),
  } of suspects) {
    const total = set.totalOf[line];
    if (total < 0 || shared.has(total)) continue;
    const all = own.get(total) ?? [];
    for (const member of members) all.push(member);
    own.set(total, all);
  }
  return own;
}

/** The totals of some lines, each once, and whether any line of numbers among them is free or has none. */
export function totalsOfLines(
  { contents }: Side,
  { totalOf, amounts }: Totals,
  lines: readonly number[],
): { given: number[]; hasFree: boolean; hasAbsent: boolean } {
  const totals = [...new Set(lines.map((line) => totalOf[line]))].filter((total) => total >= 0);
  const filled = lines.filter((line) => contents[line] === "numbers");
  return {
    given: totals.map((total) => amounts[total]).filter((amount) => !Number.isNaN(amount)),
    hasFree: filled.some((line) => totalOf[line] >= 0 && Number.isNaN(amounts[totalOf[line]])),
    hasAbsent: filled.some((line) => totalOf[line] < 0),
  };
}

/** Adds to the evidence on each line of one side what the labels, the number and the sums of the totals show. */
export function weigh(sides: readonly Side[], k: number, sets: readonly Totals[]): Map<number, Weighed> {
  const side = sides[k];
  const suspects = [...side.evidence.values()];
  const weighed = new Map<number, Weighed>(suspects.map(({ line, bits }) => [line, { bits }]));
  const listed = suspects.length > 0 ? sets.filter(({ side, by }) => side !== null && by !== "one number") : [];
  for (const set of listed.filter((one) => one.side === k)) {
    const own = ownTotals(side, set, suspects);
    const balance = balanceOf(sides, set, listed);
    for (const { line, role, because } of suspects) {
      const [total, before] = [set.totalOf[line], weighed.get(line) as Weighed];
      const add = (bits: number): unknown => weighed.set(line, { ...before, bits: before.bits + bits });
      const [members, amount] = [own.get(total), set.amounts[total]];
      if (total < 0) add(BITS.sure - BITS.hint);
      else if (!members) continue;
      else if (Number.isNaN(amount)) add(role === "sum" ? BITS.hint : 0);
      else if (role !== "sum") add(amount === 0 || because === "option" ? 0 : -before.bits);
      else {
        const { given, hasFree, hasAbsent } = totalsOfLines(side, set, members);
        const bits = sumBits(amount, given);
        if (hasAbsent) add(BITS.sure - BITS.hint);
        else if (bits !== null) add(Math.max(bits, 1) + balance);
        else if (hasFree || (before.bits === Infinity && isLabelledTotal(side, line))) continue;
        else if (isLabelledTotal(side, line) && before.bits >= BITS.sure) add(Math.min(balance, 0));
        else
          weighed.set(line, {
            bits: before.bits + balance,
            misfit: { set, total, sum: given.reduce((a, b) => a + b, 0) },
          });
      }
    }
  }
  return weighed;
}

/** Whether a set has the same grand total as another only without its suspected lines (positive), or only with them. */
function balanceOf(sides: readonly Side[], set: Totals, sets: readonly Totals[]): number {
  const grandOf = (one: Totals, least: number): number => {
    const side = sides[one.side as number];
    const lines = linesWith(side.contents, "numbers", "zeros", "bare").filter(
      (line) => (side.evidence.get(line)?.bits ?? 0) < least,
    );
    const { given, hasFree, hasAbsent } = totalsOfLines(side, one, lines);
    return hasFree || hasAbsent ? NaN : given.reduce((a, b) => a + b, 0);
  };
  const others = sets
    .filter((other) => other !== set)
    .flatMap((other) => [BITS.hint, BITS.sure, Infinity].map((least) => grandOf(other, least)));
  const agrees = (grand: number): boolean => others.some((other) => Math.abs(other - grand) <= 1e-9 * Math.abs(grand));
  return GRAND_TOTAL_BITS * (Number(agrees(grandOf(set, BITS.hint))) - Number(agrees(grandOf(set, Infinity))));
}
