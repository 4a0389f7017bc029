import type { Value } from "../grid";
import { fillDown, keyAt, labelsIn, levelOf, type Level } from "../levels";
import { span, type Range } from "../range";
import { linesWith, type Content, type Role, type Side } from "../reading";
import { keyOf, tidy } from "../text";
import { hintsAtTotal, isRemark, isTotalLabel } from "../vocabulary";
import { flip, type Frame } from "./frame";
import { compactLevels, panelsIn, type Panels } from "./sections";
import { holdsAmount, isEmptyLine, tally } from "./tally";

/** The roles that the user gives to rows and to columns. */
export type Declared = readonly [rows: ReadonlyMap<number, Role>, columns: ReadonlyMap<number, Role>];

export const NOTHING_DECLARED: Declared = [new Map(), new Map()];

/** What each row and column of a frame holds, and its labels. There is no evidence in them yet. */
export function sidesOf(frame: Frame, declared = NOTHING_DECLARED): [rows: Side, columns: Side] {
  const flipped = flip(frame);
  const down = panelsIn(frame);
  const across = panelsIn(flipped);
  const isOwn = (column: number): boolean =>
    !frame.labelColumns.includes(column) && !across.heads.has(column) && declared[1].get(column) !== "skipped";
  const rows = sideOf(frame, down, span(frame.left, frame.range.columns).filter(isOwn), declared[0]);
  const filled = linesWith(rows.contents, "numbers", "zeros");
  const kept = declared[0].size > 0 ? filled.filter((row) => declared[0].get(row) !== "skipped") : filled;
  return [rows, sideOf(flipped, across, kept, declared[1])];
}

function sideOf(frame: Frame, panels: Panels, across: readonly number[], declared: Declared[0]): Side {
  const contents = contentsOf(frame, panels, across);
  markRemarks(frame, contents, panels);
  declared.forEach((role, line) => {
    if (role === "data" || role === "sum") contents[line] = "numbers";
  });
  const levels = frame.labelColumns.length > 0 || panels.titles ? levelsOf(frame, panels, across, contents) : [];
  if (levels.length > 1) markOutline(levels, contents);
  return { range: frame.range, contents, levels, evidence: new Map() };
}

function contentsOf(frame: Frame, { heads }: Panels, across: readonly number[]): Content[] {
  const { range, top, headerRows } = frame;
  const contents: Content[] = [];
  for (let line = 0; line < range.rows; line++)
    if (headerRows.includes(line) || (heads.size > 0 && heads.has(line))) contents.push("head");
    else if (line < top) contents.push(isEmptyLine(range, line) ? "blank" : "head");
    else if (across.length > 0 && Math.abs(range.grid.numbers[range.index(line, across[0])]) > 0)
      contents.push("numbers");
    else contents.push(contentOf(frame, line, across));
  return contents;
}

function levelsOf(frame: Frame, { titles }: Panels, across: readonly number[], contents: readonly Content[]): Level[] {
  const { range, top, labelColumns } = frame;
  const lines = span(top, range.rows).filter((line) => contents[line] !== "head");
  const columns = labelColumns.filter((column, k) => column !== titles?.column || k === labelColumns.length - 1);
  const typed = typedLabels(range, columns, lines, contents);
  const levels = fillDown(typed).map((cells, k) => levelOf(range, lines, columns[k], nameOf(frame, columns[k]), cells));
  if (titles) {
    const cells = lines.map((line) => titles.over[line]);
    return [levelOf(range, lines, titles.column, "", cells), ...levels];
  }
  if (levels.length !== 1) return levels;
  const usual = linesWith(contents, "numbers", "zeros", "bare");
  return compactLevels(levels[0], withHeadings(contents, usual, frame), across) ?? levels;
}

/** In outline form an outer label has a line of its own. */
function markOutline(levels: readonly Level[], contents: Content[]): void {
  const isTotalled = (line: number): boolean =>
    levels.some((level) => isTotalLabel(keyAt(level, line)) || / total$/.test(keyAt(level, line)));
  const opensGroup = (line: number): boolean =>
    contents[line + 1] === "numbers" &&
    levels[0].of[line + 1] === levels[0].of[line] &&
    levels[0].of[line - 1] !== levels[0].of[line];
  for (const line of linesWith(contents, "zeros", "bare"))
    if (keyAt(levels[levels.length - 1], line) === "" && (!isTotalled(line) || opensGroup(line)))
      contents[line] = "remark";
}

/** In a table with no header, the heading of the first group has been taken for a title. */
function withHeadings(contents: readonly Content[], usual: number[], { top }: Frame): number[] {
  const heading = contents.lastIndexOf("remark", usual[0]);
  return heading >= top && heading === usual[0] - 1 ? [heading, ...usual] : usual;
}

function contentOf({ range, labelColumns, top, headerRows }: Frame, line: number, across: readonly number[]): Content {
  const hasLabel = (): boolean => labelColumns.some((column) => !range.isEmpty(line, column));
  const first = across.find((column) => !range.isEmpty(line, column));
  if (first !== undefined) {
    // A lone text over the numbers is a heading, or a unit.
    const isHeading = range.kind(line, first) === "text" && across.length > 1 && labelColumns.length > 0 && !hasLabel();
    return isHeading && !holdsAmount(range, line, first) && tally(range, line, first).wording > 0
      ? "remark"
      : "numbers";
  }
  if (!range.zeroMayBeBlank || across.some((column) => range.isBlank(line, column)))
    return hasLabel() ? "bare" : "blank";
  const followsTitle = top > 0 && headerRows.length === 0 && line === top;
  return hasLabel() || (labelColumns.length === 0 && !followsTitle) ? "zeros" : "blank";
}

/** Titles in the label column of a table with no header, and footnotes. */
function markRemarks(
  { range, top, left, bottom, headerRows, labelColumns }: Frame,
  contents: Content[],
  { heads }: Panels,
): void {
  for (let line = top; headerRows.length === 0 && line < bottom && contents[line] !== "numbers"; line++)
    if (contents[line] === "bare" || (contents[line] === "zeros" && left > 0 && contents[line + 1] === "blank"))
      contents[line] = "remark";
  if (bottom === range.rows && heads.size === 0) return;

  const saysSo = (line: number): boolean =>
    span(0, range.columns).some((column) => range.kind(line, column) === "text" && isRemark(range.key(line, column)));
  const isTotalled = (line: number): boolean => labelColumns.some((column) => isTotalLabel(range.key(line, column)));
  const markFrom = (start: number, end: number): void => {
    for (let line = start, isApart = isTotalled(start - 1); line < end; line++) {
      if (contents[line] === "head") continue;
      if (isEmptyLine(range, line)) isApart = true;
      else if (holdsAmount(range, line, left) || isTotalled(line)) isApart = isTotalled(line);
      else if ((isApart ||= saysSo(line)) || tally(range, line, left).wording > 1) contents[line] = "remark";
    }
  };
  markFrom(bottom, range.rows);
  for (const head of heads) markFrom(Math.max(contents.lastIndexOf("numbers", head) + 1, top), head);
}

/** A 0 among text labels is a blank, but not where a line of data must have a label: innermost, or in the first line. */
function typedLabels(
  range: Range,
  columns: readonly number[],
  lines: readonly number[],
  contents: readonly Content[],
): Value[][] {
  const innermost = columns.length - 1;
  const typed = columns.map((column, k) =>
    k < innermost ? outerLabels(range, lines, column) : labelsIn(range, lines, column),
  );
  const first = lines.findIndex((line) => contents[line] === "numbers");
  const opensWithZero = innermost > 0 && first >= 0 && range.value(lines[first], columns[0]) === 0;
  if (opensWithZero && typed[0].slice(0, first).every((label) => label === "")) typed[0][first] = 0;
  if (innermost < 0 || !typed[innermost].includes("")) return typed;
  lines.forEach((line, i) => {
    if (contents[line] !== "numbers" || range.value(line, columns[innermost]) !== 0) return;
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

/** A label column's header. One corner serves both sides: "Region" names the rows, "Region \ Mode" both. */
function nameOf({ range, top, left, headerRows, labelColumns }: Frame, column: number): Level["name"] {
  const text = (row: number, at: number): string => (range.kind(row, at) === "text" ? tidy(range.value(row, at)) : "");
  const corner = headerRows.map((row) => text(row, column)).findLast(Boolean) ?? "";
  const isInnermost = column === labelColumns.at(-1);
  const halves = isInnermost ? corner.split(/\\| \/ | by /) : [];
  if (halves.length === 2) return halves[range.isFlipped ? 1 : 0].trim();
  if (!range.isFlipped || !isInnermost) return corner;
  // A caption over the first column of numbers, as in a pivot table.
  return column > 0 && !labelColumns.includes(column - 1) && top > 0 && left > 0 ? text(top, column - 1) : "";
}
