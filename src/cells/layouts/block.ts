import { product } from "../../problem/sums";
import { counted } from "../../support/words";
import { checkCellLimit } from "../../problem/limits";
import type { Frame } from "../frame/edges";
import { bodyOf, linesWith, sidesOf, usualLines, type Side } from "../frame/sides";
import { span } from "../range";
import { targetOf, type Sheet } from "../sheet";
import { readTotals, type Vector } from "../totals/vector";
import { cellNamer, cellsOf, readCells } from "./crosstab";

/** A table without labels, read row by row, with one vector of totals for each variable. */
export function readBlock(frame: Frame, vectors: readonly Vector[]): Sheet {
  const sides = sidesOf(frame);
  const { lines, totalRows, shape } = fit(frame, sides, vectors);
  const body = bodyOf(frame, sides, lines[0], lines[1]);
  const values = readCells(frame, body, sides);
  const margins = vectors.map((vector, axis) => {
    const totals = readTotals(vector, totalRows[axis], (line) => `no. ${line + 1} of variable ${axis + 1}`);
    return { axes: [axis], target: targetOf(totals) };
  });
  return {
    ...cellsOf(body),
    problem: { shape, values, margins },
    totals: vectors.map(({ range, column }, axis) => ({ place: (line) => range.place(totalRows[axis][line], column) })),
    names: {
      variables: (position) => [{ position }],
      label: () => null,
      category: (position, line) => ({ variables: [{ position }], label: null, line }),
      cell: cellNamer(body, sides),
    },
    notes: [],
    preview: { layout: "block", valueColumns: [], description: `${shape.join(" × ")}, a block read row by row` },
  };
}

/** Which lines are data and which cells are totals, as the number of cells shows. */
function fit(
  frame: Frame,
  sides: readonly Side[],
  vectors: readonly Vector[],
): { lines: number[][]; totalRows: number[][]; shape: number[] } {
  const [rowChoices, columnChoices] = sides.map(lineChoices);
  const bodies = rowChoices.flatMap((rows) => columnChoices.map((columns) => [rows, columns]));
  const sizeOf = (lines: readonly number[][]): number => lines[0].length * lines[1].length;
  const usual = sizeOf(bodies[0]);
  const asTyped = vectors.map(({ rows }) => [...rows]);

  for (const totalRows of [asTyped, withOneRepeated(vectors, usual), vectors.map(withoutLastZeros)]) {
    const shape = totalRows.map(({ length }) => length);
    const lines = bodies.find((body) => sizeOf(body) === product(shape) && sizeOf(body) > 0);
    if (lines) return { lines, totalRows, shape };
  }

  const shape = asTyped.map(({ length }) => length);
  readCells(frame, bodyOf(frame, sides, bodies[0][0], bodies[0][1]), sides);
  // A blank or a text at the end of some totals explains a wrong count better than the count does.
  const whole = vectors.map(({ range }) => range.rows);
  if (product(whole) === usual || shape.includes(0))
    vectors.forEach((vector, axis) =>
      readTotals(vector, span(0, whole[axis]), (line) => `no. ${line + 1} of variable ${axis + 1}`),
    );
  checkCellLimit(product(shape), "block");
  throw frame.range.fault(
    `The table has ${counted(usual, "cell")}, but totals of ${vectors.length > 1 ? "lengths" : "length"} ${shape.join(" × ")} need ${product(shape).toLocaleString("en-US")}. Give one set of totals for each variable, in order, or label the table and its totals.`,
  );
}

/** Blank lines are spacers, or lines of zeros; zeros at the edge, or evenly between slices, may be blanks. */
function lineChoices(side: Side): number[][] {
  const data = linesWith(side, "data");
  const all = linesWith(side, "data", "zeros", "bare", "blank");
  const inner = all.filter((line) => line >= data[0] && line <= data[data.length - 1]);
  const isSpacer = (every: number, i: number): boolean => (i + 1) % every === 0;
  const spaced = span(2, Math.min(inner.length, 200))
    .filter(
      (every) =>
        (inner.length + 1) % every === 0 &&
        inner.every((line, i) => !isSpacer(every, i) || side.roles[line] !== "data"),
    )
    .map((every) => inner.filter((_, i) => !isSpacer(every, i)));
  return [usualLines(side), inner, all, all.filter((line) => line <= data[data.length - 1]), ...spaced, data];
}

/** One number stands for every line of its variable, whose size is what the others leave. */
function withOneRepeated(vectors: readonly Vector[], cells: number): number[][] {
  const size = cells / product(vectors.map(({ rows }) => rows.length));
  const isOnlyOne = vectors.filter(({ range }) => range.isSingle).length === 1 && Number.isInteger(size);
  return vectors.map(({ range, rows }) => (range.isSingle && isOnlyOne ? new Array<number>(size).fill(0) : [...rows]));
}

function withoutLastZeros({ range, column, rows }: Vector): number[] {
  let end = rows.length;
  while (end > 1 && range.isEmpty(rows[end - 1], column)) end--;
  return rows.slice(0, end);
}
