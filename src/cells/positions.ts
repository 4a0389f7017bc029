// Lines of a table by their positions, as the options that give roles name them: "row 7", "columns 2-4, 9", "row 1; column 1".
import { span } from "./range";

export const OPTION_OF = { label: "asLabels", data: "asData", sum: "asSums", skipped: "skip" } as const;

const POSITIONS = /^((rows?|columns?) \d+( ?(-|to) ?\d+)?(, ?\d+( ?(-|to) ?\d+)?)*(; ?|$))+$/;

/** The rows and the columns that a text names, from 0. None if any of them lies outside the table. */
export function positionsIn(key: string, table: { readonly rows: number; readonly columns: number }): number[][] {
  const lines: number[][] = [[], []];
  for (const part of POSITIONS.test(key) ? key.split(";") : []) {
    const k = part.includes("row") ? 0 : 1;
    for (const [, from, to = from] of part.matchAll(/(\d+)(?: ?(?:-|to) ?(\d+))?/g)) {
      if (Number(from) < 1 || Number(to) > [table.rows, table.columns][k]) return [[], []];
      lines[k] = lines[k].concat(span(Number(from) - 1, Number(to)));
    }
  }
  return lines;
}

/** The labels and positions in a text that has several: "Percent change; columns 5, 7". */
export const namesIn = (text: string): string[] =>
  text
    .split(";")
    .map((part) => part.trim())
    .filter(Boolean);

/** The text that names these rows and columns, each in ascending order. */
export const positionsOf = (lines: readonly (readonly number[])[]): string =>
  lines
    .flatMap((some, k) =>
      some.length > 0 ? `${k === 0 ? "row" : "column"}${some.length > 1 ? "s" : ""} ${runsOf(some)}` : [],
    )
    .join("; ");

/** "2-4, 9". */
function runsOf(lines: readonly number[]): string {
  const starts = lines.filter((line, i) => lines[i - 1] !== line - 1);
  const ends = lines.filter((line, i) => lines[i + 1] !== line + 1);
  return starts.map((start, i) => (start === ends[i] ? `${start + 1}` : `${start + 1}-${ends[i] + 1}`)).join(", ");
}
