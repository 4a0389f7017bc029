import type { Remedy } from "../messages/diagnostic";
import { capitalise } from "../support/words";
import { markShownBy, valueOfNumeral, type Numeral } from "./numerals";
import type { Range } from "./range";
import { quoted, shown } from "./text";

/** Some rows and columns of a range. Its cells count row by row. */
export interface Area {
  readonly range: Range;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

export interface Advice {
  readonly text: string;
  readonly remedies: readonly Remedy[];
}

interface Manner {
  /** What a message calls a cell: "row North, column Bus (C4)". */
  name(cell: number): string;
  /** Whether "free" and "?" are allowed; they read as NaN. */
  readonly mayBeFree?: boolean;
  /** What else to try when a cell holds text. */
  advice?(cell: number): Advice | null;
}

export function positionIn({ rows, columns }: Area, cell: number): [row: number, column: number] {
  return [rows[Math.floor(cell / columns.length)], columns[cell % columns.length]];
}

/** The numbers of an area; a blank or a dash is 0. The result may be the grid's own buffer. */
export function readAmounts(area: Area, manner: Manner): Float64Array {
  const { range, rows, columns } = area;
  const { numbers, codes } = range.grid;
  if (!codes && !range.isFlipped && rows.length * columns.length === numbers.length) return numbers;

  const amounts = new Float64Array(rows.length * columns.length);
  const readWord = wordReader(area, manner);
  let cell = 0;
  for (const row of rows)
    for (let j = 0; j < columns.length; j++, cell++) {
      const number = numbers[range.index(row, columns[j])];
      amounts[cell] = Number.isNaN(number) ? readWord(cell, row, columns[j]) : number;
    }
  return amounts;
}

function wordReader(area: Area, manner: Manner): (cell: number, row: number, column: number) => number {
  const { range } = area;
  let mark: string | null | undefined;
  const settle = (numeral: Numeral): number => {
    const value = valueOfNumeral(numeral);
    if (!Number.isNaN(value)) return value;
    if (mark === undefined) mark = decimalMarkOf(area);
    return valueOfNumeral(numeral, mark);
  };
  return (cell, row, column) => {
    const { kind, numeral } = range.meaning(row, column);
    if (kind === "blank" || kind === "dash") return 0;
    if (kind === "free" && manner.mayBeFree) return NaN;
    const value = numeral ? settle(numeral) : NaN;
    if (!Number.isNaN(value)) return value;

    const advice = kind === "error" || numeral ? null : manner.advice?.(cell);
    const message = `${capitalise(manner.name(cell))} holds ${complaint(range, row, column, manner)}`;
    throw range.fault(advice ? `${message} ${advice.text}` : message, row, column, advice?.remedies);
  };
}

function complaint(range: Range, row: number, column: number, { mayBeFree }: Manner): string {
  const { kind, numeral } = range.meaning(row, column);
  const content = range.value(row, column);
  if (kind === "error") return `the error ${shown(content)}. Mend that cell, or type a number.`;
  if (numeral)
    return `the text ${quoted(content)}, which could be ${numeral.point} or ${numeral.comma}. Enter it as a number.`;
  return `${quoted(content)}, which is not a number. Type a number, or ${mayBeFree ? "free" : "0 for nil"}.`;
}

/** The mark that the area's other cells show, else the workbook's. Null if its cells show both. */
function decimalMarkOf({ range, rows, columns }: Area): string | null {
  const marks = new Set<string>();
  for (const row of rows)
    for (const column of columns) {
      const { numeral } = range.meaning(row, column);
      const mark = numeral && markShownBy(numeral);
      if (mark) marks.add(mark);
    }
  return marks.size > 1 ? null : ([...marks][0] ?? range.source.decimalMark ?? null);
}

/** A cell's number for judging a layout: 0 where it has none, and a guess where it has two. */
export function roughAmount(range: Range, row: number, column: number): number {
  const number = range.grid.numbers[range.index(row, column)];
  if (!Number.isNaN(number)) return number;
  const { numeral } = range.meaning(row, column);
  return numeral ? valueOfNumeral(numeral, ".") : 0;
}
