import { gather, multiplied } from "../numerics/vectors";
import type { Model, Totals } from "./model";

/** Sums that differ by no more than this share of their size are equal: Excel keeps 15 digits, and adding loses more. */
export const TIE = 2e-14;

/** Neumaier's compensated sum, skipping NaN (free totals). */
export function sum(numbers: ArrayLike<number>): number {
  let total = 0;
  let lost = 0;
  for (let i = 0; i < numbers.length; i++) {
    const value = numbers[i];
    if (Number.isNaN(value)) continue;
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
  }
  return Number.isFinite(total) ? total + lost : total;
}

export const product = (numbers: readonly number[]): number => numbers.reduce((a, b) => a * b, 1);

/** The sum of each line of a set of totals, with its coefficients. */
export function lineSums(table: Float64Array, totals: Totals): Float64Array {
  const terms = totals.coefficients ? multiplied(table, totals.coefficients) : table;
  return gather(terms, totals.lines(), new Float64Array(totals.target.length));
}

/** The sum of the sizes of each line's terms. */
export function grossSums(table: Float64Array, totals: Totals): Float64Array {
  const { coefficients } = totals;
  const lines = totals.lines();
  const sums = new Float64Array(totals.target.length);
  for (let cell = 0; cell < table.length; cell++)
    sums[lines[cell]] += Math.abs(coefficients ? table[cell] * coefficients[cell] : table[cell]);
  return sums;
}

/** The least that a gap can be measured against, on a line whose cells partly cancel. */
export const leastMagnitude = (net: number, gross: number): number => 1e-4 * (gross - Math.abs(net));

/**
 * A line's gap relative to its total. `gross` is the sum of its cells' sizes, and stands in where the total cannot:
 * when it is 0, or so small beside cells that cancel that floating point cannot resolve it.
 */
export function relativeGap(reached: number, target: number, magnitude: number, gross: number): number {
  if (Number.isNaN(target) || reached === target) return 0;
  const gap =
    Math.abs(reached - target) / (magnitude === 0 ? gross : Math.max(magnitude, leastMagnitude(reached, gross)));
  return Number.isFinite(gap) ? gap : Number.MAX_VALUE;
}

/** The largest relative gap in one set of totals. */
export function largestGapIn({ target, magnitude }: Totals, reached: Float64Array, gross: Float64Array): number {
  let largest = 0;
  for (let line = 0; line < target.length; line++) {
    // Most lines are ruled out without a division, since no gap is measured against less than its magnitude.
    if (Math.abs(reached[line] - target[line]) < largest * magnitude[line]) continue;
    const gap = relativeGap(reached[line], target[line], magnitude[line], gross[line]);
    if (gap > largest) largest = gap;
  }
  return largest;
}

/** The largest relative gap between the sums of a table and the model's totals. */
export function largestGap(table: Float64Array, model: Model): number {
  let largest = 0;
  for (const totals of model.margins) {
    const reached = lineSums(table, totals);
    const gross = model.hasNegatives || totals.coefficients ? grossSums(table, totals) : reached;
    largest = Math.max(largest, largestGapIn(totals, reached, gross));
  }
  return largest;
}

/** 1 or 100, for a sum of shares; else null. Published shares are rounded, so their sum may miss the whole by 2%. */
export const wholeOf = (total: number): number | null =>
  [1, 100].find((whole) => Math.abs(total / whole - 1) <= 0.02 + 1e-12) ?? null;
