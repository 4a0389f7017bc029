// The engine speaks of cells and of totals in units of weight. This says the same of respondents, in the units typed.
import { diagnostic, type Diagnostic } from "../messages/diagnostic";
import type { Figure, Target } from "../messages/english/weights";
import { errorOf, TableError } from "../messages/errors";
import { some, type Within } from "../messages/subjects";
import type { Outcome } from "../outcome";
import type { TotalIndex } from "../problem/model";
import { totalName } from "../problem/names";
import type { Compiled } from "./problem";
import type { Survey } from "./survey";
import type { Weighting } from "./weighting";

/** Names the group in any fault of some work. */
export async function inGroup<T>(group: string | null, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const fault = error instanceof TableError ? error.detail.diagnostic : undefined;
    if (group === null || !fault) throw error;
    throw errorOf((error as TableError).code, within(fault, group));
  }
}

/** A diagnostic of one group; with `failed`, as the first of those that fail. */
export function within(found: Diagnostic, group: string, failed?: Within["failed"]): Diagnostic {
  const namesGroup = found.code === "nobodyGave" && found.facts.group === group;
  return { ...found, within: { group: namesGroup ? null : group, failed } };
}

export interface Context {
  readonly survey: Survey;
  readonly weighting: Weighting;
  readonly compiled: Compiled;
  readonly grand: number;
  /** Given if the sets of counts have different sums. */
  readonly disagreement: Diagnostic | null;
}

/** The outcome with its verdict, its message and the totals of its conflict as a researcher would put them. */
export function explained(outcome: Outcome, context: Context): Outcome {
  const { feasibility, message, status } = outcome;
  const reason = { ...reasonOf(outcome, context), remedies: feasibility.reason.remedies };
  const conflict = feasibility.conflict.map((total) => ({ ...total, total: typed(total, context) ?? total.total }));
  const converged = message.code === "converged" ? diagnostic("weighted", message.facts) : message;
  return {
    ...outcome,
    message: status === "impossible" ? reason : converged,
    feasibility: { ...feasibility, reason, conflict, emptied: [] },
  };
}

/** Notes on the totals of 0 that leave respondents without weight. */
export const emptiedNotes = ({ feasibility }: Outcome, { compiled, grand }: Context): Diagnostic[] =>
  grand === 0
    ? []
    : feasibility.emptied.map((total) => diagnostic("weightless", { total: totalName(compiled.names, total) }));

const typed = ({ margin, line }: TotalIndex, { compiled }: Context): number | null | undefined =>
  compiled.margins[margin]?.target[line];

function figureOf(
  { margin, line }: TotalIndex,
  amount: number,
  { survey, weighting, compiled, grand }: Context,
): Figure {
  const set = weighting.group.matches[margin]?.set;
  if (survey.shares.has(set)) return { value: amount / grand, isShare: true };
  const isAverage = set?.measure?.kind === "average" && compiled.margins[margin].target[line] !== null;
  return { value: isAverage ? amount / grand : amount, isShare: false };
}

function reasonOf(outcome: Outcome, context: Context): Diagnostic {
  const { reason, conflict, forcedZeros } = outcome.feasibility;
  const { names } = context.compiled;
  const targetOf = (total: TotalIndex, amount: number): Target => ({
    name: totalName(names, total),
    ...figureOf(total, amount, context),
  });
  switch (reason.code) {
    case "exact":
      return diagnostic("weightsExist", {});
    case "forcedZeros":
      return diagnostic("weightsForcedToZero", {
        rows: some(forcedZeros, (member) => context.weighting.group.sample.rows[member]),
      });
    case "compromise": {
      const { total, from, to } = reason.facts;
      const isMoved = (_: unknown, margin: number): boolean =>
        outcome.typed[margin].target[total.line] === from &&
        JSON.stringify(names.variables(margin)) === JSON.stringify(total.variables);
      const moved = { margin: outcome.typed.findIndex(isMoved), line: total.line };
      return diagnostic("weightsCompromise", { total: targetOf(moved, from), to: figureOf(moved, to, context).value });
    }
    case "grandTotalsDiffer":
      return context.disagreement ?? reason;
    case "grandTotalMultiple":
      return diagnostic("countsMultiple", { ...reason.facts, ...(context.disagreement?.facts as object) });
    case "totalOutOfReach":
    case "bottleneck":
    case "conflict": {
      const { limits } = reason.facts;
      const totals = some(conflict, (total) => targetOf(total, total.total));
      const beyond = limits ? null : (nobody(outcome, context, targetOf) ?? beyondAnswers(outcome, context));
      if (beyond) return beyond;
      if (reason.code === "totalOutOfReach")
        return diagnostic("targetOutOfReach", {
          total: totals.first[0],
          reach: figureOf(conflict[0], reason.facts.reach, context).value,
          limits,
        });
      if (
        reason.code !== "bottleneck" ||
        limits ||
        conflict.some(({ margin }) => outcome.given.margins[margin].coefficients)
      )
        return diagnostic("targetsConflict", { totals, limits });
      const { need, take, needed, taken } = reason.facts;
      const [needs, takes] = [conflict[0], conflict[conflict.length - 1]];
      return diagnostic("answersOverlap", {
        need,
        take,
        needed: figureOf(needs, needed, context),
        taken: figureOf(takes, taken, context),
      });
    }
    default:
      return reason;
  }
}

/** A total of the conflict that no respondent with any weight adds to. */
function nobody(
  { feasibility, given }: Outcome,
  { survey, weighting }: Context,
  targetOf: (total: TotalIndex, amount: number) => Target,
): Diagnostic | null {
  const [total, other] = feasibility.conflict;
  const { lines, coefficients } = given.margins[total.margin];
  if (other || coefficients) return null;
  const members = [...lines().keys()].filter((member) => lines()[member] === total.line);
  const isWeightless = members.length > 0;
  if (members.some((member) => given.values[member] > 0)) return null;
  return diagnostic("nobodyGave", {
    total: targetOf(total, total.total),
    group: survey.groupColumn ? weighting.name : null,
    isWeightless,
  });
}

/** An average of the conflict that lies outside the range of the answers. */
function beyondAnswers({ feasibility }: Outcome, context: Context): Diagnostic | null {
  const { matches, sample } = context.weighting.group;
  for (const total of feasibility.conflict) {
    const [measure, wanted] = [matches[total.margin]?.set.measure, typed(total, context)];
    if (measure?.kind !== "average" || typeof wanted !== "number") continue;
    const numbers = sample.numbers(measure.column).filter((number) => !Number.isNaN(number));
    const [least, most] = [Math.min, Math.max].map((pick) => numbers.reduce((a, b) => pick(a, b), numbers[0]));
    if (wanted < least || wanted > most)
      return diagnostic("averageBeyondAnswers", { name: measure.column.name, wanted, least, most });
  }
  return null;
}
