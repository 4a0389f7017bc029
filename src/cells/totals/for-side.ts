import type { Place } from "../../messages/diagnostic";
import { capitalise, counted } from "../../support/words";
import type { Advice } from "../amounts";
import { lineLabel, linesWith, usualLines, type Side } from "../frame/sides";
import { entryLabel, selectLines } from "../levels";
import { span, type Range } from "../range";
import { Axes } from "./axis";
import { pairInOrder } from "./in-order";
import { matchTotals } from "./match";
import { candidateOf, pairWith, refuseStray, unmatched, type Candidate, type Pairing } from "./pairing";
import { readTotals, vectorIn, type Vector } from "./vector";

/** The totals of a two-way table's rows, or of its columns. */
export interface SideTotals {
  /** The lines of the range that are data. */
  readonly lines: readonly number[];
  /** One for each line, then one for each label that the table lacks. NaN is free. */
  readonly totals: Float64Array;
  readonly lacking: readonly string[];
  readonly by: "label" | "order" | "one number";
  place(line: number): Place;
}

/** The lines that totals may name. */
const namedLines = (side: Side): number[] => linesWith(side, "data", "zeros", "bare", "remark");

export function candidatesOf(side: Side): Candidate[] {
  return side.levels.map((level) => candidateOf(selectLines(level, namedLines(side))));
}

/** `advice` is what to try if the side's first line may be labels. */
export function totalsForSide(range: Range, side: Side, other: Side, advice: Advice | null): SideTotals {
  const candidates = candidatesOf(side);
  const pairing = pairWith(range, candidates);
  const vector = vectorIn(range);
  if (pairing && (pairing.score >= 1 || !vector || vector.rows.length <= 1)) return byLabel(pairing, side);
  if (vector) return range.isSingle ? oneNumber(vector, side) : inOrder(vector, side, other, advice);

  const { noun } = side.range;
  if (pairWith(range, candidatesOf(other)))
    throw range.fault(
      `The labels of ${range.title} are those of the table's ${other.range.noun}s. Give the totals for the rows first, then those for the columns.`,
    );
  const include = `Include the ${noun}s' labels in the table's range, or select the numbers alone.`;
  throw unmatched(
    range,
    candidates,
    candidates.length === 0 ? include : `Label them as the table's ${noun}s are labelled.`,
  );
}

function oneNumber(vector: Vector, side: Side): SideTotals {
  const lines = usualLines(side);
  const [total] = readTotals(vector, [0], () => `every ${side.range.noun}`);
  const totals = new Float64Array(lines.length).fill(total);
  return { lines, totals, lacking: [], by: "one number", place: () => vector.range.place(0, 0) };
}

function inOrder(vector: Vector, side: Side, other: Side, advice: Advice | null): SideTotals {
  const read = (lines: readonly number[], rows: readonly number[]): Float64Array =>
    readTotals(vector, rows, (i) => `${side.range.noun} ${lineLabel(side, lines[i])}`);
  const pairs = pairInOrder(side, vector);
  if (pairs) {
    const [lines, rows] = [pairs.map(([line]) => line), pairs.map(([, row]) => row)];
    return {
      lines,
      totals: read(lines, rows),
      lacking: [],
      by: "order",
      place: (line) => vector.range.place(rows[line], vector.column),
    };
  }

  // The count may be off because the first or last total is blank or text.
  const lines = usualLines(side);
  const { range, rows } = vector;
  const start = range.rows === side.roles.length ? -1 : Math.min(rows[0] ?? 0, range.rows - lines.length);
  if (rows.length < lines.length && range.rows >= lines.length)
    read(lines, start < 0 ? lines : span(start, start + lines.length));

  const { noun } = side.range;
  const isSwapped = rows.length === usualLines(other).length && rows.length !== lines.length - 1;
  const hint = rows.length === lines.length - 1 ? advice : null;
  const next = isSwapped
    ? "Row totals come first, then column totals."
    : `Give one total for each ${noun}, or label the totals.`;
  throw range.fault(
    `The table has ${counted(lines.length, noun)} of data, but there ${rows.length === 1 ? "is" : "are"} ${counted(rows.length, "number")} in ${range.title}. ${next}${hint ? ` ${hint.text}` : ""}`,
    rows[0],
    vector.column,
    hint?.remedies,
  );
}

function byLabel(pairing: Pairing, side: Side): SideTotals {
  refuseStray(pairing);
  const named = namedLines(side);
  const chosen: Candidate[] = [];
  for (const tied of pairing.candidates) chosen.push(tied.find((one) => !chosen.includes(one)) ?? tied[0]);
  const variables = chosen.map((candidate) => candidate.level());
  const match = matchTotals(
    pairing.listing,
    variables,
    new Axes(),
    (line) => !["data", "zeros"].includes(side.roles[named[line]]),
  );

  const found = span(0, named.length).filter((line) => match.totalOf[line] >= 0);
  const used = new Set<number>();
  const twin = found.find((line) => used.size === used.add(match.totalOf[line]).size);
  if (twin !== undefined) {
    const { range } = side;
    throw range.fault(
      `${capitalise(range.noun)} ${entryLabel(variables, twin)} appears twice in the table${range.at(named[twin], variables[0].column)} but has one total. Give each ${range.noun} its own label, or use TENSORSCALE with a list to scale them together.`,
      named[twin],
      variables[0].column,
    );
  }
  const spare = span(0, match.totals.length).filter((total) => !used.has(total) && Math.abs(match.totals[total]) > 0);
  const order = [...found.map((line) => match.totalOf[line]), ...spare];
  return {
    lines: found.map((line) => named[line]),
    totals: Float64Array.from(order, (total) => match.totals[total]),
    lacking: spare.map(match.label),
    by: "label",
    place: (line) => match.place(order[line]),
  };
}
