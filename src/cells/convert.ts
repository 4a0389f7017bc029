import { checkCellLimit } from "../problem/limits";
import { Draft } from "./draft";
import type { Grid, Value, Word } from "./grid";

type Rows = readonly ArrayLike<unknown>[];

/** A sheet has 1,048,576 rows and 16,384 columns; a range nearly that long was picked by its headings. */
const WHOLE_COLUMN = 1_040_000;
const WHOLE_ROW = 16_300;
const SHEET_COLUMNS = 16_384;

/** An argument as a host or `evaluate` delivers it. Null if it was omitted. */
export function toGrid(argument: unknown): Grid | null {
  const rows = rowsOf(argument);
  let width = 0;
  for (let row = 0; row < rows.length; row++) width = Math.max(width, rows[row].length);
  if (width === 0) return null;

  // A host that delivers blanks as 0 ends a whole column or row with one.
  const isUnused: Test = (cell) => isBlank(cell) || (cell === 0 && rows[rows.length - 1][width - 1] === 0);
  const height = rows.length >= WHOLE_COLUMN ? usedHeight(rows, isUnused) : rows.length;
  const used = width >= WHOLE_ROW && width <= SHEET_COLUMNS ? usedWidth(rows, height, isUnused) : width;
  checkCellLimit(height * used, "range");

  const draft = new Draft(height, used);
  for (let row = 0; row < height; row++) copyRow(rows[row], draft, row * used);
  return height < rows.length || used < width ? { ...draft.finish(), cut: true } : draft.finish();
}

/** A grid as a formula returns it: plain arrays, with "" for a blank and an error as its text. */
export function toRows({ rows, columns, numbers, codes, words }: Grid): Value[][] {
  const values = words.map(valueOfWord);
  const result: Value[][] = [];
  for (let row = 0; row < rows; row++) {
    const start = row * columns;
    result.push(codes ? mixedRow(numbers, codes, values, start, columns) : numberRow(numbers, start, columns));
  }
  return result;
}

export const valueOfWord = (word: Word): Value => (typeof word === "object" ? word.error : word);

/** Apart from `mixedRow`, so that the engine can keep these rows as unboxed doubles. */
function numberRow(numbers: Float64Array, start: number, length: number): number[] {
  const row = new Array<number>(length);
  for (let i = 0; i < length; i++) row[i] = numbers[start + i];
  return row;
}

function mixedRow(numbers: Float64Array, codes: Int32Array, values: Value[], start: number, length: number): Value[] {
  const row = new Array<Value>(length);
  for (let i = 0; i < length; i++) {
    const number = numbers[start + i];
    row[i] = Number.isNaN(number) ? values[codes[start + i]] : number;
  }
  return row;
}

const isSequence = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

/** A single value is one cell, and a flat array one row. */
function rowsOf(argument: unknown): Rows {
  if (argument === null || argument === undefined) return [];
  if (!isSequence(argument)) return [[argument]];
  if (!Array.isArray(argument) || !argument.some(isSequence)) return [argument];
  for (let row = 0; row < argument.length; row++)
    if (!isSequence(argument[row])) return Array.from(argument, (cells) => (isSequence(cells) ? cells : [cells]));
  return argument;
}

function copyRow(cells: ArrayLike<unknown>, draft: Draft, start: number): void {
  const startsWithNumber = cells.length > 1 && typeof Reflect.get(cells, 0) === "number";
  const copied = startsWithNumber ? copyNumbers(cells, draft.numbers, start, draft.columns) : 0;
  for (let i = copied; i < draft.columns; i++) {
    const cell = cells[i];
    if (typeof cell === "number" && cell - cell === 0) draft.numbers[start + i] = cell;
    else draft.set(start + i, contentOf(cell));
  }
}

/**
 * Copies up to the first cell that is no finite number, and counts them. It is a loop of its own because an engine
 * that meets text and numbers in one place boxes every number of the caller's rows.
 */
function copyNumbers(cells: ArrayLike<unknown>, numbers: Float64Array, start: number, length: number): number {
  for (let i = 0; i < length; i++) {
    const cell = cells[i];
    if (typeof cell !== "number" || cell - cell !== 0) return i;
    numbers[start + i] = cell;
  }
  return length;
}

function contentOf(cell: unknown): number | Word {
  if (cell === null || cell === undefined) return "";
  if (typeof cell === "string" || typeof cell === "boolean") return cell;
  if (typeof cell === "number" || typeof cell === "bigint")
    return Number.isFinite(Number(cell)) ? Number(cell) : { error: "#NUM!" };
  return typeof cell === "object" ? contentOfObject(cell) : { error: "#VALUE!" };
}

/** Excel's data types and errors, and dates from Node. */
function contentOfObject(cell: object): number | Word {
  if (Object.prototype.toString.call(cell) === "[object Date]")
    return (cell as Date).toJSON()?.replace("T00:00:00.000Z", "") ?? { error: "#VALUE!" };
  const { type, basicType, basicValue, code, error, text } = cell as Record<string, unknown>;
  if (type === "Empty") return "";
  // An entity, such as a country, has the basic value #VALUE! and shows its text.
  if (type !== "Error" && typeof text === "string") return text;
  const isError = type === "Error" || basicType === "Error";
  if (!isError && basicValue !== undefined && typeof basicValue !== "object") return contentOf(basicValue);
  const shown = [basicValue, code, error].find((name) => typeof name === "string" && name.startsWith("#"));
  return { error: (shown as string | undefined) ?? "#VALUE!" };
}

type Test = (cell: unknown) => boolean;

const isBlank: Test = (cell) => cell === null || cell === undefined || cell === "";

function usedLength(cells: ArrayLike<unknown>, isUnused: Test): number {
  let length = cells.length;
  while (length > 0 && isUnused(cells[length - 1])) length--;
  return length;
}

function usedHeight(rows: Rows, isUnused: Test): number {
  let height = rows.length;
  while (height > 1 && usedLength(rows[height - 1], isUnused) === 0) height--;
  return height;
}

function usedWidth(rows: Rows, height: number, isUnused: Test): number {
  let width = 1;
  for (let row = 0; row < height; row++) width = Math.max(width, usedLength(rows[row], isUnused));
  return width;
}
