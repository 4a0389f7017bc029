import type { Pace } from "../support/pace";
import { cheapest, missOf, type Choices } from "./choices";
import { Prices } from "./prices";
import { narrowed, roundByProgram } from "./program";
import { walk } from "./walk";

/** Up to this many open cells, the integer program gets them all and finds the nearest rounding. */
const FEW = 150;

/** Beyond this many, it would not get far in its time. */
const MANY = 5000;

const SECONDS = 2;

/** Looks at a line in one walk, a fraction of a second. */
const EFFORT = 1e8;

/** A rounding for three or more margins: "none" if it is proved that there is none, "unknown" if none was found. */
export async function searchRounding(choices: Choices, pace: Pace): Promise<Uint8Array | "none" | "unknown"> {
  const size = choices.cost.length;
  const nearest = cheapest(choices.cost);
  if (missOf(choices, nearest).total === 0) return nearest;
  if (size === 0 || choices.quotas.some(({ least, most }) => least.some((n, line) => n > most[line]))) return "none";
  const byProgram = async (): Promise<Uint8Array | "none" | "unknown"> => {
    await pace.rest();
    const { status, up } = await roundByProgram(choices, SECONDS);
    if (status === "infeasible") return "none";
    return status !== "undecided" && missOf(choices, up).total === 0 ? up : "unknown";
  };
  const first = size <= FEW ? await byProgram() : "unknown";
  if (first !== "unknown") return first;
  return (await byWalking(choices, pace)) ?? (size > FEW && size <= MANY ? byProgram() : "unknown");
}

/** Walks among the cells that prices leave in doubt, and among more of them after each failure. */
async function byWalking(choices: Choices, pace: Pace): Promise<Uint8Array | null> {
  const prices = new Prices(choices);
  await prices.adjust(pace);
  for (let count = 16; ; count *= 4) {
    const cells = prices.inDoubt(count);
    const isLast = cells.length === choices.cost.length;
    const up = cheapest(prices.net);
    const chosen = Uint8Array.from(cells, (k) => up[k]);
    const ok = await walk(
      narrowed({ ...choices, cost: prices.net }, cells, up),
      chosen,
      isLast ? 4 * EFFORT : EFFORT,
      pace,
    );
    cells.forEach((k, i) => (up[k] = chosen[i]));
    if (ok) return up;
    if (isLast) return null;
  }
}
