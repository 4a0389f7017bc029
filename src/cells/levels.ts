import type { Value } from "./grid";

import type { Range } from "./range";
import { keyOf, shown } from "./text";

/** One column of labels, or one row of them: a variable of a table, or of its totals. */
export interface Level {
  /** Its header, or "". */
  readonly name: Value;
  /** The distinct labels as typed, in order of first appearance; a blank is "". */
  readonly labels: readonly Value[];
  readonly keys: readonly string[];
  /** For each line, the index of its label. */
  readonly of: Int32Array;
  readonly range: Range;
  readonly column: number;
  /** For each line, its row. */
  readonly rows: readonly number[];
  /** For each label, the row in which it first appears. */
  readonly firstRows: readonly number[];
}

export function levelOf(
  range: Range,
  rows: readonly number[],
  column: number,
  name: Value,
  cells: readonly Value[],
): Level {
  const known = new Map<Value, number>();
  const firstRows: number[] = [];
  const of = new Int32Array(cells.length);
  for (let line = 0; line < cells.length; line++) {
    let index = known.get(cells[line]);
    if (index === undefined) known.set(cells[line], (index = firstRows.push(rows[line]) - 1));
    of[line] = index;
  }
  const labels = [...known.keys()];
  return { name, labels, keys: labels.map(keyOf), of, range, column, rows, firstRows };
}

export const labelAt = ({ labels, of }: Level, line: number): Value => labels[of[line]];

/** The same level for some of its lines, which may repeat. */
export function selectLines(level: Level, lines: readonly number[]): Level {
  const renumbered = new Int32Array(level.labels.length).fill(-1);
  const rows = lines.map((line) => level.rows[line]);
  const kept: number[] = [];
  const firstRows: number[] = [];
  const of = new Int32Array(lines.length);
  for (let i = 0; i < lines.length; i++) {
    const label = level.of[lines[i]];
    if (renumbered[label] < 0) {
      renumbered[label] = kept.push(label) - 1;
      firstRows.push(rows[i]);
    }
    of[i] = renumbered[label];
  }
  const pick = <T>(items: readonly T[]): T[] => kept.map((label) => items[label]);
  return { ...level, of, labels: pick(level.labels), keys: pick(level.keys), rows, firstRows };
}

/** A column's labels. A 0 is a blank if the host may deliver blanks so and no other label is a number. */
export function labelsIn(range: Range, rows: readonly number[], column: number, zeroIsLabel = false): Value[] {
  const cells = rows.map((row) => (range.isBlank(row, column) ? "" : range.value(row, column)));
  if (zeroIsLabel || !range.zeroMayBeBlank || !cells.includes(0)) return cells;
  const others = rows.filter((_, line) => cells[line] !== 0).map((row) => range.kind(row, column));
  const isTextual = others.length > 0 && !others.includes("number");
  const isGrouped = others.length > 0 && isSparseAndDistinct(cells);
  return isTextual || isGrouped ? cells.map((cell) => (cell === 0 ? "" : cell)) : cells;
}

/** 2020, 0, 0, 2021, 0, 0: years over their quarters. */
function isSparseAndDistinct(cells: readonly Value[]): boolean {
  const filled = cells.filter((cell) => cell !== 0);
  return (
    cells[0] !== 0 && cells.length >= 2 * filled.length && filled.length > 1 && new Set(filled).size === filled.length
  );
}

/** Repeats each outer label down over the blanks below it, until a label further out changes. */
export function fillDown(columns: readonly (readonly Value[])[]): Value[][] {
  const filled = columns.map((cells) => [...cells]);
  for (let line = 1; line < (columns[0]?.length ?? 0); line++)
    for (let level = 0; level < columns.length - 1; level++) {
      const above = filled[level][line - 1];
      if (filled[level][line] === "") filled[level][line] = above;
      else if (filled[level][line] !== above) break;
    }
  return filled;
}

/** "16-24 / Men". */
export const entryLabel = (levels: readonly Level[], line: number): string =>
  levels.map((level) => shown(labelAt(level, line))).join(" / ");
