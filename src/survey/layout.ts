// Which of a group's respondents add to which of its totals.
import type { Body } from "../cells/compile/body";
import { structureOf } from "../cells/compile/margins";
import { span } from "../cells/range";
import type { Reading, TotalsReading } from "../cells/reading";
import type { TotalsSource } from "../cells/sheet";
import { picked } from "../numerics/vectors";
import type { Names } from "../problem/names";
import type { Margin, Problem } from "../problem/types";
import type { Match } from "./match";
import type { Sample } from "./sample";
import type { MatchedGroup } from "./survey";

/** A problem without its numbers. It serves every replicate, and every zone whose totals are laid out alike. */
export interface Layout extends Pick<Problem, "shape" | "coordinates"> {
  readonly sets: readonly SetLayout[];
  readonly names: Names;
}

export interface SetLayout extends Pick<TotalsSource, "typedLabel" | "order"> {
  readonly margin: Omit<Margin, "target">;
  /** For each line of the margin, the match's total; -1 if it lists none. */
  readonly totalOf: readonly number[];
  /** The respondents whose blank answer has no total, and their line; -1 if there are none. */
  readonly blanks: readonly number[];
  readonly blankLine: number;
}

export function layoutOf({ matches, sample }: MatchedGroup, { sides }: Body): Layout {
  const { range, rows } = sample;
  const blanks = matches.map((match) => blanksOf(match, sample));
  const totals = matches.map((match, k) => byRespondent(match, sample, blanks[k]));
  const reading: Reading = { layout: "list", sides, totals, questions: [], notes: [] };
  const found = structureOf(reading, { rows: span(0, rows.length), columns: [0] });

  const sets = matches.map(({ set: { questions, measure }, totals: { amounts } }, k): SetLayout => {
    const { axes, coordinates } = found.margins[k];
    const { typedLabel, order, totalOf = [] } = found.totals[k];
    const blankLine = totalOf.indexOf(amounts.length);
    // A respondent without a number adds a weight to the total of the blanks.
    const coefficients = measure && sample.numbers(measure.column).slice();
    if (coefficients) for (const member of blanks[k]) coefficients[member] = 1;
    return {
      margin: { axes, coordinates, coefficients },
      totalOf: totalOf.map((total, line) => (line === blankLine ? -1 : total)),
      blanks: blanks[k],
      blankLine,
      order,
      typedLabel: (line) => (questions.length > 0 && line !== blankLine ? typedLabel?.(line) : undefined),
    };
  });
  // A set after the last is the grand total.
  const names: Names = {
    category: found.names.category,
    cell: (member) => ({ listRow: rows[member], labels: "", address: range.positionOf(rows[member], 0).address }),
    variables(k) {
      const { questions = [], measure } = matches[k]?.set ?? {};
      const variables = questions.length > 0 ? found.names.variables(k) : [];
      return measure
        ? [{ header: `${questions.length > 0 ? "Sum of " : ""}${measure.column.name}` }, ...variables]
        : variables;
    },
    label(k, line) {
      const { questions = [], measure } = matches[k]?.set ?? {};
      if (line === sets[k]?.blankLine) return "(blank)";
      return questions.length > 0 ? found.names.label(k, line) : (measure?.kind ?? "(all)");
    },
  };
  return { shape: found.shape, coordinates: found.coordinates, sets, names };
}

function blanksOf({ set, totals }: Match, sample: Sample): number[] {
  const numbers = set.measure && sample.numbers(set.measure.column);
  if (!numbers && !totals.totalOf.includes(-1)) return [];
  const { ids } = sample.combinations(set.questions);
  return span(0, ids.length).filter((member) => totals.totalOf[ids[member]] < 0 || Number.isNaN(numbers?.[member]));
}

/** The match's totals with a line for each respondent, and a further total for the blanks. */
function byRespondent({ set, totals }: Match, sample: Sample, blanks: readonly number[]): TotalsReading {
  const totalOf = picked(totals.totalOf, sample.combinations(set.questions).ids);
  const blank = totals.amounts.length;
  for (const member of blanks) totalOf[member] = blank;
  const isNumeric = set.measure !== undefined && blanks.length > 0;
  // A category that holds only blank numbers still has its total.
  const emptied = isNumeric
    ? [...new Set(totals.totalOf)].filter((total) => total >= 0 && !totalOf.includes(total))
    : [];
  const variables = set.questions.map((question) => sample.answers(question));
  return {
    ...totals,
    variables,
    totalOf,
    lacking: [...totals.lacking, ...emptied],
    labels: (total) => (total === blank ? variables.map(() => "") : totals.labels(total)),
    isApart: totals.isApart || isNumeric || variables.length === 0 || (variables.length > 1 && blanks.length > 0),
  };
}

/** Whether one layout serves two groups. */
export function areLaidOutAlike(a: MatchedGroup, b: MatchedGroup): boolean {
  const shapeOf = ({ totals: { totalOf, amounts, lacking, labels } }: Match): string =>
    JSON.stringify([totalOf.join(), amounts.length, lacking, lacking.map(labels)]);
  const isAlike = (match: Match, k: number): boolean =>
    match.set === b.matches[k].set && shapeOf(match) === shapeOf(b.matches[k]);
  return a === b || (a.sample === b.sample && a.matches.length === b.matches.length && a.matches.every(isAlike));
}
