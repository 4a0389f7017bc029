import { ERROR_TYPE_SET, ErrorType } from "@univerjs/preset-sheets-core";
import { CellValueType, type ICellData, type Nullable } from "@univerjs/presets";
import { type Area, areaAt, bounding, contains, fromUniver, intersection, span, WHOLE_SHEET } from "./area";
import { type RichValue, richValueOf } from "./rich";
import type { Region } from "./sheets";
import { BOOK_ID, formulaModel, type Sheet } from "./univer";

export interface CellError {
  readonly error: string;
  /** Excel reports a picture or linked data as #VALUE!. */
  readonly rich?: RichValue;
}

/** What a cell holds; null is a blank. */
export type Content = string | number | boolean | CellError | null;

/** Excel's name for the error that the grid calls #GETTING_DATA. */
export const BUSY = "#BUSY!";

export const isError = (content: unknown): content is CellError =>
  typeof content === "object" && content !== null && "error" in content;

export const errorNamed = (name: string): CellError => ({ error: name === ErrorType.CONNECT ? BUSY : name });

export function contentOf(cell: Nullable<ICellData>): Content {
  const value = cell?.v ?? cell?.p?.body?.dataStream.trimEnd() ?? null;
  if (value === null) return null;
  const rich = richValueOf(cell);
  if (rich) return { error: "#VALUE!", rich };
  if (cell?.t === CellValueType.BOOLEAN) return Boolean(value);
  if (cell?.t === CellValueType.NUMBER) return Number(value);
  if (cell?.t === CellValueType.FORCE_STRING) return String(value);
  return ERROR_TYPE_SET.has(value as ErrorType) ? errorNamed(value as string) : value;
}

/** As `Range.values` gives it. */
export const valueOf = (content: Content): string | number | boolean =>
  isError(content) ? content.error : (content ?? "");

type Reader<T> = (row: number, column: number) => T;

/** Reads what was typed or spilled. */
export function contentReader(sheet: Sheet): Reader<Content> {
  const typed = sheet.getSheet().getCellMatrix();
  const spilled = formulaModel().getArrayFormulaCellData()[BOOK_ID]?.[sheet.getSheetId()];
  return (row, column) => {
    const spill = spilled?.[row]?.[column];
    if (spill?.v != null) return contentOf(spill);
    const content = contentOf(typed.getValue(row, column));
    // A blocked spill leaves empty text in the formatted cells that it would have covered.
    return content === "" && !formulaAt(sheet, row, column) ? null : content;
  };
}

export function formulaAt(sheet: Sheet, row: number, column: number): string | null {
  const cell = sheet.getSheet().getCellRaw(row, column);
  if (!cell?.f && !cell?.si) return null;
  return cell.f || formulaModel().getFormulaStringByCell(row, column, sheet.getSheetId(), BOOK_ID) || null;
}

/** The areas that formulas spill into, or would if nothing were in the way. Each has its formula at the top left. */
export function claimedAreas(sheet: Sheet): Area[] {
  const ranges = formulaModel().getArrayFormulaRange()[BOOK_ID]?.[sheet.getSheetId()] ?? {};
  return Object.values(ranges).flatMap((row) =>
    Object.values(row as object)
      .filter(Boolean)
      .map(fromUniver),
  );
}

export function spillsOf(sheet: Sheet): Area[] {
  const spilled = formulaModel().getArrayFormulaCellData()[BOOK_ID]?.[sheet.getSheetId()];
  const read = contentReader(sheet);
  return claimedAreas(sheet).filter(
    ({ top, left, bottom, right }) =>
      formulaAt(sheet, top, left) && spilled?.[bottom]?.[right]?.v != null && valueOf(read(top, left)) !== "#SPILL!",
  );
}

/** The smallest area that holds a region's contents and, unless `valuesOnly`, its formats. */
export function usedArea({ sheet, area }: Region, valuesOnly: boolean): Area | null {
  const parts = spillsOf(sheet).map((spill) => intersection(spill, area));
  let used: Area | null = null;
  sheet
    .getSheet()
    .getCellMatrix()
    .forValue((row, column, cell) => {
      if (!cell || !contains(area, row, column) || (used && contains(used, row, column))) return;
      if ((contentOf(cell) ?? "") !== "" || cell.f || cell.si || (!valuesOnly && cell.s))
        used = bounding(used ?? areaAt(row, column), areaAt(row, column));
    });
  const found = [used, ...parts].filter((part) => part !== null);
  return found.length > 0 ? found.reduce(bounding) : null;
}

/** The block around a region's first cell that blank rows and columns enclose. */
export function surroundingArea({ sheet, area }: Region): Area {
  const read = contentReader(sheet);
  let [top, left, bottom, right] = [area.top, area.left, area.top, area.left];
  const holds = (row: number, column: number): boolean =>
    contains(WHOLE_SHEET, row, column) && read(row, column) !== null;
  const rowHolds = (row: number): boolean => span(left - 1, right + 1).some((column) => holds(row, column));
  const columnHolds = (column: number): boolean => span(top - 1, bottom + 1).some((row) => holds(row, column));
  for (;;) {
    if (rowHolds(top - 1)) top--;
    else if (rowHolds(bottom + 1)) bottom++;
    else if (columnHolds(left - 1)) left--;
    else if (columnHolds(right + 1)) right++;
    else return { top, left, bottom, right };
  }
}
