import { roughAmount } from "../amounts";
import type { Value } from "../grid";
import { labelAt, levelOf, type Level } from "../levels";
import { isTotalLabel } from "../vocabulary";

/**
 * The two levels of a pivot table in compact form, where one column holds each group's label, with its subtotal or
 * alone, and under it the labels of its members. Null unless the members repeat from group to group.
 * `level` has a label for every row of its range, and `rows` are those in use.
 */
export function compactLevels(level: Level, rows: readonly number[], columns: readonly number[]): Level[] | null {
  const { range, of, keys } = level;
  const lines = rows.filter((row, i) => i < rows.length - 1 || !isTotalLabel(keys[of[row]]));
  const counts = new Int32Array(keys.length);
  for (const row of lines) counts[of[row]]++;
  if (lines.length < 5 || counts[of[lines[0]]] > 1 || !counts.some((count) => count > 1)) return null;

  const amountsOf = (line: number): number[] => columns.map((column) => roughAmount(range, lines[line], column));
  const outer = level.rows.map((row) => labelAt(level, row));
  const inner = level.rows.map((): Value => "");
  for (let head = 0, end; head < lines.length; head = end) {
    const left = amountsOf(head);
    const isAlone = left.every((amount) => amount === 0);
    const isSpent = (): boolean =>
      isAlone ||
      left.every((amount, j) => Math.abs(amount) <= 1e-9 * Math.abs(roughAmount(range, lines[head], columns[j])));
    const opens = (line: number): boolean =>
      counts[of[lines[line]]] === 1 && isSpent() && (!isAlone || amountsOf(line).every((amount) => amount === 0));
    for (end = head + 1; end < lines.length && !opens(end); end++) {
      amountsOf(end).forEach((amount, j) => (left[j] -= amount));
      inner[lines[end]] = labelAt(level, lines[end]);
    }
    if (end === head + 1 || !isSpent() || end - head === lines.length) return null;
    for (let line = head; line < end; line++) outer[lines[line]] = labelAt(level, lines[head]);
  }
  return [outer, inner].map((cells) => levelOf(range, level.rows, level.column, "", cells));
}
