import type { Body, SumLine } from "../body";
import type { Value } from "../grid";
import { fillDown, labelAt, labelsIn, levelOf, selectLines, type Level } from "../levels";
import { span, type Range } from "../range";
import { keyOf, shown } from "../text";
import { hintsAtTotal, isRemark, isTotalLabel } from "../vocabulary";
import { compactLevels } from "./compact";
import { flip, type Frame } from "./edges";
import { findSumLines } from "./sum-lines";
import { holdsAmount, isEmptyLine } from "./tally";

/**
 * What a line of a range is. "zeros" holds nothing but 0, which some hosts deliver for blanks; "bare" has a label and
 * blank cells; a "remark" is a title or footnote. The totals may show that any of these, or a "blank", is data or is not.
 */
export type Role = "head" | "data" | "zeros" | "bare" | "blank" | "remark" | "sum";

/** The rows of a crosstab or, with a flipped range, its columns. */
export interface Side {
  readonly range: Range;
  readonly roles: readonly Role[];
  /** Outermost first, with a label for every line of the range. */
  readonly levels: readonly Level[];
  readonly sums: readonly SumLine[];
  /** The label cells that were read as blank. */
  readonly blanks: readonly (readonly [line: number, column: number])[];
}

export function linesWith({ roles }: Pick<Side, "roles">, ...wanted: Role[]): number[] {
  const lines: number[] = [];
  for (let line = 0; line < roles.length; line++) if (wanted.includes(roles[line])) lines.push(line);
  return lines;
}

/** The lines that are data unless totals show otherwise. */
export const usualLines = (side: Pick<Side, "roles">): number[] => linesWith(side, "data", "zeros", "bare");

export function sidesOf(frame: Frame): [rows: Side, columns: Side] {
  const rows = sideOf(
    frame,
    span(frame.left, frame.range.columns).filter((column) => !frame.labelColumns.includes(column)),
  );
  return [rows, sideOf(flip(frame), linesWith(rows, "data", "zeros", "sum"))];
}

function sideOf(frame: Frame, across: readonly number[]): Side {
  const { range, top, labelColumns } = frame;
  const all = span(0, range.rows);
  const below = all.slice(top);

  const roles = all.map((line): Role =>
    line < top || frame.headerRows.includes(line) ? "head" : roleOf(frame, line, across),
  );
  markRemarks(frame, roles);
  const typed = typedLabels(frame, below, roles);

  const padding = new Array<Value>(top).fill("");
  const filled = fillDown(typed).map((cells, k) =>
    levelOf(range, all, labelColumns[k], nameOf(frame, k), [...padding, ...cells]),
  );
  const rows = usualLines({ roles });
  const levels = (filled.length === 1 && compactLevels(filled[0], rows, across)) || filled;
  const last =
    rows.length - 1 - [...rows].reverse().findIndex((line) => roles[line] === "data" || isTotalled(levels, line));
  const sums = findSumLines(
    { range, rows, columns: across, levels: levels.map((level) => selectLines(level, rows)) },
    last,
  );
  for (const { index } of sums) roles[index] = "sum";
  if (roles[rows[last]] === "sum") for (const line of rows.slice(last + 1)) roles[line] = "remark";
  // In outline form an outer label has a line of its own.
  for (const line of levels.length > 1 ? rows : [])
    if (labelAt(levels[levels.length - 1], line) === "" && ["bare", "zeros"].includes(roles[line]))
      roles[line] = "remark";

  const blanks = range.zeroMayBeBlank
    ? typed.flatMap((cells, k) =>
        below.filter((line) => cells[line - top] === "").map((line) => [line, labelColumns[k]] as const),
      )
    : [];
  return { range, roles, levels, sums, blanks };
}

/** A 0 among text labels is a blank, but not where a line of data must have a label: innermost, or in the first line. */
function typedLabels({ range, labelColumns }: Frame, lines: readonly number[], roles: readonly Role[]): Value[][] {
  const innermost = labelColumns.length - 1;
  const typed = labelColumns.map((column, k) =>
    k < innermost ? outerLabels(range, lines, column) : labelsIn(range, lines, column),
  );
  const first = lines.findIndex((line) => roles[line] === "data");
  if (
    innermost > 0 &&
    first >= 0 &&
    range.value(lines[first], labelColumns[0]) === 0 &&
    typed[0].slice(0, first).every((label) => label === "")
  )
    typed[0][first] = 0;
  lines.forEach((line, i) => {
    if (innermost < 0 || roles[line] !== "data" || range.value(line, labelColumns[innermost]) !== 0) return;
    if (!typed.some((cells) => hintsAtTotal(keyOf(cells[i])))) typed[innermost][i] = 0;
  });
  return typed;
}

/** Where each outer label stands once, over its group, the zeros between are blanks. */
function outerLabels(range: Range, lines: readonly number[], column: number): Value[] {
  const labels = labelsIn(range, lines, column);
  const filled = labels.filter((label) => label !== 0 && label !== "");
  const partsZeros = labels.indexOf(0) < labels.indexOf(filled[0]) && labels.indexOf(filled[0]) < labels.lastIndexOf(0);
  const isOutline = range.zeroMayBeBlank && (filled.length > 1 || partsZeros) && new Set(filled).size === filled.length;
  return isOutline ? labels.map((label) => (label === 0 ? "" : label)) : labels;
}

const isTotalled = (levels: readonly Level[], line: number): boolean =>
  levels.some(({ keys, of }) => isTotalLabel(keys[of[line]]));

function roleOf({ range, labelColumns, top, headerRows }: Frame, line: number, across: readonly number[]): Role {
  if (across.some((column) => !range.isEmpty(line, column))) return "data";
  const hasLabel = labelColumns.some((column) => !range.isEmpty(line, column));
  if (!range.zeroMayBeBlank) return hasLabel ? "bare" : "blank";
  const followsTitle = top > 0 && headerRows.length === 0 && line === top;
  return hasLabel || (labelColumns.length === 0 && !followsTitle) ? "zeros" : "blank";
}

/** Titles in the label column of a table with no header, and footnotes. */
function markRemarks({ range, top, left, bottom, headerRows }: Frame, roles: Role[]): void {
  const saysSo = (line: number): boolean =>
    span(0, range.columns).some(
      (column) => range.kind(line, column) === "text" && isRemark(keyOf(range.value(line, column))),
    );
  for (let line = top; headerRows.length === 0 && line < bottom && roles[line] !== "data"; line++)
    if (roles[line] === "bare" || (roles[line] === "zeros" && left > 0 && roles[line + 1] === "blank"))
      roles[line] = "remark";

  let isApart = false;
  for (let line = bottom; line < range.rows; line++) {
    if (isEmptyLine(range, line)) isApart = true;
    else if (holdsAmount(range, line, left) || isTotalLabel(keyOf(range.value(line, Math.max(left - 1, 0)))))
      isApart = false;
    else if ((isApart ||= saysSo(line))) roles[line] = "remark";
  }
}

/** A label column's header. One corner serves both sides: "Region" names the rows, "Region \ Mode" both. */
function nameOf({ range, top, left, headerRows, labelColumns }: Frame, level: number): Value {
  const text = (row: number | undefined, column: number): string =>
    row !== undefined && row >= 0 && range.kind(row, column) === "text" ? String(range.value(row, column)) : "";
  const column = labelColumns[level];
  const corner =
    headerRows
      .map((row) => text(row, column))
      .filter(Boolean)
      .at(-1) ?? "";
  const isInnermost = level === labelColumns.length - 1;
  const halves = isInnermost ? corner.split(/\\| \/ | by /) : [];
  if (halves.length === 2) return halves[range.isFlipped ? 1 : 0].trim();
  if (!range.isFlipped || !isInnermost) return corner;
  // A caption over the first column of numbers, as in a pivot table.
  return column > 0 && !labelColumns.includes(column - 1) && top > 0 && left > 0 ? text(top, column - 1) : "";
}

/** A line's labels, else its number in the range. */
export function lineLabel({ levels }: Side, line: number): string {
  const labels = levels.map((level) => labelAt(level, line)).filter((label) => label !== "");
  return labels.length > 0 ? labels.map(shown).join(" / ") : String(line + 1);
}

export function bodyOf(
  frame: Frame,
  sides: readonly Side[],
  rows: readonly number[],
  columns: readonly number[],
): Body {
  const { range, headerRows, labelColumns } = frame;
  const blankLabels = [...sides[0].blanks, ...sides[1].blanks.map(([column, row]) => [row, column] as const)];
  return {
    range,
    rows,
    columns,
    headerRows,
    labelColumns,
    blankLabels,
    sumRows: sides[0].sums,
    sumColumns: sides[1].sums,
  };
}
