// One run: a group's respondents, from one column of starting weights, to that group's totals.
import type { Column } from "../cells/evidence/records";
import { diagnostic, type Diagnostic } from "../messages/diagnostic";
import { unbalanced, unreadable } from "../messages/errors";
import { sum } from "../problem/sums";
import type { Margin, Reconcile } from "../problem/types";
import { KEEP } from "./match";
import { freeBlankOf, scaledMargins, type Compiled } from "./problem";
import { startingWeights } from "./respondents";
import { countsAmong, scalingOf, wholeOf, type Scaling } from "./shares";
import type { MatchedGroup, Survey } from "./survey";

export interface Weighting {
  readonly group: MatchedGroup;
  readonly start?: Column;
  /** The column of the result that it fills, or shares with other groups. */
  readonly column: number;
  /** What results and messages call it; null if it is the only one, and of no group. */
  readonly label: MatchedGroup["label"];
  readonly name: string | null;
}

/** Group by group, and within a group in the order of the starting weights. */
export function weightingsOf({ groups, starts, groupColumn }: Survey): Weighting[] {
  return groups.flatMap((group, zone): Weighting[] => {
    const { label, name } = group;
    if (starts.length < 2) return [{ group, start: starts[0], column: groupColumn ? 0 : zone, label, name }];
    return starts.map((start, column) => {
      const both = name === null ? start.name : `${name} / ${start.name}`;
      return { group, start, column, label: both, name: both };
    });
  });
}

/** A run's numbers, in units of weight. */
export interface Scaled extends Scaling {
  readonly start: Float64Array;
  readonly margins: readonly Margin[];
  readonly notes: readonly Diagnostic[];
}

export function scaledOf(
  survey: Survey,
  { group, start }: Weighting,
  compiled: Compiled,
  reconcile?: Reconcile,
): Scaled {
  const { sample, matches } = group;
  const typed = start
    ? startingWeights(sample.range, sample.rows, start)
    : new Float64Array(sample.rows.length).fill(1);
  const started = sum(typed);
  if (start && !(started > 0 && started < Infinity))
    throw sample.range.fault(
      "noStartingWeights",
      { name: start.name, isZero: started === 0 },
      sample.rows[0],
      start.index,
    );
  const scaling = scalingOf(matches, survey.shares, reconcile, started);
  const { grand, factors } = scaling;
  matches.forEach((match, k) => {
    const variables = compiled.names.variables(k);
    const negative = Array.from(compiled.margins[k].target).findIndex(
      (total) => !match.set.measure && (total ?? 0) < 0,
    );
    const place = compiled.totals[k].place(negative);
    if (negative >= 0)
      throw unreadable(
        "negativeTarget",
        { total: { variables, label: compiled.names.label(k, negative), line: negative } },
        { places: place ? [place] : [] },
      );
    if (!Number.isFinite(factors[k])) throw unreadable("cannotReconcile", { variables, sum: match.sum, grand });
    const blank = freeBlankOf(match);
    if (
      blank >= 0 &&
      grand > 0 &&
      (scaling.isImposed || matches.some(({ hasFree, set }) => !hasFree && !set.measure)) &&
      match.sum * factors[k] >= grand * (1 - 1e-9)
    )
      throw unreadable("noRoomForBlanks", { variables }, { places: [match.totals.place(blank)], remedies: [KEEP] });
  });
  const rescaled = typed.map((weight) => (weight / started) * grand);
  const weights = started === grand ? typed : rescaled;
  return {
    ...scaling,
    start: weights,
    margins: scaledMargins(compiled, matches, scaling, weights),
    notes: notesOf(survey, group, compiled, scaling),
  };
}

/** The first two sets of counts whose sums differ, where nothing reconciles them. */
export function disagreementOf(
  { shares }: Survey,
  { matches }: MatchedGroup,
  { names }: Compiled,
  tolerance: number,
): Diagnostic | null {
  const [first, ...others] = countsAmong(matches, shares);
  const other = others.find((match) => Math.abs(match.sum - first.sum) > tolerance * Math.max(match.sum, first.sum));
  if (!other) return null;
  const facts = {
    sets: [first, other].map((match) => names.variables(matches.indexOf(match))),
    sums: [first.sum, other.sum] as const,
  };
  return diagnostic("grandTotalsDiffer", facts, {
    remedies: ["first", "last"].map((value) => ({ option: "reconcile", value })),
  });
}

/** An average is met as a sum, so it needs a grand total that a compromise will keep. */
export function refuseLooseAverage({ matches }: MatchedGroup, disagreement: Diagnostic | null): void {
  if (disagreement?.code === "grandTotalsDiffer" && matches.some(({ set }) => set.measure?.kind === "average"))
    throw unbalanced(disagreement.code, disagreement.facts, disagreement);
}

/** Counts that sum to this much of 1 or of 100 may be shares with a category left out. */
const NEARLY = [0.5, 1.25];

function notesOf(
  { shares }: Survey,
  { matches }: MatchedGroup,
  { names, totals }: Compiled,
  { grand, factors }: Scaling,
): Diagnostic[] {
  return matches.flatMap((match, k) => {
    const {
      set,
      sum: own,
      totals: { ignored, amounts, place, range },
    } = match;
    const variables = names.variables(k);
    const notes = [...match.notes];
    const isCounts = countsAmong([match], shares).length > 0 && set.questions.length > 0;
    if (isCounts && factors[k] === 1 && [1, 100].some((whole) => own >= NEARLY[0] * whole && own <= NEARLY[1] * whole))
      notes.push(diagnostic("readAsCounts", { variables, sum: own, isSharesHere: wholeOf(own) !== null }));
    if (shares.has(set) && !match.hasFree && Math.abs(own / (wholeOf(own) as number) - 1) > 1e-9)
      notes.push(diagnostic("sharesRescaled", { variables, sum: own }));
    if (
      set.measure?.kind === "sum" &&
      countsAmong(matches, shares).some((other) => factors[matches.indexOf(other)] !== 1)
    )
      notes.push(diagnostic("sumNotRescaled", { name: set.measure.column.name }));
    for (const { total } of ignored.filter(
      ({ total }) =>
        [own, grand].every((one) => Math.abs(amounts[total] - one) > 1e-6 * one) &&
        !(shares.has(set) && wholeOf(amounts[total])),
    ))
      notes.push(
        diagnostic(
          "totalIgnored",
          { range: range.source.name, total: amounts[total], reached: set.measure ? own : grand },
          { places: [place(total)] },
        ),
      );
    return totals[k] ? notes : [];
  });
}
