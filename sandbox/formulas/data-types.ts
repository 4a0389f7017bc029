import type { CellError } from "../grid/read";

/** A number in a cell that has a number format. */
export interface FormattedNumber {
  readonly number: number;
  readonly format: string;
}

const ERROR_TYPES: Record<string, string> = {
  "#CALC!": "Calc",
  "#DIV/0!": "Div0",
  "#N/A": "NotAvailable",
  "#NAME?": "Name",
  "#NULL!": "Null",
  "#NUM!": "Num",
  "#REF!": "Ref",
  "#SPILL!": "Spill",
  "#VALUE!": "Value",
};

/** A cell as one of Excel's `CellValue` objects. */
function cellValueOf(cell: CellError | FormattedNumber): object {
  if ("format" in cell)
    return { type: "FormattedNumber", basicType: "Double", basicValue: cell.number, numberFormat: cell.format };
  const basic = { basicType: "Error", basicValue: cell.error };
  if (!cell.rich) return { type: "Error", errorType: ERROR_TYPES[cell.error], ...basic };
  const { type, text } = cell.rich;
  return type === "WebImage" ? { type, altText: text, ...basic } : { type, text, ...basic };
}

/** An argument's cell as a data type. office.js parses the JSON text in `value`. */
export const asDataType = (cell: CellError | FormattedNumber): object => ({ value: JSON.stringify(cellValueOf(cell)) });

/** For `JSON.stringify`. How Excel counts a data type towards its size limit is not known, so its basic value counts. */
export const asBasicValue = (_key: string, item: unknown): unknown =>
  typeof item === "object" && item !== null && "value" in item ? JSON.parse(item.value as string).basicValue : item;
