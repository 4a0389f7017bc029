import { isWording } from "../kinds";
import { span, type Range } from "../range";
import { keyOf } from "../text";
import { isOpenBand, isTotalLabel } from "../vocabulary";
import { holdsAmount, isEmptyLine, isWorded, tally } from "./tally";

/** How far from the edge labels and titles with numbers in them are looked for. */
const REACH = 12;

/** The first column after the text labels of rows `start` to `end`; 0 if they have none. */
export function afterTextColumns(range: Range, start: number, end: number): number {
  if (!range.grid.codes) return 0;
  const across = range.flipped;
  let left = 0;
  let codes = 0;
  for (let column = 0; column < range.columns - 1; column++) {
    const found = tally(across, column, start, end);
    if (found.filled === 0) continue;
    const isLabels =
      codes > 0
        ? found.amounts === 0 && distinctIn(across, column, start, end) > 1 && found.wording > 1
        : isWorded(found) || isBanded(across, column, start, end) || isCoded(across, column, start, end);
    if (
      isLabels &&
      span(column + 1, range.columns).some((later) => holdsAmount(across, later, start, end) || codes === 0)
    )
      [left, codes] = [column + 1, 0];
    // A column of whole numbers may be the codes of the names beside it.
    else if (codes++ > 0 || !isWhole(across, column, start, end)) break;
  }
  return left;
}

/** The first row after the titles and the text labels of the columns from `left`; 0 if there are none. */
export function afterTextRows(range: Range, left: number, end: number): number {
  if (!range.grid.codes) return 0;
  let top = 0;
  let hasHeader = false;
  for (let row = 0; row < Math.min(end, range.rows - 1); row++) {
    const found = tally(range, row, left);
    if (found.filled === 0) continue;
    const isLabels = hasHeader
      ? (found.wording > 0 && found.amounts === 0) || isUnits(range, row, left)
      : isWorded(found);
    if (
      isLabels ||
      (!hasHeader && (isBanded(range, row, left, range.columns) || isCoded(range, row, left, range.columns)))
    ) {
      top = row + 1;
      hasHeader ||= found.filled > 1;
    } else if (hasHeader || row >= REACH || !isAboveHeader(range, row, left, found.amounts, end)) break;
  }
  return top;
}

/** A row of units under the header has no label and no number, though it may have dashes. */
const isUnits = (range: Range, row: number, left: number): boolean =>
  left > 0 &&
  isEmptyLine(range, row, 0, left) &&
  range.kind(row + 1, left - 1) !== "number" &&
  span(left, range.columns).every(
    (column) => range.isEmpty(row, column) || ["text", "dash"].includes(range.kind(row, column)),
  );

/** A title with a year in it, or years over their quarters: a row of text labels follows. */
function isAboveHeader(range: Range, row: number, left: number, amounts: number, end: number): boolean {
  const next = span(row + 1, Math.min(row + REACH, end - 1)).find((below) => tally(range, below, left).filled > 1);
  if (next === undefined) return false;
  const header = tally(range, next, left);
  if (header.amounts > 0 || header.wording === 0) return false;
  return amounts <= 1 || (left > 0 && (isEmptyLine(range, row, 0, left) || 2 * amounts <= header.wording));
}

/** Rising whole numbers that end in "4+" or "Total". */
function isBanded(range: Range, row: number, from: number, to: number): boolean {
  const filled = span(from, to).filter((column) => !range.isEmpty(row, column));
  const firstNumber = filled.findIndex((column) => !isWording(range.kind(row, column)));
  const cells = filled.slice(Math.min(Math.max(firstNumber, 0), 1)).map((column) => range.value(row, column));
  const ending = cells.findIndex((cell) => typeof cell !== "number");
  if (ending < 1) return false;
  const rises = cells.slice(0, ending).every((cell, i) => Number.isInteger(cell) && (i === 0 || cell > cells[i - 1]));
  return rises && cells.slice(ending).every((cell) => isOpenBand(keyOf(cell)) || isTotalLabel(keyOf(cell)));
}

/** Rising codes, the first of which have leading zeros: 01, 02 … 10, 11. */
function isCoded(range: Range, row: number, from: number, to: number): boolean {
  const filled = span(from, to).filter((column) => !range.isEmpty(row, column));
  const codes = filled.map((column) => Number(range.value(row, column))).filter((code) => !Number.isNaN(code));
  const rises = codes.length > 1 && codes.every((code, i) => i === 0 || code > codes[i - 1]);
  return rises && filled.some((column) => range.kind(row, column) === "code");
}

const distinctIn = (range: Range, row: number, from: number, to: number): number =>
  new Set(span(from, to).map((column) => range.value(row, column))).size;

const isWhole = (range: Range, row: number, from: number, to: number): boolean =>
  span(from, to).every((column) => range.kind(row, column) !== "number" || Number.isInteger(range.value(row, column)));
