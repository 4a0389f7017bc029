import { groupBy, type Groups } from "../numerics/groupBy";
import type { Pace } from "../support/pace";
import { cheapest, missOf, type Choices } from "./choices";
import { seededRandom } from "./random";
import { select } from "./select";

const MOST_SWEEPS = 30;

/** How much chance to mix into the costs, in turn. At 1, a cell goes up with its fraction for a probability. */
const BLURS = [0.05, 0.25, 1];

/**
 * Prices that leave few misses: two a line, or `bearable` in all. They settle slowly where many cells have nearly the
 * same fraction, as weights and small counts do. The costs are then blurred, and the rounding is near, not the nearest.
 */
export async function pricesFor(choices: Choices, bearable: number, pace: Pace): Promise<Prices> {
  const lines = choices.quotas.reduce((count, { least }) => count + least.length, 0);
  let prices = new Prices(choices);
  for (const blur of BLURS) {
    if ((await prices.adjust(lines, pace)) <= Math.max(2 * lines, bearable)) return prices;
    prices = new Prices({ ...choices, cost: blurred(choices.cost, blur) });
  }
  await prices.adjust(lines, pace);
  return prices;
}

/** Each cell's log odds against going up, plus logistic noise. */
function blurred(cost: Float64Array, blur: number): Float64Array {
  const random = seededRandom();
  const logOdds = (share: number): number => Math.log(Math.max(share, 1e-9) / Math.max(1 - share, 1e-9));
  return cost.map((own) => (logOdds((1 + own) / 2) + blur * logOdds(random())) / 2);
}

/**
 * A price for each line, paid to each of its cells that goes up. At the right prices, the cells that gain by going up
 * nearly meet the quotas, and only those that are close to indifferent are left in doubt.
 */
export class Prices {
  /** By margin and line. */
  readonly ofLine: Float64Array[];
  /** Each cell's cost less its lines' prices. */
  readonly net: Float64Array;
  private readonly groups: Groups[];
  private readonly scratch: Float64Array;

  constructor(readonly choices: Choices) {
    this.ofLine = choices.quotas.map(({ least }) => new Float64Array(least.length));
    this.net = choices.cost.slice();
    this.groups = choices.quotas.map(({ lines, least }) => groupBy(lines, least.length));
    this.scratch = new Float64Array(this.net.length);
  }

  /** Sets each margin's prices in turn to meet its quotas, as scaling does with factors. Returns the misses left. */
  async adjust(lines: number, pace: Pace): Promise<number> {
    for (let sweep = 0, before = Infinity; ; sweep++) {
      const { total } = missOf(this.choices, cheapest(this.net));
      if (total === 0 || sweep === MOST_SWEEPS || total > (total > lines ? 0.92 : 0.75) * before) return total;
      before = total;
      for (const margin of this.ofLine.keys()) {
        this.change(
          margin,
          this.ofLine[margin].map((_, line) => this.priceFor(margin, line)),
        );
        if (pace.due) await pace.rest();
      }
    }
  }

  change(margin: number, prices: Float64Array): void {
    const { lines } = this.choices.quotas[margin];
    const rises = prices.map((price, line) => price - this.ofLine[margin][line]);
    for (let k = 0; k < lines.length; k++) this.net[k] -= rises[lines[k]];
    this.ofLine[margin] = prices;
  }

  /** The cells that are, in some line, among the `count` nearest to indifference on their side of it. */
  inDoubt(count: number): Int32Array {
    const { net, scratch } = this;
    const chosen = new Uint8Array(net.length);
    for (const { starts, members } of this.groups)
      for (let line = 0; line + 1 < starts.length; line++)
        for (const side of [1, -1]) {
          const [from, to] = [starts[line], starts[line + 1]];
          let size = 0;
          for (let k = from; k < to; k++) if (side * net[members[k]] >= 0) scratch[size++] = side * net[members[k]];
          const limit = size > count ? select(scratch.subarray(0, size), count - 1) : Infinity;
          for (let k = from; k < to; k++) {
            const distance = side * net[members[k]];
            if (distance >= 0 && distance <= limit) chosen[members[k]] = 1;
          }
        }
    const cells: number[] = [];
    for (let k = 0; k < chosen.length; k++) if (chosen[k]) cells.push(k);
    return Int32Array.from(cells);
  }

  /** 0 if the line meets its quota unpaid; else midway between the last cell that must go up and the first that must not. */
  private priceFor(margin: number, line: number): number {
    const { starts, members } = this.groups[margin];
    const { least, most } = this.choices.quotas[margin];
    const price = this.ofLine[margin][line];
    const costs = this.scratch.subarray(0, starts[line + 1] - starts[line]);
    let unpaid = 0;
    for (let k = 0, at = starts[line]; k < costs.length; k++, at++)
      unpaid += +((costs[k] = this.net[members[at]] + price) < 0);
    const wanted = Math.max(0, Math.min(Math.max(unpaid, least[line]), most[line], costs.length));
    if (wanted === unpaid) return 0;
    if (wanted === costs.length) return select(costs, wanted - 1) + 0.5;
    const firstDown = select(costs, wanted);
    let lastUp = wanted === 0 ? firstDown - 1 : -Infinity;
    for (let k = 0; k < wanted; k++) if (costs[k] > lastUp) lastUp = costs[k];
    return (lastUp + firstDown) / 2;
  }
}
