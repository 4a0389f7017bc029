// A list with a header row: how far it reaches, and what its columns hold.
import { span } from "../../src/cells/range";
import { namesAmount, namesCategory, namesId, wordsOf } from "../../src/cells/headers";
import { isRemark, isTotalLabel } from "../../src/cells/vocabulary";
import type { Block } from "./block";
import { areRepeatedYears, areSerial } from "./figures";
import { firstWideRow } from "./frame";
import { regionAt } from "./regions";
import { combination, type Variable } from "./view";

export interface Column extends Variable {
  readonly index: number;
  /** One for each record. */
  readonly labels: readonly string[];
  readonly isNumeric: boolean;
  /** Whether it numbers or names the records. */
  readonly isId: boolean;
}

export interface List {
  readonly block: Block;
  readonly records: readonly number[];
  readonly columns: readonly Column[];
}

/** Answers to many questions never repeat, so only this many are compared. */
const MOST_VARIABLES = 4;
const MOST_PARTS = 50;

/** The end of a list, over any blank rows that part its records into groups. */
function endOf(block: Block): number {
  const kindsOf = (row: number): string[] => span(0, block.columns).map((column) => block.kind(row, column));
  const usual = kindsOf(1);
  const texts = span(0, block.columns).filter((column) => usual[column] === "text");
  const seen = texts.map((column) => new Set(span(1, Math.min(block.rows, 500)).map((row) => block.key(row, column))));
  const isRecord = (row: number): boolean =>
    kindsOf(row).filter((kind, column) => kind === usual[column]).length > 0.8 * block.columns &&
    block.kind(row, block.columns) === "blank" &&
    (texts.length === 0 || texts.some((column, k) => seen[k].has(block.key(row, column))));
  let end = block.rows;
  for (let next = end + 1; next <= end + 2; next++) {
    if (block.filled(next) === 0) continue;
    if (!isRecord(next)) break;
    for (end = next; block.filled(end) > 0;) end++;
    next = end;
  }
  // A footnote is one cell of words, and no respondent who gave only the first answer.
  const isFootnote = (row: number): boolean =>
    block.filled(row) === 1 && (isRemark(block.key(row, 0)) || /\S[:)] |( \S+){3}/.test(block.key(row, 0)));
  while (end > 2 && isFootnote(end - 1)) end--;
  return end;
}

function columnOf(block: Block, records: readonly number[], index: number): Column {
  const name = block.text(0, index);
  const numbers = records.flatMap((row) => (block.kind(row, index) === "amount" ? block.number(row, index) : []));
  const isNumeric = numbers.length > 0.8 * block.flipped.filled(index, 1);
  // Measurements are no labels, and would be slow to compare as such.
  const isMeasured =
    isNumeric && new Set(numbers).size > 50 && !numbers.every((n) => Number.isInteger(n) || Number.isNaN(n));
  const labels = isMeasured ? [] : records.map((row) => block.key(row, index));
  const keys = new Set(labels.filter(Boolean));
  const words = wordsOf(name);
  const isUnique = keys.size === records.length && records.length > 2;
  const isId =
    isUnique && (!isNumeric || namesId(words) || (!namesAmount(words) && (areSerial(numbers) || namesCategory(words))));
  const isLabel = isNumeric && !namesAmount(words) && (namesCategory(words) || areRepeatedYears(numbers));
  return {
    name,
    keys,
    slot: `column ${index}`,
    index,
    labels,
    isNumeric: isNumeric && !isLabel,
    isCoded: isNumeric,
    isId,
  };
}

/** The region with those above it that have its header and its earlier records. */
function withHeader(region: Block): Block {
  for (let [block, parts] = [region, 0]; parts < MOST_PARTS; parts++) {
    const row = [-2, -3].find((above) => block.kind(above, 0) !== "blank");
    if (row === undefined) break;
    block = regionAt(block.excerpt, block.top + row, block.left);
    if (block.left !== region.left || block.columns !== region.columns) break;
    const headed = block.part(firstWideRow(block), block.rows);
    if (headed.rows < 2 || !headed.part(0, endOf(headed)).overlaps(region)) break;
    region = block;
  }
  return region;
}

/** The list without last columns that end long before it does, which may be totals that touch it. */
export function withoutShortColumns(list: List): List | null {
  const { block, records } = list;
  const lower = block.part(records[Math.floor(0.6 * records.length)], block.rows).flipped;
  const width = (lower.rowsWhere((column) => lower.filled(column) > 0).at(-1) ?? 0) + 1;
  if (width > block.columns - 2) return null;
  return { ...list, block: block.part(0, block.rows, 0, width), columns: list.columns.slice(0, width) };
}

/** Headings between the rows, or a header that comes again, are the marks of a printed table. */
function isPrinted(block: Block, rows: readonly number[]): boolean {
  const headings = rows.filter((row) => block.kind(row, 0) === "text" && block.filled(row) === 1);
  const columns = span(1, block.columns);
  const repeatsHeader = (row: number): boolean => columns.every((k) => block.value(row, k) === block.value(0, k));
  return headings.length > Math.max(1, 0.04 * rows.length) || rows.some(repeatsHeader);
}

/** A region as a list, without its title and footnotes; null if it has no header. An Excel table's extent is given. */
export function listIn(region: Block, isExact: boolean): List | null {
  const first = isExact ? region : withHeader(region);
  const headed = isExact ? region : first.part(firstWideRow(first), first.rows);
  const headers = new Set(
    span(0, headed.columns).flatMap((k) => (headed.kind(0, k) === "text" ? headed.key(0, k) : [])),
  );
  if (headed.rows < 3 || headers.size <= headed.filled(0) / 2) return null;
  const block = isExact ? headed : headed.part(0, endOf(headed));
  const records = block.rowsWhere((row) => block.filled(row) > 0 && !isTotalLabel(block.key(row, 0)), 1);
  if (block.columns > 2 && isPrinted(block, records)) return null;
  return { block, records, columns: span(0, block.columns).map((index) => columnOf(block, records, index)) };
}

/** Whether several records have the same labels in these columns. A blank repeats the label above, as in a pivot table. */
export function repeat({ records }: List, columns: readonly Column[]): boolean {
  const last = columns.map(() => "");
  const keys = records.map((_, k) =>
    combination(columns.map(({ labels }, j) => (last[j] = labels[k] || (j < columns.length - 1 ? last[j] : "")))),
  );
  return new Set(keys).size < records.length;
}

const categoriesOf = ({ columns }: List): Column[] => columns.filter(({ isNumeric, isId }) => !isNumeric && !isId);

/** The columns whose labels tell the rows of a list of counts apart. */
export const labelsOfList = (list: List): Column[] => categoriesOf(list).slice(0, MOST_VARIABLES);

export const valuesOf = ({ columns }: List): Column[] => columns.filter(({ isNumeric, isId }) => isNumeric && !isId);

/** Whether it has a row for each respondent or event, which no crosstab has. */
export function holdsRecords(list: List): boolean {
  const categories = categoriesOf(list).filter(
    ({ labels, isCoded }) => !isCoded && labels.filter(Boolean).length > labels.length / 2,
  );
  const hasFewCodes = ({ keys }: Column): boolean =>
    keys.size > 1 && keys.size < 8 && keys.size <= list.records.length / 5;
  if (categories.length === 0)
    return list.columns.filter(hasFewCodes).length > 1 && list.records.length > 2 * list.columns.length;
  return (
    repeat(list, labelsOfList(list)) &&
    !list.columns.some(({ isId, isNumeric, index }) => isId && !isNumeric && index > 0)
  );
}
