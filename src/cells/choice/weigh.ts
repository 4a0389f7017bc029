// What the totals say about the lines that may not be data.
import { sumBits } from "../evidence/chance";

import { BITS, isLabelledTotal, linesWith, usualLines, type Evidence, type Side } from "../reading";
import type { Totals } from "../totals/match";

/** What grand totals that agree under one reading only are worth. */
const GRAND_TOTAL_BITS = 12;

/** What it is worth that the totals leave out a line, or its members. */
const LEFT_OUT_BITS = BITS.sure - BITS.hint;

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
  const suspects = [...sides[k].evidence.values()];
  const weighed = new Map<number, Weighed>(suspects.map(({ line, bits }) => [line, { bits }]));
  const sided = suspects.length > 0 ? sets.filter(({ side }) => side !== null) : [];
  for (const set of sided.filter(({ side, by }) => side === k && by !== "one number")) {
    const scales = {
      side: sides[k],
      other: sides[1 - k],
      set,
      own: ownTotals(sides[k], set, suspects),
      balance: balanceOf(sides, set, sided),
    };
    for (const evidence of suspects) {
      const before = weighed.get(evidence.line) as Weighed;
      const { bits, misfit = before.misfit } = shownBy(scales, evidence, before.bits);
      weighed.set(evidence.line, { bits: before.bits + bits, misfit });
    }
  }
  return weighed;
}

/** One set of totals against the side that it is for. */
interface Scales {
  readonly side: Side;
  readonly other: Side;
  readonly set: Totals;
  /** As `ownTotals` and `balanceOf` give them. */
  readonly own: ReadonlyMap<number, readonly number[]>;
  readonly balance: number;
}

/** What a set of totals adds to the bits that a line has so far. */
function shownBy(scales: Scales, { line, role, because, isRough }: Evidence, soFar: number): Weighed {
  const { side, set, own, balance } = scales;
  const total = set.totalOf[line];
  const [members, amount] = [own.get(total), set.amounts[total]];
  // One total too few does not say which line has none, so it cannot settle a faint likeness to a sum.
  if (total < 0 && isRough && set.by === "order" && soFar < BITS.doubt) return { bits: BITS.doubt - BITS.hint };
  if (total < 0) return { bits: LEFT_OUT_BITS };
  if (!members) return { bits: 0 };
  if (Number.isNaN(amount)) return { bits: role === "sum" ? BITS.hint : 0 };
  // A line that has a total to meet is no percentage.
  if (role !== "sum") return { bits: amount === 0 || because === "option" ? 0 : -soFar };

  const { given, hasFree, hasAbsent } = totalsOfLines(side, set, members);
  if (hasAbsent) return { bits: LEFT_OUT_BITS };
  const bits = sumBits(amount, given);
  if (bits !== null)
    return { bits: balance + (soFar < BITS.sure && mirrorsTable(scales, [line, ...members]) ? 1 : Math.max(bits, 1)) };
  if (hasFree) return { bits: 0 };
  if (isLabelledTotal(side, line) && soFar >= BITS.sure) return { bits: Math.min(balance, 0) };
  return { bits: balance, misfit: { set, total, sum: given.reduce((a, b) => a + b, 0) } };
}

/** Totals in proportion to the lines' own sums add up wherever those do, and so prove nothing more. */
function mirrorsTable({ side, other, set }: Scales, lines: readonly number[]): boolean {
  const across = usualLines(other);
  const ratioOf = (line: number): number =>
    across.reduce((sum, column) => sum + side.range.amount(line, column), 0) / set.amounts[set.totalOf[line]];
  const first = ratioOf(lines[0]);
  return lines.every((line) => !(Math.abs(ratioOf(line) / first - 1) > 1e-9));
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
