import { countCombinations, fillDown, labelAt, labelsIn, levelOf, type Level } from "../levels";
import { span, type Range } from "../range";
import { tidy } from "../text";
import type { Candidate } from "../totals/pairing";
import { hintsAtTotal, isRemark, isYear } from "../vocabulary";
import { extent, isEmptyLine, tally } from "./tally";

export interface Column extends Candidate {
  readonly index: number;
}

/** A range read as a header row with records under it. */
export interface Records {
  readonly range: Range;
  readonly header: number;
  readonly rows: readonly number[];
  /** The rows that hold nothing but zeros, which may be blank rows. They are not among `rows`. */
  readonly zeroRows: readonly number[];
  readonly columns: readonly Column[];
}

/** How far down the header is looked for. */
const REACH = 40;

/** Null if there is no header with a record under it. `names` are the headers that the totals use. */
export function findRecords(range: Range, names: ReadonlySet<string>, zeroIsLabel: boolean): Records | null {
  const header = findHeader(range, names);
  if (header === undefined) return null;
  const below = span(header + (holdsUnits(range, header + 1) ? 2 : 1), endOfRecords(range, header));
  const rows = below.filter((row) => !isEmptyLine(range, row));
  const zeroRows =
    range.zeroMayBeBlank && rows.length < below.length ? below.filter((row) => isEmptyLine(range, row)) : [];
  return rows.length + zeroRows.length > 0 ? { ...recordsIn(range, header, rows, zeroIsLabel), zeroRows } : null;
}

export function recordsIn(range: Range, header: number, rows: readonly number[], zeroIsLabel: boolean): Records {
  const mayBeLabel = span(0, range.columns).some(
    (index) =>
      range.kind(header, index) === "number" && !range.isEmpty(header, index) && !isYear(range.value(header, index)),
  );
  const columns = span(0, range.columns)
    .filter((index) => !isEmptyLine(range.flipped, index, header))
    .map((index): Column => {
      const name = range.isEmpty(header, index) ? "" : tidy(range.value(header, index));
      let level: Level | undefined;
      return {
        index,
        name,
        mayBeLabel,
        level: () => (level ??= levelOf(range, rows, index, name, labelsIn(range, rows, index, zeroIsLabel))),
      };
    });
  return { range, header, rows, zeroRows: [], columns };
}

/** A list's headers, as the labels of its columns. */
export const headerLevel = (range: Range, header: number, columns: readonly Column[]): Level =>
  levelOf(
    range.flipped,
    columns.map(({ index }) => index),
    header,
    "",
    columns.map(({ name }) => name),
  );

/** The first row that spans most of the columns, unless a likelier one follows it after a gap. */
function findHeader(range: Range, names: ReadonlySet<string>): number | undefined {
  const [start = 0] = extent(range, (row) => !isEmptyLine(range, row)) ?? [];
  const rows = span(start, Math.min(start + REACH, range.rows));
  const width = Math.max(...rows.map((row) => tally(range, row).filled));
  const namesIn = (row: number): number =>
    span(0, range.columns).filter((column) => range.kind(row, column) === "text" && names.has(range.key(row, column)))
      .length;
  const [first, ...later] = rows.filter((row) => 2 * tally(range, row).filled > width);
  const isAfterTitle = (row: number, i: number): boolean =>
    i < 4 && (isEmptyLine(range, row - 1) || tally(range, row).filled > tally(range, first).filled);
  return later.find((row, i) => isAfterTitle(row, i) && namesIn(row) > namesIn(first)) ?? first;
}

/** A row of units has text over the columns of numbers, and nothing over the labels. */
function holdsUnits(range: Range, row: number): boolean {
  if (row + 1 >= range.rows) return false;
  const isLabel = (column: number): boolean => range.kind(row + 1, column) === "text";
  const isUnit = (column: number): boolean =>
    range.isEmpty(row, column) || (!isLabel(column) && ["text", "dash"].includes(range.kind(row, column)));
  const columns = span(0, range.columns);
  return columns.some(isLabel) && columns.every(isUnit);
}

/** Footnotes are lone texts at the end that say what they are, or follow a blank row in a wider list. */
function endOfRecords(range: Range, header: number): number {
  const isWide = tally(range, header).filled > 1;
  let end = range.rows;
  for (let row = range.rows - 1; row > header; row--) {
    const { filled, wording } = tally(range, row);
    if (filled === 0) continue;
    if (filled > 2 || wording < filled) break;
    const key = range.key(
      row,
      span(0, range.columns).findIndex((column) => !range.isEmpty(row, column)),
    );
    const isApart = isEmptyLine(range, row - 1);
    if (hintsAtTotal(key) && !isRemark(key)) break;
    if ((isRemark(key) && (isApart || key.includes(":"))) || (isWide && isApart && filled === 1 && key.includes(" ")))
      end = row;
    else if (filled > 1 || row < end - 10) break;
  }
  return end;
}

/**
 * The levels with their blanks filled from above, if the list is laid out as a pivot table: each group is labelled once,
 * and no combination repeats. Null otherwise, for then a blank is a missing answer.
 */
export function filledOutline(levels: readonly Level[], rows: readonly number[]): Level[] | null {
  if (!levels.slice(0, -1).some(({ keys }) => keys.includes(""))) return null;
  const lines = span(0, rows.length);
  const typed = levels.map((level) => rows.map((row) => labelAt(level, row)));
  const filled = fillDown(typed);
  const isOutlined = (line: number): boolean => {
    if (levels.some(({ keys, of }) => hintsAtTotal(keys[of[rows[line]]]))) return true;
    const first = typed.findIndex((cells) => cells[line] !== "");
    if (first < 0 || typed.slice(first).some((cells) => cells[line] === "")) return false;
    return line === 0 ? first === 0 : typed[first][line] !== filled[first][line - 1];
  };
  if (!lines.every(isOutlined)) return null;
  const result = levels.map(({ range, column, name }, k) => levelOf(range, rows, column, name, filled[k]));
  return countCombinations(result, rows) === rows.length ? result : null;
}
