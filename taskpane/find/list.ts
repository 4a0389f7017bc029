// A list with a header row: respondents to weight, or combinations of labels with a column of values to scale.
import { span } from "../../src/cells/range";
import { keyOf } from "../../src/cells/text";
import { isTotalLabel, namesAmount, namesCategory, namesId, wordsOf } from "../../src/cells/vocabulary";
import type { Block } from "./block";
import { type Choice, choose, ENOUGH } from "./choice";
import { areRepeatedYears, areSerial, isClose, sumOf } from "./figures";
import { bestOf, type Finding } from "./finding";
import { firstWideRow } from "./frame";
import { labelledTotalsBy } from "./labelled";
import { regionAt } from "./regions";
import { addTo, type Candidate, combination, remembered, type Variable, type View } from "./view";
import { namesTrait, namesWeight } from "./words";

interface Column extends Variable {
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

/** How many columns of numbers are tried as the values to scale. */
const MOST_VALUES = 6;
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
  // Footnotes have one cell.
  while (end > 2 && block.columns > 1 && block.filled(end - 1) === 1 && block.filled(end - 1, 1) === 0) end--;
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
  // Headings between the rows are the mark of a printed table.
  const headings = records.filter((row) => block.kind(row, 0) === "text" && block.filled(row) === 1);
  if (block.columns > 2 && headings.length > Math.max(1, 0.04 * records.length)) return null;
  // So is a header that comes again.
  if (
    records.some((row) => span(0, block.columns).every((k) => k === 0 || block.value(row, k) === block.value(0, k))) &&
    block.columns > 2
  )
    return null;
  return { block, records, columns: span(0, block.columns).map((index) => columnOf(block, records, index)) };
}

/** Whether several records have the same labels in these columns. A blank repeats the label above, as in a pivot table. */
function repeat({ records }: List, columns: readonly Column[]): boolean {
  const last = columns.map(() => "");
  const keys = records.map((_, k) =>
    combination(columns.map(({ labels }, j) => (last[j] = labels[k] || (j < columns.length - 1 ? last[j] : "")))),
  );
  return new Set(keys).size < records.length;
}

const categoriesOf = ({ columns }: List): Column[] => columns.filter(({ isNumeric, isId }) => !isNumeric && !isId);
const valuesOf = ({ columns }: List): Column[] => columns.filter(({ isNumeric, isId }) => isNumeric && !isId);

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
    repeat(list, categoriesOf(list).slice(0, MOST_VARIABLES)) &&
    !list.columns.some(({ isId, isNumeric, index }) => isId && !isNumeric && index > 0)
  );
}

/** The list with its records counted, or with a column of values added up. */
function viewOf({ block, records }: List, variables: readonly Column[], values: Column | null): View {
  const sums = remembered((wanted) => {
    const found = new Map<string, number>();
    records.forEach((row, k) => {
      const keys = wanted.map((variable) => (variable as Column).labels[k]);
      addTo(found, keys, values ? block.number(row, values.index) : 1);
    });
    return found;
  });
  return { shape: "list", block, variables, sums };
}

/** A column is scaled, and no weights are made, if the totals are plainly totals of it. */
function isScaled(list: List, values: Column, totals: readonly Candidate[]): boolean {
  const isUsed = ({ slot }: Column): boolean =>
    totals.some(({ slots }) => slots.some((one) => one.split("*").includes(slot)));
  const others = valuesOf(list).filter((column) => column !== values && !isUsed(column));
  if (totals.some(({ by }) => by)) return false;
  if (totals.some(({ heading }) => keyOf(heading).includes(keyOf(values.name))) && !namesWeight(values.name))
    return true;
  if (namesTrait(values.name)) return false;
  const sum = sumOf(list.records.map((row) => list.block.number(row, values.index)));
  const isAsLarge = totals.some(({ total }) => isClose(total, sum, 0.45));
  const labels = list.columns.filter(
    (column) => isUsed(column) || categoriesOf(list).slice(0, MOST_VARIABLES).includes(column),
  );
  const isAmount = namesAmount(wordsOf(values.name)) && !namesWeight(values.name);
  if (labels.length > 0 && repeat(list, labels)) return isAmount && isAsLarge;
  const isNumbered = list.columns.some(({ isId, isNumeric }) => isId && isNumeric);
  return isAsLarge || (others.length === 0 && (isAmount || !isNumbered));
}

/** A copy of the list has a number for each of its records, and is no set of totals. */
const isCopy = ({ records }: List, { numbers, slots, by }: Candidate): boolean =>
  !by && slots.length === 1 && numbers.rows * numbers.columns >= records.length;

/** A block of totals such as "Average of Income", unless they are only what the list has now. */
function numericTotals({ block: own, records, columns }: List, block: Block): Candidate[] {
  const rows = block.rowsWhere((row) => block.kind(row, 1) === "amount");
  const isWanted = (row: number): boolean => {
    const [, figure, name] = /^(sum|average) of (.+)$/.exec(block.key(row, 0)) ?? [];
    const column = columns.find((one) => keyOf(one.name) === name);
    if (!column) return false;
    const sum = sumOf(records.map((record) => own.number(record, column.index)));
    return !isClose(block.number(row, 1), figure === "sum" ? sum : sum / records.length, 1e-3);
  };
  if (block.columns !== 2 || rows.length === 0 || !rows.every(isWanted)) return [];
  const figures = { total: NaN, areShares: false, arePresent: false };
  const slots = rows.map((row) => block.key(row, 0));
  return [{ ...figures, block, numbers: block.part(rows[0], block.rows, 1, 2), slots, heading: "", bits: ENOUGH }];
}

/** A variable's labels repeat. Numbers repeat by chance too, so codes must do so more often. */
const mayBeVariable = ({ records: { length } }: List, { keys, isCoded }: Column): boolean =>
  isCoded ? length > 3 && keys.size <= length / 2 : keys.size <= 0.8 * length;

export function findList(list: List, others: readonly Block[]): Finding {
  const variables = list.columns.filter((column) => mayBeVariable(list, column));
  const candidatesFor = labelledTotalsBy(variables, others, list.block.isWhole);
  const totalsFor = (values: Column | null): Choice =>
    choose([
      ...candidatesFor(viewOf(list, variables, values)).filter((one) => !isCopy(list, one)),
      ...(values ? [] : others.flatMap((block) => numericTotals(list, block))),
    ]);
  const numeric = valuesOf(list);
  const likeliest = [...numeric].sort(
    (a, b) => Number(namesAmount(wordsOf(b.name))) - Number(namesAmount(wordsOf(a.name))),
  );
  const counted = totalsFor(null);
  const isCoded = ({ slot }: Column): boolean => counted.totals.some(({ slots }) => slots.includes(slot));
  const scaled = likeliest
    .filter((column) => !isCoded(column))
    .slice(0, MOST_VALUES)
    .map((values) => ({ ...totalsFor(values), values }))
    .filter(({ values, totals }) => isScaled(list, values, totals));
  const best = bestOf(scaled);
  const common = { shape: "list", table: list.block } as const;
  if (best) {
    const { values, ...choice } = best;
    const value = { value: values.name };
    return { ...choice, ...common, kind: "multi-way", options: numeric.length > 1 ? value : {}, spareOptions: value };
  }
  const by = counted.totals.find((totals) => totals.by)?.by;
  const weights = numeric.find(({ name, keys }) => namesWeight(name) && keys.size !== 1)?.name;
  return { ...counted, ...common, kind: "survey", options: by ? { by } : {}, weights };
}
