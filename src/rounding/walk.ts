import { groupBy } from "../solver/groups";
import type { Pace } from "../support/pace";
import { countUp, type Choices } from "./choices";
import { seededRandom } from "./random";

const TENURE = 10;
const WEIGHT = 0;
const POWER = 2;
const NOISE = 0.5;
const COST = 1;

/**
 * Tabu search: takes a line that misses its quota and turns the cell in it that leaves the least miss, never one that
 * has just been turned. It changes `up`, and returns whether all quotas were met within `effort` looks at a line.
 */
export async function walk({ cost, quotas }: Choices, up: Uint8Array, effort: number, pace: Pace): Promise<boolean> {
  const d = quotas.length;
  const lineOf = new Int32Array(up.length * d);
  const [least, most, counts]: number[][] = [[], [], []];
  quotas.forEach((quota, margin) => {
    quota.lines.forEach((line, k) => (lineOf[k * d + margin] = counts.length + line));
    countUp(quota, up).forEach((count, line) => {
      counts.push(count);
      least.push(quota.least[line]);
      most.push(quota.most[line]);
    });
  });
  const { starts, members } = groupBy(lineOf, counts.length);
  const weights = new Float64Array(counts.length).fill(1);
  /** What a line's penalty gains if a cell in it goes up (entry 2·line) or down (2·line + 1). */
  const harm = new Float64Array(2 * counts.length);
  const missing: number[] = [];
  const isListed = new Uint8Array(counts.length);
  const miss = (line: number, change: number): number =>
    Math.max(0, least[line] - counts[line] - change, counts[line] + change - most[line]);
  const review = (line: number): void => {
    const now = miss(line, 0) ** POWER;
    harm[2 * line] = weights[line] * (miss(line, 1) ** POWER - now);
    harm[2 * line + 1] = weights[line] * (miss(line, -1) ** POWER - now);
    if (now > 0 && !isListed[line]) isListed[(missing[missing.length] = line)] = 1;
  };
  counts.forEach((_, line) => review(line));
  const random = seededRandom();
  const freeAt = new Int32Array(up.length);
  for (let step = 0, spent = 0; missing.length > 0; step++) {
    const at = Math.floor(random() * missing.length);
    const line = missing[at];
    if (miss(line, 0) === 0) {
      isListed[line] = 0;
      missing[at] = missing[missing.length - 1];
      missing.pop();
      step--;
      continue;
    }
    const side = +(counts[line] > most[line]);
    let [best, leastHarm] = [-1, Infinity];
    for (let i = starts[line]; i < starts[line + 1]; i++) {
      const k = (members[i] / d) | 0;
      if (up[k] !== side || freeAt[k] > step) continue;
      let total = COST * (side ? -cost[k] : cost[k]);
      for (let j = k * d; j < k * d + d; j++) total += harm[2 * lineOf[j] + side];
      if (total < leastHarm && (total += NOISE * random()) < leastHarm) [best, leastHarm] = [k, total];
    }
    spent += d * (starts[line + 1] - starts[line] + 4);
    if (spent > effort) return false;
    if (step % 256 === 0 && pace.due) await pace.rest();
    if (best < 0) continue;
    if (leastHarm > 0) weights[line] += WEIGHT;
    up[best] ^= 1;
    freeAt[best] = step + 2 + Math.floor(TENURE * random());
    for (let j = best * d; j < best * d + d; j++) {
      counts[lineOf[j]] += side ? -1 : 1;
      review(lineOf[j]);
    }
  }
  return true;
}
