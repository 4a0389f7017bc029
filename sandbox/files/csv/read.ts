import { formatArea } from "../../grid/address";
import { areaAt, span } from "../../grid/area";
import { Refusal } from "../limits";
import { type Cell, emptySheet, legalSheetName, type Opened, PIXELS_PER_DIGIT, type TextChoices } from "../workbook";
import { decode } from "./decode";
import { findDecimalMark, mayBeNegative, parseNumber } from "./numbers";
import { splitRows } from "./rows";

const WIDTH_IN_DIGITS = { least: 11, most: 40, margin: 3 };

const BOOLEANS = new Map([
  ["TRUE", true],
  ["FALSE", false],
]);

const isDigits = (field = ""): boolean => /^\d+$/.test(field);

const hasLeadingZero = (field = ""): boolean => /^0\d+$/.test(field);

/** The columns that run 08, 09, 10, where 10 is as much a code as 09. */
function codeColumns(rows: string[][]): Set<number> {
  const candidates = new Set<number>();
  rows.forEach((row, i) =>
    row.forEach((field, column) => {
      if (hasLeadingZero(field) && hasLeadingZero(rows[i + 1]?.[column])) candidates.add(column);
    }),
  );
  const lengthsIn = (column: number): Set<number> =>
    new Set(rows.flatMap((row) => (isDigits(row[column]) ? row[column].length : [])));
  return new Set([...candidates].filter((column) => lengthsIn(column).size === 1));
}

/** Wide enough for the labels. A title, which is alone in its row, runs on over the cells beside it. */
function fittedWidths(rows: string[][]): Record<number, number> {
  const sample = rows.slice(0, 1000).filter((row) => row.filter(Boolean).length > 1);
  const { least, most, margin } = WIDTH_IN_DIGITS;
  const entries = span(0, Math.max(0, ...sample.map((row) => row.length)) - 1).map((column) => {
    const longest = Math.max(...sample.map((row) => row[column]?.length ?? 0));
    return [column, Math.min(most, Math.max(least, longest + margin)) * PIXELS_PER_DIGIT];
  });
  return Object.fromEntries(entries);
}

function remarksOn(cells: Cell[]): string[] {
  const first = (test: (text: string) => boolean, remark: (address: string, text: string) => string): string[] => {
    const cell = cells.find(({ content }) => typeof content === "string" && test(content));
    return cell ? [remark(formatArea(areaAt(cell.row, cell.column)), String(cell.content))] : [];
  };
  return [
    ...first(
      (text) => text.includes("\ufffd"),
      (address) => `Some letters are damaged, and show as \ufffd. The first is in ${address}.`,
    ),
    ...first(
      mayBeNegative,
      (address, text) => `Fields like ${text} in ${address} were kept as text. Retype any that are negative numbers.`,
    ),
  ];
}

/** Reads a .csv or .tsv file into one sheet. A field is a number, TRUE, FALSE or text, and never a date or a formula. */
export function readCsv(fileName: string, bytes: Uint8Array, choices: TextChoices = {}): Opened {
  const { text, codePage } = decode(bytes, choices.encoding);
  const { rows, separator } = splitRows(text);
  const found = findDecimalMark(rows, separator);
  const mark = choices.decimalMark ?? found.mark;
  const codes = codeColumns(rows);
  const formats: string[] = [];
  const cells: Cell[] = [];
  rows.forEach((fields, row) =>
    fields.forEach((field, column) => {
      if (field.trim() === "") return;
      const number = codes.has(column) && isDigits(field) ? null : parseNumber(field, mark);
      // Spaces before a first field may show a hierarchy. Elsewhere they are padding.
      const text = column === 0 ? field.trimEnd() : field.trim();
      const content = number?.value ?? BOOLEANS.get(text) ?? text;
      const cell: Cell = { row, column, content };
      if (number?.format && !formats.includes(number.format)) formats.push(number.format);
      if (number?.format) cell.style = formats.indexOf(number.format);
      cells.push(cell);
    }),
  );
  if (cells.length === 0) throw new Refusal("It is empty.");
  const sheet = { ...emptySheet(legalSheetName(fileName.replace(/\.[^.]*$/, ""))), cells, widths: fittedWidths(rows) };
  const styles = formats.map((format) => ({ format }));
  return {
    workbook: { sheets: [sheet], activeSheet: 0, styles, names: [], settings: {} },
    leftOut: [],
    uncalculated: [],
    remarks: remarksOn(cells),
    guesses: { ...(codePage && { encoding: codePage }), ...(found.unsure && { decimalMark: mark }) },
  };
}
