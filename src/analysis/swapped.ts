import { sum } from "../problem/sums";
import { divergenceOf } from "./distance";

type Pair = readonly [rows: Float64Array, columns: Float64Array];

/** Below this divergence, shares differ by about 1%: the totals fit well enough as they are. */
const GOOD_FIT = 1e-4;

/** How many times nearer the swapped totals must be. */
const CLEARLY_NEARER = 2;

function sharesOf(amounts: Float64Array): Float64Array {
  const whole = sum(amounts.map(Math.abs));
  // The floor keeps an empty line from counting as infinitely far from any total.
  return amounts.map((amount) => Math.max(Math.abs(amount) / whole, 1e-9));
}

/** Whether a square table's row totals resemble its column sums, and its column totals its row sums, more than their own. */
export function looksSwapped(sums: Pair, totals: Pair): boolean {
  const shares = [...sums, ...totals].map(sharesOf);
  if (shares.some((some) => some.some(Number.isNaN))) return false;
  const [rowSums, columnSums, rowTotals, columnTotals] = shares;
  const asGiven = divergenceOf(rowSums, rowTotals) + divergenceOf(columnSums, columnTotals);
  const swapped = divergenceOf(rowSums, columnTotals) + divergenceOf(columnSums, rowTotals);
  return asGiven > GOOD_FIT && asGiven > CLEARLY_NEARER * swapped;
}
