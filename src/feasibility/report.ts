import { putBackFixed } from "../problem/fixed";
import { isPlain, type Model } from "../problem/model";
import type { Names } from "../problem/names";
import type { Problem } from "../problem/types";
import type { RunSettings } from "../solver/types";
import type { Remedy } from "../support/errors";
import type { Pace } from "../support/pace";
import { listInWords, shorten } from "../support/words";
import type { Conflicting, Solvable } from "./assess";
import { byMargin, centred, gapOf, zeroWeights } from "./certificate";
import { wordConflict } from "./explain/conflict";
import { wordAlsoDiffer, wordDisagreement } from "./explain/disagreement";
import { obstaclesOf } from "./explain/obstacles";
import { fit } from "./explain/phrases";
import { shortfallByFlow } from "./flow/decide";
import { boundThatWorks } from "./loosen";
import type { ConflictTotal, Feasibility } from "./types";

/** The problem as the user put it. */
export interface Asked {
  readonly problem: Problem;
  readonly given: Model;
  readonly names: Names;
  readonly settings: RunSettings;
}

const paperX = (weights: Float64Array, given: Model): Float64Array[] =>
  isPlain(given) ? centred(weights, given) : byMargin(weights, given);

export function reportSolvable({ given, names }: Asked, found: Solvable): Feasibility {
  const { forcedZeros, emptied, weights } = found;
  const isExact = forcedZeros.length === 0;
  let witness: Float64Array | undefined;
  return {
    verdict: isExact ? "exact" : "forced zeros",
    reason: isExact ? "The totals can be met by scaling, and no cell is forced to 0." : wordForced(forcedZeros, names),
    // Few callers want it, and it is as large as the table.
    get witness() {
      return (witness ??= putBackFixed(found.witness(), found.fixed));
    },
    x: isExact ? null : paperX(weights ?? zeroWeights(given), given),
    forcedZeros,
    conflict: [],
    shortfall: 0,
    emptied,
    remedies: [],
  };
}

function wordForced(cells: readonly number[], names: Names): string {
  const subject = cells.length === 1 ? "1 cell becomes" : `${cells.length} cells become`;
  return fit(({ items, letters }) => {
    const named = cells.slice(0, items).map((cell) => shorten(names.cell(cell), 3 * letters));
    const more = cells.length > items ? [`${cells.length - items} more`] : [];
    return `The totals can be met only if ${subject} 0: ${listInWords([named.join("; "), ...more])}.`;
  });
}

export async function reportConflict(asked: Asked, found: Conflicting, pace: Pace): Promise<Feasibility> {
  const { problem, given, names } = asked;
  const { weights, disagreement, emptied } = found;
  const totals = conflictTotals(weights, given);
  const gap = gapOf(weights, given);
  const obstacles = obstaclesOf(problem, given, weights, gap);
  const { loosening } = obstacles;
  const enough = loosening && (await boundThatWorks(asked, loosening, pace));
  const reason = fit((room) => {
    if (disagreement?.weights === weights) return wordDisagreement(disagreement, names, room);
    const conflict = { ...obstacles, totals, gap, hasNegatives: given.hasNegatives, enough };
    return wordConflict(conflict, names, room) + (disagreement ? wordAlsoDiffer(disagreement) : "");
  });
  const remedies: Remedy[] = [];
  if (loosening) remedies.push({ option: loosening.option, value: enough ?? loosening.value });
  if (disagreement?.weights === weights && disagreement.shared.length === 0) {
    remedies.push(...["first", "last"].map((value) => ({ option: "reconcile", value })));
  }
  const heaviest = totals.reduce((most, { weight }) => Math.max(most, Math.abs(weight)), 0);
  return {
    verdict: "impossible",
    reason,
    witness: null,
    x: disagreement ? byMargin(weights, given) : paperX(weights, given),
    forcedZeros: [],
    conflict: totals,
    shortfall: given.margins.length <= 2 ? await shortfallByFlow(given, pace) : gap / heaviest,
    emptied,
    remedies,
  };
}

/** The totals that need more come first, then those that hold them back. */
function conflictTotals(weights: Float64Array, given: Model): ConflictTotal[] {
  const totals: ConflictTotal[] = [];
  byMargin(weights, given).forEach((own, margin) =>
    own.forEach(
      (weight, line) =>
        weight !== 0 && totals.push({ margin, line, weight, total: given.margins[margin].target[line] }),
    ),
  );
  return totals.sort((a, b) => Math.sign(b.weight) - Math.sign(a.weight));
}
