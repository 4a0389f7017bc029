// Lines of numbers that look like labels: years, dates, zone numbers and codes.
import { span, type Range } from "../range";
import { BITS } from "../reading";
import { namesCategory, namesId, namesRecord, wordsOf } from "../headers";
import { hintsAtTotal, isMissingMark, isYear } from "../vocabulary";
import { flip, nextColumns, type Frame } from "./frame";
import { identifiesRows, mayHoldSums, type Hint } from "./labels";
import { areDistinct, codeBits, contrastBits, patternBits, rises } from "./patterns";
import { tally } from "./tally";

/** The first row or column of numbers, or both where they meet in a corner that holds no number. */
export interface Suspect {
  readonly row?: number;
  readonly column?: number;
  readonly bits: number;
}

/** The likeliest labels among the lines that are `open` to doubt, for rows and for columns; null if none is likely. */
export function suspectIn(frame: Frame, open: readonly boolean[], hints: readonly Hint[]): Suspect | null {
  const { range, headerRows, labelColumns } = frame;
  const [row] = open[0] ? nextColumns(flip(frame), 1) : [];
  const [column] = open[1] ? nextColumns(frame, 1) : [];
  const isBare = row !== undefined && column !== undefined && headerRows.length + labelColumns.length === 0;
  const suspects: Suspect[] =
    isBare && (range.isEmpty(row, column) || range.kind(row, column) === "text")
      ? [{ row, column, bits: cornerBits(frame, row, column) }]
      : [
          { row, bits: row === undefined ? 0 : columnBits(flip(frame), row, hints) },
          { column, bits: column === undefined ? 0 : columnBits(frame, column, hints) },
        ];
  const [best] = suspects.sort((a, b) => b.bits - a.bits);
  // It takes a miscount of both sides' totals to mislead about a corner, so there a hint is worth following.
  return best.bits >= (suspects.length === 1 ? BITS.hint : BITS.doubt) ? best : null;
}

/** A column's numbers, without blanks and text. (1) numbers a line, and is not −1. */
function numbersIn(range: Range, column: number, top: number, bottom: number): number[] {
  const numbers: number[] = [];
  for (let row = top; row < bottom; row++) {
    const amount = range.amounts[range.index(row, column)];
    if (Number.isNaN(amount) || range.isEmpty(row, column)) continue;
    numbers.push(amount < 0 && range.key(row, column).startsWith("(") ? -amount : amount);
  }
  return numbers;
}

/** The same, but none if any is negative or a fraction. */
function wholeNumbers(range: Range, column: number, top: number, bottom: number): number[] {
  if (!Number.isInteger(range.amount(top, column))) return [];
  const numbers = numbersIn(range, column, top, bottom);
  return numbers.every((number) => Number.isInteger(number) && number >= 0) ? numbers : [];
}

/** The evidence that the first column of numbers holds labels. */
function columnBits(frame: Frame, column: number, hints: readonly Hint[]): number {
  const { range, top, bottom, right, headerRows, labelColumns } = frame;
  const numbers = wholeNumbers(range, column, top, bottom);
  if (numbers.length === 0) return 0;
  const [next = right - 1] = nextColumns({ ...frame, left: column + 1 }, 1);
  const later = numbersIn(range, next, top, bottom);

  // "Region" beside 2020 and 2021, where the totals have Region for a header too.
  const isNamed = (row: number): boolean =>
    hints.some(({ side, names }) => side !== "columns" && names.has(range.key(row, column)));
  if (range.isFlipped && labelColumns.length === 0 && headerRows.some(isNamed)) return Infinity;
  const pattern = patternBits(numbers, later, range.value(top, column) === 0);
  const bits = pattern + headerBits(frame, [column, next], numbers);
  if (headerRows.length === 0) return bits;

  const contrast = next < right - 1 ? contrastBits(numbers, later) : 0;
  if (labelColumns.length > 0) return bits >= BITS.doubt ? bits + contrast : atMostDoubt(bits, contrast);
  // The side has no labels so far, though the other has.
  const texts = span(top, bottom).filter(
    (row) => range.kind(row, column) === "text" && !isMissingMark(range.key(row, column)),
  );
  const isAmongLabels = texts.some((row) => contrast > 0 || hintsAtTotal(range.key(row, column)));
  if (numbers.length > 1 && areDistinct(numbers) && isAmongLabels) return bits + BITS.sure;
  if (numbers.length > 3 || pattern >= BITS.doubt) return atMostDoubt(bits + contrast, codeBits(numbers, later));
  const isLoneYear = bottom - top === 1 && numbers[0] >= 1980 && numbers[0] <= 2060 && !later.some(isYear);
  return atMostDoubt(bits, contrast + codeBits(numbers, later) + (isLoneYear ? BITS.doubt : 0));
}

/** Adds evidence that can raise a doubt, but not settle one. */
const atMostDoubt = (bits: number, more: number): number => Math.max(bits, Math.min(bits + more, BITS.sure - 1));

/** What the headers of a column and of the next one show. */
function headerBits(frame: Frame, [column, next]: readonly number[], numbers: readonly number[]): number {
  const { range, top, bottom, headerRows, labelColumns } = frame;
  const textsOf = (line: number): string[] =>
    headerRows.filter((row) => range.kind(row, line) === "text").map((row) => String(range.value(row, line)));
  const isHeaded = (line: number, test: (words: string[]) => boolean): boolean =>
    textsOf(line).some((text) => test(wordsOf(text)));

  if (isHeaded(column, namesId) && !isHeaded(next, namesId)) return BITS.sure;
  const isUnheaded =
    headerRows.length > 0 && headerRows.every((row) => range.isEmpty(row, column)) && textsOf(next).length > 0;
  if (isUnheaded) return rises(numbers) && !mayHoldSums(frame, column) ? BITS.doubt : 0;
  if (!isHeaded(column, namesCategory)) return textBits(range, column, next, top, bottom);
  // In a table by category, such as Industry, Household and State, every header is such a word.
  if (isHeaded(next, namesCategory) && areDistinct(numbers)) return 0;

  const category = 4;
  if (numbers.length > 1 && numbers.every(isYear)) return BITS.sure;
  if (numbers.length > 1 && rises(numbers)) return category + (identifiesRows(frame) ? numbers.length : BITS.doubt);
  if (identifiesRows(frame)) return category;
  if (areDistinct(numbers)) return category + (isHeaded(column, namesRecord) ? 2 : BITS.doubt);
  return category + (labelColumns.length > 0 ? BITS.doubt : 0);
}

/** Numbers stored as text beside true numbers. */
function textBits(range: Range, column: number, next: number, top: number, bottom: number): number {
  const isText = (row: number): boolean => range.kind(row, column) !== "number" && range.kind(row, next) === "number";
  return range.kind(top, column) !== "number" && bottom - top > 1 && span(top, bottom).every(isText) ? BITS.hint : 0;
}

/** Zones numbered along both edges, round a corner that is blank or names them. */
function cornerBits({ range, bottom, right }: Frame, row: number, column: number): number {
  const lineOf = (view: Range, at: number, from: number, to: number): number[] => wholeNumbers(view, at, from + 1, to);
  const [down, across] = [lineOf(range, column, row, bottom), lineOf(range.flipped, row, column, right)];
  const [nextDown, nextAcross] = [
    lineOf(range, column + 1, row, bottom),
    lineOf(range.flipped, row + 1, column, right),
  ];
  const isFull = (view: Range, at: number, from: number, to: number): boolean =>
    2 * tally(view, at, from + 1, to).filled > to - from - 1;
  if (
    Math.min(down.length, across.length) < 2 ||
    !isFull(range.flipped, column, row, bottom) ||
    !isFull(range, row, column, right)
  )
    return 0;
  const isZero = range.kind(row, column) === "number";
  // A table of distances or of trips has an empty diagonal, and may be symmetric.
  const isHollow = range.amount(row + 1, column + 1) === 0;
  if (
    isZero &&
    isHollow &&
    nextAcross.join() === nextDown.join() &&
    down.length < 5 + Number(nextAcross[0] === 1) * right
  )
    return 0;
  if (!areDistinct(down) || !areDistinct(across)) return 0;

  const isMirrored = down.join() === across.join();
  const asText =
    textBits(range, column, column + 1, row + 1, bottom) + textBits(range.flipped, row, row + 1, column + 1, right);
  const patterns = patternBits(down, nextDown) + patternBits(across, nextAcross) + (asText > BITS.hint ? BITS.sure : 0);
  const order = rises(down) && rises(across) ? 2 : 0;
  if (range.kind(row, column) === "text") {
    const isNamed = /[\\/]/.test(range.key(row, column)) || namesCategory(wordsOf(String(range.value(row, column))));
    return patterns + BITS.doubt + order + (isNamed ? 4 : 0) + (isMirrored ? 4 : 0);
  }
  const mirror = isMirrored && !(isHollow && nextAcross.join() === nextDown.join()) ? Math.min(down.length, 4) : 0;
  return isZero
    ? Math.max(patterns + mirror, order > 0 ? BITS.hint : 0)
    : patterns + 2 * order + mirror + (isHollow ? 0 : 1);
}
