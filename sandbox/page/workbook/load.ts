import { InsertSheetMutation, RemoveSheetMutation } from "@univerjs/preset-sheets-core";
import {
  generateRandomId,
  type ICellData,
  IUndoRedoService,
  mergeWorksheetSnapshotWithDefault,
} from "@univerjs/presets";
import type { Sheet as FileSheet, Workbook } from "../../files/workbook";
import { callAgain } from "../../formulas/calls";
import { areaAt, bounding, intersection, mapCells, toUniver, WHOLE_SHEET } from "../../grid/area";
import { findSheet, select } from "../../grid/sheets";
import { addTable, findTable, listTables, removeTable, tablesIn } from "../../grid/tables";
import { api, book, BOOK_ID, injector, mutate, NEW_SHEET, type Sheet } from "../../grid/univer";
import { cellOf } from "../../grid/write";
import { locked } from "../../host/objects/protection";
import { settings } from "../../host/objects/settings";
import { clearNames, loadNames } from "./names";
import { toGridStyle } from "./styles";

/** Room beside and below the cells, for results. */
const SPARE = { rows: 100, columns: 26 };

type CellData = Record<number, Record<number, ICellData>>;

function cellDataOf({ cells }: FileSheet, styleIds: (string | undefined)[]): CellData {
  const data: CellData = {};
  for (const { row, column, content, formula, style } of cells) {
    const cell = cellOf(formula ? { formula } : { content });
    if (style !== undefined) cell.s = styleIds[style];
    (data[row] ??= {})[column] = cell;
  }
  // An array formula's saved values would be in its way.
  for (const { row, column, spill } of cells)
    if (spill)
      mapCells(spill, (i, j) => {
        if (data[i]?.[j] && (i !== row || j !== column)) data[i][j] = { s: data[i][j].s };
      });
  return data;
}

const lineData = (sizes: Record<number, number>, key: "w" | "h", count: number): object =>
  Object.fromEntries(
    Object.entries(sizes)
      .filter(([index]) => Number(index) < count)
      .map(([index, size]) => [index, size === 0 ? { hd: 1 } : { [key]: size, ...(key === "h" && { ia: 0 }) }]),
  );

function insertSheet(sheet: FileSheet, styleIds: (string | undefined)[], isHidden = false): Sheet {
  const { bottom, right } = [
    sheet.cells.reduce((all, { row, column }) => bounding(all, areaAt(row, column)), areaAt(0, 0)),
    ...sheet.tables.map(({ area }) => area),
  ].reduce(bounding);
  const rowCount = Math.max(NEW_SHEET.rowCount, Math.min(bottom + SPARE.rows, WHOLE_SHEET.bottom) + 1);
  const columnCount = Math.max(NEW_SHEET.columnCount, Math.min(right + SPARE.columns, WHOLE_SHEET.right) + 1);
  const { rows = 0, columns = 0 } = sheet.frozen ?? {};
  const data = mergeWorksheetSnapshotWithDefault({
    id: generateRandomId(),
    name: sheet.name,
    rowCount,
    columnCount,
    hidden: isHidden ? 1 : 0,
    showGridlines: sheet.hidesGridlines ? 0 : 1,
    freeze: { xSplit: columns, ySplit: rows, startColumn: columns || -1, startRow: rows || -1 },
    cellData: cellDataOf(sheet, styleIds),
    mergeData: sheet.merges
      .flatMap((area) => intersection(area, areaAt(0, 0, rowCount, columnCount)) ?? [])
      .map(toUniver),
    columnData: lineData(sheet.widths, "w", columnCount) as never,
    rowData: lineData(sheet.heights, "h", rowCount) as never,
  });
  api.syncExecuteCommand(InsertSheetMutation.id, { unitId: BOOK_ID, index: book.getNumSheets(), sheet: data });
  return findSheet(data.id) as Sheet;
}

/** Puts a workbook in the place of the open one, of which nothing is left. Returns its sheets in the grid. */
export function loadWorkbook(workbook: Workbook): Sheet[] {
  const styles = book.getWorkbook().getStyles();
  const styleIds = workbook.styles.map((style) => styles.setValue(toGridStyle(style)) ?? undefined);
  const old = book.getSheets();
  // The grid must always have a sheet, so the old ones go last, and first give up their names.
  for (const sheet of old) sheet.getSheet().getConfig().name = generateRandomId();
  const shown = workbook.sheets.filter(({ hidden }) => !hidden);
  const active =
    shown.find((sheet) => sheet === workbook.sheets[workbook.activeSheet]) ?? shown[0] ?? workbook.sheets[0];
  const sheets = workbook.sheets.map((sheet) => insertSheet(sheet, styleIds, sheet.hidden && sheet !== active));
  select({ sheet: sheets[workbook.sheets.indexOf(active)], area: areaAt(0, 0) });
  clearNames();
  listTables().forEach(removeTable);
  for (const sheet of old) mutate(RemoveSheetMutation.id, sheet, { subUnitName: sheet.getSheetName() });
  sheets.forEach((sheet, i) => {
    for (const { name, area, hasHeader, hasTotals } of workbook.sheets[i].tables)
      if (!findTable(name) && tablesIn({ sheet, area }).length === 0)
        addTable({ name, sheet, area, hasHeaders: hasHeader, hasTotals });
  });
  loadNames(workbook.names);
  for (const state of [locked, settings]) state.clear();
  for (const [key, value] of Object.entries(workbook.settings)) settings.set(key, value);
  injector.get(IUndoRedoService).clearUndoRedo(BOOK_ID);
  callAgain();
  return sheets;
}
