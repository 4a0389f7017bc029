import { parseAddress } from "../model/address";
import type { Area } from "../model/area";
import { type ExcelTable, isAffected } from "../model/tables";
import { batch, rangeAt } from "./batch";
import { supports } from "./host";

async function describe(context: Excel.RequestContext, tables: readonly Excel.Table[]): Promise<ExcelTable[]> {
  const parts = tables.map((table) => ({
    table: table.load("id, name, showHeaders, showTotals"),
    range: table.getRange().load("address"),
    columns: table.columns.load("items/name"),
  }));
  await context.sync();
  return parts.map(({ table, range, columns }) => ({
    id: table.id,
    name: table.name,
    area: parseAddress(range.address) as Area,
    hasHeaders: table.showHeaders,
    hasTotals: table.showTotals,
    columns: columns.items.map(({ name }) => name),
  }));
}

export async function tableNamed(context: Excel.RequestContext, name: string): Promise<ExcelTable | null> {
  const table = context.workbook.tables.getItemOrNullObject(name);
  await context.sync();
  return table.isNullObject ? null : (await describe(context, [table]))[0];
}

export const tablesOn = (sheet: string, patient = false): Promise<ExcelTable[]> =>
  batch(async (context) => {
    const tables = context.workbook.worksheets.getItem(sheet).tables.load("items/id");
    await context.sync();
    return describe(context, tables.items);
  }, patient);

/** The tables that a write to an area would change or extend. */
export const tablesAffected = async (area: Area): Promise<ExcelTable[]> =>
  (await tablesOn(area.sheet)).filter((table) => isAffected(table, area));

export const canResizeTables = (): boolean => supports("1.13");

/** Gives tables of one sheet these areas, where they have others now. No cell moves. */
export async function resizeTables(wanted: readonly Pick<ExcelTable, "id" | "area">[]): Promise<void> {
  if (wanted.length === 0) return;
  const now = await tablesOn(wanted[0].area.sheet, true);
  await batch(async (context) => {
    for (const { id, area } of wanted) {
      const present = now.find((table) => table.id === id)?.area;
      if (present && (present.rows !== area.rows || present.columns !== area.columns))
        context.workbook.tables.getItem(id).resize(rangeAt(context, area));
    }
    await context.sync();
  }, true);
}
