import { capOf } from "../problem/bounds";
import type { Model } from "../problem/model";
import { offsetsOf, perTotal, zeroPerTotal } from "../problem/numbering";
import { isConflict } from "./certificate";
import { impossible, type Impossible } from "./finding";

/**
 * Without negative cells, a cell is at most the least of its totals. This finds the total that is furthest above the
 * sum of those implied caps on its cells, if any is.
 */
export function totalAboveImpliedCaps(model: Model, slack: number): Impossible | null {
  if (model.hasNegatives) return null;
  const offsets = offsetsOf(model);
  // A sum with coefficients caps nothing, and counts as free.
  const target = perTotal(model, (totals) => (totals.coefficients ? totals.target.map(() => NaN) : totals.target));
  const lines = model.margins.map((totals) => totals.lines());
  /** The total that caps each cell; -1 where its own cap is tighter. */
  const tightest = new Int32Array(model.values.length).fill(-1);
  const reach = zeroPerTotal(model);
  for (let cell = 0; cell < tightest.length; cell++) {
    if (model.values[cell] === 0) continue;
    let cap = capOf(model, cell);
    for (let set = 0; set < lines.length; set++) {
      const total = offsets[set] + lines[set][cell];
      if (target[total] < cap) cap = target[(tightest[cell] = total)];
    }
    for (let set = 0; set < lines.length; set++) reach[offsets[set] + lines[set][cell]] += cap;
  }

  let worst = { total: -1, share: 1 };
  target.forEach((own, total) => {
    if (own > 0 && reach[total] / own < worst.share) worst = { total, share: reach[total] / own };
  });
  if (worst.total < 0) return null;
  const set = offsets.findIndex((offset) => offset > worst.total) - 1;
  const certificate = zeroPerTotal(model);
  lines[set].forEach((line, cell) => {
    if (offsets[set] + line === worst.total && tightest[cell] >= 0) certificate[tightest[cell]] = -1;
  });
  certificate[worst.total] = 1;
  return isConflict(certificate, model, slack) ? impossible(certificate) : null;
}
