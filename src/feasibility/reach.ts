import { capOf, floorOf } from "../problem/bounds";
import type { Model, Totals } from "../problem/model";
import { offsetsOf, zeroPerTotal } from "../problem/numbering";
import { TIE } from "../problem/sums";
import { impossible, type Impossible } from "./finding";

/** The least and the most that each line of a set can sum to. */
export function reachOf(model: Model, totals: Totals): { least: Float64Array; most: Float64Array } {
  const { coefficients } = totals;
  const lines = totals.lines();
  const [least, most] = [0, 0].map(() => new Float64Array(totals.target.length));
  for (let cell = 0; cell < lines.length; cell++) {
    const coefficient = coefficients ? coefficients[cell] : 1;
    if (coefficient === 0 || model.values[cell] === 0) continue;
    const low = coefficient * floorOf(model, cell);
    const high = coefficient * capOf(model, cell);
    least[lines[cell]] += coefficient > 0 ? low : high;
    most[lines[cell]] += coefficient > 0 ? high : low;
  }
  return { least, most };
}

/** The total that is furthest out of its own cells' reach, if any is: that of a line of zeros, or one beyond the bounds. */
export function lineOutOfReach(model: Model, slack: number): Impossible | null {
  const offsets = offsetsOf(model);
  // Adding many equal bounds rounds the same way each time.
  const allowed = Math.max(slack, TIE) + Number.EPSILON * Math.min(model.values.length, 1e4);
  let worst = { share: 0, total: -1, weight: 0 };
  model.margins.forEach((totals, margin) => {
    const { least, most } = reachOf(model, totals);
    totals.target.forEach((total, line) => {
      const reach = Math.min(Math.max(total, least[line]), most[line]);
      const miss = Math.abs(total - reach);
      const share = miss / Math.max(Math.abs(total), Math.abs(reach));
      if (miss > allowed * totals.magnitude[line] && share > worst.share) {
        worst = { share, total: offsets[margin] + line, weight: Math.sign(total - reach) };
      }
    });
  });
  if (worst.total < 0) return null;
  const weights = zeroPerTotal(model);
  weights[worst.total] = worst.weight;
  return impossible(weights);
}
