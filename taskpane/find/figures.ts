// How a line of numbers compares with the sums that a table has now.
import { isYear } from "../../src/cells/vocabulary";

/** Blanks and marks, which are NaN, count as 0. */
export const sumOf = (numbers: readonly number[]): number => numbers.reduce((sum, number) => sum + (number || 0), 0);

export const isClose = (a: number, b: number, share: number): boolean =>
  Math.abs(a - b) <= share * Math.max(Math.abs(a), Math.abs(b));

export const areShares = (numbers: readonly number[]): boolean =>
  !numbers.some((number) => number < 0) && [1, 100].some((whole) => isClose(sumOf(numbers), whole, 0.02));

/** Years, or numbers that count up by one, label lines or code them. */
export function areSerial(numbers: readonly number[]): boolean {
  const step = numbers[1] - numbers[0];
  const isEven = numbers.every((number, k) => Number.isInteger(number) && number === numbers[0] + k * step);
  if (numbers.length < 2 || step === 0) return false;
  if (!numbers.every(isYear)) return isEven && step === 1;
  const rise = numbers.every((number, k) => k === 0 || number > numbers[k - 1]);
  return numbers.length > 2 ? isEven || rise : [1, 5, 10].includes(Math.abs(step));
}

export const areRepeatedYears = (numbers: readonly number[]): boolean =>
  numbers.every(isYear) && new Set(numbers).size <= numbers.length / 2;

/** The last decimal place that any of the numbers uses, such as 0.1. */
function unitOf(numbers: readonly number[]): number {
  const isRound = (unit: number): boolean =>
    numbers.every((number) => !number || Math.abs(number / unit - Math.round(number / unit)) < 1e-6);
  return [1, 0.1, 0.01, 0.001].find(isRound) ?? 0;
}

/** Whether the numbers are these sums of `members` figures each, as nearly as rounding those figures explains. */
export function addUp(numbers: readonly number[], sums: readonly number[], members = 1): boolean {
  const rounding = (unitOf(numbers) * Math.sqrt(members)) / 1.2;
  const isSum = (number: number, k: number): boolean =>
    isClose(number, sums[k], 1e-9) || (Math.abs(number - sums[k]) <= rounding && isClose(number, sums[k], 0.02));
  const given = numbers.filter((number) => number).length;
  return given > 0 && numbers.every((number, k) => Number.isNaN(number) || isSum(number, k));
}

export interface Likeness {
  /** The median of number ÷ sum; NaN if no line has both. */
  readonly ratio: number;
  /** The share of the lines whose ratio is within a factor of 1.75 of that. */
  readonly steady: number;
}

export function likenessOf(numbers: readonly number[], sums: readonly number[]): Likeness {
  const ratios = numbers.flatMap((number, k) => (number && sums[k] ? number / sums[k] : [])).sort((a, b) => a - b);
  const [lower, upper] = [ratios[(ratios.length - 1) >> 1], ratios[ratios.length >> 1]];
  // Of two lines, one may hold a typing error.
  const ratio = Math.abs(lower - 1) < Math.abs(upper - 1) ? lower : (upper ?? NaN);
  return { ratio, steady: ratios.filter((one) => one > ratio / 1.75 && one < ratio * 1.75).length / ratios.length };
}

export const isProportional = ({ steady }: Likeness): boolean => steady > 0.65;

/** Whether the numbers are about as large as the sums, as next year's totals would be. */
export const isNear = (likeness: Likeness): boolean =>
  isProportional(likeness) && likeness.ratio > 0.6 && likeness.ratio < 1.7;
