// In `values` and `valueTypes`, Excel reports a picture or a data type such as Geography as the error #VALUE!.
import { supports } from "./host";

/** What a cell that reads as an error really is. `label` is the text that linked data shows, if Excel tells it. */
export type Disguised = { readonly label: string | null } | null;

/** Errors that never stand for anything else, and that can be typed. */
const PLAIN_ERRORS = new Set<unknown>(["#N/A", "#DIV/0!", "#NAME?", "#NULL!", "#NUM!", "#REF!"]);

type Lookup = (row: number, column: number) => Disguised;

async function fromCellValues(range: Excel.Range): Promise<Lookup | null> {
  await range.load("valuesAsJson").context.sync();
  const cells: Excel.CellValue[][] | undefined = range.valuesAsJson;
  // An old copy of office.js lacks the property, whatever the host has.
  if (!cells) return null;
  return (row, column) => {
    const cell = cells[row][column];
    if (cell.type === "Error" && cell.basicValue === "#VALUE!") return null;
    return { label: cell.type === "Entity" || cell.type === "LinkedEntity" ? (cell.text ?? null) : null };
  };
}

/** Before ExcelApi 1.16 a picture cannot be told from a true #VALUE!, so each is taken for one. */
async function fromText(range: Excel.Range): Promise<Lookup> {
  if (!supports("1.9")) return () => ({ label: null });
  await range.load("linkedDataTypeState, text").context.sync();
  const { linkedDataTypeState: states, text } = range;
  return (row, column) => {
    const isLabel = states[row][column] !== "None" && /^[^#]/.test(text[row][column]);
    return { label: isLabel ? text[row][column] : null };
  };
}

/** Finds the pictures and linked data in a range whose `values` and `valueTypes` are loaded. Null for other cells. */
export async function findRichValues(range: Excel.Range): Promise<Lookup> {
  const { values, valueTypes } = range;
  const isSuspect = (row: number, column: number): boolean =>
    valueTypes[row][column] === "RichValue" ||
    (valueTypes[row][column] === "Error" && !PLAIN_ERRORS.has(values[row][column]));
  if (!values.some((line, row) => line.some((_, column) => isSuspect(row, column)))) return () => null;
  const lookUp = (supports("1.16") && (await fromCellValues(range))) || (await fromText(range));
  return (row, column) => (isSuspect(row, column) ? lookUp(row, column) : null);
}
