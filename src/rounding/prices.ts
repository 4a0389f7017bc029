import { groupBy, type Groups } from "../numerics/groupBy";
import { seededRandom } from "../numerics/random";
import { select } from "../numerics/select";
import { added, largestSize, spread } from "../numerics/vectors";
import type { Pace } from "../support/pace";
import { countLines, missOf, toNearest, type Choices, type Quotas } from "./choices";

const MOST_SWEEPS = 30;

/** How much noise to add to the costs, in turn. At 1, a cell goes up with its fraction for a probability. */
const NOISE_LEVELS = [0.05, 0.25, 1];

/**
 * Prices at which the lines miss their quotas by little: two units a line, or `allowed` in all. Such prices are hard to
 * find where many cells have nearly the same fraction, as weights and small counts do. The costs then get some seeded
 * noise, and the rounding is near but not the nearest.
 */
export async function pricesFor({ cost, quotas }: Choices, allowed: number, pace: Pace): Promise<Prices> {
  const lineCount = countLines(quotas);
  const members: Groups[] = [];
  for (const { lines, least } of quotas) {
    members.push(groupBy(lines, least.length));
    if (pace.due) await pace.rest();
  }
  for (let level = 0, costs: Float64Array = cost.slice(); ; costs = withNoise(cost, NOISE_LEVELS[level++])) {
    const prices = new Prices(costs, quotas, members);
    const missed = await prices.adjust(lineCount, pace);
    if (missed <= Math.max(2 * lineCount, allowed) || level === NOISE_LEVELS.length) return prices;
  }
}

const logOdds = (share: number): number => Math.log(Math.max(share, 1e-9) / Math.max(1 - share, 1e-9));

/** Each cell's log odds against going up, plus logistic noise. */
function withNoise(cost: Float64Array, level: number): Float64Array {
  const random = seededRandom();
  const noisy = new Float64Array(cost.length);
  for (let k = 0; k < cost.length; k++) noisy[k] = (logOdds((1 + cost[k]) / 2) + level * logOdds(random())) / 2;
  return noisy;
}

/**
 * The Lagrangian relaxation of the quotas. Each line has a price, its multiplier. A cell's net cost is its cost less the
 * prices of its lines, and it goes up if that is below 0. At the right prices this nearly meets the quotas, and only
 * the close calls, whose net costs are near 0, are left to search among.
 */
export class Prices {
  /** By set of totals and line. */
  readonly ofLine: Float64Array[];
  private readonly scratch: Float64Array;

  /** `net` holds each cell's cost less its lines' prices, which start at 0. `members` lists the cells of each line. */
  constructor(
    readonly net: Float64Array,
    readonly quotas: readonly Quotas[],
    private readonly members: readonly Groups[],
  ) {
    this.ofLine = quotas.map(({ least }) => new Float64Array(least.length));
    this.scratch = new Float64Array(net.length);
  }

  /** Sets each set's prices in turn to meet its quotas, as scaling does with factors. Returns the units still missed. */
  async adjust(lineCount: number, pace: Pace): Promise<number> {
    for (let sweep = 0, before = Infinity; ; sweep++) {
      const { total } = missOf(this.quotas, toNearest(this.net));
      if (total === 0 || sweep === MOST_SWEEPS || total > (total > lineCount ? 0.92 : 0.75) * before) return total;
      before = total;
      for (const set of this.ofLine.keys()) {
        if (pace.due) await pace.rest();
        this.change(
          set,
          this.ofLine[set].map((_, line) => this.priceFor(set, line)),
        );
      }
    }
  }

  change(set: number, prices: Float64Array): void {
    const falls = added(this.ofLine[set], -1, prices);
    if (largestSize(falls) > 0) spread(falls, this.quotas[set].lines, this.net);
    this.ofLine[set] = prices;
  }

  /** A copy of the net costs of a line's cells, each plus `shift`, which lasts until the next call. */
  netCostsIn(set: number, line: number, shift = 0): Float64Array {
    const { starts, members } = this.members[set];
    const { net } = this;
    const costs = this.scratch.subarray(0, starts[line + 1] - starts[line]);
    for (let k = 0, at = starts[line]; k < costs.length; k++, at++) costs[k] = net[members[at]] + shift;
    return costs;
  }

  /** 0 if the line meets its quota at that price; else midway between the last cell that must go up and the first that must not. */
  private priceFor(set: number, line: number): number {
    const { starts } = this.members[set];
    const { least, most } = this.quotas[set];
    if (least[line] <= 0 && most[line] >= starts[line + 1] - starts[line]) return 0;
    const costs = this.netCostsIn(set, line, this.ofLine[set][line]);
    let upAtZero = 0;
    for (let k = 0; k < costs.length; k++) upAtZero += +(costs[k] < 0);
    const wanted = Math.max(0, Math.min(Math.max(upAtZero, least[line]), most[line], costs.length));
    if (wanted === upAtZero) return 0;
    if (wanted === costs.length) return select(costs, wanted - 1) + 0.5;
    const firstDown = select(costs, wanted);
    let lastUp = wanted === 0 ? firstDown - 1 : -Infinity;
    for (let k = 0; k < wanted; k++) if (costs[k] > lastUp) lastUp = costs[k];
    return (lastUp + firstDown) / 2;
  }
}
