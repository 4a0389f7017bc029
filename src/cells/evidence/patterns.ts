// How much the numbers of one line look like labels, beside those of the `next` line.
import { BITS } from "../reading";
import { isDate, isYear } from "../vocabulary";
import { commonUnit } from "./digits";

const stepsOf = (numbers: readonly number[]): number[] => numbers.slice(1).map((number, i) => number - numbers[i]);

const isEven = (steps: readonly number[], slack = 0): boolean =>
  steps.every((step) => step !== 0 && Math.abs(step - steps[0]) <= slack);

export const isEvenlySpaced = (numbers: readonly number[]): boolean => isEven(stepsOf(numbers), 1e-6);

export const rises = (numbers: readonly number[]): boolean => stepsOf(numbers).every((step) => step > 0);

export const areDistinct = (numbers: readonly number[]): boolean => new Set(numbers).size === numbers.length;

/** A few days, or some weeks, a month, a quarter, half a year or a year. */
const isCalendarStep = (days: number): boolean =>
  Math.abs(days) <= 14 || [29.5, 60.5, 90.5, 182.5, 365].some((span) => Math.abs(Math.abs(days) - span) <= 1.5);

/** 1, 2, 3 or 2021, 2022, 2023: amounts seldom go on like that for long. */
export const countsUp = (numbers: readonly number[]): boolean =>
  (numbers[0] <= 1 || isYear(numbers[0])) && stepsOf(numbers).every((step) => Math.abs(step) === 1);

/** How much some numbers look like years, dates or a numbering, beside the numbers of the next line. */
export function patternBits(numbers: readonly number[], next: readonly number[], followsZero = false): number {
  const [count, steps] = [numbers.length, stepsOf(numbers)];
  if (count < 2 || (count === 2 && steps[0] === 0 && next.some((n) => n > numbers[0] / 2))) return 0;
  const isRegular = (slack: number, most: number): boolean => isEven(steps, slack) && Math.abs(steps[0]) <= most;
  const isNextEven = next.length > 2 && isEven(stepsOf(next), 1e-9);
  const isNextAlike = (test: (n: number) => boolean): boolean => next.length > 0 && next.every(test);
  // Nobody heads every column with the one year 2000, but many pay that much rent each month.
  if (numbers.every((n) => n === numbers[0] && n % 50 === 0)) return 0;
  if (numbers[0] >= 1700 && numbers[0] < 1900 && count > 2 && isRegular(0, 10) && numbers[0] % 50 !== 0)
    return isNextEven ? 0 : 2 * count;
  if (numbers.every(isYear) && !(isNextAlike(isYear) && isEven(stepsOf(next)))) {
    const isOfLikeSize = next.some((n) => n > 1500 && n < 2500);
    if (isRegular(0, 10)) return isOfLikeSize && (count < 3 || isNextAlike(isYear)) ? 3 * (count - 1) : 5 * count;
    if (isOfLikeSize) return 0;
    return count * (!areDistinct(numbers) || rises(numbers) ? 3.2 : 1.5);
  }
  if (numbers.every(isDate) && isRegular(3, 366) && isCalendarStep(steps[0]))
    return next.some(isDate) ? 4 * (count - 2) : 4 * count;
  // A made-up table may count 1, 2, 3 in its first line, but then it does much the same in the next.
  if (!isEven(steps) || isNextEven) return 0;
  // Ages in fives, or deciles.
  if (steps[0] !== 1)
    return steps[0] > 1 &&
      count >= (numbers[0] === 0 || (followsZero && numbers[0] === steps[0]) ? 4 : 5) &&
      next.some((n) => n % 5 !== 0)
      ? BITS.doubt
      : 0;
  return (count - 2) * 2.5 + (numbers[0] >= 100 && !next.includes(numbers[0]) ? BITS.doubt : 0);
}

/** How much less likely a run such as 1, 2, 3 is in data whose next line takes such large steps. */
export function contrastBits(numbers: readonly number[], next: readonly number[]): number {
  if (numbers.length < 2 || next.length < 2 || !stepsOf(numbers).every((step) => step === 1)) return 0;
  const steps = stepsOf(next)
    .map(Math.abs)
    .sort((a, b) => a - b);
  const units = steps[steps.length >> 1] / commonUnit(next.slice(0, 8));
  return (numbers.length - 1) * Math.min(Math.max(Math.log2(units) - 3.5, 0), 3.5);
}

const rangeOf = (all: readonly number[]): number[] => [
  all.reduce((a, b) => Math.min(a, b)),
  all.reduce((a, b) => Math.max(a, b)),
];

/** By how many doublings the numbers from `least` to `most` lie closer together than those of another range. */
const closenessOf = ([least, most]: readonly number[], [otherLeast, otherMost]: readonly number[]): number =>
  Math.log2(Math.log(otherMost / otherLeast) / Math.log(most / least));

/**
 * What bears out a header that may head codes: numbers that are small beside the next line's, or of one length and closer
 * together than those. Their order says nothing, since amounts may be sorted.
 */
export function compactBits(numbers: readonly number[], next: readonly number[]): number {
  const sizes = next.map(Math.abs).filter(Boolean);
  if (sizes.length < 2 || !areDistinct(numbers)) return 0;
  const [[least, most], [nextLeast, nextMost]] = [rangeOf(numbers), rangeOf(sizes)];
  if (most < 100) return 10 * most < nextLeast ? Math.min(numbers.length, 6) * (least < 20 ? 1 : 0.5) : 0;
  if (`${least}`.length !== `${most}`.length) return 0;
  // As long as a telephone number.
  if (least > 1e7 && least > 100 * nextMost) return BITS.sure;
  const closeness = closenessOf([least, most], [nextLeast, nextMost]);
  return Math.min(numbers.length - 1, 4) * Math.min(Math.max(closeness - 1, 0), 1.5);
}

/** The lower and the upper ends of bands, such as 0 to 14 and 15 to 29. The last may be open. */
export function areBands(from: readonly number[], to: readonly number[]): boolean {
  // Where each ends as the next starts, they could also be opening and closing stocks.
  const gap = from[1] === to[0] && from[0] === 0 && from.every((start) => start % 5 === 0) ? 0 : 1;
  const isWide = from.length > 2 && from[from.length - 1] - from[0] >= 5 * (from.length - 2) + 4;
  return isWide && from.slice(1).every((start, i) => from[i] <= to[i] && start === to[i] + gap);
}

/** A scale such as −2 to 2, with or without its 0. */
export const isScale = (numbers: readonly number[]): boolean =>
  -2 * numbers[0] <= numbers.length &&
  numbers.every((n, i) => Number.isInteger(n) && n === -numbers[numbers.length - 1 - i]);

/** Codes of one length lie closer together than amounts do, and rise or are of another size altogether. */
export function codeBits(numbers: readonly number[], next: readonly number[]): number {
  if (numbers.length < 3 || next.length < 3 || numbers[0] < 1000) return 0;
  const [[least, most], [nextLeast, nextMost]] = [rangeOf(numbers), rangeOf(next.map(Math.abs))];
  if (`${least}`.length !== `${most}`.length || !areDistinct(numbers)) return 0;
  const signs = Number(rises(numbers) && !rises(next)) + Number(least > 10 * nextMost);
  const closeness = Math.min(closenessOf([least, most], [nextLeast, nextMost]), 3);
  return signs > 0 && closeness > 0 ? (numbers.length - 1) * closeness * (signs / 2) : 0;
}
