import { capOf, floorOf } from "../../problem/bounds";
import type { Model } from "../../problem/model";

/** Cell `cells[k]` of a model is part of unknown `ids[k]`, whose range is the sum of its cells' ranges. */
interface Unknowns {
  readonly cells: Int32Array;
  readonly ids: Int32Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** Shares each unknown's amount among its cells, so that a cell is at its bound nearest zero only if the unknown is. */
export function sharedOut(amounts: Float64Array, { cells, ids, lower, upper }: Unknowns, model: Model): Float64Array {
  const table = new Float64Array(model.values.length);
  const beyond = amounts.map((amount, id) => Math.abs(amount - (lower[id] >= 0 ? lower[id] : upper[id])));
  // Each cell's share is in proportion to the part of the amount that it could hold alone.
  const parts = new Float64Array(cells.length);
  const sums = new Float64Array(amounts.length);
  for (let k = 0; k < cells.length; k++) {
    const whole = beyond[ids[k]];
    parts[k] = whole === 0 ? 0 : Math.min((capOf(model, cells[k]) - floorOf(model, cells[k])) / whole, 1);
    sums[ids[k]] += parts[k];
  }
  for (let k = 0; k < cells.length; k++) {
    const share = parts[k] && Math.max((parts[k] / sums[ids[k]]) * beyond[ids[k]], Number.MIN_VALUE);
    const floor = floorOf(model, cells[k]);
    const cap = capOf(model, cells[k]);
    table[cells[k]] = (model.values[cells[k]] > 0 ? Math.min(floor + share, cap) : Math.max(cap - share, floor)) + 0;
  }
  return table;
}
