// Lines of numbers that look like labels: years, dates, zone numbers and codes.
import { span, type Range } from "../range";
import { BITS } from "../reading";
import { isDate, isYear, namesCategory, namesId, namesRecord, wordsOf } from "../vocabulary";
import { flip, nextColumns, type Frame } from "./frame";
import { identifiesRows, type Hint } from "./labels";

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

/** A column's numbers, without blanks and text; none if any is not whole. */
function wholeNumbers(range: Range, column: number, top: number, bottom: number): number[] {
  const numbers: number[] = [];
  for (let row = top; row < bottom; row++) {
    const amount = range.amounts[range.index(row, column)];
    if (Number.isNaN(amount) || range.isEmpty(row, column)) continue;
    if (!Number.isInteger(amount) || amount < 0) return [];
    numbers.push(amount);
  }
  return numbers;
}

const stepsOf = (numbers: readonly number[]): number[] => numbers.slice(1).map((number, i) => number - numbers[i]);

const isEven = (steps: readonly number[], slack = 0): boolean =>
  steps.every((step) => step !== 0 && Math.abs(step - steps[0]) <= slack);

const rises = (numbers: readonly number[]): boolean => stepsOf(numbers).every((step) => step > 0);

const areDistinct = (numbers: readonly number[]): boolean => new Set(numbers).size === numbers.length;

/** How much some numbers look like years, dates or a numbering, beside the numbers of the next line. */
function patternBits(numbers: readonly number[], next: readonly number[]): number {
  const [count, steps] = [numbers.length, stepsOf(numbers)];
  if (count < 2) return 0;
  const isRegular = (slack: number, most: number): boolean => isEven(steps, slack) && Math.abs(steps[0]) <= most;
  const isNextAlike = (test: (n: number) => boolean): boolean => next.length > 0 && next.every(test);
  if (numbers.every(isYear) && !(isNextAlike(isYear) && isEven(stepsOf(next)))) {
    if (isRegular(0, 10)) return isNextAlike(isYear) ? 3 * (count - 1) : 5 * count;
    if (next.some((n) => n > 1500 && n < 2500)) return 0;
    return count * (!areDistinct(numbers) || rises(numbers) ? 3.2 : 1.5);
  }
  if (numbers.every(isDate) && isRegular(3, 366)) return next.some(isDate) ? 4 * (count - 2) : 4 * count;
  // A made-up table may count 1, 2, 3 in its first line, but then it does much the same in the next.
  if (!steps.every((step) => step === 1) || (next.length > 2 && isEven(stepsOf(next)))) return 0;
  return (count - 2) * 2.5 + (numbers[0] >= 100 && !next.includes(numbers[0]) ? BITS.doubt : 0);
}

function columnBits(frame: Frame, column: number, hints: readonly Hint[]): number {
  const { range, top, bottom, headerRows, labelColumns } = frame;
  const numbers = wholeNumbers(range, column, top, bottom);
  if (numbers.length === 0) return 0;
  const [next = frame.right - 1] = nextColumns({ ...frame, left: column + 1 }, 1);
  const later = wholeNumbers(range, next, top, bottom);
  const textsOf = (line: number): string[] =>
    headerRows.filter((row) => range.kind(row, line) === "text").map((row) => String(range.value(row, line)));
  const isHeaded = (line: number, test: (words: string[]) => boolean): boolean =>
    textsOf(line).some((text) => test(wordsOf(text)));

  // "Region" beside 2020 and 2021, where the totals have Region for a header too.
  const isNamed =
    range.isFlipped &&
    headerRows.some((row) => hints.some(({ side, names }) => side !== "columns" && names.has(range.key(row, column))));
  if (isNamed && labelColumns.length === 0) return Infinity;
  let bits = patternBits(numbers, later);
  if (isHeaded(column, namesId) && !isHeaded(next, namesId)) return bits + BITS.sure;
  const isCategory = isHeaded(column, namesCategory);
  const isUnheaded =
    headerRows.length > 0 && headerRows.every((row) => range.isEmpty(row, column)) && textsOf(next).length > 0;
  if (!isCategory && !isUnheaded) return bits + textBits(range, column, next, top, bottom);

  const isNeeded = !identifiesRows(frame);
  if (isUnheaded)
    return bits + (rises(numbers) && !(numbers[0] > later[0] && numbers.at(-1)! > later.at(-1)!) ? BITS.doubt : 0);
  // In a table by category, such as Industry, Household and State, every header is such a word.
  if (isHeaded(next, namesCategory) && areDistinct(numbers)) return bits;
  if (numbers.length > 1 && rises(numbers)) bits += isNeeded ? BITS.doubt : numbers.length;
  else if (isNeeded)
    bits += areDistinct(numbers)
      ? isHeaded(column, namesRecord)
        ? 2
        : BITS.doubt
      : labelColumns.length > 0
        ? BITS.doubt
        : 0;
  return bits + 4;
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
  const isFull = (numbers: number[], length: number): boolean => numbers.length > 1 && 2 * numbers.length > length;
  if (!isFull(down, bottom - row - 1) || !isFull(across, right - column - 1)) return 0;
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
