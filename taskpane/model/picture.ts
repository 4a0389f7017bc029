// What the picture of a table shows of it.
import { valueOfWord } from "../../src/cells/convert";
import type { Grid, Word } from "../../src/cells/grid";
import type { Preview } from "../../src/formulas/types";
import { type Area, intersection } from "./area";
import { contentAt } from "./cells";
import type { Line } from "./marks";
import { shownFigure, textOf } from "./numbers";

/** A table as it was last read. Of a large one that has not been balanced, `grid` has only the first row. */
export interface SeenTable {
  readonly area: Area;
  readonly grid: Grid;
}

/** How many lines are shown from the start of the table, whatever they hold. */
const LEADING = 3;

/**
 * About `most` of a side's lines, in order, with null for each run that is left out: the first few, the last, the
 * one in `focus`, then those in doubt, then those that are not data.
 */
export function linesShown(
  count: number,
  roles: readonly string[] | undefined,
  most: number,
  focus?: number,
): (number | null)[] {
  const shown = new Set<number>();
  const add = (isWanted: (line: number) => boolean, room: number): void => {
    for (let line = 0; line < count && shown.size < room; line++) if (isWanted(line)) shown.add(line);
  };
  add((line) => line < LEADING || line === count - 1 || line === focus, Infinity);
  add((line) => roles?.[line] === "?", most);
  add((line) => roles !== undefined && roles[line] !== "data", most);
  add(() => true, count <= most + 1 ? count : Math.min(most, LEADING + 2));
  // A gap takes the room of a line, so none stands for just one.
  for (const line of [...shown]) if (shown.has(line + 2)) shown.add(line + 1);
  return [...shown].sort((a, b) => a - b).flatMap((line) => (line > 0 && !shown.has(line - 1) ? [null, line] : [line]));
}

/** A line's first cells as text, among which are its labels. */
export function textsOf(grid: Grid, { side, index }: Line, most = 8): string[] {
  const [count, length] = side === 0 ? [grid.rows, grid.columns] : [grid.columns, grid.rows];
  return Array.from({ length: index < count ? Math.min(length, most) : 0 }, (_, k) => {
    const content = side === 0 ? contentAt(grid, index, k) : contentAt(grid, k, index);
    return String(typeof content === "number" ? content : valueOfWord(content));
  });
}

/** A label that is a number, such as a year, keeps its digits as they are. */
export function shownContent(content: number | Word, isLabel: boolean, decimalMark: string): string {
  if (typeof content !== "number") return String(valueOfWord(content));
  return isLabel ? textOf(content, decimalMark) : shownFigure(content, decimalMark);
}

/** The labels of one cell, or of one row of a list: "North, Bus". Blank for a block of cells. */
export function labelsAt(cells: Area, { area, grid }: SeenTable, { rows, columns, layout }: Preview): string {
  const part = intersection(cells, area);
  if (!part || part.rows > 1 || (part.columns > 1 && layout !== "list")) return "";
  const labels = (line: Line, roles: Preview["rows"]): string[] =>
    textsOf(grid, line).filter((text, k) => text && roles[k] === "label");
  const down = labels({ side: 0, index: part.row - area.row }, columns);
  const across = layout === "list" ? [] : labels({ side: 1, index: part.column - area.column }, rows);
  return [...down, ...across.slice(0, 2)].join(", ");
}
