import { ILayoutService, SetRangeValuesMutation } from "@univerjs/preset-sheets-core";
import { callAgain, isBusy, messageAt } from "./formulas/calls";
import { counts, functionsAreReady, invoke } from "./formulas/invocations";
import { declarationOf } from "./formulas/metadata";
import type { Result } from "./formulas/results";
import { areaAt, contains } from "./grid/area";
import { calculated, isCalculating } from "./grid/calculation";
import { spillsOf } from "./grid/read";
import { richCell, type RichValue } from "./grid/rich";
import { findRegion, type Region, select, selectedRegions, univerRange } from "./grid/sheets";
import { addTable, columnNames, listTables } from "./grid/tables";
import { book, injector, mutate } from "./grid/univer";
import { write, type Written } from "./grid/write";
import { traffic } from "./host/external";
import { clearFaults, stageFault } from "./host/faults";
import { filterOut } from "./host/objects/filter";
import { locked } from "./host/objects/protection";
import type { Range } from "./host/objects/range";
import { settings } from "./host/objects/settings";
import { workbook } from "./host/objects/workbook";
import { rangeOf } from "./host/objects/worksheet";
import { loadPane } from "./page/pane";
import { DEFAULT_SWITCHES, setSwitches } from "./switches";

function regionAt(address: string): Region {
  const region = findRegion(address);
  if (!region) throw new Error(`There is no range ${address}.`);
  return region;
}

const rangeAt = (address: string): Range => rangeOf(regionAt(address));

const sheets = workbook.Worksheets;

type Property = "Values" | "Formulas" | "NumberFormat" | "Text" | "ValueTypes";

/** What a test may do in the user's place, at `window.sandbox`. An address without a sheet is on the active one. */
export const driver = {
  /** Writes rows from the address's first cell, protected or not. Text is read as though typed. */
  put(address: string, rows: Written[][]): void {
    const { sheet, area } = regionAt(address);
    const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
    const target = areaAt(area.top, area.left, rows.length, width);
    write({ sheet, area: target }, (row, column) => rows[row - area.top][column - area.left] ?? null);
  },
  /** Puts a picture or linked data in a cell. */
  putRichValue(address: string, rich: RichValue): void {
    const { sheet, area } = regionAt(address);
    mutate(SetRangeValuesMutation.id, sheet, { cellValue: { [area.top]: { [area.left]: richCell(rich) } } });
  },
  async read(address: string, property: Property = "Values"): Promise<Written[][]> {
    await calculated();
    return rangeAt(address)[property] ?? [];
  },
  /** The address of the cell and all that it spills into. */
  spillAddress(address: string): string {
    const { sheet, area } = regionAt(address);
    return rangeOf({ sheet, area: spillsOf(sheet).find((spill) => contains(spill, area.top, area.left)) ?? area })
      .Address;
  },
  usedAddress: (sheet?: string): string | null =>
    (sheet ? sheets.GetItem(sheet) : sheets.GetActiveWorksheet()).GetUsedRangeOrNullObject(true)?.Address ?? null,
  message(address: string): string | null {
    const { sheet, area } = regionAt(address);
    return messageAt(sheet.getSheetId(), area.top, area.left);
  },
  /** The text that the grid paints in a cell. */
  shown(address: string): string {
    const { sheet, area } = regionAt(address);
    return String(sheet.getSheet().getCell(area.top, area.left)?.v ?? "");
  },
  setNumberFormat: (address: string, format: string): void =>
    void Object.assign(rangeAt(address), { NumberFormat: format }),
  clear: (address: string): void => rangeAt(address).Clear(),
  merge: (address: string): void => rangeAt(address).Merge(),
  /** These take whole rows or columns, such as "2:3" or "Data!B:B". */
  insert: (lines: string): void => void rangeAt(lines).Insert(),
  remove: (lines: string): void => rangeAt(lines).Delete(),
  filterOut: (rows: string): void => filterOut(regionAt(rows)),
  hide(lines: string): void {
    const region = regionAt(lines);
    region.sheet[rangeAt(lines).IsEntireRow ? "hideRow" : "hideColumn"](univerRange(region));
  },
  select: (address: string, ...otherAreas: string[]): void =>
    select(regionAt(address), ...otherAreas.map((other) => regionAt(other).area)),
  selection: (): string =>
    selectedRegions()
      .map((region) => rangeOf(region).Address)
      .join(","),

  sheetNames: (): string[] => sheets.items().map((sheet) => sheet.Name),
  activeSheet: (): string => sheets.GetActiveWorksheet().Name,
  addSheet: (name: string): void => sheets.Add(name).Activate(),
  activateSheet: (name: string): void => sheets.GetItem(name).Activate(),
  hideSheet: (name: string): void => void (sheets.GetItem(name).Visibility = "Hidden"),
  renameSheet: (name: string, to: string): void => void (sheets.GetItem(name).Name = to),
  deleteSheet: (name: string): void => sheets.GetItem(name).Delete(),
  protectSheet: (name: string, on = true): void => sheets.GetItem(name).Protection[on ? "Protect" : "Unprotect"](),
  protectWorkbook: (on = true): void => workbook.Protection[on ? "Protect" : "Unprotect"](),

  /** Makes an Excel table of cells that are already written. The address includes its header and totals rows. */
  addTable: (name: string, address: string, rows: { hasHeaders?: boolean; hasTotals?: boolean } = {}): void =>
    void addTable({ name, ...regionAt(address), ...rows }),
  renameTable: (name: string, to: string): void => void (workbook.Tables.GetItem(name).Name = to),
  tables: (): { name: string; address: string; columns: string[] }[] =>
    listTables().map((table) => ({ name: table.name, address: rangeOf(table).Address, columns: columnNames(table) })),

  settings: (): Record<string, unknown> =>
    Object.fromEntries(workbook.Settings.items().map(({ Key, Value }) => [Key, Value])),
  putSetting: (key: string, value: unknown): void => void workbook.Settings.Add(key, value),
  names: (): { name: string; address: string; visible: boolean }[] =>
    workbook.Names.items().map(({ Name, Value, Visible }) => ({ name: Name, address: Value, visible: Visible })),
  addName: (name: string, address: string): void => void (workbook.Names.Add(name, address).Visible = false),
  deleteName: (name: string): void => workbook.Names.GetItem(name).Delete(),

  setSwitches,
  stageFault,
  clearFaults,
  loadPane,
  callAgain,
  /** Calls a function from no cell, with its parameters as Excel would send them. Null if cancelled first. */
  invoke: (name: string, values: unknown[], cancelAfter?: number): Promise<Result | null> =>
    new Promise((resolve) => {
      const cancel = invoke(declarationOf(name), { values, addresses: null }, "Sheet1!A1", resolve);
      if (cancelAfter !== undefined) setTimeout(() => resolve(cancel() ?? null), cancelAfter);
    }),
  traffic: (): typeof traffic => traffic,
  calls: (): typeof counts => counts,
  focusGrid(): void {
    window.focus();
    injector.get(ILayoutService).focus();
  },
  isEditing: (): boolean => book.isCellEditing(),
  isReady: functionsAreReady,
  isSettled: (): boolean => !isCalculating() && !isBusy(),

  /** Leaves one empty sheet, Sheet1, in a workbook with nothing saved in it and a host that behaves. */
  reset(): void {
    for (const state of [locked, settings]) state.clear();
    clearFaults();
    for (const name of workbook.Names.items()) name.Delete();
    const old = sheets.items();
    const fresh = sheets.Add();
    for (const sheet of old) sheet.Delete();
    fresh.Name = "Sheet1";
    fresh.GetCell(0, 0).Select();
    setSwitches(DEFAULT_SWITCHES);
    traffic.length = 0;
    Object.assign(counts, { invoked: 0, cancelled: 0 });
  },
};

export type Driver = typeof driver;
