// A crosstab, or several with the same labels, as variables and sums.
import { span } from "../../src/cells/range";
import type { Block } from "./block";
import { flip, type Frame } from "./frame";
import { addTo, combination, remembered, type Variable, type View } from "./view";

/** A crosstab's rows and columns of data. Its title is a label where there are several tables. */
export interface Panel {
  readonly frame: Frame;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly title?: string;
}

interface Level {
  readonly name: string;
  /** One for each line of data. */
  readonly keys: readonly string[];
}

/** The names in a corner such as "Origin \ Destination" are those of the rows and the columns. */
function nameOf({ block, heads }: Frame, column: number): string {
  const names = heads > 0 ? block.text(heads - 1, column).split(/\s*\\\s*/) : [];
  return names.length === 2 ? names[Number(block.isFlipped)] : block.isFlipped && column === 0 ? "" : (names[0] ?? "");
}

/** The labels of some rows: one level for each column of them, and one for the headings that stand between the rows. */
function levelsOf(frame: Frame, rows: readonly number[]): Level[] {
  const { block, heads, labels } = frame;
  const downFrom = (keyAt: (row: number) => string): string[] => {
    let [last, next] = ["", heads];
    return rows.map((row) => {
      for (; next <= row; next++) last = keyAt(next) || last;
      return last;
    });
  };
  const levels = span(0, labels).map((k) => ({ name: nameOf(frame, k), keys: downFrom((row) => block.key(row, k)) }));
  const headings = downFrom((row) => (labels === 1 && block.filled(row, 1) === 0 ? block.key(row, 0) : ""));
  const isGrouped = headings[0] !== "" && new Set(headings).size > 1;
  return [...(isGrouped ? [{ name: "", keys: headings }] : []), ...levels].filter(({ keys }) => keys.some(Boolean));
}

export function viewOf(block: Block, panels: readonly Panel[]): View {
  const levels = panels.map(({ frame, rows, columns }) => [levelsOf(frame, rows), levelsOf(flip(frame), columns)]);
  const isStack = panels.length > 1;
  type KeyAt = (panel: number, row: number, column: number) => string;
  const keyAt = new Map<Variable, KeyAt>();
  if (isStack) {
    const titles = panels.map(({ title = "" }) => title);
    keyAt.set({ name: "", keys: new Set(titles), slot: "titles" }, (panel) => titles[panel]);
  }
  levels[0].forEach((own, side) =>
    own.forEach(({ name, keys }, k) => {
      const isEach = new Set(keys).size === keys.length || own.length === 1;
      const all = new Set(levels.flatMap((sides) => sides[side][k]?.keys ?? []));
      const slot = `${side === 0 ? "rows" : "columns"}${isEach ? "" : ` ${k}`}`;
      keyAt.set({ name, keys: all, slot }, (panel, ...at) => levels[panel][side][k]?.keys[at[side]] ?? "");
    }),
  );
  const sums = remembered((variables) => {
    const found = new Map<string, number>();
    const keysAt = variables.map((variable) => keyAt.get(variable) as KeyAt);
    const isOn = (side: string): boolean => variables.some(({ slot }) => slot.startsWith(side));
    panels.forEach(({ frame, rows, columns }, panel) => {
      // Cells are gathered by line first, so that a large table needs few keys.
      const [height, width] = [isOn("rows") ? rows.length : 1, isOn("columns") ? columns.length : 1];
      const cells = new Float64Array(height * width);
      rows.forEach((row, i) =>
        columns.forEach(
          (column, j) => (cells[(i % height) * width + (j % width)] += frame.block.number(row, column) || 0),
        ),
      );
      cells.forEach((sum, cell) => {
        const keys = keysAt.map((at) => at(panel, Math.floor(cell / width), cell % width));
        addTo(found, [combination(keys)], sum);
      });
    });
    return found;
  });
  return { shape: isStack ? "stack" : "crosstab", block, variables: [...keyAt.keys()], sums };
}
