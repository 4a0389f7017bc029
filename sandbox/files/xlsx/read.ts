import { convertBinary, type Workbook as Converted } from "@borgar/xlsx-convert";
import type { GridSize, Worksheet } from "@jsfkit/types";
import { formatAddress } from "../../grid/address";
import { span, WHOLE_SHEET } from "../../grid/area";
import { checkUnzippedSize, damaged, Refusal } from "../limits";
import {
  type Cell,
  type Name,
  type Opened,
  PIXELS_PER_DIGIT,
  PIXELS_PER_POINT,
  type Sheet,
  type Table,
} from "../workbook";
import { type Parts, unzip, zip } from "./archive";
import { areaOf, checkContents } from "./check";
import { moveDatesTo1900 } from "./dates";
import { findLeftOut } from "./left-out";
import { readFormula } from "./read-formula";
import { respell } from "./respell";
import { readSettings } from "./settings";
import { readStyles } from "./styles";

/** Sizes by index. A run of columns or rows often goes on to the edge of the sheet, and is cut at `last`. */
const sizesOf = (runs: GridSize[], last: number, scale: number): Record<number, number> =>
  Object.fromEntries(
    runs.flatMap(({ start, end, size }) =>
      size === undefined ? [] : span(start - 1, Math.min(end - 1, last)).map((index) => [index, size * scale]),
    ),
  );

function readCells({ name, cells }: Worksheet, functions: Set<string>, uncalculated: string[]): Cell[] {
  return Object.entries(cells).map(([address, { v = null, t, f, F, s, dt }]) => {
    const area = areaOf(address);
    if (typeof v === "number" && !Number.isFinite(v)) throw damaged(`${formatAddress(name, area)} is no number`);
    const cell: Cell = { row: area.top, column: area.left, content: t === "e" ? { error: String(v) } : v };
    if (s) cell.style = s;
    const formula = f ? readFormula(String(f), functions) : null;
    if (formula) Object.assign(cell, formula, F && { spill: areaOf(F) });
    // With no value to keep, the formula stays, and shows its error.
    else if (f && v === null) cell.formula = `=${f}`;
    else if (f || dt) uncalculated.push(formatAddress(name, area));
    return cell;
  });
}

const tablesOn = ({ name: sheetName }: Worksheet, { tables = [] }: Converted): Table[] =>
  tables
    .filter(({ sheet }) => sheet === sheetName)
    .map(({ name, ref, columns, headerRowCount = 1, totalsRowCount = 0 }) => ({
      name,
      area: areaOf(ref),
      columns: columns.map((column) => column.name),
      hasHeader: headerRowCount > 0,
      hasTotals: totalsRowCount > 0,
    }));

function readSheet(sheet: Worksheet, cells: Cell[], tables: Table[]): Sheet {
  const { panes, showGridLines } = sheet.views?.[0] ?? {};
  const lastColumn = cells.reduce((last, { column }) => Math.max(last, column), 25);
  const usual = { start: 1, end: lastColumn + 1, size: sheet.defaults?.colWidth };
  return {
    name: sheet.name,
    cells,
    tables,
    merges: (sheet.merges ?? []).map(areaOf),
    widths: sizesOf([usual, ...(sheet.columns ?? [])], lastColumn, 1),
    heights: sizesOf(sheet.rows ?? [], WHOLE_SHEET.bottom, PIXELS_PER_POINT),
    frozen: panes && { rows: panes.rows ?? 0, columns: panes.columns ?? 0 },
    hidden: Boolean(sheet.hidden),
    hidesGridlines: showGridLines === false,
  };
}

/** Excel's own names, for print areas and filters, go with the things that they serve. */
const isBuiltIn = (name: string): boolean => /^_xl|^(_FilterDatabase|Print_Area|Print_Titles)$/i.test(name);

function toOpened(converted: Converted, parts: Parts, known: string[]): Opened {
  const given = (converted.names ?? []).filter(({ name }) => !isBuiltIn(name));
  const functions = new Set([...known, ...given.map(({ name }) => name.toUpperCase())]);
  const names = given.flatMap(({ name, value, scope, hidden }): Name | [] => {
    const formula = readFormula(value, functions)?.formula.slice(1);
    return formula ? { name, formula, sheet: scope, hidden } : [];
  });
  const uncalculated: string[] = [];
  const sheets = converted.sheets.map((sheet) =>
    readSheet(sheet, readCells(sheet, functions, uncalculated), tablesOn(sheet, converted)),
  );
  if (sheets.length === 0) throw damaged("it has no sheets");
  const activeSheet = converted.views?.[0]?.activeSheet ?? 0;
  const workbook = { sheets, activeSheet, styles: readStyles(converted, parts), names, settings: readSettings(parts) };
  const leftOut = findLeftOut(parts, converted);
  if (names.length < given.length) leftOut.push("names that need other files or unknown functions");
  const remarks = converted.calculationProperties?.epoch === 1904 ? [moveDatesTo1900(workbook)] : [];
  for (const { name } of sheets.filter((sheet) => sheet.name.includes("!")))
    remarks.push(`Formulas here cannot refer to the sheet "${name}" while its name has a "!". The pane can.`);
  return { workbook, leftOut, uncalculated, remarks, guesses: {} };
}

/** `functions` are those that the grid can calculate. A formula that needs any other is read as its saved value. */
export async function readXlsx(bytes: Uint8Array<ArrayBuffer>, functions: string[]): Promise<Opened> {
  const parts = await unzip(bytes, checkUnzippedSize);
  checkContents(parts);
  try {
    const converted = await convertBinary((await zip(respell(parts), false)).buffer, "workbook.xlsx", {
      cellFormulas: true,
      resolveMdw: () => PIXELS_PER_DIGIT,
      imageCallback: () => "",
    });
    return toOpened(converted, parts, functions);
  } catch (error) {
    throw error instanceof Refusal ? error : damaged(`its contents do not parse (${String(error).slice(0, 120)})`);
  }
}
