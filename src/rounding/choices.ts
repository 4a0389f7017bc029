import { picked } from "../numerics/vectors";

/** How many of the open cells in each line of one set of totals may go up. */
export interface Quotas {
  /** The line of each open cell. */
  readonly lines: Int32Array;
  readonly least: Float64Array;
  readonly most: Float64Array;
}

/** Rounding as a choice for each open cell: one that may go to the round value below it or to the one above. */
export interface Choices {
  /** How much farther the value above is than the one below. */
  readonly cost: Float64Array;
  readonly quotas: readonly Quotas[];
}

/** 1 for each open cell that goes up; "none" if it is proved that no rounding exists, "unknown" if none was found. */
export type Attempt = Uint8Array | "none" | "unknown";

/** The same choices when a sum may miss by `gap` units. Sets whose lines are all free are left out. */
export function withGap({ cost, quotas }: Choices, gap: number): Choices {
  return {
    cost,
    quotas: quotas
      .filter(({ most }) => most.some(Number.isFinite))
      .map(({ lines, least, most }) => ({ lines, least: least.map((n) => n - gap), most: most.map((n) => n + gap) })),
  };
}

/** The choices among `cells` alone, with every other cell held as it is in `up`. */
export function restrictedTo({ cost, quotas }: Choices, cells: Int32Array, up: Uint8Array): Choices {
  const held = up.slice();
  for (const k of cells) held[k] = 0;
  return {
    cost: Float64Array.from(cells, (k) => cost[k]),
    quotas: quotas.map((quota) => {
      const counts = countUp(quota, held);
      const less = (limits: Float64Array): Float64Array => limits.map((limit, line) => limit - counts[line]);
      return { lines: picked(quota.lines, cells), least: less(quota.least), most: less(quota.most) };
    }),
  };
}

export const countLines = (quotas: readonly Quotas[]): number =>
  quotas.reduce((count, { least }) => count + least.length, 0);

/** How many cells of each line go up. */
export function countUp({ lines, least }: Quotas, up: Uint8Array): Int32Array {
  const counts = new Int32Array(least.length);
  for (let k = 0; k < up.length; k++) counts[lines[k]] += up[k];
  return counts;
}

/** By how many units the lines miss their quotas: at worst, and in all. */
export function missOf(quotas: readonly Quotas[], up: Uint8Array): { worst: number; total: number } {
  let [worst, total] = [0, 0];
  for (const quota of quotas)
    countUp(quota, up).forEach((count, line) => {
      const miss = Math.max(0, quota.least[line] - count, count - quota.most[line]);
      worst = Math.max(worst, miss);
      total += miss;
    });
  return { worst, total };
}

/** Each cell goes the way that costs less, whatever the quotas. */
export function toNearest(cost: Float64Array): Uint8Array {
  const up = new Uint8Array(cost.length);
  for (let k = 0; k < up.length; k++) up[k] = +(cost[k] < 0);
  return up;
}
