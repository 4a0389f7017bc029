import { sum } from "../problem/sums";
import type { Area } from "./amounts";
import { isEmptyLine } from "./frame/tally";
import type { Grid, Word } from "./grid";
import { span } from "./range";

/** A line that holds the sums of other lines. Both count as in the range. */
export interface SumLine {
  readonly index: number;
  readonly members: readonly number[];
}

/** Where a table's data and labels lie in its range. */
export interface Body extends Area {
  readonly headerRows: readonly number[];
  readonly labelColumns: readonly number[];
  readonly sumRows: readonly SumLine[];
  readonly sumColumns: readonly SumLine[];
  /** The label cells that were read as blank. */
  readonly blankLabels?: readonly (readonly [row: number, column: number])[];
  /** Whether the other columns hold data that passes through. */
  readonly isList?: boolean;
  /** The header of the data column, if that is a new one beyond the range. */
  readonly added?: string;
}

/** The table's range with `values` in its data cells and their sums in its Total lines. It may hold `values` itself. */
export function writeBody(body: Body, values: Float64Array): Grid {
  const { range, rows, columns, sumRows, sumColumns, added } = body;
  if (!added && values.length === range.grid.numbers.length)
    return { rows: range.rows, columns: range.columns, numbers: values, codes: null, words: [""] };

  const grid = added ? widened(range.grid, body.headerRows[0], added) : copied(range.grid);
  const { numbers, columns: width } = grid;
  if (range.zeroMayBeBlank) restoreBlanks(grid, body);
  let cell = 0;
  for (const row of rows) for (let j = 0; j < columns.length; j++) numbers[row * width + columns[j]] = values[cell++];

  for (const { index, members } of within(sumColumns, columns))
    for (const row of rows)
      numbers[row * width + index] = shownSum(members.map((member) => numbers[row * width + member]));
  const allColumns = [...columns, ...sumColumns.map(({ index }) => index)];
  for (const { index, members } of within(sumRows, rows))
    for (const column of allColumns)
      numbers[index * width + column] = shownSum(members.map((member) => numbers[member * width + column]));
  return grid;
}

function within(sums: readonly SumLine[], lines: readonly number[]): SumLine[] {
  const data = new Set(sums.length > 0 ? lines : []);
  return sums.map(({ index, members }) => ({ index, members: members.filter((member) => data.has(member)) }));
}

/** To the 15 digits that Excel keeps, so that rounded cells have a round sum. */
function shownSum(numbers: readonly number[]): number {
  const total = Math.max(-Number.MAX_VALUE, Math.min(sum(numbers), Number.MAX_VALUE));
  const short = Number(total.toPrecision(15));
  return Number.isInteger(total) || !Number.isFinite(short) ? total : short;
}

function copied({ rows, columns, numbers, codes, words }: Grid): Grid {
  return { rows, columns, words, numbers: numbers.slice(), codes: codes?.slice() ?? new Int32Array(numbers.length) };
}

function widened(grid: Grid, headerRow: number, header: Word): Grid {
  const { rows, columns } = grid;
  const numbers = new Float64Array(rows * (columns + 1)).fill(NaN);
  const codes = new Int32Array(numbers.length);
  for (let row = 0, from = 0; row < rows; row++)
    for (let column = 0; column < columns; column++, from++) {
      numbers[from + row] = grid.numbers[from];
      codes[from + row] = grid.codes?.[from] ?? 0;
    }
  codes[headerRow * (columns + 1) + columns] = grid.words.length;
  return { rows, columns: columns + 1, numbers, codes, words: [...grid.words, header] };
}

/** Blanks that arrived as 0 look blank again: in titles, in the corner, in spacers and among text labels. */
function restoreBlanks({ numbers, codes, columns: width }: Grid, body: Body): void {
  const { range, rows, headerRows, labelColumns, blankLabels = [] } = body;
  const clear = (row: number, column: number): void => {
    if (numbers[row * width + column] !== 0 || !codes) return;
    numbers[row * width + column] = NaN;
    codes[row * width + column] = 0;
  };
  if (headerRows.length + labelColumns.length === 0) return;
  const others = (count: number, ...used: (readonly number[])[]): number[] => {
    const taken = new Set(used.flat());
    return span(0, count).filter((line) => !taken.has(line));
  };
  const indexes = (sums: readonly SumLine[]): number[] => sums.map(({ index }) => index);
  for (const row of others(range.rows, body.rows, headerRows, indexes(body.sumRows)))
    for (let column = 0; column < range.columns; column++) clear(row, column);
  for (const column of others(range.columns, body.columns, labelColumns, indexes(body.sumColumns)))
    if (!body.isList || isEmptyLine(range.flipped, column, headerRows[0], rows[rows.length - 1] + 1))
      for (let row = 0; row < range.rows; row++) clear(row, column);
  for (const row of headerRows)
    for (const column of body.isList ? span(0, range.columns) : labelColumns) clear(row, column);
  if (body.isList)
    for (const { index } of body.sumRows) for (let column = 0; column < range.columns; column++) clear(index, column);
  for (const [row, column] of blankLabels) clear(row, column);
}
