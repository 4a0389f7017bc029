import { boundsOf } from "../problem/bounds";
import type { Problem } from "../problem/types";
import { TableError } from "../messages/errors";
import type { Pace } from "../support/pace";
import { assess } from "./assess";
import { gapOf } from "./certificate";
import { type Loosening, limitsOf } from "./explain/obstacles";
import type { Asked } from "./report";

const MOST_CELLS = 50_000;
const MOST_TRIES = 8;

/**
 * Ending one conflict may uncover the next. Loosens a bound from conflict to conflict (Dinkelbach's method) until every
 * total can be met. Returns null if that takes too long, or if something else is in the way.
 */
export async function boundThatWorks(
  { problem, given, names, settings }: Asked,
  first: Loosening,
  pace: Pace,
): Promise<number | null> {
  if (given.values.length > MOST_CELLS) return null;
  let next: Loosening | null = first;
  try {
    for (let tries = 0; tries < MOST_TRIES && next?.option === first.option; tries++) {
      const loosened: Problem = { ...problem, [next.option]: next.value };
      const model = { ...given, bounds: boundsOf(loosened, given.values, names) };
      const found = await assess(model, settings, pace);
      if (found.possible) return next.value;
      next = limitsOf(loosened, model, found.weights, gapOf(found.weights, model))?.loosening ?? null;
    }
  } catch (error) {
    // The conflict already found is still the answer.
    if (!(error instanceof TableError)) throw error;
  }
  return null;
}
