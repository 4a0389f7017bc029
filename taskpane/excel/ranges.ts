import { fullAddress, parseAddress } from "../model/address";
import { type Area, cellOf, columnAfter, rowAfter, SHEET_COLUMNS, SHEET_ROWS } from "../model/area";
import { Refusal } from "../model/fault";
import { parseSpill, parseTableReference, resolve, spillReference } from "../model/references";
import { batch, rangeAt } from "./batch";
import { supports } from "./host";
import { tableNamed } from "./tables";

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

/** Cells, with the reference that follows them if they are part of a table or a spilled result. */
export interface FoundRange {
  readonly area: Area;
  /** As a formula holds it. */
  readonly reference?: string;
}

async function onSheet(context: Excel.RequestContext, typed: Area, label: string): Promise<Area> {
  const { worksheets } = context.workbook;
  const sheet = typed.sheet ? worksheets.getItemOrNullObject(typed.sheet) : worksheets.getActiveWorksheet();
  sheet.load("name");
  await context.sync();
  if (sheet.isNullObject) throw new Refusal(`${label}: there is no sheet “${typed.sheet}”. Choose the range again.`);
  return { ...typed, sheet: sheet.name };
}

/** Where the formula in an area's first cell spills to. */
export const spillFrom = async (context: Excel.RequestContext, area: Area): Promise<Area | null> =>
  supports("1.12") ? loadArea(context, rangeAt(context, cellOf(area, 0, 0)).getSpillingToRangeOrNullObject()) : null;

async function findSpill(context: Excel.RequestContext, cell: Area, label: string): Promise<FoundRange> {
  const area = await spillFrom(context, cell);
  if (area) return { area, reference: spillReference(cell, "$") };
  const why = supports("1.12")
    ? `no formula spills from ${fullAddress(cell)}`
    : "this Excel cannot tell where a formula spills";
  throw new Refusal(`${label}: ${why}. Type the range instead.`, cell);
}

/**
 * The cells that the user means by an address, a spill such as H1#, a table or part of one, or a defined name. An
 * address without a sheet is on the active one.
 */
export const findRange = (text: string, label: string): Promise<FoundRange> =>
  batch(async (context) => {
    const [address, spill, wanted] = [parseAddress(text), parseSpill(text), parseTableReference(text)];
    if (address) return { area: await onSheet(context, address, label) };
    if (spill) return findSpill(context, await onSheet(context, spill, label), label);
    const table = wanted && (await tableNamed(context, wanted.table));
    if (table) return resolve(wanted, table, label);
    if (wanted?.part) throw new Refusal(`${label}: there is no table “${wanted.table}”. Choose the range again.`);
    const area = wanted && (await areaNamed(context, wanted.table));
    if (area) return { area };
    throw new Refusal(
      `${label}: “${text.trim()}” is not a range. Type one such as B2:E5 or Table1[Age], or use the selection.`,
    );
  });

export const findArea = async (text: string, label: string): Promise<Area> => (await findRange(text, label)).area;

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

/** Every block of a selection that was made with Ctrl. */
export const selectedAreas = async (): Promise<Area[]> =>
  supports("1.9")
    ? batch(async ({ workbook }) => {
        const [blocks, sheet] = [workbook.getSelectedRanges(), workbook.worksheets.getActiveWorksheet()];
        blocks.load("address");
        await sheet.load("name").context.sync();
        // The blocks are parted by the locale's list separator, which a sheet's name may hold too.
        const addresses = blocks.address.replace(/'(?:[^']|'')+'/g, "").match(/![$A-Z\d:]+/g) ?? [];
        return addresses
          .flatMap((address) => parseAddress(address.slice(1)) ?? [])
          .map((area) => ({ ...area, sheet: sheet.name }));
      })
    : [await selectedArea()];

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
