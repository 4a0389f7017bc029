// One group's respondents and totals as a problem for the engine.
import type { Body } from "../cells/compile/body";
import { structureOf } from "../cells/compile/margins";
import { keyAt, pick } from "../cells/levels";
import { span } from "../cells/range";
import type { TotalsReading } from "../cells/reading";
import type { TotalsSource } from "../cells/sheet";
import type { Names } from "../problem/names";
import { sum } from "../problem/sums";
import type { Margin, Problem } from "../problem/types";
import type { Match, TargetSet } from "./match";
import type { Sample } from "./sample";
import { isComplete, type Scaling } from "./shares";
import type { MatchedGroup } from "./survey";

/** A group's problem with its totals as typed. It serves for every replicate. */
export interface Compiled extends Omit<Problem, "values"> {
  readonly names: Names;
  readonly totals: readonly TotalsSource[];
  /** For each set, the respondents who gave no answer and keep their share. They make its last total. */
  readonly blanks: readonly (readonly number[])[];
}

/** The headers of a set's questions, and what it sums if that is not respondents. */
export const titleOf = ({
  questions,
  measure,
}: TargetSet): { headers: string[]; measure?: { name: string; kind: "sum" | "average" } } => ({
  headers: questions.map(({ name }) => name),
  measure: measure && { name: measure.column.name, kind: measure.kind },
});

export function compileGroup({ matches, sample }: MatchedGroup, { sides }: Body): Compiled {
  const { range, rows } = sample;
  const laid = matches.map((match) => byRespondent(match, sample));
  const reading = {
    layout: "list",
    sides,
    totals: laid.map(({ totals }) => totals),
    questions: [],
    notes: [],
  } as const;
  const { names, totals, margins, ...table } = structureOf(reading, { rows: span(0, rows.length), columns: [0] });
  const isBlankLine = (margin: number, line: number): boolean =>
    laid[margin].blanks.length > 0 && line === totals[margin].order?.at(-1);
  const label: Names["label"] = (margin, line) => {
    if (margin === matches.length) return null;
    const { questions, measure } = matches[margin].set;
    return isBlankLine(margin, line)
      ? "(blank)"
      : questions.length > 0
        ? names.label(margin, line)
        : (measure?.kind ?? "Total");
  };
  return {
    ...table,
    margins: margins.map((margin, k) => {
      const { measure } = matches[k].set;
      if (!measure) return margin;
      const coefficients = sample.numbers(measure.column).slice();
      for (const member of laid[k].blanks) coefficients[member] = 1;
      return { ...margin, coefficients };
    }),
    blanks: laid.map(({ blanks }) => blanks),
    totals: totals.map((source, k) => ({
      ...source,
      wanted: margins[k].target,
      place: (line) => (isBlankLine(k, line) ? null : source.place(line)),
      typedLabel: (line) =>
        matches[k].set.questions.length > 0 && !isBlankLine(k, line) ? source.typedLabel?.(line) : undefined,
    })),
    names: {
      category: names.category,
      label,
      variables(margin) {
        const { questions = [], measure } = matches[margin]?.set ?? {};
        if (!measure) return questions.length > 0 ? names.variables(margin) : [];
        const { name } = measure.column;
        return questions.length > 0 ? [{ header: `Sum of ${name}` }, ...names.variables(margin)] : [{ header: name }];
      },
      cell: (member) => ({ listRow: rows[member], labels: "", address: range.positionOf(rows[member], 0).address }),
    },
  };
}

function byRespondent({ set, totals }: Match, sample: Sample): { totals: TotalsReading; blanks: number[] } {
  const totalOf = pick(totals.totalOf, sample.combinations(set.questions).ids);
  const numbers = set.measure && sample.numbers(set.measure.column);
  const blanks: number[] = [];
  if (numbers || totals.totalOf.includes(-1))
    totalOf.forEach((total, member) => (total < 0 || Number.isNaN(numbers?.[member])) && blanks.push(member));
  const blank = totals.amounts.length;
  for (const member of blanks) totalOf[member] = blank;
  // A category that holds only blank numbers still has its total.
  const emptied =
    numbers && blanks.length > 0
      ? [...new Set(totals.totalOf)].filter((total) => total >= 0 && !totalOf.includes(total))
      : [];
  const variables = set.questions.map((question) => sample.answers(question));
  return {
    blanks,
    totals: {
      ...totals,
      variables,
      totalOf,
      lacking: [...totals.lacking, ...emptied],
      amounts: Float64Array.from([...totals.amounts, NaN]),
      labels: (total) => (total === blank ? variables.map(() => "") : totals.labels(total)),
      isApart:
        totals.isApart ||
        variables.length === 0 ||
        (blanks.length > 0 && (variables.length > 1 || numbers !== undefined)),
    },
  };
}

/** The totals in units of weight, from starting weights that sum to the grand total. */
export function scaledMargins(
  compiled: Compiled,
  matches: readonly Match[],
  scaling: Scaling,
  start: Float64Array,
): Margin[] {
  const { grand, factors, isImposed } = scaling;
  const margins = compiled.margins.map((margin, k): Margin => {
    const blanks = compiled.blanks[k];
    const share =
      blanks.length > 0 && grand > 0
        ? blanks.length === start.length
          ? 1
          : sum(blanks.map((member) => start[member])) / grand
        : 0;
    const target = Array.from(margin.target, (total) => (total === null ? null : total * factors[k] * (1 - share)));
    const own = isComplete(matches[k]) ? matches[k].sum * factors[k] : grand;
    if (blanks.length > 0) target[compiled.totals[k].order?.at(-1) as number] = share * own;
    return { ...margin, target };
  });
  return isImposed ? [...margins, { axes: [], target: [grand] }] : margins;
}

/** The total that those who gave no answer have, if it is free; else -1. */
export const freeBlankOf = ({ totals }: Match): number =>
  totals.totalOf.find(
    (total, id) =>
      total >= 0 && Number.isNaN(totals.amounts[total]) && totals.variables.some((level) => keyAt(level, id) === ""),
  ) ?? -1;
