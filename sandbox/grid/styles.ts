import { SetRangeValuesMutation, SetStyleCommand } from "@univerjs/preset-sheets-core";
import { type IStyleData, numfmt } from "@univerjs/presets";
import { switches } from "../switches";
import { mapCells } from "./area";
import { type Content, valueOf } from "./read";
import { findSheet, grow, type Region } from "./sheets";
import { book, mutate, type Sheet } from "./univer";

export const GENERAL = "General";

const styles = book.getWorkbook().getStyles();

export const styleAt = (sheet: Sheet, row: number, column: number): IStyleData =>
  styles.getStyleByCell(sheet.getSheet().getCellRaw(row, column)) ?? {};

export const formatAt = (sheet: Sheet, row: number, column: number): string =>
  styleAt(sheet, row, column).n?.pattern ?? GENERAL;

const formatStyles = new Map<string, IStyleData>([[GENERAL, { n: null }]]);

/** The same object for the same format, so that `restyle` merges it once. */
export function formatStyle(pattern: string): IStyleData {
  if (!formatStyles.has(pattern)) formatStyles.set(pattern, { n: { pattern } });
  return formatStyles.get(pattern) as IStyleData;
}

function merged(style: IStyleData, change: IStyleData): string | undefined {
  const borders = change.bd && { bd: { ...style.bd, ...change.bd } };
  const kept = Object.entries({ ...style, ...change, ...borders }).filter(([, value]) => value != null);
  return kept.length > 0 ? (styles.setValue(Object.fromEntries(kept)) ?? undefined) : undefined;
}

export const NO_STYLE: IStyleData = {};

/**
 * Adds to the style of each cell; null leaves a cell alone and NO_STYLE clears it. This goes round the grid's own
 * command, which would retype the values, and takes minutes over a million cells.
 */
export function restyle(region: Region, changeAt: (row: number, column: number) => IStyleData | null): void {
  const { sheet } = region;
  const cells = sheet.getSheet().getCellMatrix();
  const known = new Map<IStyleData, Map<unknown, string | undefined>>();
  mapCells(grow(region), (row, column) => {
    const change = changeAt(row, column);
    if (!change) return;
    const cell = cells.getValue(row, column) ?? {};
    const results = known.get(change) ?? new Map<unknown, string | undefined>();
    known.set(change, results);
    if (change !== NO_STYLE && !results.has(cell.s)) results.set(cell.s, merged(styleAt(sheet, row, column), change));
    cell.s = results.get(cell.s);
    if (cell.s) cells.setValue(row, column, cell);
  });
  redraw(sheet);
}

const stale = new Set<string>();

/** Has the grid paint a sheet again, once for many changes, by telling it of a change of nothing. */
export function redraw(sheet: Sheet): void {
  const id = sheet.getSheetId();
  if (stale.has(id)) return;
  stale.add(id);
  setTimeout(() => {
    stale.delete(id);
    if (findSheet(id))
      mutate(SetRangeValuesMutation.id, sheet, { cellValue: { 0: { 0: {} } }, trigger: SetStyleCommand.id });
  });
}

/** A content as its cell shows it. */
export function textOf(content: Content, format: string): string {
  if (typeof content === "boolean") return content ? "TRUE" : "FALSE";
  if (typeof content !== "number") return String(valueOf(content));
  return numfmt.format(format, content, { locale: switches.decimalSeparator === "," ? "de" : "en", throws: false });
}
