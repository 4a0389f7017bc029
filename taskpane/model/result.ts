import type { Grid } from "../../src/cells/grid";
import { byRow, type Cells, contentAt, contentsOf, GENERAL, isFormula, sameContent, TEXT_FORMAT } from "./cells";
import type { Run } from "./run";

const SUMS_ITS_LINE = /^=\s*(SUM|SUBTOTAL)\(/i;

/** The result as values, in the number formats of the cells that it came from. */
export function asValues(table: Grid, firstColumn: number, sourceFormats: readonly (readonly string[])[]): Cells {
  const contents = contentsOf(table);
  const formats = byRow(table.rows, table.columns, (row, column) => {
    const format = sourceFormats[row]?.[firstColumn + column] ?? GENERAL;
    return format === TEXT_FORMAT && typeof contents[row][column] === "number" ? GENERAL : format;
  });
  return { contents, formats };
}

export const sideBySide = (left: Cells, right: Cells): Cells => ({
  contents: left.contents.map((line, row) => [...line, ...right.contents[row]]),
  formats: left.formats.map((line, row) => [...line, ...right.formats[row]]),
});

/** The same cells cleared, for a formula in the first to spill into. A formula in a text cell would be text. */
export const asFormula = (values: Cells, formula: string): Cells => ({
  contents: values.contents.map((line, row) => line.map((_, column) => (row + column === 0 ? { formula } : ""))),
  formats: values.formats.map((line) => line.map((format) => (format === TEXT_FORMAT ? GENERAL : format))),
});

/** Only the numbers that change. Labels, blanks, dashes and the formulas that sum a Total line stay as they are. */
export function inPlace({ grids, report }: Run, table: Grid, present: Cells): Cells {
  const source = grids[0] as Grid;
  const contents = byRow(table.rows, table.columns, (row, column) => {
    const result = contentAt(table, row, column);
    if (report.firstColumn + column >= source.columns) return result;
    const original = contentAt(source, row, report.firstColumn + column);
    if (typeof result !== "number" || sameContent(result, original)) return null;
    if (!Number.isNaN(report.ratios?.[row * table.columns + column])) return result;
    const held = present.contents[row][column];
    const stays = isFormula(held) ? SUMS_ITS_LINE.test(held.formula) : false;
    return stays || (result === 0 && typeof original !== "number") ? null : result;
  });
  const formats = byRow(table.rows, table.columns, (row, column) =>
    typeof contents[row][column] === "number" && present.formats[row][column] === TEXT_FORMAT ? GENERAL : null,
  );
  return { contents, formats };
}
