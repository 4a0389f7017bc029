// Lines of numbers that look like labels: years, dates, zone numbers and codes.
import { span, type Range } from "../range";
import { BITS } from "../reading";
import {
  hintsAtTotal,
  isDate,
  isMissingMark,
  isYear,
  namesCategory,
  namesId,
  namesRecord,
  wordsOf,
} from "../vocabulary";
import { commonUnit } from "./digits";
import { flip, nextColumns, type Frame } from "./frame";
import { identifiesRows, mayHoldSums, type Hint } from "./labels";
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

const stepsOf = (numbers: readonly number[]): number[] => numbers.slice(1).map((number, i) => number - numbers[i]);

const isEven = (steps: readonly number[], slack = 0): boolean =>
  steps.every((step) => step !== 0 && Math.abs(step - steps[0]) <= slack);

const rises = (numbers: readonly number[]): boolean => stepsOf(numbers).every((step) => step > 0);

const areDistinct = (numbers: readonly number[]): boolean => new Set(numbers).size === numbers.length;

/** How much some numbers look like years, dates or a numbering, beside the numbers of the next line. */
function patternBits(numbers: readonly number[], next: readonly number[], followsZero = false): number {
  const [count, steps] = [numbers.length, stepsOf(numbers)];
  if (count < 2 || (count === 2 && steps[0] === 0 && next.some((n) => n > numbers[0] / 2))) return 0;
  const isRegular = (slack: number, most: number): boolean => isEven(steps, slack) && Math.abs(steps[0]) <= most;
  const isNextAlike = (test: (n: number) => boolean): boolean => next.length > 0 && next.every(test);
  if (numbers.every(isYear) && !(isNextAlike(isYear) && isEven(stepsOf(next)))) {
    const isOfLikeSize = next.some((n) => n > 1500 && n < 2500);
    if (isRegular(0, 10)) return isOfLikeSize && (count < 3 || isNextAlike(isYear)) ? 3 * (count - 1) : 5 * count;
    if (isOfLikeSize) return 0;
    return count * (!areDistinct(numbers) || rises(numbers) ? 3.2 : 1.5);
  }
  if (numbers.every(isDate) && isRegular(3, 366)) return next.some(isDate) ? 4 * (count - 2) : 4 * count;
  // A made-up table may count 1, 2, 3 in its first line, but then it does much the same in the next.
  if (!isEven(steps) || (next.length > 2 && isEven(stepsOf(next), 1e-9))) return 0;
  // Ages in fives, or deciles.
  if (steps[0] !== 1)
    return steps[0] > 1 &&
      count >= (numbers[0] === 0 || (followsZero && numbers[0] === steps[0]) ? 4 : 5) &&
      next.some((n) => n % 5 !== 0)
      ? BITS.doubt
      : 0;
  return (count - 2) * 2.5 + (numbers[0] >= 100 && !next.includes(numbers[0]) ? BITS.doubt : 0);
}

/** How much less likely a run such as 1, 2, 3 is in data whose next line takes such large steps. */
function contrastBits(numbers: readonly number[], next: readonly number[]): number {
  if (numbers.length < 2 || next.length < 2 || !stepsOf(numbers).every((step) => step === 1)) return 0;
  const steps = stepsOf(next)
    .map(Math.abs)
    .sort((a, b) => a - b);
  const units = steps[steps.length >> 1] / commonUnit(next.slice(0, 8));
  return (numbers.length - 1) * Math.min(Math.max(Math.log2(units) - 3.5, 0), 3.5);
}

/** Codes of one length lie closer together than amounts do, and rise or are of another size altogether. */
function codeBits(numbers: readonly number[], next: readonly number[]): number {
  const rangeOf = (all: readonly number[]): number[] => [
    all.reduce((a, b) => Math.min(a, b)),
    all.reduce((a, b) => Math.max(a, b)),
  ];
  if (numbers.length < 3 || next.length < 3 || numbers[0] < 1000) return 0;
  const [[least, most], [nextLeast, nextMost]] = [rangeOf(numbers), rangeOf(next.map(Math.abs))];
  if (`${least}`.length !== `${most}`.length || !areDistinct(numbers)) return 0;
  const signs = Number(rises(numbers) && !rises(next)) + Number(least > 10 * nextMost);
  const closeness = Math.min(Math.log2(Math.log(nextMost / nextLeast) / Math.log(most / least)), 3);
  return signs > 0 && closeness > 0 ? (numbers.length - 1) * closeness * (signs / 2) : 0;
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
