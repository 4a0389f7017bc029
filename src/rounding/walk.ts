import { groupBy, type Groups } from "../numerics/groupBy";
import type { Pace } from "../support/pace";
import { countUp, type Choices } from "./choices";
import { seededRandom } from "./random";

/** A cell that has been turned rests for up to this many steps. */
const REST = 4;

/** The chance that is added to a cell's harm, which keeps the walk from circling. */
const NOISE = 0.5;

/**
 * Tabu search: takes a line that misses its quota, and turns the cell in it that does the least harm to all lines.
 * It changes `up`, and returns whether every quota was met within `effort` looks at a line.
 */
export async function walk(choices: Choices, up: Uint8Array, effort: number, pace: Pace): Promise<boolean> {
  const walker = new Walker(choices, up);
  for (let step = 0; walker.looks < effort; step++) {
    const line = walker.someMissingLine();
    if (line < 0) return true;
    walker.mend(line, step);
    if (step % 256 === 0 && pace.due) await pace.rest();
  }
  return false;
}

/** The lines of all margins are numbered together here. */
class Walker {
  looks = 0;
  private readonly margins: number;
  private readonly cost: Float64Array;
  /** The lines of cell k, from entry k · margins on. */
  private readonly lineOf: Int32Array;
  private readonly entries: Groups;
  /** By how much each line's count is below its least, and above its most. */
  private readonly short: number[] = [];
  private readonly over: number[] = [];
  /** What the cube of a line's miss gains if one of its cells goes up (entry 2 · line) or down (2 · line + 1). */
  private readonly harm: Float64Array;
  /** Every line that misses, and some that no longer do. */
  private readonly listed: number[] = [];
  private readonly isListed: Uint8Array;
  private readonly restsUntil: Int32Array;
  private readonly random = seededRandom();

  constructor(
    { cost, quotas }: Choices,
    private readonly up: Uint8Array,
  ) {
    this.margins = quotas.length;
    this.cost = cost;
    this.lineOf = new Int32Array(up.length * quotas.length);
    quotas.forEach((quota, margin) => {
      quota.lines.forEach((line, k) => (this.lineOf[k * quotas.length + margin] = this.short.length + line));
      countUp(quota, up).forEach((count, line) => {
        this.short.push(quota.least[line] - count);
        this.over.push(count - quota.most[line]);
      });
    });
    const lines = this.short.length;
    this.entries = groupBy(this.lineOf, lines);
    this.harm = new Float64Array(2 * lines);
    this.isListed = new Uint8Array(lines);
    this.restsUntil = new Int32Array(up.length);
    for (let line = 0; line < lines; line++) this.count(line, 0);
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

  mend(line: number, step: number): void {
    const { margins, lineOf, harm, up, cost, restsUntil } = this;
    const { starts, members } = this.entries;
    const isUp = +(this.over[line] > 0);
    let [best, least] = [-1, Infinity];
    for (let i = starts[line]; i < starts[line + 1]; i++) {
      const k = (members[i] / margins) | 0;
      if (up[k] !== isUp || restsUntil[k] > step) continue;
      let total = isUp ? -cost[k] : cost[k];
      for (let j = k * margins; j < (k + 1) * margins; j++) total += harm[2 * lineOf[j] + isUp];
      if (total < least && (total += NOISE * this.random()) < least) [best, least] = [k, total];
    }
    this.looks += margins * (starts[line + 1] - starts[line] + 16);
    if (best < 0) return;
    up[best] ^= 1;
    restsUntil[best] = step + 2 + Math.floor(REST * this.random());
    for (let j = best * margins; j < (best + 1) * margins; j++) this.count(lineOf[j], isUp ? -1 : 1);
  }

  private count(line: number, change: number): void {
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
