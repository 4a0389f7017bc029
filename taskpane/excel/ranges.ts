import { fullAddress, parseAddress } from "../model/address";
import { type Area, cellOf, columnAfter, rowAfter, SHEET_COLUMNS, SHEET_ROWS } from "../model/area";
import { Refusal } from "../model/fault";
import { batch, rangeAt } from "./batch";

const DEFINED_NAME = /^[\p{L}_\\][\p{L}\p{N}_.\\]*$/u;

/** The area of a range whose address has been loaded; null for a null object. */
const areaOf = (range: Excel.Range): Area | null => (range.isNullObject ? null : parseAddress(range.address));

export async function loadArea(context: Excel.RequestContext, range: Excel.Range): Promise<Area | null> {
  range.load("address");
  await context.sync();
  return areaOf(range);
}

/** Where a defined name points; null if there is no such name, or its cells have been deleted. */
export async function areaNamed(context: Excel.RequestContext, name: string): Promise<Area | null> {
  const item = context.workbook.names.getItemOrNullObject(name);
  await context.sync();
  return item.isNullObject ? null : loadArea(context, item.getRangeOrNullObject());
}

/** The cells that the user means by an address or a defined name. An address without a sheet is on the active one. */
export const findArea = (text: string, label: string): Promise<Area> =>
  batch(async (context) => {
    const typed = parseAddress(text);
    if (!typed) {
      const named = DEFINED_NAME.test(text.trim()) ? await areaNamed(context, text.trim()) : null;
      if (named) return named;
      throw new Refusal(`${label}: “${text.trim()}” is not a range. Type one such as B2:E5, or use the selection.`);
    }
    const { worksheets } = context.workbook;
    const sheet = typed.sheet ? worksheets.getItemOrNullObject(typed.sheet) : worksheets.getActiveWorksheet();
    sheet.load("name");
    await context.sync();
    if (sheet.isNullObject) throw new Refusal(`${label}: there is no sheet “${typed.sheet}”. Choose the range again.`);
    return { ...typed, sheet: sheet.name };
  });

/** Cuts whole columns and rows off after their last value, or where `like` ends. The corner stays put. */
export async function narrow(area: Area, like?: Area): Promise<Area> {
  if (area.rows < SHEET_ROWS && area.columns < SHEET_COLUMNS) return area;
  const usedPart = (context: Excel.RequestContext): Promise<Area | null> =>
    loadArea(context, rangeAt(context, area).getUsedRangeOrNullObject(true));
  const used = like ?? (await batch(usedPart)) ?? cellOf(area, 0, 0);
  return {
    ...area,
    rows: area.rows === SHEET_ROWS ? rowAfter(used) : area.rows,
    columns: area.columns === SHEET_COLUMNS ? columnAfter(used) : area.columns,
  };
}

export const selectedArea = (): Promise<Area> =>
  batch(async (context) => (await loadArea(context, context.workbook.getSelectedRange())) as Area);

export const select = (area: Area): Promise<void> =>
  batch(async (context) => {
    const sheet = context.workbook.worksheets.getItemOrNullObject(area.sheet).load("visibility");
    await context.sync();
    if (sheet.isNullObject || sheet.visibility !== "Visible")
      throw new Refusal(`${fullAddress(area)} cannot be shown: its sheet is hidden, renamed or deleted.`);
    sheet.activate();
    rangeAt(context, area).select();
    await context.sync();
  });
