import { reachOf } from "../problem/bounds";
import { isMargin, type Model } from "../problem/model";
import { offsetsOf, zeroPerTotal } from "../problem/numbering";
import { TIE } from "../problem/sums";
import { impossible, type Impossible } from "./finding";

/** In a full table of positive cells without bounds, every line can come to any total but a negative one. */
const reachesAnyTotal = ({ coordinates, bounds, mayHaveZeros, hasNegatives, margins }: Model): boolean =>
  !coordinates &&
  !bounds &&
  !mayHaveZeros &&
  !hasNegatives &&
  margins.every((totals) => isMargin(totals) && !totals.coordinates && !totals.target.some((total) => total < 0));

/** The total that is furthest outside the range that its own cells can sum to, if any is. */
export function lineOutOfReach(model: Model, slack: number): Impossible | null {
  if (reachesAnyTotal(model)) return null;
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
  const certificate = zeroPerTotal(model);
  certificate[worst.total] = worst.weight;
  return impossible(certificate);
}
