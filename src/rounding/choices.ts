import type { Model } from "../problem/model";
import { lineSums } from "../problem/sums";
import { seededRandom } from "./random";
import { remainders, type Split, type Units } from "./units";

/** How many of the open cells in each line of one margin may go up. */
export interface Quotas {
  /** The line of each open cell. */
  readonly lines: Int32Array;
  readonly least: Float64Array;
  readonly most: Float64Array;
}

/** Rounding as a choice, for each open cell, between the value below it and the one above. */
export interface Choices {
  /** The open cells' indices in the table. */
  readonly cells: Int32Array;
  /** How much farther the value above is than the one below. */
  readonly cost: Float64Array;
  readonly quotas: readonly Quotas[];
}

/** 1 for each open cell that goes up; "none" if it is proved that no rounding exists, "unknown" if none was found. */
export type Attempt = Uint8Array | "none" | "unknown";

/** A cell this near a round value, relatively, is that value: the rest is what the run's tolerance left. */
const NEAR = 1e-8;

/** Costs differ by up to this at random, so that equal cells do not tie. */
const TIE_BREAK = 1e-9;

/** Sums of fractions that are this near a whole number are that number. */
const SLACK = 1e-9;

/**
 * Gives its value to each cell that has only one: it is round already, or a bound shuts out a neighbour.
 * Returns a cell whose bounds shut out both, or else -1.
 */
export function settle({ whole, part, kept }: Split, { bounds }: Model, units: Units): number {
  let moved = 0;
  for (let cell = 0; cell < whole.length; cell++) {
    if (kept[cell]) continue;
    const lowest = bounds ? Math.ceil(units.countGiven(bounds.lower[cell])) : -Infinity;
    const highest = bounds ? Math.floor(units.countGiven(bounds.upper[cell])) : Infinity;
    if (lowest > highest) return cell;
    const distance = Math.min(part[cell], 1 - part[cell]);
    // These moves add up to less than half a unit, so they cannot take away the only rounding.
    const isRound =
      distance === 0 || distance <= Math.min(NEAR * Math.abs(whole[cell] + part[cell]), 1e-3, 0.25 - moved);
    if (isRound) moved += distance;
    else if (whole[cell] >= lowest && whole[cell] < highest) continue;
    whole[cell] = Math.min(Math.max(whole[cell] + Math.round(part[cell]), lowest), highest);
    part[cell] = 0;
  }
  return -1;
}

/** The choices in a settled table, with a set of quotas for each margin, to be met with no gap. */
export function choicesOf(table: Split, model: Model, units: Units): Choices {
  const { part, kept } = table;
  const all = new Int32Array(part.length);
  let count = 0;
  for (let cell = 0; cell < part.length; cell++) if (part[cell] !== 0 && !kept[cell]) all[count++] = cell;
  const cells = all.subarray(0, count);
  const random = seededRandom();
  const cost = new Float64Array(count).map((_, k) => 1 - 2 * part[cells[k]] + TIE_BREAK * random());
  const keptParts = part.map((fraction, cell) => fraction * kept[cell]);
  const quotas = remainders(table, model, units).map((remainder, margin) => {
    const totals = model.margins[margin];
    const lineOf = totals.lines();
    const inKept = lineSums(keptParts, totals);
    const least = new Float64Array(remainder.length).fill(-Infinity);
    const most = new Float64Array(remainder.length).fill(Infinity);
    remainder.forEach((left, line) => {
      if (Number.isNaN(left)) return;
      const slack = Math.min(SLACK + 4 * Number.EPSILON * Math.abs(units.count(totals.target[line])), 0.01);
      const [below, above] = [Math.floor(left - inKept[line] + slack), Math.ceil(left - inKept[line] - slack)];
      // Fixed cells that are not round can put a round total out of reach: least then exceeds most.
      [least[line], most[line]] = Number.isInteger(left) ? [above, below] : [below, above];
    });
    return { lines: cells.map((cell) => lineOf[cell]), least, most };
  });
  return { cells, cost, quotas };
}

/** The same choices when a sum may miss by `gap` units. Margins that ask nothing are left out. */
export function withGap(choices: Choices, gap: number): Choices {
  const quotas = choices.quotas
    .filter(({ most }) => most.some(Number.isFinite))
    .map(({ lines, least, most }) => ({ lines, least: least.map((n) => n - gap), most: most.map((n) => n + gap) }));
  return { ...choices, quotas };
}

/** The choices among `cells` alone, with every other cell held as it is in `up`. */
export function narrowed({ cost, quotas }: Choices, cells: Int32Array, up: Uint8Array): Choices {
  const held = up.slice();
  for (const k of cells) held[k] = 0;
  return {
    cells,
    cost: Float64Array.from(cells, (k) => cost[k]),
    quotas: quotas.map((quota) => {
      const counts = countUp(quota, held);
      const less = (limits: Float64Array): Float64Array => limits.map((limit, line) => limit - counts[line]);
      return { lines: cells.map((k) => quota.lines[k]), least: less(quota.least), most: less(quota.most) };
    }),
  };
}

/** How many cells of each line go up. */
export function countUp({ lines, least }: Quotas, up: Uint8Array): Int32Array {
  const counts = new Int32Array(least.length);
  for (let k = 0; k < up.length; k++) counts[lines[k]] += up[k];
  return counts;
}

/** By how many units the lines miss their quotas: at worst, and in all. */
export function missOf({ quotas }: Choices, up: Uint8Array): { worst: number; total: number } {
  let [worst, total] = [0, 0];
  for (const quota of quotas)
    countUp(quota, up).forEach((count, line) => {
      const miss = Math.max(0, quota.least[line] - count, count - quota.most[line]);
      worst = Math.max(worst, miss);
      total += miss;
    });
  return { worst, total };
}

/** Each cell goes the way that costs less. */
export function cheapest(cost: Float64Array): Uint8Array {
  const up = new Uint8Array(cost.length);
  for (let k = 0; k < up.length; k++) up[k] = +(cost[k] < 0);
  return up;
}
