import type { Model, Totals } from "../problem/model";
import { lineSums } from "../problem/sums";
import type { Pace } from "../support/pace";
import { remainders, type TableInUnits, type Units } from "./units";

/** While the gaps of all lines add up to less than a unit, a two-way table is sure to have a rounding. */
const ENOUGH = 0.25;

/** Sweeps stop when this many of them have not taken a tenth off the gaps. */
const PATIENCE = 200;

/**
 * A tolerance is relative, so a balanced table of large numbers can miss its totals by many units of the last decimal.
 * This goes on scaling it, in place, until it does not.
 */
export async function closeGaps(table: TableInUnits, model: Model, units: Units, pace: Pace): Promise<void> {
  const gapsOf = (totals: Totals): Float64Array => {
    const wanted = remainders(table, totals, units);
    return lineSums(table.fraction, totals).map((sum, line) => wanted[line] - sum || 0);
  };
  for (let sweep = 0, best = Infinity, bestSweep = 0; sweep - bestSweep < PATIENCE; sweep++) {
    let missed = 0;
    for (const totals of model.margins) {
      for (const gap of gapsOf(totals)) missed += Math.abs(gap);
      if (pace.due) await pace.rest();
    }
    if (missed < ENOUGH) return;
    if (missed < 0.9 * best) [best, bestSweep] = [missed, sweep];
    for (const totals of model.margins) {
      shareOut(gapsOf(totals), totals, table, model, units);
      if (pace.due) await pace.rest();
    }
    carryWholeUnits(table);
  }
}

/** Shares each line's gap among its cells that can move that way, in proportion to their sizes. */
function shareOut(gaps: Float64Array, totals: Totals, table: TableInUnits, { bounds }: Model, units: Units): void {
  const { whole, fraction, kept } = table;
  const lines = totals.lines();
  const room = (cell: number): number => {
    if (!bounds) return Infinity;
    const sign = Math.sign(gaps[lines[cell]]);
    return sign * (units.countGiven((sign > 0 ? bounds.upper : bounds.lower)[cell]) - whole[cell] - fraction[cell]);
  };
  const sizes = new Float64Array(whole.length);
  for (let cell = 0; cell < sizes.length; cell++)
    if (!kept[cell] && room(cell) > 0) sizes[cell] = Math.abs(whole[cell] + fraction[cell]);
  const gross = lineSums(sizes, totals);
  for (let cell = 0; cell < sizes.length; cell++) {
    if (sizes[cell] === 0) continue;
    const share = gaps[lines[cell]] / gross[lines[cell]];
    // No cell moves by more than half its size, so none changes sign.
    fraction[cell] += Math.sign(share) * Math.min(Math.min(Math.abs(share), 0.5) * sizes[cell], room(cell));
  }
}

function carryWholeUnits({ whole, fraction }: TableInUnits): void {
  for (let cell = 0; cell < whole.length; cell++) {
    const carried = Math.floor(fraction[cell]);
    whole[cell] += carried;
    fraction[cell] -= carried;
  }
}
