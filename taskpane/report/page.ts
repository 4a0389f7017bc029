// Lays out the parts of a report on a sheet, one under another.
import { byRow, type Content, plainCells } from "../model/cells";
import type { NewSheet, Style, Styled } from "../model/newSheet";
import { decimalsFor } from "../model/numbers";

/** A number with its format, or anything else as it is. */
export type Entry = Content | Figure;

interface Figure {
  readonly number: number;
  readonly format: string;
}

export type Part =
  | { readonly text: string; readonly style?: Style }
  /** The first `labels` columns are set to the left, and the others to the right. */
  | { readonly header?: readonly string[]; readonly rows: readonly (readonly Entry[])[]; readonly labels: number };

export const PERCENT = "0.0%";
export const CHANGE = "+0.0%;-0.0%;0.0%";
export const WHOLE = "#,##0";

/** One format for numbers that are read together, with enough decimals to tell them apart. */
export function formatFor(numbers: readonly (number | null)[], least = 0): string {
  const sizes = numbers.filter((number) => number !== null);
  if (
    sizes.some((size) => Math.abs(size) >= 1e12) ||
    (sizes.some(Boolean) && sizes.every((size) => Math.abs(size) < 1e-4))
  )
    return "0.000E+00";
  const decimals = Math.max(least, decimalsFor(sizes));
  return decimals > 0 ? `${WHOLE}.${"0".repeat(decimals)}` : WHOLE;
}

export const signed = (format: string): string => `+${format};-${format};${format}`;

/** A figure that is missing, or has no size, is a blank. */
export const figure = (number: number | null | undefined, format: string): Entry =>
  typeof number === "number" && Number.isFinite(number) ? { number, format } : "";

const WIDTHS = { label: 170, longest: 280, figure: 80, letter: 5.6 };
const FIGURE_COLUMNS = 8;
/** Text runs on over the empty cells beside it. This many letters keep it within the columns of figures. */
const LINE = 110;

function linesOf(text: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    if (lines.length > 0 && lines[lines.length - 1].length + word.length < LINE) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

const isFigure = (entry: Entry | undefined): entry is Figure => typeof entry === "object" && "format" in entry;

const digitsOf = ({ number, format }: Figure): number =>
  format.includes("E") ? 0 : Math.abs(format.includes("%") ? 100 * number : number).toFixed(0).length;

export function sheetOf(name: string, parts: readonly Part[]): NewSheet {
  const rows: (readonly Entry[])[] = [];
  const styles: Styled[] = [];
  let letters = 0;
  const add = (more: readonly (readonly Entry[])[]): void => more.forEach((row) => rows.push(row));
  const styleNext = (style: Style, count: number, column = 0, columns = 1): void =>
    void (count > 0 && columns > 0 && styles.push({ style, row: rows.length, rows: count, column, columns }));
  for (const part of parts) {
    if ("text" in part) {
      if (part.style === "heading") rows.push([]);
      const lines = linesOf(part.text);
      if (part.style) styleNext(part.style, lines.length);
      add(lines.map((line) => [line]));
      continue;
    }
    const all = part.header ? [part.header, ...part.rows] : part.rows;
    const width = all.reduce((most, { length }) => Math.max(most, length), 0);
    if (part.header) styleNext("header", 1, 0, width);
    styleNext("left", all.length, 0, part.labels);
    styleNext("right", all.length, part.labels, width - part.labels);
    letters = all.reduce((most, [label]) => Math.max(most, typeof label === "string" ? label.length : 0), letters);
    add(all);
  }
  const { contents } = plainCells(
    rows.map((row) => row.map((entry): Content => (isFigure(entry) ? entry.number : entry))),
  );
  const formats = byRow(contents.length, contents[0].length, (row, column) => {
    const entry = rows[row][column];
    return isFigure(entry) ? entry.format : null;
  });
  const first = Math.max(WIDTHS.label, Math.min(WIDTHS.longest, letters * WIDTHS.letter));
  // A number that does not fit its column shows as ####. With its sign, marks and decimals it takes half as much again.
  const digits = rows.reduce((most, row) => Math.max(most, ...row.filter(isFigure).map(digitsOf)), 0);
  const widths = [
    first,
    ...new Array<number>(FIGURE_COLUMNS).fill(Math.max(WIDTHS.figure, 1.5 * digits * WIDTHS.letter)),
  ];
  return { name, cells: { contents, formats }, headings: [], styles, widths };
}
