import type { Grid, Word } from "../../src/cells/grid";

/** What a cell holds. A string is always text, however much it looks like a formula, a number or a date. */
export type Content = number | Word | { readonly formula: string } | typeof RICH_VALUE;

/** A picture or linked data. It can be neither written nor put back. */
export const RICH_VALUE = { isRich: true } as const;

/** The contents and number formats of a range, by row. Null, in either, leaves that of the cell as it is. */
export interface Cells {
  readonly contents: readonly (readonly (Content | null)[])[];
  readonly formats: readonly (readonly (string | null)[])[];
}

export const GENERAL = "General";
export const TEXT_FORMAT = "@";

export const isFormula = (content: Content | null): content is { formula: string } =>
  typeof content === "object" && content !== null && "formula" in content;

export function contentAt(grid: Grid, row: number, column: number): number | Word {
  const cell = row * grid.columns + column;
  return grid.codes && Number.isNaN(grid.numbers[cell]) ? grid.words[grid.codes[cell]] : grid.numbers[cell];
}

export const byRow = <T>(rows: number, columns: number, at: (row: number, column: number) => T): T[][] =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => at(row, column)));

export const contentsOf = (grid: Grid): (number | Word)[][] =>
  byRow(grid.rows, grid.columns, (row, column) => contentAt(grid, row, column));

export function sameContent(a: Content | null, b: Content | null): boolean {
  return a === b || (typeof a === "object" && typeof b === "object" && JSON.stringify(a) === JSON.stringify(b));
}

/** Like `sameContent`, but for what Excel gives back: it may keep only 15 digits, and re-quote a formula's sheets. */
export function keptAs(written: Content | null, found: Content | null): boolean {
  if (typeof written === "number" && typeof found === "number")
    return Math.abs(written - found) <= 1e-14 * Math.abs(written) + 1e-307;
  if (isFormula(written) && isFormula(found))
    return written.formula.replace(/['\s]/g, "") === found.formula.replace(/['\s]/g, "");
  return sameContent(written, found);
}

/** The first cell at which two grids differ; their corner if their shapes do. */
export function firstDifference(a: Grid, b: Grid): { row: number; column: number } | null {
  if (a.rows !== b.rows || a.columns !== b.columns) return { row: 0, column: 0 };
  for (let row = 0; row < a.rows; row++)
    for (let column = 0; column < a.columns; column++)
      if (!sameContent(contentAt(a, row, column), contentAt(b, row, column))) return { row, column };
  return null;
}

/** Rows of any lengths, padded with blanks, with no number formats. */
export function plainCells(rows: readonly (readonly Content[])[]): Cells {
  const columns = rows.reduce((most, row) => Math.max(most, row.length), 1);
  return {
    contents: byRow(rows.length, columns, (row, column) => rows[row][column] ?? ""),
    formats: byRow(rows.length, columns, () => null),
  };
}
