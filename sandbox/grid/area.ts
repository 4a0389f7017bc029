/** A rectangle of cells. Rows and columns count from 0, and both ends are included. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export const WHOLE_SHEET: Area = { top: 0, left: 0, bottom: 1_048_575, right: 16_383 };

export const heightOf = (area: Area): number => area.bottom - area.top + 1;

export const widthOf = (area: Area): number => area.right - area.left + 1;

export const sizeOf = (area: Area): number => heightOf(area) * widthOf(area);

export const areaAt = (top: number, left: number, height = 1, width = 1): Area => ({
  top,
  left,
  bottom: top + height - 1,
  right: left + width - 1,
});

export const isWholeColumns = (area: Area): boolean => heightOf(area) === heightOf(WHOLE_SHEET);

export const isWholeRows = (area: Area): boolean => widthOf(area) === widthOf(WHOLE_SHEET);

export const contains = (area: Area, row: number, column: number): boolean =>
  row >= area.top && row <= area.bottom && column >= area.left && column <= area.right;

export const isOnSheet = (area: Area): boolean =>
  Object.values(area).every(Number.isInteger) &&
  contains(WHOLE_SHEET, area.top, area.left) &&
  contains({ ...WHOLE_SHEET, top: area.top, left: area.left }, area.bottom, area.right);

export function intersection(a: Area, b: Area): Area | null {
  const shared = {
    top: Math.max(a.top, b.top),
    left: Math.max(a.left, b.left),
    bottom: Math.min(a.bottom, b.bottom),
    right: Math.min(a.right, b.right),
  };
  return heightOf(shared) > 0 && widthOf(shared) > 0 ? shared : null;
}

export const bounding = (a: Area, b: Area): Area => ({
  top: Math.min(a.top, b.top),
  left: Math.min(a.left, b.left),
  bottom: Math.max(a.bottom, b.bottom),
  right: Math.max(a.right, b.right),
});

/** The whole numbers from `first` to `last`. */
export const span = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);

export function mapCells<T>(area: Area, visit: (row: number, column: number) => T): T[][] {
  const columns = span(area.left, area.right);
  return span(area.top, area.bottom).map((row) => columns.map((column) => visit(row, column)));
}

interface UniverRange {
  startRow: number;
  startColumn: number;
  endRow: number;
  endColumn: number;
}

export const fromUniver = (range: UniverRange): Area => ({
  top: range.startRow,
  left: range.startColumn,
  bottom: range.endRow,
  right: range.endColumn,
});

export const toUniver = (area: Area): UniverRange => ({
  startRow: area.top,
  startColumn: area.left,
  endRow: area.bottom,
  endColumn: area.right,
});
