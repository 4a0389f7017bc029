import { select } from "../numerics/select";
import type { Pace } from "../support/pace";
import type { Prices } from "./prices";

/**
 * The cells whose net cost is nearest 0, and which are therefore cheapest to send the other way. Each line of set s
 * gives counts[s] of those that go up, and as many of those that go down. They are marked in `isChosen`, and the
 * result lists all that are marked there.
 */
export async function closeCalls(
  prices: Prices,
  counts: readonly number[],
  pace: Pace,
  isChosen = new Uint8Array(prices.net.length),
): Promise<Int32Array> {
  const { net } = prices;
  for (const [set, count] of counts.entries()) {
    const { lines, least } = prices.quotas[set];
    const [above, below] = [new Float64Array(least.length), new Float64Array(least.length)];
    const nearest = new Float64Array(Math.min(3 * count, net.length));
    for (let line = 0; line < least.length; line++) {
      const costs = prices.netCostsIn(set, line);
      above[line] = radiusOfNearest(costs, 1, count, nearest);
      below[line] = -radiusOfNearest(costs, -1, count, nearest);
    }
    markBetween(net, lines, below, above, isChosen);
    if (pace.due) await pace.rest();
  }
  return marked(isChosen);
}

/** How far from 0 the `count` nearest costs of one sign reach. `nearest` is room to collect the candidates in. */
function radiusOfNearest(costs: Float64Array, sign: 1 | -1, count: number, nearest: Float64Array): number {
  if (costs.length <= count) return Infinity;
  let size = 0;
  let radius = Infinity;
  for (let k = 0; k < costs.length; k++) {
    const distance = (nearest[size] = sign * costs[k]);
    size += +(distance >= 0) & +(distance < radius);
    if (size < nearest.length) continue;
    radius = select(nearest, count - 1);
    size = count;
  }
  return size > count ? select(nearest.subarray(0, size), count - 1) : radius;
}

function markBetween(
  net: Float64Array,
  lines: Int32Array,
  low: Float64Array,
  high: Float64Array,
  marks: Uint8Array,
): void {
  for (let k = 0; k < net.length; k++) marks[k] |= +(net[k] >= low[lines[k]]) & +(net[k] <= high[lines[k]]);
}

function marked(marks: Uint8Array): Int32Array {
  const cells: number[] = [];
  for (let k = 0; k < marks.length; k++) if (marks[k]) cells.push(k);
  return Int32Array.from(cells);
}
