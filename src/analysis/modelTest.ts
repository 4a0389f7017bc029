import { chiSquareTail } from "../numerics/chiSquare";
import type { Model } from "../problem/model";
import { divergenceTerm } from "./distance";
import { degreesOfFreedomOf, linearisedAt } from "./linearisation";

/** How well a log-linear model fits. The last two are null if the zeros are too irregular to count the independent totals. */
export interface ModelTest {
  /** 2 Σ o ln(o/e), for observed counts o and expected counts e. */
  readonly g2: number;
  /** Σ (o − e)²/e */
  readonly chiSquare: number;
  /** The cells whose expected count is not 0, less the independent totals. */
  readonly degreesOfFreedom: number | null;
  /** Of G2. */
  readonly p: number | null;
}

/** `expected` is the table of ones in `fitted`, scaled to the sums of the counts. */
export function testOfModel(counts: ArrayLike<number>, expected: Float64Array, fitted: Model): ModelTest {
  let [g2, chiSquare, cells] = [0, 0, 0];
  expected.forEach((e, cell) => {
    if (e === 0) return;
    cells++;
    // The counts and their fit have one sum, so these terms add up to G2, and none is negative.
    g2 += 2 * divergenceTerm(counts[cell], e);
    chiSquare += (counts[cell] - e) * ((counts[cell] - e) / e);
  });
  const besideGrandTotal = degreesOfFreedomOf(linearisedAt(fitted, expected), fitted, expected);
  if (besideGrandTotal === null) return { g2, chiSquare, degreesOfFreedom: null, p: null };
  const degreesOfFreedom = cells - 1 - besideGrandTotal;
  // A saturated model fits by construction.
  return { g2, chiSquare, degreesOfFreedom, p: degreesOfFreedom === 0 ? 1 : chiSquareTail(g2, degreesOfFreedom) };
}
