import { RemoveSuperTableMutation, SetSuperTableMutation } from "@univerjs/preset-sheets-core";
import { type Area, intersection, sizeOf, span, toUniver } from "./area";
import { recalculateAll } from "./calculation";
import { onShift, shifted } from "./changes";
import { contentReader, valueOf } from "./read";
import type { Region } from "./sheets";
import { api, BOOK_ID } from "./univer";

/** An Excel table. Its area includes its header and totals rows. */
export interface Table extends Region {
  readonly id: string;
  readonly name: string;
  readonly hasHeaders: boolean;
  readonly hasTotals: boolean;
}

type NewTable = Region & Pick<Table, "name"> & Partial<Pick<Table, "hasHeaders" | "hasTotals">>;

/** By id. */
const tables = new Map<string, Table>();
let lastId = 0;

export const listTables = (): Table[] => [...tables.values()];

export const findTable = (idOrName: string): Table | null =>
  tables.get(idOrName) ?? listTables().find(({ name }) => name.toLowerCase() === idOrName.toLowerCase()) ?? null;

export const tablesIn = ({ sheet, area }: Region): Table[] =>
  listTables().filter((table) => table.sheet.getSheetId() === sheet.getSheetId() && intersection(table.area, area));

export const dataArea = ({ area, hasHeaders, hasTotals }: Table): Area => ({
  ...area,
  top: area.top + Number(hasHeaders),
  bottom: area.bottom - Number(hasTotals),
});

export function columnNames({ sheet, area, hasHeaders }: Table): string[] {
  const read = contentReader(sheet);
  return span(area.left, area.right).map(
    (column, i) => (hasHeaders && String(valueOf(read(area.top, column)))) || `Column${i + 1}`,
  );
}

export function removeTable({ id, name }: Table): void {
  tables.delete(id);
  api.syncExecuteCommand(RemoveSuperTableMutation.id, { unitId: BOOK_ID, tableName: name });
}

/** Stores a new or changed table, and tells the grid, so that formulas such as `Table1[Age]` follow it. */
export function saveTable(table: Table): Table {
  const old = tables.get(table.id);
  if (old && old.name !== table.name) removeTable(old);
  tables.set(table.id, table);
  const reference = {
    sheetId: table.sheet.getSheetId(),
    range: toUniver(table.area),
    titleMap: new Map(columnNames(table).map((name, i) => [name, i])),
    showHeader: table.hasHeaders,
    showFooter: table.hasTotals,
  };
  api.syncExecuteCommand(SetSuperTableMutation.id, { unitId: BOOK_ID, tableName: table.name, reference });
  // The grid would miss formulas that use only the size of a range, such as ROWS.
  if (old && sizeOf(old.area) !== sizeOf(table.area)) recalculateAll();
  return table;
}

/** Makes a table of cells that are already written, and changes none of them. */
export function addTable({ name, sheet, area, hasHeaders = true, hasTotals = false }: NewTable): Table {
  if (findTable(name)) throw new Error(`A table is already called ${name}.`);
  if (tablesIn({ sheet, area }).length > 0) throw new Error(`The table ${name} would overlap another.`);
  return saveTable({ id: `{table-${++lastId}}`, name, sheet, area, hasHeaders, hasTotals });
}

onShift((shift) => {
  for (const table of listTables().filter(({ sheet }) => sheet.getSheetId() === shift.sheetId)) {
    const area = shifted(table.area, shift);
    if (area) saveTable({ ...table, area });
    else removeTable(table);
  }
});

api.addEvent(api.Event.SheetDeleted, ({ sheetId }) => {
  for (const table of listTables()) if (table.sheet.getSheetId() === sheetId) removeTable(table);
});
