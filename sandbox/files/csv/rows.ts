import Papa from "papaparse";
import { WHOLE_SHEET } from "../../grid/area";
import { checkCellCount, Refusal } from "../limits";
import { parseNumber } from "./numbers";

/** In order of preference: commas also occur in numbers, and tabs hardly occur but as separators. */
const SEPARATORS = ["\t", ";", ",", "|"];
const SAMPLE_ROWS = 200;
const LONGEST_TEXT = 32_767;

/** How well a separator fits: the most rows that it splits into the same number of fields, and the numbers it finds. */
function fitOf(text: string, separator: string): { separator: string; rows: number; numbers: number } {
  const { data } = Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: "\n",
    preview: SAMPLE_ROWS,
    fastMode: false,
  });
  const counts = new Map<number, number>();
  for (const { length } of data) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  const numbers = data.flat().filter((field) => parseNumber(field, ".") ?? parseNumber(field, ",")).length;
  return { separator, rows: Math.max(0, ...counts.values()), numbers };
}

/** A heading with no comma over numbers such as 1,5 is one column. */
function isColumnOfDecimals(text: string): boolean {
  const [heading, ...lines] = text.trim().split("\n", SAMPLE_ROWS);
  return !heading.includes(",") && lines.every((line) => /^(-?[\d.]+(,\d+)?)?$/.test(line));
}

function findSeparator(text: string): string {
  if (isColumnOfDecimals(text)) return ";";
  const fits = SEPARATORS.map((separator) => fitOf(text, separator));
  const most = Math.max(1, ...fits.map(({ rows }) => rows));
  // Titles and footnotes with commas in them must not decide, so a near miss is judged by its numbers.
  const close = fits.filter(({ rows }) => rows >= 0.6 * most);
  return close.sort((a, b) => b.numbers - a.numbers)[0]?.separator ?? ",";
}

/** Splits text into rows of fields. */
export function splitRows(whole: string): { rows: string[][]; separator: string } {
  const lines = whole.replace(/\r+\n|\r/g, "\n");
  const [declaration = "", declared] = /^"?sep=(.)"?\n/i.exec(lines) ?? [];
  // In `a, "b, c"` the space would hide the quotation mark. Quoted text is matched too, to pass over it.
  const body = lines.slice(declaration.length).replace(/("[^"]*")|([,;]) +(?=")/g, "$1$2");
  const separator = declared ?? findSeparator(body.slice(0, 1_000_000));
  const rows: string[][] = [];
  let [cellCount, start] = [0, 0];
  const refuse = (fault: string): never => {
    throw new Refusal(`Line ${(declaration + body.slice(0, start)).split("\n").length} ${fault}`);
  };
  Papa.parse<string[]>(body, {
    delimiter: separator,
    newline: "\n",
    step({ data, errors, meta }) {
      if (errors.length > 0) {
        // Programs that write tabs seldom quote, so there a quotation mark may be just that.
        if (separator !== "\t") refuse('has a quotation mark that is not closed. Close it, or write it twice ("").');
        rows.push(
          ...body
            .slice(start, meta.cursor)
            .replace(/\n$/, "")
            .split("\n")
            .map((line) => line.split("\t")),
        );
      } else rows.push(data);
      if (data.length > WHOLE_SHEET.right + 1) refuse("has more fields than a sheet has columns, which is 16,384.");
      if (data.some((field) => field.length > LONGEST_TEXT)) refuse("has a field of more than 32,767 characters.");
      if (rows.length > WHOLE_SHEET.bottom + 2) refuse("is past the last row of a sheet.");
      checkCellCount((cellCount += data.filter(Boolean).length));
      start = meta.cursor;
    },
  });
  return { rows, separator };
}
