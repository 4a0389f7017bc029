import { headingOf } from "../headers";
import { isWording } from "../kinds";
import { span, type Range } from "../range";
import { isOpenBand, isTotalLabel, isYear, namesAnnotation } from "../vocabulary";
import { rises } from "./patterns";
import { extent, holdsAmount, isEmptyLine, tally } from "./tally";

/** Where a crosstab's labels end and its cells begin. */
export interface Frame {
  readonly range: Range;
  readonly top: number;
  readonly left: number;
  /** The rows that label the columns. The other rows above `top` are titles. */
  readonly headerRows: readonly number[];
  readonly labelColumns: readonly number[];
  /** The row after the last that holds a number, and the column likewise. */
  readonly bottom: number;
  readonly right: number;
}

export const flip = (frame: Frame): Frame => ({
  range: frame.range.flipped,
  top: frame.left,
  left: frame.top,
  headerRows: frame.labelColumns,
  labelColumns: frame.headerRows,
  bottom: frame.right,
  right: frame.bottom,
});

/** How far from the edge labels and titles with numbers in them are looked for. */
const REACH = 12;

/** The titles and the labels that text shows. `limits` has the first row and column that are known not to be labels. */
export function textFrame(range: Range, limits: readonly number[]): Frame {
  const [first, bottom] = numberedRows(range);
  const start = first < limits[0] && countsColumns(range, first) ? first + 1 : first;
  const right = numberedRows(range.flipped)[1];
  const leftOf = (from: number): number =>
    afterText(range.flipped, from, bottom, Math.min(range.columns - 1, limits[1]));
  const topOf = (left: number): number =>
    limits[0] === 0
      ? afterTitles(range, start)
      : afterText(range, left, range.columns, Math.min(bottom, range.rows - 1, limits[0]));
  let left = leftOf(start);
  let top = Math.max(topOf(left), start > first ? start : 0);
  // Headers that hold numbers have had a say in which columns are labels.
  if (top > start && top < bottom) top = topOf((left = Math.max(left, leftOf(top))));

  const labelColumns = span(0, left).filter((column) => !isEmptyLine(range.flipped, column, top, bottom));
  const isNarrow = nextColumns({ range, top, left, bottom, right, labelColumns }, 1).length === 0;
  const headerRows = span(0, top).filter(
    (row) =>
      tally(range, row, left, range.columns, 2).filled > 1 ||
      (isNarrow && row === top - 1 && !range.isEmpty(row, right - 1)),
  );
  return { range, top, left, headerRows, labelColumns, bottom, right };
}

/** The next few columns that hold numbers, but never the last. */
export function nextColumns(frame: Omit<Frame, "headerRows">, most: number): number[] {
  const { range, top, left, bottom, right } = frame;
  const found: number[] = [];
  for (let column = left; column < right - 1 && found.length < most; column++)
    if (holdsAmount(range.flipped, column, top, bottom) && !frame.labelColumns.includes(column)) found.push(column);
  return found;
}

/** The frame with labels up to this column, and in any columns of text alone that follow, such as units. */
export function through(frame: Frame, column: number): Frame {
  const { range, top, left, bottom, right } = frame;
  let last = column;
  for (let next = column + 1; next < right - 1 && tally(range.flipped, next, top, bottom).amounts === 0; next++)
    if (tally(range.flipped, next, top, bottom).wording > 0) last = next;
  const filledIn = (other: number): number => tally(range.flipped, other, top, bottom).filled;
  const more = span(left, last + 1).filter((other) => other === column || filledIn(other) > (other > column ? 1 : 0));
  return { ...frame, left: last + 1, labelColumns: [...frame.labelColumns, ...more] };
}

function numberedRows(range: Range): [start: number, end: number] {
  const holdsCell = (row: number): boolean =>
    span(0, range.columns).some((column) => ["number", "error", "code"].includes(range.kind(row, column)));
  const found = extent(range, (row) => holdsAmount(range, row)) ?? extent(range, holdsCell);
  if (found) return found;
  throw range.fault("noNumbers", { range: range.source.name });
}

/** Some offices number the columns in a row under their header, those of the labels too. Excel turns (1) into −1. */
function countsColumns(range: Range, row: number): boolean {
  const step = range.amount(row, 0);
  if (Math.abs(step) !== 1 || row === 0 || row + 1 === range.rows || range.columns < 3) return false;
  const isOverText = (column: number): boolean => range.kind(row + 1, column) === "text";
  return (
    span(0, range.columns).every((column) => range.amount(row, column) === step * (column + 1)) &&
    span(0, range.columns - 1).some(isOverText)
  );
}

function afterTitles(range: Range, start: number): number {
  let top = 0;
  for (let row = 0; row < start && range.columns > 1; row++) {
    const { filled, wording } = tally(range, row);
    if (filled > 1 || filled > wording) break;
    if (filled === 1) top = row + 1;
  }
  return top;
}

/** The first row, up to `end`, after the titles and the text that labels the columns `from` to `to`. */
function afterText(range: Range, from: number, to: number, end: number): number {
  let top = 0;
  let header = -1;
  for (let row = 0; row < end && range.grid.codes; row++) {
    const { filled, amounts, wording } = tally(range, row, from, to);
    if (filled === 0) continue;
    // Under a header, a labelled row with both text and numbers is data with faults in it.
    const mayMix = header < 0 || range.isFlipped || isEmptyLine(range, row, 0, from);
    const isText = mayMix ? wording > amounts : wording > 0 && amounts === 0;
    if (isText || (wording > 0 && isNumbered(range, row, from, to)) || (header >= 0 && isUnits(range, row, from))) {
      top = row + 1;
      if (filled > 1) header = row;
    } else if (row >= REACH + top || !standsBeforeText(range, row, from, to, end, header)) break;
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

/** A title with a year in it, years over their quarters, or codes before their names: a line of text labels follows. */
function standsBeforeText(range: Range, row: number, from: number, to: number, end: number, header: number): boolean {
  let next = row + 1;
  const isNarrow = to - from === 1;
  while (next < Math.min(row + REACH, end) && tally(range, next, from, to, 2).filled < (isNarrow ? 1 : 2)) next++;
  if (next >= end || holdsAmount(range, next, from, to)) return false;
  const [own, text] = [tally(range, row, from, to), tally(range, next, from, to)];
  const cells = (line: number): unknown[] => span(from, to).map((column) => range.value(line, column));
  const isRepeat = header >= 0 && cells(next).join() === cells(header).join();
  if (isNarrow && !range.isFlipped)
    return isYear(range.value(row, from)) && text.wording > 0 && isEmptyLine(range, next, 0, from);
  if (2 * text.wording < Math.max(own.filled, 3) || isRepeat) return false;
  const data = span(next + 1, range.rows).find((later) => holdsAmount(range, later, from, to));
  if (data === undefined) return false;
  const numbers = cells(row).filter((cell) => typeof cell === "number");
  if (range.isFlipped)
    return (
      new Set(cells(next)).size > 1 &&
      (header < 0 ? areCodes(numbers) : numbers.every(Number.isInteger) && !isAnnotated(range, [row, next, data], from))
    );
  const isUnlabelled = from > 0 && isEmptyLine(range, row, 0, from);
  const lacksLabel = own.wording === 0 && tally(range, data, from, range.columns).wording > 0;
  const hasCorner = own.filled < text.filled || lacksLabel || own.filled < tally(range, data, from, to).filled;
  const isCodes =
    numbers.every((n, i) => Number.isInteger(n) && (hasCorner || !(n <= numbers[i - 1]))) || own.wording > 0;
  return (
    isUnlabelled ||
    numbers.every((n) => n === 0 || isYear(n)) ||
    (header < 0 && (isCodes || own.amounts <= 1 || 2 * own.amounts <= text.wording))
  );
}

/** Whole numbers, or codes such as 1.1 and 1.2 in their order. */
const areCodes = (numbers: readonly number[]): boolean =>
  numbers.every(Number.isInteger) || (numbers.length > 2 && rises(numbers));

/**
 * Whether the text after a first column of numbers is about those numbers, as flags and notes are, so that they are data
 * like the column after it. `range` is flipped, and its headers stand before `from`, or at `from` if they are years.
 */
function isAnnotated(range: Range, [numbers, text, data]: readonly number[], from: number): boolean {
  if (isYear(range.value(numbers, from)) && isYear(range.value(data, from))) return true;
  const headers = span(0, from).filter((row) => !range.isEmpty(numbers, row));
  if (headers.length === 0 || headers.some((row) => headingOf(range.key(numbers, row)))) return false;
  const withoutDigits = (line: number, row: number): string => range.key(line, row).replace(/\d+/g, "0");
  const isSibling = (row: number): boolean =>
    /\d/.test(range.key(numbers, row)) && withoutDigits(numbers, row) === withoutDigits(data, row);
  return (
    headers.some((row) => isSibling(row) || namesAnnotation(range.key(text, row))) ||
    span(0, from).every((row) => range.isEmpty(text, row))
  );
}

/** Rising whole numbers that end in "4+" or "Total", or rising codes of which the first have leading zeros. */
function isNumbered(range: Range, row: number, from: number, to: number): boolean {
  const filled = span(from, to).filter((column) => !range.isEmpty(row, column));
  const areRisingIntegers = (numbers: unknown[]): boolean =>
    numbers.every(Number.isInteger) && rises(numbers as number[]);
  const codes = filled.map((column) => Number(range.value(row, column))).filter((code) => !Number.isNaN(code));
  if (codes.length > 1 && areRisingIntegers(codes) && filled.some((column) => range.kind(row, column) === "code"))
    return true;

  const band = isWording(range.kind(row, filled[0])) ? filled.slice(1) : filled;
  const ending = band.findIndex((column) => range.kind(row, column) !== "number");
  const isEnd = (column: number): boolean => isOpenBand(range.key(row, column)) || isTotalLabel(range.key(row, column));
  return (
    ending > 0 &&
    areRisingIntegers(band.slice(0, ending).map((column) => range.value(row, column))) &&
    band.slice(ending).every(isEnd)
  );
}
