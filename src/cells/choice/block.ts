import { marksAt } from "../../numerics/vectors";
import { checkCellLimit } from "../../problem/limits";
import { product } from "../../problem/sums";
import { span } from "../range";
import { BITS, linesWith, usualLines, type ChosenSide, type Reading, type Side } from "../reading";
import { totalsInOrder, zip } from "../totals/in-order";
import type { Totals } from "../totals/match";
import type { Vector } from "../totals/vector";

/** A table without labels, read row by row. The number of cells shows which lines are data, and which cells are totals. */
export function fitBlock(sides: readonly Side[], vectors: readonly Vector[]): Reading {
  const sizeOf = ([rows, columns]: readonly number[][]): number => rows.length * columns.length;
  const usual = sides.map(usualLines);
  const [cells, asTyped] = [sizeOf(usual), vectors.map(({ rows }) => rows)];
  const totalsIn = (rows: readonly number[], position: number): Totals =>
    totalsInOrder(vectors[position], zip(span(0, rows.length), rows), rows.length, (line) => ({
      variables: [{ position }],
      label: null,
      line,
    }));

  const readingOf = (lines: readonly number[][], totalRows: readonly (readonly number[])[]): Reading => ({
    layout: "block",
    sides: [chosen(sides[0], lines[0]), chosen(sides[1], lines[1])],
    totals: totalRows.map(totalsIn),
    questions: [],
    notes: [],
  });
  const fits = (body: readonly number[][], totalRows: readonly (readonly number[])[]): boolean =>
    sizeOf(body) > 0 && sizeOf(body) === product(totalRows.map(({ length }) => length));
  if (fits(usual, asTyped)) return readingOf(usual, asTyped);

  const [rowChoices, columnChoices] = sides.map(lineChoices);
  const bodies = rowChoices.flatMap((rows) => columnChoices.map((columns) => [rows, columns]));
  for (const totalRows of [asTyped, withOneRepeated(vectors, cells), vectors.map(withoutLastZeros)]) {
    const lines = bodies.find((body) => fits(body, totalRows));
    if (lines) return readingOf(lines, totalRows);
  }
  // A blank or a text at the end of some totals explains a wrong count better than the count does.
  const [shape, whole] = [asTyped.map(({ length }) => length), vectors.map(({ range }) => range.rows)];
  if (product(whole) === cells || shape.includes(0)) whole.forEach((length, axis) => totalsIn(span(0, length), axis));
  checkCellLimit(product(shape), "block");
  throw sides[0].range.fault("blockMiscounted", { cells, shape });
}

function chosen(side: Side, lines: readonly number[]): ChosenSide {
  const isData = marksAt(lines, side.contents.length);
  const decisions = [...side.evidence.values()].map((evidence) => ({
    evidence,
    role: isData[evidence.line] ? ("data" as const) : evidence.role,
    sure: true,
  }));
  const roles = side.contents.map((content, line) =>
    isData[line] ? "data" : (side.evidence.get(line)?.role ?? (content === "head" ? "label" : "skipped")),
  );
  return { ...side, roles, decisions };
}

/** Blank lines are spacers, or lines of zeros; zeros at the edge, or evenly between slices, may be blanks. */
function lineChoices(side: Side): number[][] {
  const below = (bits: number, lines: number[]): number[] =>
    lines.filter((line) => (side.evidence.get(line)?.bits ?? 0) < bits);
  const data = below(BITS.sure, linesWith(side.contents, "numbers"));
  const all = below(BITS.sure, linesWith(side.contents, "numbers", "zeros", "bare", "blank"));
  const inner = all.filter((line) => line >= data[0] && line <= data[data.length - 1]);
  const isSpacer = (every: number, i: number): boolean => (i + 1) % every === 0;
  const spaced = span(2, Math.min(inner.length, 200))
    .filter(
      (every) =>
        (inner.length + 1) % every === 0 &&
        inner.every((line, i) => !isSpacer(every, i) || side.contents[line] !== "numbers"),
    )
    .map((every) => inner.filter((_, i) => !isSpacer(every, i)));
  const usual = [usualLines(side), below(Infinity, linesWith(side.contents, "numbers", "zeros", "bare"))];
  return [
    ...usual,
    inner,
    all,
    all.filter((line) => line <= data[data.length - 1]),
    ...spaced,
    data,
    below(BITS.doubt, usual[0]),
  ];
}

/** One number stands for every line of its variable, whose size is what the others leave. */
function withOneRepeated(vectors: readonly Vector[], cells: number): (readonly number[])[] {
  const size = cells / product(vectors.map(({ rows }) => rows.length));
  const isOnlyOne = vectors.filter(({ range }) => range.isSingle).length === 1 && Number.isInteger(size);
  return vectors.map(({ range, rows }) => (range.isSingle && isOnlyOne ? new Array<number>(size).fill(0) : rows));
}

const withoutLastZeros = ({ range, column, rows }: Vector): number[] =>
  rows.slice(0, Math.max(rows.findLastIndex((row) => !range.isEmpty(row, column)) + 1, 1));
