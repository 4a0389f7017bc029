import type { Pace } from "../support/pace";
import { countLines, missOf, restrictedTo, toNearest, type Attempt, type Choices } from "./choices";
import { closeCalls } from "./closeCalls";
import { pricesFor } from "./prices";
import { roundByProgram } from "./program";
import { tabuSearch } from "./tabu";

/** Up to this many open cells, the integer program goes first, and finds the nearest rounding. */
const FEW = 150;

/** Beyond this many, or with more than LONG_LINE in an average line as a survey has, it would not get far. */
const MANY = 5000;
const LONG_LINE = 100;

/** The units by which the lines may miss their quotas in all, for tabu search to meet them quickly. */
const FEW_MISSES = 200;

/** The work of one tabu search, which takes a fraction of a second. */
const WORK = 1e8;

/** A rounding for three or more sets of totals. Each search is limited by its work, so that no machine's speed matters. */
export async function searchRounding(choices: Choices, pace: Pace): Promise<Attempt> {
  const size = choices.cost.length;
  const nearest = toNearest(choices.cost);
  if (missOf(choices.quotas, nearest).total === 0) return nearest;
  if (size === 0 || choices.quotas.some(({ least, most }) => least.some((n, line) => n > most[line]))) return "none";
  const first = size <= FEW ? await roundByProgram(choices, pace) : "unknown";
  if (first !== "unknown") return first;
  const found = await roundByTabu(choices, pace);
  if (found) return found;
  const isInReach = size <= MANY && size * choices.quotas.length <= LONG_LINE * countLines(choices.quotas);
  return size > FEW && isInReach ? roundByProgram(choices, pace) : "unknown";
}

/** Searches among the close calls, and among more of them after each failure. */
async function roundByTabu(choices: Choices, pace: Pace): Promise<Uint8Array | null> {
  const { quotas } = choices;
  const prices = await pricesFor(choices, FEW_MISSES, pace);
  const up = toNearest(prices.net);
  for (let counts = quotas.map(() => 16); ; counts = counts.map((count) => 4 * count)) {
    const cells = await closeCalls(prices, counts, pace);
    const isAll = cells.length === up.length;
    const chosen = Uint8Array.from(cells, (k) => up[k]);
    if (await tabuSearch(restrictedTo({ cost: prices.net, quotas }, cells, up), chosen, (isAll ? 4 : 1) * WORK, pace)) {
      cells.forEach((k, i) => (up[k] = chosen[i]));
      return up;
    }
    if (isAll) return null;
  }
}
