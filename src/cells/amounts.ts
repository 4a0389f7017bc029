import type { Remedy } from "../messages/diagnostic";
import type { Subject } from "../messages/subjects";
import { roomForDoubles } from "../support/spare";
import { nextNaN } from "./grid";
import { markShownBy, valueOfNumeral } from "./numerals";
import type { Range } from "./range";
import { tidy } from "./text";
import { isMissingMark } from "./vocabulary";

/** Some rows and columns of a range. Its cells count row by row. */
export interface Area {
  readonly range: Range;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

interface Manner {
  /** What a message calls a cell; by default its position. */
  subject?(cell: number): Subject;
  /** Whether "free" and "?" are allowed; they read as NaN. */
  readonly mayBeFree?: boolean;
  /** What else to try when a cell holds text. */
  remedies?(cell: number): Remedy[];
}

export const rowIn = ({ rows, columns }: Area, cell: number): number => rows[Math.floor(cell / columns.length)];

export const columnIn = ({ columns }: Area, cell: number): number => columns[cell % columns.length];

export const positionIn = (area: Area, cell: number): [row: number, column: number] => [
  rowIn(area, cell),
  columnIn(area, cell),
];

/** The numbers of an area; a blank or a dash is 0. The result may be the grid's own buffer. */
export function readAmounts(area: Area, manner: Manner = {}): Float64Array {
  const { range, rows, columns } = area;
  const { numbers, codes } = range.grid;
  if (!codes && !range.isFlipped && rows.length * columns.length === numbers.length) return numbers;

  const amounts = roomForDoubles(rows.length * columns.length);
  const offsets = columns.map((column) => range.index(0, column));
  const isRun = offsets.length > 16 && offsets.every((offset, j) => offset === offsets[0] + j);
  for (let i = 0, cell = 0; i < rows.length; i++, cell += offsets.length) {
    const start = range.index(rows[i], 0);
    if (isRun) amounts.set(numbers.subarray(start + offsets[0], start + offsets[0] + offsets.length), cell);
    else for (let j = 0; j < offsets.length; j++) amounts[cell + j] = numbers[start + offsets[j]];
  }
  for (let cell = nextNaN(amounts, 0), readWord; cell >= 0; cell = nextNaN(amounts, cell + 1))
    amounts[cell] = (readWord ??= wordReader(area, manner))(cell, rowIn(area, cell), columnIn(area, cell));
  return amounts;
}

function wordReader(area: Area, manner: Manner): (cell: number, row: number, column: number) => number {
  const { range } = area;
  let mark: string | null | undefined;
  return (cell, row, column) => {
    const { kind, numeral } = range.meaning(row, column);
    if (kind === "blank" || kind === "dash") return 0;
    if (kind === "free" && manner.mayBeFree) return NaN;
    let value = numeral ? valueOfNumeral(numeral, mark) : NaN;
    if (numeral && Number.isNaN(value)) value = valueOfNumeral(numeral, (mark = decimalMarkOf(area)));
    if (!Number.isNaN(value)) return value;

    const typed = tidy(range.value(row, column));
    const facts = { subject: manner.subject?.(cell) ?? { at: range.positionOf(row, column) }, typed };
    if (kind === "error") throw range.fault("errorInCell", facts, row, column);
    if (numeral) throw range.fault("twoReadings", { ...facts, ...numeral }, row, column);
    const remedies = manner.remedies?.(cell) ?? [];
    // An option takes one text from a message, so "nil" is offered for the first such text only.
    const mayBeNil = manner.remedies && !range.source.nil && (isMissingMark(typed) || remedies.length === 0);
    const offered = mayBeNil ? [{ option: "nil", value: typed }] : remedies;
    throw range.fault(
      "textInCell",
      { ...facts, mayBeFree: manner.mayBeFree ?? false, hasNil: range.source.nil !== undefined },
      row,
      column,
      offered,
    );
  };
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
