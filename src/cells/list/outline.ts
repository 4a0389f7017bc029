import { combinations } from "../../problem/lines";
import { fillDown, labelAt, levelOf, type Level } from "../levels";
import { span } from "../range";
import { hintsAtTotal } from "../vocabulary";

/**
 * The levels with their blanks filled from above, if the list is laid out as a pivot table: each group is labelled once,
 * and no combination repeats. Null otherwise, for then a blank is a missing answer.
 */
export function filledOutline(levels: readonly Level[], rows: readonly number[]): Level[] | null {
  if (!levels.slice(0, -1).some(({ keys }) => keys.includes(""))) return null;
  const lines = span(0, rows.length);
  const typed = levels.map((level) => lines.map((line) => labelAt(level, line)));
  const filled = fillDown(typed);
  const isOutlined = (line: number): boolean => {
    if (levels.some(({ keys, of }) => hintsAtTotal(keys[of[line]]))) return true;
    const first = typed.findIndex((cells) => cells[line] !== "");
    if (first < 0 || typed.slice(first).some((cells) => cells[line] === "")) return false;
    return line === 0 ? first === 0 : typed[first][line] !== filled[first][line - 1];
  };
  if (!lines.every(isOutlined)) return null;
  const result = levels.map(({ range, column, name }, k) => levelOf(range, rows, column, name, filled[k]));
  return combinations(
    result.map(({ of }) => of),
    rows.length,
  ).count === rows.length
    ? result
    : null;
}
