// One run as a problem for the engine, whose starting weights and totals come to one grand total.
import { keyAt } from "../cells/levels";
import type { TotalsSource } from "../cells/sheet";
import { diagnostic, type Diagnostic } from "../messages/diagnostic";
import { unreadable } from "../messages/errors";
import { totalName } from "../problem/names";
import { sum } from "../problem/sums";
import type { Margin, Problem, Reconcile } from "../problem/types";
import type { Layout, SetLayout } from "./layout";
import { KEEP, type Match } from "./match";
import { startingWeights } from "./respondents";
import { countsAmong, isComplete, scalingOf, type Scaling } from "./shares";
import type { Survey } from "./survey";
import type { Weighting } from "./weighting";

export interface Posed extends Scaling {
  readonly survey: Survey;
  readonly weighting: Weighting;
  readonly layout: Layout;
  /** After the group's sets comes the grand total, if that is imposed. */
  readonly problem: Problem & { readonly values: Float64Array };
  readonly totals: readonly (TotalsSource & { readonly wanted: readonly (number | null)[] })[];
}

export function pose(survey: Survey, weighting: Weighting, layout: Layout, reconcile?: Reconcile): Posed {
  const { matches } = weighting.group;
  const typed = typedWeights(weighting);
  const started = sum(typed);
  const scaling = scalingOf(matches, survey.shares, reconcile, started);
  const { grand, factors, isImposed } = scaling;

  const sets = matches.map((match, k) => {
    const set = layout.sets[k];
    const wanted = wantedOf(match, set);
    const kept = match.set.blanks === "keep" ? set.blanks : [];
    const blankShare = sum(kept.map((member) => typed[member])) / started;
    const room = kept.length === typed.length ? 0 : 1 - blankShare;
    const target = wanted.map((total) => total && total * factors[k] * room);
    if (kept.length > 0) target[set.blankLine] = blankShare * (isComplete(match) ? match.sum * factors[k] : grand);
    const isReconciled = factors[k] !== 1 && !match.set.measure && !survey.shares.has(match.set);
    const source = {
      typedLabel: set.typedLabel,
      order: set.order,
      place: (line: number) => (set.totalOf[line] >= 0 ? match.totals.place(set.totalOf[line]) : null),
      wanted,
      asked: isReconciled ? wanted.map((total) => total && total * room) : target,
      divisor: match.set.measure?.kind === "average" ? grand : undefined,
    };
    return { margin: { ...set.margin, target }, source };
  });
  const margins: Margin[] = [
    ...sets.map(({ margin }) => margin),
    ...(isImposed ? [{ axes: [], target: [grand] }] : []),
  ];
  const values = started === grand ? typed : typed.map((weight) => (weight / started) * grand);
  const problem = { shape: layout.shape, coordinates: layout.coordinates, values, margins };
  const posed = { ...scaling, survey, weighting, layout, problem, totals: sets.map(({ source }) => source) };
  matches.forEach((_, k) => check(posed, k));
  return posed;
}

function typedWeights({ group: { sample }, start }: Weighting): Float64Array {
  return start ? startingWeights(sample.range, sample.rows, start) : new Float64Array(sample.rows.length).fill(1);
}

/** A set's totals as typed, by line. The blanks have none. */
function wantedOf({ totals: { amounts } }: Match, { totalOf, blankLine }: SetLayout): (number | null)[] {
  return totalOf.map((total, line) =>
    line === blankLine || Number.isNaN(amounts[total]) ? null : (amounts[total] ?? 0),
  );
}

/** Refuses a set that no weights could be meant to meet. */
function check({ weighting, layout: { names }, totals, grand, factors, isImposed }: Posed, k: number): void {
  const { matches } = weighting.group;
  const [match, variables] = [matches[k], names.variables(k)];
  const line = match.set.measure ? -1 : totals[k].wanted.findIndex((total) => total !== null && total < 0);
  if (line >= 0) {
    const place = totals[k].place(line);
    throw unreadable(
      "negativeTarget",
      { total: totalName(names, { margin: k, line }) },
      { places: place ? [place] : [] },
    );
  }
  if (!Number.isFinite(factors[k])) throw unreadable("cannotReconcile", { variables, sum: match.sum, grand });

  const { totalOf, amounts, variables: questions, place } = match.totals;
  const isFreeBlank = (total: number, id: number): boolean =>
    Number.isNaN(amounts[total]) && questions.some((level) => keyAt(level, id) === "");
  const isUsedUp = (isImposed || matches.some(isComplete)) && grand > 0 && match.sum * factors[k] >= grand * (1 - 1e-9);
  const blank = match.hasFree && isUsedUp && !match.set.measure ? totalOf.find(isFreeBlank) : undefined;
  if (blank !== undefined)
    throw unreadable("noRoomForBlanks", { variables }, { places: [place(blank)], remedies: [KEEP] });
}

/** The first two sets of counts that do not come to the same sum. The engine might name a set of shares in place of one. */
export function disagreementOf(
  { survey, weighting, layout, factors }: Posed,
  tolerance: number,
): Extract<Diagnostic, { code: "grandTotalsDiffer" }> | null {
  const { matches } = weighting.group;
  const [first, ...others] = countsAmong(matches, survey.shares).map((match) => matches.indexOf(match));
  const sumOf = (k: number): number => matches[k].sum * factors[k];
  const other = others.find(
    (k) => Math.abs(sumOf(k) - sumOf(first)) > Math.max(tolerance, 1e-12) * Math.max(sumOf(k), sumOf(first)),
  );
  if (other === undefined) return null;
  const facts = { sets: [first, other].map(layout.names.variables), sums: [sumOf(first), sumOf(other)] as const };
  const remedies = ["first", "last"].map((value) => ({ option: "reconcile", value }));
  return diagnostic("grandTotalsDiffer", facts, { remedies }) as Extract<Diagnostic, { code: "grandTotalsDiffer" }>;
}
