/** A rectangle of cells on a sheet. `row` and `column` count from 0. */
export interface Area {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

export const cellCount = (area: Area): number => area.rows * area.columns;
export const rowAfter = (area: Area): number => area.row + area.rows;
export const columnAfter = (area: Area): number => area.column + area.columns;

export const cellOf = (area: Area, row: number, column: number): Area => ({
  sheet: area.sheet,
  row: area.row + row,
  column: area.column + column,
  rows: 1,
  columns: 1,
});

export const overlap = (a: Area, b: Area): boolean =>
  a.sheet === b.sheet &&
  a.row < rowAfter(b) &&
  b.row < rowAfter(a) &&
  a.column < columnAfter(b) &&
  b.column < columnAfter(a);

export const contains = (outer: Area, inner: Area): boolean =>
  outer.sheet === inner.sheet &&
  outer.row <= inner.row &&
  outer.column <= inner.column &&
  rowAfter(outer) >= rowAfter(inner) &&
  columnAfter(outer) >= columnAfter(inner);

/** The cells that two areas share; null if there are none. */
export function intersection(a: Area, b: Area): Area | null {
  if (!overlap(a, b)) return null;
  const [row, column] = [Math.max(a.row, b.row), Math.max(a.column, b.column)];
  const [bottom, right] = [Math.min(rowAfter(a), rowAfter(b)), Math.min(columnAfter(a), columnAfter(b))];
  return { sheet: a.sheet, row, column, rows: bottom - row, columns: right - column };
}
