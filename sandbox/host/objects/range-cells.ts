import { formatArea, inR1C1 } from "../../grid/address";
import {
  contains,
  fromUniver,
  heightOf,
  intersection,
  isWholeColumns,
  isWholeRows,
  mapCells,
  sizeOf,
  widthOf,
} from "../../grid/area";
import { type Content, contentReader, formulaAt, isError, valueOf } from "../../grid/read";
import type { Region } from "../../grid/sheets";
import { formatAt, formatStyle, restyle, textOf } from "../../grid/styles";
import { fillColumns } from "../../grid/table-editing";
import { write, type Written } from "../../grid/write";
import { invalid, refuse } from "../errors";
import { sourceRows } from "./filter";
import { checkUnprotected } from "./protection";
import { Keepable } from "./references";

const MAX_READ = 5_000_000;
const MAX_TEXT = 32_767;

type Cells<T> = T[][] | null;

function typeOf(content: Content): string {
  if (content === null) return "Empty";
  if (isError(content)) return "Error";
  return typeof content === "number" ? "Double" : typeof content === "boolean" ? "Boolean" : "String";
}

const linkedText = (content: Content): string | null =>
  isError(content) && content.rich?.type === "LinkedEntity" ? content.rich.text : null;

/** The properties of a range that have a value for each cell. */
export abstract class RangeCells extends Keepable {
  abstract get region(): Region;

  get Values(): Cells<Written> {
    return this.read(valueOf);
  }

  set Values(values: Cells<Written>) {
    const valueAt = this.spread(values);
    const { sheet, area } = this.region;
    const merges = sheet
      .getSheet()
      .getMergeData()
      .map(fromUniver)
      .filter((merge) => intersection(merge, area));
    const isCovered = (row: number, column: number): boolean =>
      merges.some((merge) => contains(merge, row, column) && (row !== merge.top || column !== merge.left));
    write(this.region, (row, column) => (isCovered(row, column) ? null : valueAt(row, column)));
    fillColumns(this.region, valueAt);
  }

  get Formulas(): Cells<Written> {
    const { sheet } = this.region;
    return this.read((content, row, column) => {
      const isSpilled = sheet.getSheet().getCellRaw(row, column)?.v == null && content !== null;
      return (
        formulaAt(sheet, row, column) ??
        (isSpilled && !sheet.getSheet().getCellRaw(row, column)?.p ? "" : valueOf(content))
      );
    });
  }

  set Formulas(formulas: Cells<Written>) {
    this.Values = formulas;
  }

  get FormulasR1C1(): Cells<Written> {
    const { sheet } = this.region;
    return this.read((content, row, column) => {
      const formula = formulaAt(sheet, row, column);
      return formula ? inR1C1(formula, row, column) : valueOf(content);
    });
  }

  get ValueTypes(): Cells<string> {
    return this.read(typeOf);
  }

  get Text(): Cells<string> {
    const { sheet } = this.region;
    return this.read((content, row, column) => linkedText(content) ?? textOf(content, formatAt(sheet, row, column)));
  }

  get LinkedDataTypeState(): Cells<string> {
    return this.read((content) => (linkedText(content) === null ? "None" : "ValidLinkedData"));
  }

  get NumberFormat(): Cells<string | null> {
    const { sheet } = this.region;
    return this.read((_, row, column) => formatAt(sheet, row, column));
  }

  set NumberFormat(formats: Cells<string | null>) {
    const formatFor = this.spread(formats);
    restyle(this.region, (row, column) => {
      const format = formatFor(row, column);
      return format === null ? null : formatStyle(String(format) || "General");
    });
  }

  _ValidateArraySize(rows: number, columns: number): void {
    const { area } = this.region;
    if (rows !== heightOf(area) || columns !== widthOf(area))
      invalid(`${formatArea(area)} needs an array of ${heightOf(area)} × ${widthOf(area)}, not ${rows} × ${columns}.`);
  }

  private get isUnbounded(): boolean {
    return isWholeColumns(this.region.area) || isWholeRows(this.region.area);
  }

  private read<T>(view: (content: Content, row: number, column: number) => T): Cells<T> {
    const { sheet, area } = this.region;
    if (this.isUnbounded) return null;
    if (sizeOf(area) > MAX_READ) refuse("RangeExceedsLimit", "A range of over 5,000,000 cells cannot be read.");
    const contentAt = contentReader(sheet);
    return mapCells(area, (row, column) => view(contentAt(row, column), row, column));
  }

  /** Checks what is about to be written: an array of the range's shape, or one value for every cell. */
  private spread(values: Written[][] | Written): (row: number, column: number) => Written {
    const { sheet, area } = this.region;
    checkUnprotected(sheet);
    if (this.isUnbounded) invalid("Whole rows and columns cannot be written.");
    if (!Array.isArray(values)) return () => values;
    this._ValidateArraySize(values.length, values[0]?.length ?? 0);
    for (const row of values) {
      this._ValidateArraySize(values.length, Array.isArray(row) ? row.length : 0);
      if (
        row.some((value) => (typeof value === "string" ? value.length > MAX_TEXT : value && typeof value === "object"))
      )
        invalid("A cell takes a number, TRUE, FALSE or text of up to 32,767 characters.");
    }
    const sources = sourceRows(sheet, area).map((source) => (source === null ? null : values[source]));
    return (row, column) => sources[row - area.top]?.[column - area.left] ?? null;
  }
}
