import { readAmounts } from "../amounts";
import { extent, isEmptyLine } from "../evidence/tally";
import { span, type Range } from "../range";

/** Totals without labels: one column of a range, which is flipped if they lie in a row. */
export interface Vector {
  readonly range: Range;
  readonly column: number;
  /** From the first total to the last, without headings and blanks around them. */
  readonly rows: readonly number[];
}

/** Null unless the numbers lie in one line, with nothing beside them. */
export function vectorIn(range: Range): Vector | null {
  const long = range.rows >= range.columns ? range : range.flipped;
  if (long.columns === 1 && !range.grid.codes) return { range: long, column: 0, rows: span(0, long.rows) };
  return columnIn(long) ?? columnIn(long.flipped);
}

function columnIn(range: Range): Vector | null {
  const isTotal = (row: number, column: number): boolean => mayBeTotal(range, row, column);
  const holds = (test: typeof isTotal): number[] => {
    const found: number[] = [];
    for (let column = 0; column < range.columns && found.length < 2; column++)
      if (extent(range, (row) => test(row, column))) found.push(column);
    return found;
  };
  const filled = holds((row, column) => isTotal(row, column) && !range.isEmpty(row, column));
  const [column = 0, other] = filled.length > 0 ? filled : holds(isTotal);
  if (other !== undefined) return null;

  let rows = span(...(extent(range, (row) => isTotal(row, column)) ?? [0, 0]));
  // Blanks that arrive as 0 may stand above a heading.
  const heading = rows.findIndex((row) => !range.isEmpty(row, column));
  if (heading > 0 && range.kind(rows[heading], column) === "text") rows = rows.slice(heading + 1);
  const isAlone = (row: number): boolean =>
    range.isEmpty(row, column) || (isEmptyLine(range, row, 0, column) && isEmptyLine(range, row, column + 1));
  const hasLabels = filled.length === 0 && range.columns > 1;
  return rows.every(isAlone) && !hasLabels ? { range, column, rows } : null;
}

export function mayBeTotal(range: Range, row: number, column: number): boolean {
  const kind = range.kind(row, column);
  return kind !== "blank" && kind !== "text";
}

/** A row or a column of plain numbers. */
export function readVector(range: Range): Float64Array {
  const vector = vectorIn(range);
  if (!vector?.rows.length) throw range.fault("notOneLine", { range: range.source.name });
  return readAmounts({ range: vector.range, rows: vector.rows, columns: [vector.column] });
}

/** A range of totals, and its numbers if it has no labels. */
export interface TotalsRange {
  readonly range: Range;
  readonly vector: Vector | null;
}
