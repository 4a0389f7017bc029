// Lines that hold an earlier line as a share of a third, or of its own sum.
import type { Range } from "../range";
import type { Side } from "../reading";
import { lastDigitOf } from "./digits";

/** Some lines of numbers on one side, and the lines of the other side in which they are compared. */
export interface Lines {
  readonly side: Side;
  readonly lines: readonly number[];
  readonly across: readonly number[];
}

/** How many lines back the amounts of a percentage are looked for. */
const REACH = 6;
/** Two lines that are out of proportion nearly always show it in so many cells. */
const GLANCE = 6;
/** Rounding moves a figure by no more than this many units. */
const ROUNDING = 0.51;

export function sumOf({ side, across }: Lines, line: number): number {
  let sum = 0;
  for (let j = 0; j < across.length; j++) sum += side.range.amount(line, across[j]);
  return sum;
}

const mayBeAmount = (first: number): boolean => first > 100 || Number.isInteger(first);

export function percentagesAmong(all: Lines): number[] {
  const { side, lines, across } = all;
  if (across.length < 2) return [];
  const firsts = lines.map((line) => side.range.amount(line, across[0]));
  if (!firsts.some(mayBeAmount)) return [];
  const sums: number[] = [];
  return lines.filter((_, i) => firsts[i] > 0 && firsts[i] <= 100 && isPercentage(all, firsts, sums, i));
}

/** `firsts` has the first cell of each line, and `sums` the sums that have been needed so far. */
function isPercentage(all: Lines, firsts: readonly number[], sums: number[], i: number): boolean {
  const { lines } = all;
  const from = Math.max(i - REACH, 0);
  for (let part = from; part < i; part++) {
    if (!mayBeAmount(firsts[part])) continue;
    for (let whole = from; whole < i; whole++) {
      if (!(firsts[part] < firsts[whole] && mayBeAmount(firsts[whole]))) continue;
      // The first cells alone rule out most.
      const share = firsts[part] / firsts[whole];
      const isOff = firsts[whole] !== 0 && isFar(firsts[i], share) && isFar(firsts[i], 100 * share);
      if (!isOff && isShare(all, lines[i], lines[part], { line: lines[whole] })) return true;
    }
    if (!mayBeInProportion(all, lines[i], lines[part])) continue;
    // The sum counts a line twice, or three times, where sums stand among the cells.
    const sum = (sums[part] ??= sumOf(all, lines[part]));
    for (let times = 1; times <= 3 && sum > 301; times++)
      if (isShare(all, lines[i], lines[part], { sum: sum / times })) return true;
  }
  return false;
}

const isFar = (stated: number, exact: number): boolean => Math.abs(stated - exact) > ROUNDING + 1e-3;

/** If s and t are roundings of f·a and f·b, then s·b − t·a is within (|a| + |b|) roundings of 0. */
function mayBeInProportion({ side: { range }, across }: Lines, line: number, part: number): boolean {
  const s = range.amount(line, across[0]);
  const a = range.amount(part, across[0]);
  for (let j = 1; j < GLANCE && j < across.length; j++) {
    const t = range.amount(line, across[j]);
    const b = range.amount(part, across[j]);
    const rounding = ROUNDING + 1e-3 + 1e-6 * Math.abs(t);
    if (t !== 0 && Math.abs(s * b - t * a) > rounding * (Math.abs(a) + Math.abs(b))) return false;
  }
  return true;
}

/** Whether a line holds another as a fraction or a percentage: of a third line, or of one sum. */
function isShare({ side, across }: Lines, line: number, part: number, of: { line: number } | { sum: number }): boolean {
  const { range } = side;
  const wholeAt = (column: number): number => ("sum" in of ? of.sum : range.amount(of.line, column));
  return [1, 100].some((scale) =>
    isRounded(range, line, across, (column) => (scale * range.amount(part, column)) / wholeAt(column)),
  );
}

/** Whether a line holds these figures, rounded, in too many digits for chance. */
function isRounded(range: Range, line: number, across: readonly number[], figure: (column: number) => number): boolean {
  let seen: Set<number> | undefined;
  let bits = 0;
  let isMadeUp = true;
  for (let j = 0; j < across.length; j++) {
    const stated = range.amount(line, across[j]);
    const exact = figure(across[j]);
    if (stated === 0 || !Number.isFinite(exact)) continue;
    const gap = Math.abs(stated - exact);
    const unit = gap > ROUNDING ? 0 : Math.min(lastDigitOf(Math.abs(stated)), 1);
    if (gap > ROUNDING * unit + 1e-6 * stated) return false;
    seen ??= new Set();
    if (seen.size < seen.add(stated).size) bits += Math.log2(Math.abs(stated) / unit);
    // In a made-up table, 20, 30 and 50 may well stand beside 200, 300 and 500.
    isMadeUp &&= gap < 1e-9 && Number.isInteger(stated);
  }
  return bits >= 16 && !isMadeUp;
}
