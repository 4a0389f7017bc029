import { picked } from "../numerics/vectors";
import { combinations } from "../problem/lines";
import type { Value } from "./grid";
import type { Range } from "./range";
import { keyOf, shown } from "./text";

/** One column of labels, or one row of them: a variable of a table, or of its totals. */
export interface Level {
  /** Its header, or "". */
  readonly name: string;
  /** The distinct labels as typed, in order of first appearance; a blank is "". */
  readonly labels: readonly Value[];
  readonly keys: readonly string[];
  /** For each row of the range, the index of its label; -1 if the level does not label that row. */
  readonly of: Int32Array;
  readonly range: Range;
  readonly column: number;
  /** For each label, the row in which it first appears. */
  readonly firstRows: readonly number[];
}

/** `cells` has a label for each of `rows`. */
export function levelOf(
  range: Range,
  rows: readonly number[],
  column: number,
  name: string,
  cells: readonly Value[],
): Level {
  const known = new Map<Value, number>();
  const labels: Value[] = [];
  const keys: string[] = [];
  const firstRows: number[] = [];
  const of = new Int32Array(range.rows).fill(-1);
  for (let i = 0; i < cells.length; i++) {
    const label = cells[i];
    let index = known.get(label);
    if (index === undefined) {
      known.set(label, (index = firstRows.push(rows[i]) - 1));
      labels.push(label);
      keys.push(label === range.value(rows[i], column) ? range.key(rows[i], column) : keyOf(label));
    }
    of[rows[i]] = index;
  }
  return { name, labels, keys, of, range, column, firstRows };
}

/** The same labels, for other lines. */
export const withLines = ({ name, labels, keys, range, column, firstRows }: Level, of: Int32Array): Level => ({
  name,
  labels,
  keys,
  of,
  range,
  column,
  firstRows,
});

export const labelAt = ({ labels, of }: Level, line: number): Value => labels[of[line]] ?? "";

export const keyAt = ({ keys, of }: Level, line: number): string => keys[of[line]] ?? "";

/** How many of these lines have each label. */
export function countLabels({ labels, of }: Level, lines: readonly number[]): Int32Array {
  const counts = new Int32Array(labels.length);
  for (let i = 0; i < lines.length; i++) counts[of[lines[i]]]++;
  return counts;
}

/** How many different combinations of labels some lines have; by default, all the lines. */
export function countCombinations(levels: readonly Pick<Level, "of">[], lines?: readonly number[]): number {
  const columns = levels.map(({ of }) => (lines ? picked(of, lines) : of));
  return combinations(columns, lines?.length ?? columns[0]?.length ?? 1).count;
}

/** How many different texts some rows have in a column. */
export function countTexts(range: Range, rows: readonly number[], column: number): number {
  const { codes, words } = range.grid;
  const isSeen = new Uint8Array(words.length);
  let count = 0;
  for (let i = 0; codes && i < rows.length; i++) {
    const code = codes[range.index(rows[i], column)];
    if (isSeen[code] === 0 && range.kind(rows[i], column) === "text") count++;
    isSeen[code] = 1;
  }
  return count;
}

/** A column's labels. A 0 is a blank if the host may deliver blanks so and no other label is a number. */
export function labelsIn(range: Range, rows: readonly number[], column: number, zeroIsLabel = false): Value[] {
  const cells = rows.map((row) => (range.kind(row, column) === "blank" ? "" : range.value(row, column)));
  if (zeroIsLabel || !cells.includes(0) || !range.zeroMayBeBlank) return cells;
  const filled = cells.filter((cell) => cell !== 0);
  const isTextual = filled.length > 0 && filled.every((cell) => typeof cell !== "number");
  // 2020, 0, 0, 2021, 0, 0: years over their quarters.
  const isGrouped =
    cells[0] !== 0 && cells.length >= 2 * filled.length && filled.length > 1 && new Set(filled).size === filled.length;
  return isTextual || isGrouped ? cells.map((cell) => (cell === 0 ? "" : cell)) : cells;
}

/** Repeats each outer label down over the blanks below it, until a label further out changes. */
export function fillDown(columns: readonly Value[][]): readonly Value[][] {
  if (columns.length < 2) return columns;
  const filled = columns.map((cells) => [...cells]);
  for (let line = 1; line < columns[0].length; line++)
    for (let level = 0; level < columns.length - 1; level++) {
      const above = filled[level][line - 1];
      if (filled[level][line] === "") filled[level][line] = above;
      else if (filled[level][line] !== above) break;
    }
  return filled;
}

/** "16-24 / Men". */
export const jointLabel = (levels: readonly Level[], line: number): string =>
  levels.map((level) => shown(labelAt(level, line))).join(" / ");
