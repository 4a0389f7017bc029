import { capOf, floorOf } from "../problem/bounds";
import type { Model } from "../problem/model";
import { lineSums, TIE } from "../problem/sums";
import { offsetsOf, zeroWeights } from "./certificate";
import type { Impossible } from "./finding";

/** The total that is furthest out of its own cells' reach, if any is: that of a line of zeros, or one beyond the bounds. */
export function lineOutOfReach(model: Model, slack: number): Impossible | null {
  const floors = new Float64Array(model.values.length);
  const caps = new Float64Array(floors.length);
  for (let cell = 0; cell < floors.length; cell++) {
    floors[cell] = floorOf(model, cell);
    caps[cell] = capOf(model, cell);
  }
  const offsets = offsetsOf(model);
  // Adding many equal bounds rounds the same way each time.
  const allowed = Math.max(slack, TIE) + Number.EPSILON * Math.min(floors.length, 1e4);
  let worst = { share: 0, total: -1, weight: 0 };
  model.margins.forEach((totals, margin) => {
    const [least, most] = [lineSums(floors, totals), lineSums(caps, totals)];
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
  const weights = zeroWeights(model);
  weights[worst.total] = worst.weight;
  return { possible: false, weights };
}
