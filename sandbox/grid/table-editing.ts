// What Excel does unasked when cells in or beside a table are written.
import { LexerTreeBuilder } from "@univerjs/preset-sheets-core";
import { type Area, areaAt, intersection, mapCells, span } from "./area";
import { onEdit } from "./changes";
import { contentReader, formulaAt } from "./read";
import type { Region } from "./sheets";
import { columnNames, dataArea, listTables, saveTable, type Table, tablesIn } from "./tables";
import { injector } from "./univer";
import { write, type Written } from "./write";

let isReacting = false;

/** Writes that Excel makes itself set off no more of its reactions. */
function reacting(work: () => void): void {
  if (isReacting) return;
  isReacting = true;
  try {
    work();
  } finally {
    isReacting = false;
  }
}

/** Copies the formula of one cell into the rows of its column that `wants` it. */
function fill({ sheet, area }: Region, fromRow: number, wants: (row: number) => boolean): void {
  const formula = formulaAt(sheet, fromRow, area.left);
  const moved = (rows: number): string => injector.get(LexerTreeBuilder).moveFormulaRefOffset(formula ?? "", 0, rows);
  if (formula) write({ sheet, area }, (row) => (wants(row) ? moved(row - fromRow) : null));
}

/** Headers are always text, and never blank or repeated. */
function mendHeaders(table: Table): void {
  const { sheet, area } = table;
  const read = contentReader(sheet);
  const taken = new Set<string>();
  const names = columnNames(table).map((name) => {
    let free = name;
    for (let n = 2; taken.has(free.toLowerCase()); n++) free = name + n;
    taken.add(free.toLowerCase());
    return free;
  });
  const isRight = (column: number): boolean => read(area.top, column) === names[column - area.left];
  if (table.hasHeaders && !span(area.left, area.right).every(isRight))
    write({ sheet, area: { ...area, bottom: area.top } }, (_, k) => (isRight(k) ? null : `'${names[k - area.left]}`));
}

/** New rows get the formulas of the row above them, and new columns get headers. */
export function resizeTable(table: Table, area: Area): void {
  const { sheet } = table;
  const last = dataArea(table).bottom;
  const read = contentReader(sheet);
  reacting(() => {
    if (area.bottom > table.area.bottom)
      for (const column of span(area.left, area.right)) {
        const added = areaAt(last + 1, column, area.bottom - last);
        fill({ sheet, area: added }, last, (row) => read(row, column) === null && !formulaAt(sheet, row, column));
      }
    mendHeaders({ ...table, area });
  });
  saveTable({ ...table, area });
}

/** Where a table reaches once something has been entered just right of it or just below it. */
function extended({ sheet, area, hasTotals }: Table, edited: Area): Area {
  const read = contentReader(sheet);
  const isFilled = (strip: Area): boolean => {
    const part = intersection(strip, edited);
    const holds = (row: number, column: number): boolean =>
      read(row, column) !== null || !!formulaAt(sheet, row, column);
    return part !== null && mapCells(part, holds).flat().includes(true);
  };
  let { right, bottom } = area;
  while (isFilled({ ...area, left: right + 1, right: right + 1 })) right++;
  while (!hasTotals && isFilled({ ...area, top: bottom + 1, bottom: bottom + 1 })) bottom++;
  const grown = { ...area, right, bottom };
  return tablesIn({ sheet, area: grown }).length > 1 ? area : grown;
}

export function extendTablesOnEdit(): void {
  onEdit((sheetId, edited) => {
    if (isReacting) return;
    for (const table of listTables().filter(({ sheet }) => sheet.getSheetId() === sheetId)) {
      const area = extended(table, edited);
      const hasGrown = area.right > table.area.right || area.bottom > table.area.bottom;
      if (hasGrown || intersection(edited, { ...area, bottom: area.top })) resizeTable(table, area);
    }
  });
}

/** The last formula that the API writes to a table's column fills that whole column, whatever it held. */
export function fillColumns(written: Region, valueAt: (row: number, column: number) => Written): void {
  const { sheet } = written;
  for (const data of tablesIn(written).map(dataArea)) {
    const part = intersection(data, written.area);
    if (!part) continue;
    for (const column of span(part.left, part.right)) {
      const isNewFormula = (row: number): boolean => valueAt(row, column) !== null && !!formulaAt(sheet, row, column);
      const last = span(part.top, part.bottom).filter(isNewFormula).at(-1);
      const area = { ...data, left: column, right: column };
      if (last !== undefined) reacting(() => fill({ sheet, area }, last, (row) => row !== last));
    }
  }
}
