import { verdictOf } from "./compromise/verdict";
import type { Solvable } from "./feasibility/assess";
import { diagnostic } from "./messages/diagnostic";
import { unreadable } from "./messages/errors";
import type { Outcome } from "./outcome";
import { putBackFixed } from "./problem/fixed";
import { hasCoefficients, isPlainEntropy, type Model } from "./problem/model";
import { type Names, positionalNames } from "./problem/names";
import { prepare } from "./problem/prepare";
import { reconcile, withGrandTotal } from "./problem/reconcile";
import type { Structure } from "./problem/sets";
import { checkedSettings } from "./problem/settings";
import { largestGap } from "./problem/sums";
import type { Problem, Settings } from "./problem/types";
import { roundTable } from "./rounding/round";
import { solve } from "./solver/solve";
import type { Run } from "./solver/types";
import { whyStopped } from "./status";
import { Pace } from "./support/pace";

/**
 * The one path from a problem to its table: check, reconcile, decide, iterate, round. Problems that differ only in their
 * values, bounds and targets can share one `structure`, from `structureOf`, and are then checked and compiled once.
 */
export async function balance(
  asGiven: Problem,
  options: Partial<Settings>,
  labels?: Names,
  pace = new Pace(),
  structure?: Structure,
): Promise<Outcome> {
  const settings = checkedSettings(options);
  const problem = withGrandTotal(asGiven, settings.reconcile);
  // Whether totals can be met does not depend on the distance, so the check is made without it.
  const { distance, flexibility, ...prepared } = prepare(
    problem,
    settings,
    labels,
    problem === asGiven ? structure : undefined,
  );
  if (settings.round !== undefined && hasCoefficients(prepared)) throw unreadable("roundWithCoefficients", {});
  const names = labels ?? positionalNames(problem);
  const wanted = settings.reconcile === undefined ? prepared : reconcile(prepared, settings.reconcile, names);

  const { feasibility, found, margins } = await verdictOf({ problem, given: wanted, names, settings }, pace);
  const given = { ...wanted, margins };
  const solved = { ...found.rest, distance, flexibility };
  const common = { settings, typed: prepared.margins, given, solved, feasibility, values: null };
  if (!found.possible)
    return { ...common, status: "impossible", message: feasibility.reason, run: null, reached: null };

  const { run, reached } = await iterate(given, { ...found, rest: solved }, settings, pace);
  const ran = { ...common, run, reached };
  if (!run.converged) return { ...ran, status: "stopped", message: whyStopped(run, settings) };

  const rounded =
    settings.round === undefined ? { values: reached } : await roundTable(reached, given, settings, pace, names);
  if (!rounded.values) return { ...ran, status: "not rounded", ...rounded };
  return {
    ...ran,
    status: "converged",
    message: diagnostic("converged", { steps: run.log.length - 1, forcedZeros: feasibility.forcedZeros.length }),
    values: rounded.values,
  };
}

/** The solver judges the table that it was given. Where that is not the user's own, the result is judged again. */
async function iterate(
  given: Model,
  found: Solvable,
  settings: Settings,
  pace: Pace,
): Promise<{ run: Run; reached: Float64Array }> {
  const { rest, fixed, tolerance } = found;
  const run =
    (settings.method === "auto" && isPlainEntropy(rest) && found.run) ||
    (await solve(rest, { ...settings, tolerance }, pace));
  const reached = putBackFixed(run.table, fixed);
  if (rest.margins === given.margins) return { run, reached };
  const error = largestGap(reached, given);
  return { run: { ...run, error, converged: error <= settings.tolerance }, reached };
}
