import { verdictOf } from "./compromise/verdict";
import type { Solvable } from "./feasibility/assess";
import { diagnostic, type Diagnostic } from "./messages/diagnostic";
import { unreadable } from "./messages/errors";
import type { Outcome, Status } from "./outcome";
import { putBackFixed } from "./problem/fixed";
import { hasCoefficients, isPlainEntropy, type Model, modelWith } from "./problem/model";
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
 * One that is much like an earlier one can `start` from that run's multipliers, which changes only the steps.
 */
export async function balance(
  asGiven: Problem,
  options: Partial<Settings>,
  labels?: Names,
  pace = new Pace(),
  structure?: Structure,
  start?: Run["multipliers"],
): Promise<Outcome> {
  const settings = checkedSettings(options);
  const problem = withGrandTotal(asGiven, settings.reconcile);
  const prepared = prepare(problem, settings, labels, problem === asGiven ? structure : undefined);
  if (settings.round !== undefined && hasCoefficients(prepared)) throw unreadable("roundWithCoefficients", {});
  const names = labels ?? positionalNames(problem);
  const wanted = settings.reconcile === undefined ? prepared : reconcile(prepared, settings.reconcile, names);

  // Whether totals can be met does not depend on the distance, so the check is made under plain entropy.
  const plain = modelWith(wanted, { distance: undefined, flexibility: undefined });
  const { feasibility, found, margins } = await verdictOf({ problem, given: plain, names, settings }, pace, start);
  const given = modelWith(plain, { margins });
  const solved = modelWith(found.rest, { distance: wanted.distance, flexibility: wanted.flexibility });
  const { run, reached } = found.possible
    ? await iterate(given, { ...found, rest: solved }, settings, pace)
    : { run: null, reached: null };
  const outcome = (status: Status, message: Diagnostic, values: Float64Array | null = null): Outcome => ({
    status,
    message,
    values,
    settings,
    typed: prepared.margins,
    given,
    solved,
    feasibility,
    run,
    reached,
  });
  if (!run) return outcome("impossible", feasibility.reason);
  if (!run.converged) return outcome("stopped", whyStopped(run, settings));

  const rounded =
    settings.round === undefined ? { values: reached } : await roundTable(reached, given, settings, pace, names);
  if (!rounded.values) return outcome("not rounded", rounded.message);
  const facts = { steps: run.log.length - 1, forcedZeros: feasibility.forcedZeros.length };
  return outcome("converged", diagnostic("converged", facts), rounded.values);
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
