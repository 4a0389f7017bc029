// What the rules for lines that are not amounts share.
import type { Range } from "../range";
import { BITS, type Evidence, type Side } from "../reading";
import { lastDigitOf } from "./digits";

/** Some lines of numbers on one side, and the lines of the other side in which they are compared. */
export interface Lines {
  readonly side: Side;
  readonly lines: readonly number[];
  readonly across: readonly number[];
}

/** Evidence that a line is no part of the problem. */
export const apart = (line: number, because: Evidence["because"], bits = BITS.doubt): Evidence => ({
  line,
  role: "skipped",
  because,
  bits,
});

/** Rounding moves a figure by no more than this many units. */
export const ROUNDING = 0.51;

export function sumOf({ side, across }: Lines, line: number): number {
  let sum = 0;
  for (let j = 0; j < across.length; j++) sum += side.range.amount(line, across[j]);
  return sum;
}

/** What some lines add up to in one column. */
export const sumAt = (range: Range, lines: readonly number[], column: number): number =>
  lines.reduce((sum, line) => sum + range.amount(line, column), 0);

/** Figures that add up to no more than this may be percentages themselves, counted up to three times. */
export const MOST_FOR_SHARES = 301;

/** A line's numbers, without its zeros and blanks. */
export const figuresOf = ({ side, across }: Lines, line: number): number[] =>
  across.map((column) => side.range.amount(line, column)).filter(Boolean);

/** Whether a line holds these figures, rounded, in too many digits for chance. Only a sum is expected to be whole. */
export function isRounded(
  range: Range,
  line: number,
  across: readonly number[],
  figure: (column: number) => number,
  isSum = false,
): boolean {
  let seen: Set<number> | undefined;
  let bits = 0;
  let isMadeUp = true;
  for (let j = 0; j < across.length; j++) {
    const stated = range.amount(line, across[j]);
    const exact = figure(across[j]);
    if (stated === 0 || !Number.isFinite(exact)) continue;
    const gap = Math.abs(stated - exact);
    const unit = gap > ROUNDING ? 0 : Math.min(lastDigitOf(Math.abs(stated)), 1);
    if (gap > ROUNDING * unit + 1e-6 * Math.abs(stated)) return false;
    seen ??= new Set();
    if (seen.size < seen.add(stated).size) bits += Math.log2(Math.abs(stated) / unit);
    // In a made-up table, 20, 30 and 50 may well stand beside 200, 300 and 500.
    isMadeUp &&= gap < 1e-9 && Number.isInteger(stated);
  }
  return bits >= 16 && (!isMadeUp || (isSum && bits >= 20));
}
