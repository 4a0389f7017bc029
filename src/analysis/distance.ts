// How far a result r lies from its table t. Each measure is null where it has no meaning.
import { largestSize } from "../numerics/vectors";
import { finite } from "../support/finite";

/** r ln(r/t) − r + t, which stays accurate where r is near t and where r/t is out of range. */
export function divergenceTerm(r: number, t: number): number {
  if (r === 0) return t;
  const change = (r - t) / t;
  if (Math.abs(change) < 1e-4) return t * change ** 2 * (1 / 2 - change / 6 + change ** 2 / 12);
  if (Math.abs(change) < 0.5) return r * Math.log1p(change) - (r - t);
  return r * (Math.log(r) - Math.log(t) - 1) + t;
}

/** Σ r ln(r/t) − r + t. Negative cells count by their sizes, which is what GRAS minimises. */
export function divergenceOf(table: Float64Array, result: Float64Array): number {
  let total = 0;
  for (let cell = 0; cell < table.length; cell++)
    if (table[cell] !== 0) total += divergenceTerm(Math.abs(result[cell]), Math.abs(table[cell]));
  return finite(total);
}

/** The table against the result rescaled to its sum. Cells that the result empties are left out of both. */
export function goodnessOfFit(table: Float64Array, result: Float64Array): { g2: number; chiSquare: number } | null {
  const observed = table.map((value, cell) => (result[cell] === 0 ? 0 : value));
  const [tableUnit, resultUnit] = [largestSize(observed), largestSize(result)];
  if (tableUnit === 0) return null;
  let [tableSum, resultSum, g2, chiSquare] = [0, 0, 0, 0];
  for (let cell = 0; cell < table.length; cell++) {
    tableSum += observed[cell] / tableUnit;
    resultSum += result[cell] / resultUnit;
  }
  for (let cell = 0; cell < table.length; cell++) {
    const t = observed[cell];
    if (t === 0) continue;
    const expected = finite(
      Math.max((result[cell] / resultUnit) * (tableSum / resultSum) * tableUnit, Number.MIN_VALUE),
    );
    // The sums agree, so this adds up to 2 Σ t ln(t/e), without its cancellation.
    g2 += 2 * divergenceTerm(t, expected);
    chiSquare += (t - expected) * ((t - expected) / expected);
  }
  return { g2: finite(g2), chiSquare: finite(chiSquare) };
}

/** The extremes of r/t over the non-zero cells of the table. */
export function ratioRangeOf(table: Float64Array, result: Float64Array): { smallest: number; largest: number } | null {
  let [smallest, largest] = [Infinity, -Infinity];
  for (let cell = 0; cell < table.length; cell++) {
    if (table[cell] === 0) continue;
    const ratio = finite(Math.abs(result[cell] / table[cell]));
    smallest = Math.min(smallest, ratio);
    largest = Math.max(largest, ratio);
  }
  return largest < 0 ? null : { smallest, largest };
}
