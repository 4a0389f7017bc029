import {
  type Area,
  areaAt,
  bounding,
  heightOf,
  intersection,
  isWholeColumns,
  isWholeRows,
  sizeOf,
  WHOLE_SHEET,
  widthOf,
} from "../../grid/area";
import { RangeCells } from "./range-cells";

/** The members of a range that depend only on where it is. `Range` is the class that completes this one. */
export abstract class RangeGeometry<Range> extends RangeCells {
  protected abstract readonly area: Area;

  protected abstract at(area: Area): Range;

  protected abstract areaOf(other: Range | string): Area;

  get RowIndex(): number {
    return this.area.top;
  }

  get ColumnIndex(): number {
    return this.area.left;
  }

  get RowCount(): number {
    return heightOf(this.area);
  }

  get ColumnCount(): number {
    return widthOf(this.area);
  }

  get CellCount(): number {
    return sizeOf(this.area) < 2 ** 31 ? sizeOf(this.area) : -1;
  }

  get IsEntireColumn(): boolean {
    return isWholeColumns(this.area);
  }

  get IsEntireRow(): boolean {
    return isWholeRows(this.area);
  }

  GetCell(row: number, column: number): Range {
    return this.at(areaAt(this.area.top + row, this.area.left + column));
  }

  GetRow(row: number): Range {
    return this.at(areaAt(this.area.top + row, this.area.left, 1, this.ColumnCount));
  }

  GetColumn(column: number): Range {
    return this.at(areaAt(this.area.top, this.area.left + column, this.RowCount));
  }

  GetEntireRow(): Range {
    return this.at({ ...this.area, left: 0, right: WHOLE_SHEET.right });
  }

  GetEntireColumn(): Range {
    return this.at({ ...this.area, top: 0, bottom: WHOLE_SHEET.bottom });
  }

  GetOffsetRange(rows: number, columns: number): Range {
    return this.at(areaAt(this.area.top + rows, this.area.left + columns, this.RowCount, this.ColumnCount));
  }

  GetResizedRange(rows: number, columns: number): Range {
    return this.GetAbsoluteResizedRange(this.RowCount + rows, this.ColumnCount + columns);
  }

  GetAbsoluteResizedRange(rows: number, columns: number): Range {
    return this.at(areaAt(this.area.top, this.area.left, rows, columns));
  }

  GetBoundingRect(other: Range | string): Range {
    return this.at(bounding(this.area, this.areaOf(other)));
  }

  GetIntersectionOrNullObject(other: Range | string): Range | null {
    const shared = intersection(this.area, this.areaOf(other));
    return shared && this.at(shared);
  }
}
