// What the sums must come to. An exact total b is its own aim. One that gives way aims at b · exp(∓x / penalty), for
// its multiplier x and with the sign opposite to b's, so the further it moves its cells, the more it gives way.
import { type Totals, totalsWith } from "../problem/model";
import { finite } from "../support/finite";

/** The totals as they stand at the given multipliers. */
export function aimsOf(totals: Totals, multipliers: Float64Array): Totals {
  const { target, magnitude, penalty } = totals;
  if (!penalty) return totals;
  const [aims, magnitudes] = [target.slice(), magnitude.slice()];
  for (let line = 0; line < target.length; line++) {
    const total = target[line];
    if (!total) continue;
    aims[line] = finite(total * Math.exp((-Math.sign(total) * multipliers[line]) / penalty));
    magnitudes[line] = Math.max(magnitude[line] - Math.abs(total), 0) + Math.abs(aims[line]);
  }
  return totalsWith(totals, { target: aims, magnitude: magnitudes });
}

/** How fast a line's aim falls as its multiplier rises. */
export const aimSlopeOf = ({ target, penalty }: Totals, line: number): number =>
  penalty ? Math.abs(target[line]) / penalty : 0;

/** A total's term of the dual objective: the integral of its aim, from a multiplier of 0 to x. */
const targetTerm = (total: number, x: number, penalty: number | undefined): number =>
  penalty ? -Math.abs(total) * (penalty * Math.expm1((-Math.sign(total) * x) / penalty)) : total * x;

/** The sum of a set's terms in some unit, and the sum of their sizes. */
export function targetTermsOf(
  { target, penalty }: Totals,
  x: Float64Array,
  unit: number,
): { net: number; gross: number } {
  const terms = { net: 0, gross: 0 };
  for (let line = 0; line < x.length; line++) {
    if (x[line] === 0) continue;
    const term = targetTerm(target[line] / unit, x[line], penalty);
    terms.net += term;
    terms.gross += Math.abs(term);
  }
  return terms;
}
