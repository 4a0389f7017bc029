import type { Cell as WrittenCell, CellStyle, WriteSheet } from "hucre";
import { writeXlsx as writeParts } from "hucre/xlsx";
import { formatAddress, formatArea, parseAddress } from "../../grid/address";
import { type Area, areaAt, contains, span, toUniver } from "../../grid/area";
import type { Content } from "../../grid/read";
import { Refusal } from "../limits";
import { type Cell, legalSheetName, PIXELS_PER_DIGIT, PIXELS_PER_POINT, type Sheet, type Workbook } from "../workbook";
import { unzip, zip } from "./archive";
import { finish, STORED_ERRORS } from "./finish";
import { DEFAULT_FONT, writtenStyle } from "./styles";
import { callsAny, type Surroundings, writeFormula } from "./write-formula";

export interface Writing {
  readonly workbook: Workbook;
  /** The add-in's functions, in capitals. A spreadsheet without the add-in would make #NAME? of them. */
  readonly addinFunctions: string[];
}

export interface Written {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** The addresses of the add-in's formulas, which were written as values. */
  readonly asValues: string[];
}

/** What each of the add-in's formulas fills, by its address in capitals. */
type Results = Map<string, Area>;

const addressOf = (sheet: Sheet, cell: Cell): string => formatAddress(sheet.name, areaAt(cell.row, cell.column));

function surroundingsOf({ names, sheets }: Workbook, results: Results, home: string): Surroundings {
  const tables = sheets.flatMap((sheet) => sheet.tables);
  const ranges = [...tables, ...names.filter(({ formula }) => /[:#[(]/.test(formula))];
  const rangeNames = new Set(ranges.map(({ name }) => name.toUpperCase()));
  return {
    isRangeName: (name) => rangeNames.has(name.replace(/^.*!/, "").toUpperCase()),
    spillAddress(anchor) {
      const parsed = parseAddress(anchor);
      const area = parsed && results.get(formatAddress(parsed.sheetName ?? home, parsed.area).toUpperCase());
      return area ? anchor.slice(0, anchor.lastIndexOf("!") + 1) + formatArea(area, "$") : null;
    },
  };
}

function plainValue(content: Content): string | number | boolean | null {
  // Readers take _x0041_ for the letter A, unless its first mark is itself written in that way.
  if (typeof content === "string") return content.replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
  if (typeof content !== "object" || content === null) return content;
  return STORED_ERRORS.includes(content.error) ? content.error : "#VALUE!";
}

function writtenValue({ content }: Cell): Partial<WrittenCell> {
  // The library takes a plain "#N/A" for the error.
  const value = plainValue(content);
  return typeof content === "string" && content.startsWith("#") ? { richText: [{ text: String(value) }] } : { value };
}

function writtenFormula(cell: Cell, formula: string, surroundings: Surroundings): Partial<WrittenCell> {
  const { text, isArray } = writeFormula(formula, surroundings);
  const plain = { formula: text, formulaResult: plainValue(cell.content) };
  if (!cell.spill && !isArray) return plain;
  const formulaRef = formatArea(cell.spill ?? areaAt(cell.row, cell.column));
  return { ...plain, formulaType: "array", formulaDynamic: true, formulaRef };
}

function writtenSheet(sheet: Sheet, styles: CellStyle[], results: Results, surroundings: Surroundings): WriteSheet {
  const cells = new Map<string, Partial<WrittenCell>>();
  for (const cell of sheet.cells) {
    const { row, column, formula, style } = cell;
    const table = formula && sheet.tables.find(({ area }) => contains(area, row, column))?.name;
    const isLive = formula && !results.has(addressOf(sheet, cell).toUpperCase());
    const written = isLive ? writtenFormula(cell, formula, { ...surroundings, table }) : writtenValue(cell);
    if (formula && !isLive) written.comment = { author: "Table Balancer", text: `Calculated by ${formula}` };
    if (style !== undefined) written.style = styles[style];
    cells.set(`${row},${column}`, written);
  }
  // Excel repairs a file in which a table's header is not the text of its columns' names.
  for (const { area, columns } of sheet.tables.filter((table) => table.hasHeader))
    columns.forEach((value, i) => {
      const key = `${area.top},${area.left + i}`;
      cells.set(key, { value, style: cells.get(key)?.style });
    });
  // The library writes no row below the last cell.
  for (const row of Object.keys(sheet.heights)) if (!cells.has(`${row},0`)) cells.set(`${row},0`, {});
  const lastColumn = Object.keys(sheet.widths).reduce((last, column) => Math.max(last, Number(column)), -1);
  return {
    name: sheet.name,
    cells,
    merges: sheet.merges.map(toUniver).map((area) => ({ ...area, startCol: area.startColumn, endCol: area.endColumn })),
    columns: span(0, lastColumn)
      .map((column) => sheet.widths[column])
      .map((pixels) => (pixels ? { width: pixels / PIXELS_PER_DIGIT } : { hidden: pixels === 0 })),
    rowDefs: new Map(
      Object.entries(sheet.heights).map(([row, pixels]) => [
        Number(row),
        pixels ? { height: pixels / PIXELS_PER_POINT } : { hidden: true },
      ]),
    ),
    tables: sheet.tables.map(({ name, area, columns, hasHeader, hasTotals }) => ({
      name,
      range: formatArea(area),
      columns: columns.map((column) => ({ name: column.replaceAll("\n", "_x000a_") })),
      showAutoFilter: hasHeader,
      showTotalRow: hasTotals,
    })),
    freezePane: sheet.frozen,
    hidden: sheet.hidden,
    view: { showGridLines: !sheet.hidesGridlines },
  };
}

/** A new .xlsx file in which every formula has its result saved beside it. */
export async function writeXlsx({ workbook, addinFunctions }: Writing): Promise<Written> {
  const results: Results = new Map();
  const asValues: string[] = [];
  for (const sheet of workbook.sheets) {
    if (legalSheetName(sheet.name) !== sheet.name.trim())
      throw new Refusal(
        `Excel allows no sheet to be called "${sheet.name}". Rename it, to "${legalSheetName(sheet.name)}" say.`,
      );
    for (const cell of sheet.cells.filter(({ formula }) => formula && callsAny(formula, addinFunctions))) {
      asValues.push(addressOf(sheet, cell));
      results.set(addressOf(sheet, cell).toUpperCase(), cell.spill ?? areaAt(cell.row, cell.column));
    }
  }
  const styles = workbook.styles.map(writtenStyle);
  const everywhere = surroundingsOf(workbook, results, "");
  const draft = await writeParts({
    sheets: workbook.sheets.map((sheet) =>
      writtenSheet(sheet, styles, results, surroundingsOf(workbook, results, sheet.name)),
    ),
    namedRanges: workbook.names.map(({ name, formula, sheet }) => ({
      name,
      range: writeFormula(formula, everywhere).text,
      scope: sheet,
    })),
    activeSheet: workbook.activeSheet,
    defaultFont: DEFAULT_FONT,
  });
  const parts = await unzip(draft);
  finish(parts, workbook);
  return { bytes: await zip(parts), asValues };
}
