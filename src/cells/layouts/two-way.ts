import { categoriesOf } from "../../problem/lines";
import type { Frame } from "../frame/edges";
import { findFrame } from "../frame/frame";
import { bodyOf, lineLabel, sidesOf, usualLines, type Side } from "../frame/sides";
import type { Value } from "../grid";
import { labelAt } from "../levels";
import type { Range } from "../range";
import { targetOf, type LabelsOption, type Sheet } from "../sheet";
import { shown } from "../text";
import { totalsForSide, type SideTotals } from "../totals/for-side";
import { hintOf } from "../totals/listing";
import { cellNamer, cellsOf, labelsAdvice, readCells } from "./crosstab";
import { refuseDoubtfulLabels, sumNotes } from "./doubts";
import { refuseGroupSums } from "./group-sums";

/** A two-way table, with a margin for each side whose totals are given. */
export function readTwoWay(
  table: Range,
  rowTotals: Range | null,
  columnTotals: Range | null,
  labels: LabelsOption = "auto",
): Sheet {
  const hints = [rowTotals && hintOf(rowTotals, "rows"), columnTotals && hintOf(columnTotals, "columns")];
  const frame = findFrame(
    table,
    labels,
    hints.filter((hint) => hint !== null),
  );
  return readFramed(frame, [rowTotals, columnTotals], labels);
}

/** Margins come in the order of their arguments. */
export function readFramed(frame: Frame, ranges: readonly (Range | null)[], labels: LabelsOption): Sheet {
  const sides = sidesOf(frame);
  const given = readSides(frame, sides, ranges, labels);
  const lines = sides.map((side, axis) => given[axis]?.lines ?? usualLines(side));
  const body = bodyOf(frame, sides, lines[0], lines[1]);
  if (lines.some(({ length }) => length === 0))
    throw frame.range.fault("The table has labels but no cells to scale. Select its labels and its numbers.");
  const values = readCells(frame, body, sides);
  if (labels === "auto") {
    const hasOwnTotals = given.map((totals) => totals !== null && totals.by !== "one number");
    refuseDoubtfulLabels(frame, body, hasOwnTotals);
    if (!hasOwnTotals[0]) refuseGroupSums(body, sides);
  }

  const argumentOf = (axis: number): number => ranges[axis]?.source.argument ?? 0;
  const margins = given
    .flatMap((totals, axis) => (totals ? [{ axis, totals }] : []))
    .sort((a, b) => argumentOf(a.axis) - argumentOf(b.axis));
  const own = lines.map(({ length }) => length);
  const shape = own.map((length, axis) => given[axis]?.totals.length ?? length);
  const coordinates = shape.some((length, axis) => length > own[axis])
    ? [0, 1].map((axis) => categoriesOf(own, null, axis))
    : undefined;
  // With no totals given, margins 0 and 1 are whatever the caller sets for rows and columns.
  const axisOf = (margin: number): number =>
    margins[margin]?.axis ?? (margins.length === 0 ? margin : 1 - margins[0].axis);
  const label = (axis: number, line: number): string =>
    line < own[axis] ? lineLabel(sides[axis], lines[axis][line]) : (given[axis]?.lacking[line - own[axis]] ?? "");
  return {
    ...cellsOf(body),
    problem: {
      shape,
      values,
      coordinates,
      margins: margins.map(({ axis, totals }) => ({ axes: [axis], target: targetOf(totals.totals) })),
    },
    totals: (margins.length > 0 ? margins.map(({ axis }) => axis) : [0, 1]).map((axis) => ({
      place: (line) => given[axis]?.place(line) ?? null,
      typedLabel: (line) => (line < own[axis] ? typedLabel(sides[axis], lines[axis][line]) : undefined),
    })),
    names: {
      variables: (margin) => [{ side: sides[axisOf(margin)].range.noun }],
      label: (margin, line) => label(axisOf(margin), line),
      category: (axis, line) => ({ variables: [{ side: sides[axis].range.noun }], label: label(axis, line), line }),
      cell: cellNamer(body, sides),
    },
    notes: sumNotes(body, sides),
    preview: { layout: "two-way", valueColumns: [], description: describe(own, sides, given) },
  };
}

function readSides(
  frame: Frame,
  sides: readonly Side[],
  ranges: readonly (Range | null)[],
  labels: LabelsOption,
): (SideTotals | null)[] {
  const unlabelled = [frame.headerRows.length === 0, frame.labelColumns.length === 0];
  const isShort = (axis: number): boolean => {
    const range = ranges[axis];
    return range !== null && Math.max(range.rows, range.columns) === usualLines(sides[axis]).length - 1;
  };
  const adviceFor = (axis: number): ReturnType<typeof labelsAdvice> | null =>
    unlabelled[axis] && labels === "auto"
      ? labelsAdvice(frame, unlabelled[1] && (axis === 1 || isShort(1)), unlabelled[0] && (axis === 0 || isShort(0)))
      : null;
  try {
    return ranges.map((range, axis) => range && totalsForSide(range, sides[axis], sides[1 - axis], adviceFor(axis)));
  } catch (fault) {
    // Text among the table's numbers, or labels taken for numbers, is the likelier cause, so it is named first.
    const body = bodyOf(frame, sides, usualLines(sides[0]), usualLines(sides[1]));
    readCells(frame, body, sides);
    if (labels === "auto" && body.rows.length * body.columns.length > 0)
      refuseDoubtfulLabels(frame, body, [false, false]);
    throw fault;
  }
}

function describe(sizes: readonly number[], sides: readonly Side[], given: readonly (SideTotals | null)[]): string {
  const [down, across] = sides.map(({ levels }) =>
    levels
      .filter(({ name }) => name !== "")
      .map(({ name }) => shown(name))
      .join(" and "),
  );
  const labelled = sides.filter(({ levels }) => levels.length > 0).map(({ range }) => `${range.noun}s`);
  const what =
    down && across ? `${down} by ${across}` : labelled.length > 0 ? `labelled ${labelled.join(" and ")}` : "no labels";
  const ways = given.map(
    (totals) =>
      totals && { label: "matched by label", order: "in the table's order", "one number": "all the same" }[totals.by],
  );
  const how =
    ways[0] === ways[1]
      ? ways[0]
        ? `totals ${ways[0]}`
        : "no totals"
      : `row totals ${ways[0] ?? "free"}, column totals ${ways[1] ?? "free"}`;
  const sums = sides.some(({ sums }) => sums.length > 0) ? ", Total lines recomputed" : "";
  return `${sizes.join(" × ")}, ${what}, ${how}${sums}`;
}

function typedLabel({ levels }: Side, line: number): Value | undefined {
  return levels.length > 1 ? undefined : levels.length === 0 ? line + 1 : labelAt(levels[0], line);
}
