// Whether a table's first line of numbers holds labels, by its header and its figures. A header alone seldom settles it.
import { headingBeside, headingOf, namesRecord, wordsOf, type Heading } from "../headers";
import { span, type Range } from "../range";
import { BITS } from "../reading";
import { tidy } from "../text";
import { hintsAtTotal, isMissingMark, isYear } from "../vocabulary";
import { nextColumns, type Frame } from "./frame";
import { identifiesRows, mayHoldSums, type Hint } from "./labels";
import {
  areBands,
  areDistinct,
  codeBits,
  compactBits,
  contrastBits,
  countsUp,
  isEvenlySpaced,
  isScale,
  patternBits,
  rises,
} from "./patterns";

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
export function wholeNumbers(range: Range, column: number, top: number, bottom: number): number[] {
  if (!Number.isInteger(range.amount(top, column))) return [];
  const numbers = numbersIn(range, column, top, bottom);
  return numbers.every((number) => Number.isInteger(number) && number >= 0) ? numbers : [];
}

/** The first column of numbers and the next, each with its numbers and the texts above it. */
interface Pair {
  readonly column: number;
  readonly next: number;
  readonly numbers: readonly number[];
  readonly later: readonly number[];
  readonly headers: readonly string[];
  readonly nextHeaders: readonly string[];
  /** What those texts say, if anything. */
  readonly headings: readonly Heading[];
  readonly nextHeadings: readonly Heading[];
}

function pairAt(frame: Frame, column: number): Pair {
  const { range, top, bottom, right, headerRows } = frame;
  const [next = right - 1] = nextColumns({ ...frame, left: column + 1 }, 1);
  const [numbers, later] = [column, next].map((line) => numbersIn(range, line, top, bottom));
  const [headers, nextHeaders] = [column, next].map((line) =>
    headerRows.filter((row) => range.kind(row, line) === "text").map((row) => tidy(range.value(row, line))),
  );
  const headings = headers.flatMap((header) => headingBeside(header, nextHeaders) ?? []);
  const nextHeadings = headings.length > 0 ? nextHeaders.flatMap((header) => headingOf(header) ?? []) : [];
  return { column, next, numbers, later, headers, nextHeaders, headings, nextHeadings };
}

/** An amount that was worked out has more decimals than anyone types. */
const isTyped = (n: number): boolean => Math.abs(n * 100 - Math.round(n * 100)) < 1e-6;

const hasIds = ({ headings, nextHeadings }: Pair): boolean => headings.includes("id") && !nextHeadings.includes("id");

const isSurelyHeaded = ({ headings }: Pair): boolean => headings.some((heading) => heading !== "either");

/** The evidence that the first column of numbers holds labels. */
export function columnBits(frame: Frame, column: number, hints: readonly Hint[]): number {
  const { range, top, bottom, right, headerRows, labelColumns } = frame;
  const [first, second] = [range.amount(top, column), range.amount(top + 1, column)];
  // Most lines of fractions are ruled out by their first two.
  if (first > second && !isTyped(first)) return 0;
  const pair = pairAt(frame, column);
  const { next, numbers, later, headers, headings } = pair;
  if (numbers.length === 0) return 0;
  if (!numbers.every((number) => Number.isInteger(number) && number >= 0)) return measuredBits(frame, pair);

  // "Region" beside 2020 and 2021, where the totals have Region for a header too.
  const isNamed = (row: number): boolean =>
    hints.some(({ side, names }) => side !== "columns" && names.has(range.key(row, column)));
  if (range.isFlipped && labelColumns.length === 0 && headerRows.some(isNamed)) return Infinity;
  if (next < right - 1 && holdBands(frame, column, next) && !identifiesRows(frame)) return BITS.sure;
  const pattern = patternBits(numbers, later, range.value(top, column) === 0);
  const bits = pattern + headerBits(frame, pair);
  if (headerRows.length === 0) return bits;

  const contrast = next < right - 1 ? contrastBits(numbers, later) : 0;
  if (labelColumns.length > 0) {
    const all = Math.max(bits >= BITS.doubt ? bits + contrast : atMostDoubt(bits, contrast), innerBits(frame, pair));
    // With a name of its own, beside labels that tell the rows apart, it stands where data does.
    const isPlacedAsData = all >= BITS.doubt && headers.length > 0 && !isSurelyHeaded(pair) && identifiesRows(frame);
    if (!isPlacedAsData || countsUp(numbers) || isUpperEnd(frame, pair)) return all;
    return Math.min(all - (headings.length > 0 ? 0 : BITS.hint), BITS.sure - 1);
  }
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

/** Labels with fractions or signs: codes such as 1.1, times of day or sizes beside whole counts, and a scale from −2 to 2. */
function measuredBits({ labelColumns }: Frame, pair: Pair): number {
  const { numbers, later } = pair;
  const areTyped = numbers.every((n) => n >= 0 && isTyped(n));
  if (areTyped && hasIds(pair)) return BITS.sure;
  if (numbers.length < 3 || !rises(numbers)) return 0;
  if (numbers[0] < 0) return isScale(numbers) ? BITS.doubt : 0;
  const isBesideCounts =
    numbers.length > 3 && labelColumns.length === 0 && later.every(Number.isInteger) && !rises(later);
  return (isBesideCounts || isSurelyHeaded(pair)) && (areTyped || isEvenlySpaced(numbers)) ? BITS.doubt : 0;
}

/** Numbers that complete the labels before them: quarters that count up within each year, or the upper ends of bands. */
function innerBits(frame: Frame, pair: Pair): number {
  const { range, top, bottom, labelColumns } = frame;
  if (isUpperEnd(frame, pair)) return BITS.sure;
  const outer = labelColumns[labelColumns.length - 1];
  let [steps, groups] = [0, 1];
  for (let row = top + 1; row < bottom; row++) {
    if (!range.isEmpty(row, outer) && range.value(row, outer) !== range.value(row - 1, outer)) {
      groups++;
      continue;
    }
    const number = range.amount(row, pair.column);
    if (number !== range.amount(row - 1, pair.column) + 1 || number > 60) return 0;
    steps++;
  }
  return groups > 1 && 2 * steps >= groups ? 3 * steps : 0;
}

function holdBands({ range, top, bottom }: Frame, from: number, to: number): boolean {
  const amountsIn = (column: number): number[] =>
    span(top, Math.min(bottom, top + 12)).map((row) => range.amount(row, column));
  return range.amount(top + 1, from) > 0 && areBands(amountsIn(from), amountsIn(to));
}

const isUpperEnd = (frame: Frame, { column }: Pair): boolean =>
  holdBands(frame, frame.labelColumns[frame.labelColumns.length - 1], column);

/** What the headers of a column and of the next one show. */
function headerBits(frame: Frame, pair: Pair): number {
  const { range, top, bottom, headerRows, labelColumns } = frame;
  const { column, next, numbers, later, headers, nextHeaders, headings, nextHeadings } = pair;
  if (hasIds(pair)) return BITS.sure;
  const isUnheaded =
    headerRows.length > 0 && headerRows.every((row) => range.isEmpty(row, column)) && nextHeaders.length > 0;
  if (isUnheaded) return rises(numbers) && !mayHoldSums(frame, column) ? BITS.doubt : 0;
  if (headings.length === 0) return textBits(range, column, next, top, bottom);
  const [category, isLabelled] = [4, identifiesRows(frame)];
  // In a table by category, such as Industry, Household and State, every header is such a word.
  const isSurer = !isLabelled && isSurelyHeaded(pair) && nextHeadings.every((heading) => heading === "either");
  if (nextHeadings.length > 0 && !isSurer && areDistinct(numbers)) return 0;

  if (!isSurelyHeaded(pair) && areDistinct(numbers)) return compactBits(numbers, later) + (isLabelled ? 1 : BITS.doubt);
  if (numbers.length > 1 && numbers.every(isYear) && isSurelyHeaded(pair)) return BITS.sure;
  if (numbers.length > 1 && rises(numbers)) return category + (isLabelled ? numbers.length : BITS.doubt);
  if (isLabelled) return category;
  if (areDistinct(numbers)) return category + (headers.map(wordsOf).some(namesRecord) ? 2 : BITS.doubt);
  return category + (labelColumns.length > 0 ? BITS.doubt : 0);
}

/** Numbers stored as text beside true numbers. */
export function textBits(range: Range, column: number, next: number, top: number, bottom: number): number {
  const isText = (row: number): boolean => range.kind(row, column) !== "number" && range.kind(row, next) === "number";
  return range.kind(top, column) !== "number" && bottom - top > 1 && span(top, bottom).every(isText) ? BITS.hint : 0;
}
