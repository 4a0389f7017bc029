import type { IStyleData } from "@univerjs/presets";
import type { Cell, Sheet as FileSheet, Style, Workbook } from "../../files/workbook";
import { fromUniver, mapCells, span, WHOLE_SHEET } from "../../grid/area";
import { contentReader, formulaAt, spillsOf } from "../../grid/read";
import { columnNames, tablesIn } from "../../grid/tables";
import { book, type Sheet } from "../../grid/univer";
import { settings } from "../../host/objects/settings";
import { captureNames } from "./names";
import { fromGridStyle } from "./styles";

type StyleIndex = (style: string | IStyleData) => number;

function captureCells(sheet: Sheet, indexOf: StyleIndex): Cell[] {
  const read = contentReader(sheet);
  const typed = sheet.getSheet().getCellMatrix();
  const spills = new Map(spillsOf(sheet).map((area) => [`${area.top} ${area.left}`, area]));
  const cells: Cell[] = [];
  typed.forValue((row, column, data) => {
    const cell: Cell = { row, column, content: read(row, column) };
    const formula = formulaAt(sheet, row, column);
    if (formula) Object.assign(cell, { formula, spill: spills.get(`${row} ${column}`) });
    if (data?.s) cell.style = indexOf(data.s);
    if (cell.content !== null || formula || data?.s) cells.push(cell);
  });
  for (const area of spills.values())
    mapCells(
      area,
      (row, column) => typed.getValue(row, column) ?? cells.push({ row, column, content: read(row, column) }),
    );
  return cells;
}

function captureSheet(sheet: Sheet, indexOf: StyleIndex): FileSheet {
  const { columnData, rowData, defaultColumnWidth, mergeData, freeze } = sheet.getSheet().getConfig();
  const cells = captureCells(sheet, indexOf);
  const lastColumn = cells.reduce((last, { column }) => Math.max(last, column), 0);
  const columns = [...span(0, lastColumn), ...Object.keys(columnData).map(Number)];
  const widthOf = (column: number): number =>
    columnData[column]?.hd ? 0 : (columnData[column]?.w ?? defaultColumnWidth);
  const heights = Object.entries(rowData).flatMap(([row, data]) =>
    data?.hd || (data?.h && !data.ia) ? [[row, data.hd ? 0 : data.h]] : [],
  );
  return {
    name: sheet.getSheetName(),
    cells,
    merges: mergeData.map(fromUniver),
    tables: tablesIn({ sheet, area: WHOLE_SHEET }).map((table) => ({
      name: table.name,
      area: table.area,
      columns: columnNames(table),
      hasHeader: table.hasHeaders,
      hasTotals: table.hasTotals,
    })),
    widths: Object.fromEntries(columns.map((column) => [column, widthOf(column)])),
    heights: Object.fromEntries(heights),
    frozen: freeze.xSplit || freeze.ySplit ? { rows: freeze.ySplit, columns: freeze.xSplit } : undefined,
    hidden: sheet.isSheetHidden(),
    hidesGridlines: sheet.hasHiddenGridLines(),
  };
}

/** The open workbook as plain data. */
export function captureWorkbook(): Workbook {
  const styles: Style[] = [];
  const indices = new Map<string | IStyleData, number>();
  const indexOf: StyleIndex = (style) => {
    if (!indices.has(style))
      indices.set(style, styles.push(fromGridStyle(book.getWorkbook().getStyles().get(style) ?? {})) - 1);
    return indices.get(style) as number;
  };
  return {
    sheets: book.getSheets().map((sheet) => captureSheet(sheet, indexOf)),
    activeSheet: book.getActiveSheet().getIndex(),
    styles,
    names: captureNames(),
    settings: Object.fromEntries(settings),
  };
}
