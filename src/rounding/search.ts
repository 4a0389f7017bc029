import type { Pace } from "../support/pace";
import { cheapest, missOf, narrowed, type Attempt, type Choices } from "./choices";
import { pricesFor } from "./prices";
import { roundByProgram } from "./program";
import { walk } from "./walk";

/** Up to this many open cells, the integer program goes first, and finds the nearest rounding. */
const FEW = 150;

/** Beyond this many, it would not get far in its time. */
const MANY = 5000;

/** Misses that a walk soon mends. */
const BEARABLE = 200;

/** Looks at a line in one walk: a fraction of a second. */
const EFFORT = 1e8;

/** A rounding for three or more margins. */
export async function searchRounding(choices: Choices, pace: Pace): Promise<Attempt> {
  const size = choices.cost.length;
  const nearest = cheapest(choices.cost);
  if (missOf(choices, nearest).total === 0) return nearest;
  if (size === 0 || choices.quotas.some(({ least, most }) => least.some((n, line) => n > most[line]))) return "none";
  const first = size <= FEW ? await roundByProgram(choices, pace) : "unknown";
  if (first !== "unknown") return first;
  return (await byWalking(choices, pace)) ?? (size > FEW && size <= MANY ? roundByProgram(choices, pace) : "unknown");
}

/** Walks among the cells that prices leave in doubt, and among more of them after each failure. */
async function byWalking(choices: Choices, pace: Pace): Promise<Uint8Array | null> {
  const prices = await pricesFor(choices, BEARABLE, pace);
  const up = cheapest(prices.net);
  for (let count = 16; ; count *= 4) {
    const cells = prices.inDoubt(count);
    const isAll = cells.length === up.length;
    const chosen = Uint8Array.from(cells, (k) => up[k]);
    if (await walk(narrowed({ ...choices, cost: prices.net }, cells, up), chosen, (isAll ? 4 : 1) * EFFORT, pace)) {
      cells.forEach((k, i) => (up[k] = chosen[i]));
      return up;
    }
    if (isAll) return null;
  }
}
