import type { Model } from "../problem/model";
import { lineSums } from "../problem/sums";
import type { Pace } from "../support/pace";
import { remainders, type Split, type Units } from "./units";

/** While the misses of all lines add up to less than a unit, a two-way table is sure to have a rounding. */
const ENOUGH = 0.25;

/** Sweeps stop when this many of them have not taken a tenth off the misses. */
const PATIENCE = 200;

/**
 * A tolerance is relative, so a balanced table of large numbers can miss its totals by many units of the last decimal.
 * This goes on scaling it, in place, until it does not.
 */
export async function polish(table: Split, model: Model, units: Units, pace: Pace): Promise<void> {
  let wanted = remainders(table, model, units);
  const missesOf = (margin: number): Float64Array =>
    lineSums(table.part, model.margins[margin]).map((sum, line) => wanted[margin][line] - sum || 0);
  for (let sweep = 0, mark = Infinity, markedAt = 0; sweep - markedAt < PATIENCE; sweep++) {
    let missed = 0;
    for (const margin of model.margins.keys()) for (const miss of missesOf(margin)) missed += Math.abs(miss);
    if (missed < ENOUGH) return;
    if (missed < 0.9 * mark) [mark, markedAt] = [missed, sweep];
    for (const margin of model.margins.keys()) spread(table, model, units, margin, missesOf(margin));
    carry(table);
    wanted = remainders(table, model, units);
    if (pace.due) await pace.rest();
  }
}

/** Shares each line's miss among its cells that can move that way, in proportion to their sizes. */
function spread({ whole, part, kept }: Split, model: Model, units: Units, margin: number, misses: Float64Array): void {
  const { bounds } = model;
  const lines = model.margins[margin].lines();
  const room = (cell: number): number => {
    if (!bounds) return Infinity;
    const sign = Math.sign(misses[lines[cell]]);
    return sign * (units.countGiven((sign > 0 ? bounds.upper : bounds.lower)[cell]) - whole[cell] - part[cell]);
  };
  const sizes = new Float64Array(whole.length);
  for (let cell = 0; cell < sizes.length; cell++)
    if (!kept[cell] && room(cell) > 0) sizes[cell] = Math.abs(whole[cell] + part[cell]);
  const gross = lineSums(sizes, model.margins[margin]);
  for (let cell = 0; cell < sizes.length; cell++) {
    if (sizes[cell] === 0) continue;
    const share = misses[lines[cell]] / gross[lines[cell]];
    // No cell moves by more than half its size, so none changes sign.
    part[cell] += Math.sign(share) * Math.min(Math.min(Math.abs(share), 0.5) * sizes[cell], room(cell));
  }
}

function carry({ whole, part }: Split): void {
  for (let cell = 0; cell < whole.length; cell++) {
    const carried = Math.floor(part[cell]);
    whole[cell] += carried;
    part[cell] -= carried;
  }
}
