import {
  getPrimaryForRange,
  SetSelectionsOperation,
  SheetsSelectionsService,
  SetWorksheetColumnCountMutation,
  SetWorksheetRowCountMutation,
} from "@univerjs/preset-sheets-core";
import { parseAddress } from "./address";
import {
  type Area,
  areaAt,
  fromUniver,
  intersection,
  isWholeColumns,
  isWholeRows,
  toUniver,
  WHOLE_SHEET,
} from "./area";
import { book, BOOK_ID, injector, mutate, NEW_SHEET, type Sheet } from "./univer";

/** An area of a sheet. */
export interface Region {
  readonly sheet: Sheet;
  readonly area: Area;
}

export const findSheet = (key: string): Sheet | null =>
  book.getSheetBySheetId(key) ??
  book.getSheets().find((sheet) => sheet.getSheetName().toLowerCase() === key.toLowerCase()) ??
  null;

/** Null if the address is malformed or its sheet is missing. */
export function findRegion(address: string, home: Sheet = book.getActiveSheet()): Region | null {
  const parsed = parseAddress(address);
  const sheet = parsed?.sheetName ? findSheet(parsed.sheetName) : home;
  return parsed && sheet && { sheet, area: parsed.area };
}

/** The grid's commands go to the sheet that they change, which Excel's API does not. */
export function stayingOnSheet<T>(change: () => T): T {
  const active = book.getActiveSheet();
  const result = change();
  if (book.getActiveSheet().getSheetId() !== active.getSheetId()) book.setActiveSheet(active);
  return result;
}

export const addSheet = (name: string): Sheet =>
  stayingOnSheet(() => book.create(name, NEW_SHEET.rowCount, NEW_SHEET.columnCount));

/** The part of Excel's sheet that the grid holds at present. */
export const extentOf = (sheet: Sheet): Area => areaAt(0, 0, sheet.getMaxRows(), sheet.getMaxColumns());

/** Makes the sheet hold an area; whole rows and columns stop at its edge. Returns the cells now held. */
export function grow({ sheet, area }: Region): Area {
  const SPARE = 20;
  if (!isWholeColumns(area) && area.bottom >= sheet.getMaxRows())
    mutate(SetWorksheetRowCountMutation.id, sheet, { rowCount: Math.min(area.bottom + SPARE, WHOLE_SHEET.bottom) + 1 });
  if (!isWholeRows(area) && area.right >= sheet.getMaxColumns())
    mutate(SetWorksheetColumnCountMutation.id, sheet, {
      columnCount: Math.min(area.right + SPARE, WHOLE_SHEET.right) + 1,
    });
  return intersection(area, extentOf(sheet)) as Area;
}

export const univerRange = (region: Region): ReturnType<Sheet["getRange"]> =>
  region.sheet.getRange(toUniver(grow(region)));

/** The grid cannot select beyond its edge, so a selection that spans it stands for whole rows or columns. */
export function selectedRegions(): Region[] {
  const sheet = book.getActiveSheet();
  const extent = extentOf(sheet);
  const selections = injector.get(SheetsSelectionsService).getWorkbookSelections(BOOK_ID);
  const areas = selections.getSelectionsOfWorksheet(sheet.getSheetId()).map(({ range }) => fromUniver(range));
  return (areas.length > 0 ? areas : [areaAt(0, 0)]).map((area) => ({
    sheet,
    area: {
      ...area,
      ...(area.top === 0 && area.bottom >= extent.bottom && { bottom: WHOLE_SHEET.bottom }),
      ...(area.left === 0 && area.right >= extent.right && { right: WHOLE_SHEET.right }),
    },
  }));
}

export function select({ sheet, area }: Region, ...others: Area[]): void {
  book.setActiveSheet(sheet);
  const selections = [...others, area].map((part) => {
    const range = toUniver(grow({ sheet, area: part }));
    return { range, primary: part === area ? getPrimaryForRange(range, sheet.getSheet()) : null, style: null };
  });
  mutate(SetSelectionsOperation.id, sheet, { selections, reveal: true });
}
