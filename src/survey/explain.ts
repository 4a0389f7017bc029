// The engine speaks of cells, and of totals in units of weight. This says the same of respondents, in the units typed.
import { diagnostic, type Diagnostic } from "../messages/diagnostic";
import type { Figure, Target } from "../messages/english/weights";
import { some } from "../messages/subjects";
import type { Outcome } from "../outcome";
import type { TotalIndex } from "../problem/model";
import { totalName } from "../problem/names";
import { disagreementOf, type Posed } from "./problem";

type Conflict = Extract<Diagnostic, { code: "totalOutOfReach" | "bottleneck" | "conflict" }>;

/** The outcome with its message, its reason and the totals of its conflict as a researcher would put them. */
export function explained(outcome: Outcome, posed: Posed): Outcome {
  const { feasibility, message, status } = outcome;
  const reason = { ...reasonOf(outcome, posed), remedies: feasibility.reason.remedies };
  const conflict = feasibility.conflict.map((total) => ({ ...total, total: typedOf(total, posed) ?? total.total }));
  const ended = message.code === "converged" ? diagnostic("weighted", message.facts) : message;
  return {
    ...outcome,
    message: status === "impossible" ? reason : ended,
    // The survey's own notes tell of the totals of 0.
    feasibility: { ...feasibility, reason, conflict, emptied: [] },
  };
}

const typedOf = ({ margin, line }: TotalIndex, { totals }: Posed): number | null =>
  totals[margin]?.wanted[line] ?? null;

function figureOf(total: TotalIndex, amount: number, posed: Posed): Figure {
  const { survey, weighting, totals, grand } = posed;
  const isShare = survey.shares.has(weighting.group.matches[total.margin]?.set);
  const isAverage = totals[total.margin]?.divisor !== undefined && typedOf(total, posed) !== null;
  return { value: isShare || isAverage ? amount / grand : amount, isShare };
}

function targetOf(total: TotalIndex, amount: number, posed: Posed): Target {
  const set = posed.weighting.group.matches[total.margin]?.set;
  const isMeasure = set?.measure !== undefined && set.questions.length === 0 && typedOf(total, posed) !== null;
  return { name: totalName(posed.layout.names, total), isMeasure, ...figureOf(total, amount, posed) };
}

function reasonOf(outcome: Outcome, posed: Posed): Diagnostic {
  const { reason, forcedZeros, conflict } = outcome.feasibility;
  const disagreement = (): ReturnType<typeof disagreementOf> => disagreementOf(posed, outcome.settings.tolerance);
  switch (reason.code) {
    case "exact":
      return diagnostic("weightsExist", {});
    case "forcedZeros":
      return diagnostic("weightsForcedToZero", {
        rows: some(forcedZeros, (member) => posed.weighting.group.sample.rows[member]),
      });
    case "compromise": {
      const { total, from, to } = reason.facts;
      const isMoved = (margin: number): boolean =>
        outcome.typed[margin].target[total.line] === from && outcome.given.margins[margin].target[total.line] === to;
      const moved = { margin: outcome.typed.findIndex((_, margin) => isMoved(margin)), line: total.line };
      return diagnostic("weightsCompromise", {
        total: targetOf(moved, from, posed),
        to: figureOf(moved, to, posed).value,
      });
    }
    case "grandTotalsDiffer":
      return disagreement() ?? reason;
    case "jointTotalsDiffer": {
      const areShares = conflict.every((total) => figureOf(total, 0, posed).isShare);
      return areShares ? diagnostic("jointSharesDiffer", { ...reason.facts, grand: posed.grand }) : reason;
    }
    case "grandTotalMultiple":
      return diagnostic("countsMultiple", { ...reason.facts, ...disagreement()?.facts });
    case "totalOutOfReach":
    case "bottleneck":
    case "conflict":
      return nobodyGave(outcome, posed) ?? beyondAnswers(outcome, posed) ?? conflictOf(reason, outcome, posed);
    default:
      return reason;
  }
}

function conflictOf(
  { code, facts }: Conflict,
  { feasibility: { conflict }, given }: Outcome,
  posed: Posed,
): Diagnostic {
  const { limits } = facts;
  const totals = some(conflict, (total) => targetOf(total, total.total, posed));
  const [first, last] = [conflict[0], conflict[conflict.length - 1]];
  if (code === "totalOutOfReach")
    return diagnostic("targetOutOfReach", {
      total: totals.first[0],
      reach: figureOf(first, facts.reach, posed).value,
      limits,
    });
  const isOfAnswers = conflict.every(
    ({ margin }) => !given.margins[margin].coefficients && posed.weighting.group.matches[margin]?.set.questions.length,
  );
  if (code !== "bottleneck" || limits || !isOfAnswers) return diagnostic("targetsConflict", { totals, limits });
  const { need, take, needed, taken } = facts;
  // A share and a count can be compared only as counts.
  const isShare = [first, last].every((total) => figureOf(total, 0, posed).isShare);
  const unit = isShare ? posed.grand : 1;
  return diagnostic("answersOverlap", { need, take, needed: { value: needed / unit, isShare }, taken: taken / unit });
}

/** A lone total that no respondent with any weight adds to. */
function nobodyGave({ feasibility, given }: Outcome, posed: Posed): Diagnostic | null {
  const [total, other] = feasibility.conflict;
  const { lines, coefficients } = given.margins[total.margin];
  const weights = given.values.filter((_, member) => lines()[member] === total.line);
  if (other || coefficients || weights.some((weight) => weight > 0)) return null;
  const group = posed.survey.groupColumn ? posed.weighting.name : null;
  return diagnostic("nobodyGave", {
    total: targetOf(total, total.total, posed),
    group,
    isWeightless: weights.length > 0,
  });
}

/** An average of the conflict that lies outside the range of the answers. */
function beyondAnswers({ feasibility }: Outcome, posed: Posed): Diagnostic | null {
  const { matches, sample } = posed.weighting.group;
  for (const total of feasibility.conflict) {
    const [measure, wanted] = [matches[total.margin]?.set.measure, typedOf(total, posed)];
    if (measure?.kind !== "average" || wanted === null) continue;
    const numbers = sample
      .numbers(measure.column)
      .filter((number) => !Number.isNaN(number))
      .sort();
    const [least, most] = [numbers[0], numbers[numbers.length - 1]];
    if (wanted < least || wanted > most)
      return diagnostic("averageBeyondAnswers", { name: measure.column.name, wanted, least, most });
  }
  return null;
}
