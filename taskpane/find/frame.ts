import { span } from "../../src/cells/range";
import { namesCategory, wordsOf } from "../../src/cells/headers";
import { isYear } from "../../src/cells/vocabulary";
import type { Block } from "./block";
import { areRepeatedYears, areSerial } from "./figures";
import { senseOf } from "./words";

/** A crosstab without its title: `heads` rows and `labels` columns of labels, then numbers. */
export interface Frame {
  readonly block: Block;
  readonly heads: number;
  readonly labels: number;
  /** Whether some labels could be taken for data. */
  readonly hasNumericLabels: boolean;
}

export const flip = (frame: Frame): Frame => ({
  ...frame,
  block: frame.block.flipped,
  heads: frame.labels,
  labels: frame.heads,
});

/** How many rows at the top of a block may be titles and headers. */
const MOST_ABOVE = 12;

/** The first row that is about as wide as the table, as a header is and a title is not. */
export function firstWideRow(block: Block): number {
  const widths = span(0, Math.min(block.rows, MOST_ABOVE)).map((row) => block.filled(row));
  const least = Math.max(Math.min(2, block.columns), 0.55 * Math.max(...widths));
  return Math.max(
    0,
    widths.findIndex((width) => width >= least),
  );
}

const numbersIn = (block: Block, row: number, first: number): number[] =>
  span(first, block.columns)
    .filter((column) => block.kind(row, column) === "amount")
    .map((column) => block.number(row, column));

/** Whether a row is text from a column on. Codes such as 01, 10-1 and 12 are a mixture, and one stray word is not. */
function isWorded(block: Block, row: number, first: number): boolean {
  const [texts, amounts] = [block.count("text", row, first), block.count("amount", row, first)];
  return texts > amounts || (texts > 2 && texts >= amounts / 4);
}

/** Whether the numbers of a row are years, zones or the like. `first` is the column after the corner. */
function isNumbered(block: Block, row: number, first: number): boolean {
  const numbers = numbersIn(block, row, first);
  if (first === 0 || numbers.length < 2 || !numbers.every(Number.isInteger)) return false;
  if (block.filled(row, 0, first) === 0) return new Set(numbers).size === numbers.length || areSerial(numbers);
  if (block.count("amount", row, 0, first) > 0) return false;
  const rises = numbers.every((number, k) => k === 0 || number > numbers[k - 1]);
  const mirrorsLabels = numbers.every((number, k) => number === block.number(row + 1 + k, 0));
  return areSerial(numbers) || mirrorsLabels || (rises && namesCategory(wordsOf(block.text(row, 0))));
}

/** How many columns of labels a block has, going by the rows under `header`. */
function labelColumns(block: Block, header: number): { labels: number; areNumbers: boolean } {
  const { flipped } = block;
  const isText = (column: number): boolean => isWorded(flipped, column, header + 1);
  const isCode = (column: number): boolean =>
    (column === 0 && isNumbered(flipped, 0, header + 1)) ||
    (block.kind(header, column) === "text" &&
      (namesCategory(wordsOf(block.text(header, column))) || areRepeatedYears(numbersIn(flipped, column, header + 1))));
  let [labels, areNumbers] = [0, false];
  for (; labels < block.columns - 1; labels++) {
    if (isText(labels) || (labels > 0 && flipped.filled(labels) === 0)) continue;
    if (!isCode(labels) && !(labels === 0 && isText(1))) break;
    areNumbers = true;
  }
  return { labels, areNumbers };
}

/** Where the labels of a crosstab end and its numbers begin. */
export function frameOf(region: Block): Frame {
  const wide = firstWideRow(region);
  // Targets may stand to the left of the labels.
  const hasTargets = senseOf(region.text(wide, 0)) === "target" && !isWorded(region.flipped, 0, wide + 1);
  const titled =
    hasTargets && isWorded(region.flipped, 1, wide + 1) ? region.part(0, region.rows, 1, region.columns) : region;
  // One row has no rows under it to go by.
  const { labels, areNumbers } = labelColumns(titled, titled.rows - wide > 1 ? wide : wide - 1);
  const isNumeric = !isWorded(titled, wide, labels) && isNumbered(titled, wide, labels) && titled.rows - wide > 1;
  const isHead = (row: number): boolean => isWorded(titled, row, labels) || (row === wide && isNumeric);
  let [first, end] = [wide, wide];
  while (end < titled.rows && isHead(end)) end++;
  // An upper header has a label for each group of columns, and a sparse row of data may come before the first wide one.
  while (first > 0 && titled.filled(first - 1, labels) > (end > wide ? 1 : 0)) first--;
  const block = titled.part(first, titled.rows);
  return { block, heads: end > wide ? end - first : 0, labels, hasNumericLabels: areNumbers || isNumeric };
}

/** Whether a row among the numbers, or beyond them, is the header of another table. */
export function startsAnother({ block, heads, labels }: Frame, row: number): boolean {
  const columns = span(labels, block.columns);
  const texts = new Set(columns.filter((k) => block.kind(row, k) === "text").map((k) => block.key(row, k)));
  if (texts.size > 1 && isWorded(block, row, labels)) return true;
  const numbers = numbersIn(block, row, labels);
  if (block.filled(row - 1) === 0 && numbers.every(isYear) && areSerial(numbers)) return true;
  const repeats = (head: number): boolean =>
    block.filled(head, labels) > 1 &&
    columns.every((k) => block.kind(head, k) === "text" || block.value(row, k) === block.value(head, k)) &&
    columns.filter((k) => block.kind(head, k) === "amount").length > 1;
  return span(0, heads).some(repeats);
}

/** The labels of a row, outermost first. */
export const labelsOf = ({ block, labels }: Frame, row: number): string[] =>
  span(0, labels)
    .map((column) => block.text(row, column))
    .filter(Boolean);

export const numericRows = ({ block, heads, labels }: Frame): number[] =>
  block.rowsWhere((row) => block.count("amount", row, labels) > 0, heads);
