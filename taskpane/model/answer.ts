// The part of a result that the pane shows as a table.
import type { Grid, Word } from "../../src/cells/grid";
import { span } from "../../src/cells/range";
import type { Preview } from "../../src/formulas/types";
import { byRow, contentAt } from "./cells";
import { decimalsFor } from "./numbers";

const MOST_ROWS = 40;
const MOST_COLUMNS = 15;
const MOST_LIST_LABELS = 3;

/** The corner of a result with its labels. Rows and columns count as in the table's range. */
export interface Corner {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly contents: readonly (readonly (number | Word)[])[];
  /** With a role for the columns that the result adds. */
  readonly roles: Pick<Preview, "rows" | "columns">;
  readonly decimals: number;
  readonly isWhole: boolean;
}

/** `result` starts at `firstColumn` of `source`; the labels to its left come from there. */
export function cornerOf(source: Grid, result: Grid, firstColumn: number, preview: Preview): Corner {
  const all = span(0, Math.max(source.columns, firstColumn + result.columns));
  const roles = { rows: preview.rows, columns: all.map((column) => preview.columns[column] ?? "data") };
  const isInResult = (column: number): boolean => column >= firstColumn && column < firstColumn + result.columns;
  const labels = all.filter((column) => roles.columns[column] === "label").slice(0, MOST_LIST_LABELS);
  const wanted =
    preview.layout === "list"
      ? [...labels, ...all.filter((column) => roles.columns[column] === "data" && isInResult(column))]
      : all;
  const [rows, columns] = [span(0, Math.min(result.rows, MOST_ROWS)), wanted.slice(0, MOST_COLUMNS)];
  const contents = byRow(rows.length, columns.length, (row, k) =>
    isInResult(columns[k]) ? contentAt(result, row, columns[k] - firstColumn) : contentAt(source, row, columns[k]),
  );
  const data = contents.flatMap((line, row) =>
    line.filter((_, k) => roles.rows[row] === "data" && roles.columns[columns[k]] === "data"),
  );
  return {
    rows,
    columns,
    contents,
    roles,
    decimals: decimalsFor(data.filter((content) => typeof content === "number")),
    isWhole: rows.length === result.rows && columns.length === wanted.length,
  };
}
