import { groupBy, type Groups } from "../numerics/groupBy";
import { seededRandom } from "../numerics/random";
import type { Pace } from "../support/pace";
import { countUp, type Choices } from "./choices";

/** A cell that has been flipped is left alone (is tabu) for up to this many steps more. */
const TABU_STEPS = 4;

/** Up to this much is added at random to a flip's harm, which keeps the search from going in circles. */
const NOISE = 0.5;

/**
 * Tabu search: takes a line that misses its quota, and flips the cell in it that does the least harm to all lines.
 * It changes `up`, and returns whether every quota was met within `work`, which counts each look at a line.
 */
export async function tabuSearch(choices: Choices, up: Uint8Array, work: number, pace: Pace): Promise<boolean> {
  const search = new Search(choices, up);
  for (let step = 0; search.work < work; step++) {
    const line = search.someMissingLine();
    if (line < 0) return true;
    search.flipIn(line, step);
    if (step % 32 === 0 && pace.due) await pace.rest();
  }
  return false;
}

/** The lines of all sets of totals are numbered together here. */
class Search {
  work = 0;
  private readonly sets: number;
  private readonly cost: Float64Array;
  /** The lines of cell k, from entry k · sets on. */
  private readonly lineOf: Int32Array;
  private readonly entries: Groups;
  /** By how much each line's count is below its least, and above its most. */
  private readonly short: number[] = [];
  private readonly over: number[] = [];
  /** A line's penalty is the cube of its miss. This is its rise if one of its cells goes up (entry 2 · line) or down (2 · line + 1). */
  private readonly harm: Float64Array;
  /** Every line that misses, and some that no longer do. */
  private readonly listed: number[] = [];
  private readonly isListed: Uint8Array;
  private readonly tabuUntil: Int32Array;
  private readonly random = seededRandom();

  constructor(
    { cost, quotas }: Choices,
    private readonly up: Uint8Array,
  ) {
    this.sets = quotas.length;
    this.cost = cost;
    this.lineOf = new Int32Array(up.length * quotas.length);
    quotas.forEach((quota, set) => {
      quota.lines.forEach((line, k) => (this.lineOf[k * quotas.length + set] = this.short.length + line));
      countUp(quota, up).forEach((count, line) => {
        this.short.push(quota.least[line] - count);
        this.over.push(count - quota.most[line]);
      });
    });
    const lines = this.short.length;
    this.entries = groupBy(this.lineOf, lines);
    this.harm = new Float64Array(2 * lines);
    this.isListed = new Uint8Array(lines);
    this.tabuUntil = new Int32Array(up.length);
    for (let line = 0; line < lines; line++) this.recount(line, 0);
  }

  /** -1 if there is none. */
  someMissingLine(): number {
    const { listed } = this;
    while (listed.length > 0) {
      const at = Math.floor(this.random() * listed.length);
      const line = listed[at];
      if (this.short[line] > 0 || this.over[line] > 0) return line;
      this.isListed[line] = 0;
      listed[at] = listed[listed.length - 1];
      listed.pop();
    }
    return -1;
  }

  flipIn(line: number, step: number): void {
    const { sets, lineOf, harm, up, cost, tabuUntil } = this;
    const { starts, members } = this.entries;
    const isUp = +(this.over[line] > 0);
    let [best, least] = [-1, Infinity];
    for (let i = starts[line]; i < starts[line + 1]; i++) {
      const k = (members[i] / sets) | 0;
      if (up[k] !== isUp || tabuUntil[k] > step) continue;
      let total = isUp ? -cost[k] : cost[k];
      for (let j = k * sets; j < (k + 1) * sets; j++) total += harm[2 * lineOf[j] + isUp];
      if (total < least && (total += NOISE * this.random()) < least) [best, least] = [k, total];
    }
    this.work += sets * (starts[line + 1] - starts[line] + 16);
    if (best < 0) return;
    up[best] ^= 1;
    tabuUntil[best] = step + 2 + Math.floor(TABU_STEPS * this.random());
    for (let j = best * sets; j < (best + 1) * sets; j++) this.recount(lineOf[j], isUp ? -1 : 1);
  }

  private recount(line: number, change: number): void {
    const short = (this.short[line] -= change);
    const over = (this.over[line] += change);
    const now = penalty(short, over);
    this.harm[2 * line] = penalty(short - 1, over + 1) - now;
    this.harm[2 * line + 1] = penalty(short + 1, over - 1) - now;
    if (now === 0 || this.isListed[line]) return;
    this.isListed[line] = 1;
    this.listed.push(line);
  }
}

function penalty(short: number, over: number): number {
  const miss = Math.max(0, short, over);
  return miss * miss * miss;
}
