import { ERROR_TYPE_SET, type ErrorType, SetRangeValuesMutation } from "@univerjs/preset-sheets-core";
import { CellValueType, type ICellData } from "@univerjs/presets";
import { contains, intersection, mapCells } from "./area";
import { recalculate } from "./calculation";
import { tellOfEdit, WRITING } from "./changes";
import { claimedAreas, isError } from "./read";
import { grow, type Region } from "./sheets";
import { formatAt, formatStyle, GENERAL, redraw } from "./styles";
import { type Entry, retype } from "./typing";
import { mutate } from "./univer";

/** Null leaves a cell as it is. */
export type Written = string | number | boolean | null;

export function cellOf(entry: Entry): ICellData {
  if ("formula" in entry) return { f: entry.formula, v: null };
  const { content } = entry;
  if (content === null) return { v: null };
  if (isError(content)) return { v: content.error, t: CellValueType.STRING };
  if (typeof content === "number") return { v: content, t: CellValueType.NUMBER };
  if (typeof content === "boolean") return { v: Number(content), t: CellValueType.BOOLEAN };
  const needsApostrophe = /^[=+\-\d.]/.test(content) || ERROR_TYPE_SET.has(content as ErrorType);
  return { v: content, t: needsApostrophe ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

/**
 * Writes values as the API does: text is read as though it had been typed. The grid's own command is too slow for a
 * million cells, so it gets only those whose formulas it must know about.
 */
export function write(region: Region, valueAt: (row: number, column: number) => Written): void {
  const { sheet } = region;
  const area = grow(region);
  const cells = sheet.getSheet().getCellMatrix();
  const spills = claimedAreas(sheet).filter((spill) => intersection(spill, area));
  const cellValue: Record<number, Record<number, ICellData>> = {};
  mapCells(area, (row, column) => {
    const value = valueAt(row, column);
    const old = cells.getValue(row, column);
    if (value === null || (value === "" && !old)) return;
    const format = formatAt(sheet, row, column);
    const entry = retype(value, format);
    const cell = cellOf(entry);
    if ("format" in entry && entry.format && format === GENERAL) cell.s = formatStyle(entry.format);
    if (cell.f || cell.s || old?.f || old?.si || spills.some((spill) => contains(spill, row, column)))
      (cellValue[row] ??= {})[column] = { f: null, si: null, p: null, custom: null, ...cell };
    else cells.setValue(row, column, old?.s ? { ...cell, s: old.s } : cell);
  });
  if (Object.keys(cellValue).length > 0) mutate(SetRangeValuesMutation.id, sheet, { cellValue, trigger: WRITING });
  recalculate([{ sheet, area }]);
  redraw(sheet);
  tellOfEdit(sheet.getSheetId(), area);
}
