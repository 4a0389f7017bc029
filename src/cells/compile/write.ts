import { sum } from "../../problem/sums";
import { copyOf } from "../../support/spare";
import type { Grid, Word } from "../grid";
import { labelAt } from "../levels";
import type { ChosenSide } from "../reading";
import type { Body, SumLine } from "./body";

/** The table's range with `values` in its data cells and their sums in its sum lines. It may hold `values` itself. */
export function writeBody(body: Body, values: Float64Array): Grid {
  const { range, rows, columns, sumRows, sumColumns, added } = body;
  if (!added && values.length === range.grid.numbers.length)
    return { rows: range.rows, columns: range.columns, numbers: values, codes: null, words: [""] };

  const grid = added ? widened(range.grid, body.headerRows[0], added) : copied(range.grid);
  const { numbers, columns: width } = grid;
  if (body.headerRows.length + body.labelColumns.length > 0) restoreBlanks(grid, body);
  const isRun = columns[columns.length - 1] - columns[0] === columns.length - 1 && columns.length > 16;
  for (let i = 0, cell = 0; i < rows.length; i++)
    if (isRun) numbers.set(values.subarray(cell, (cell += columns.length)), rows[i] * width + columns[0]);
    else for (let j = 0; j < columns.length; j++) numbers[rows[i] * width + columns[j]] = values[cell++];
  if (sumRows.length + sumColumns.length > 0) writeSums(grid, body);
  return grid;
}

function writeSums({ numbers, columns: width }: Grid, { rows, columns, sumRows, sumColumns }: Body): void {
  const addUp = ({ index, members }: SumLine, start: number, stride: number): void => {
    numbers[start + index * stride] = shownSum(members.map((member) => numbers[start + member * stride] || 0));
  };
  for (const line of sumColumns) for (const row of rows) addUp(line, row * width, 1);
  const allColumns = [...columns, ...sumColumns.map(({ index }) => index)];
  for (const line of sumRows) for (const column of allColumns) addUp(line, column, width);
}

/** To the 15 digits that Excel keeps, so that rounded cells have a round sum. */
function shownSum(numbers: readonly number[]): number {
  const total = Math.max(-Number.MAX_VALUE, Math.min(sum(numbers), Number.MAX_VALUE));
  const short = Number(total.toPrecision(15));
  return Number.isInteger(total) || !Number.isFinite(short) ? total : short;
}

/** Numbers only take the place of words, and blanks that of zeros, so the codes stay as they are. */
function copied({ rows, columns, numbers, codes, words }: Grid): Grid {
  return { rows, columns, words, numbers: copyOf(numbers), codes: codes ?? new Int32Array(numbers.length) };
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

/** Blanks that arrived as 0 look blank again: in titles, in the corner, in spacers and among labels. */
function restoreBlanks({ numbers, columns: width }: Grid, { sides, isList }: Body): void {
  const isLabelZero = ({ levels, roles }: ChosenSide, line: number, column: number): boolean =>
    levels.some((level, k) => {
      if (level.column !== column || labelAt(level, line) !== 0) return false;
      // Among names, a sum is more likely to have no label than the label 0.
      if (roles[line] === "sum" && !level.labels.some((label) => typeof label === "number" && label !== 0))
        return false;
      return isList || k === levels.length - 1 || labelAt(level, line - 1) !== 0;
    });
  sides.forEach(({ range, roles, contents, evidence }, k) => {
    const other = sides[1 - k];
    for (let line = 0; line < range.rows; line++) {
      const holdsNumbers = roles[line] === "data" || contents[line] === "numbers";
      const isTotalRow = isList && roles[line] === "sum" && evidence.get(line)?.because === "label";
      if (holdsNumbers && !isTotalRow) continue;
      for (let column = 0; column < range.columns; column++) {
        const index = k === 0 ? line * width + column : column * width + line;
        if (numbers[index] === 0 && range.zeroMayBeBlank && !isLabelZero(other, column, line)) numbers[index] = NaN;
      }
    }
  });
}
