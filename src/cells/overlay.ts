import { diagnostic, type Diagnostic } from "../messages/diagnostic";
import { positionIn, readAmounts, type Area } from "./amounts";
import type { Body, SumLine } from "./compile/body";
import { Range, span } from "./range";
import { keyOf, shown, tidy } from "./text";

/** Which of a table's cells keep their `values`; undefined if none does. */
export function readFixed(
  range: Range,
  body: Body,
  values: ArrayLike<number>,
): { marks: Uint8Array; notes: Diagnostic[] } | undefined {
  if (range.isSingle && !isMarked(range, 0, 0)) return undefined;
  const area = overlay(range, body);
  const marks = new Uint8Array(area.rows.length * area.columns.length);
  let cell = 0;
  for (const row of area.rows)
    for (const column of area.columns) marks[cell++] = isMarked(area.range, row, column) ? 1 : 0;
  const isValue = (mark: number, at: number): boolean =>
    mark > 0 && ![0, 1, values[at]].includes(area.range.amount(...positionIn(area, at)));
  const odd = marks.findIndex(isValue);
  const notes =
    odd < 0 ? [] : [diagnostic("fixedHoldsValues", { at: area.range.positionOf(...positionIn(area, odd)) })];
  return marks.includes(1) ? { marks, notes } : undefined;
}

function isMarked(range: Range, row: number, column: number): boolean {
  const kind = range.kind(row, column);
  if (kind === "error")
    throw range.fault(
      "errorInCell",
      { subject: { at: range.positionOf(row, column) }, typed: tidy(range.value(row, column)) },
      row,
      column,
    );
  if (kind === "number" || kind === "numeral" || kind === "code") return range.amount(row, column) !== 0;
  return kind !== "blank" && range.key(row, column) !== "false";
}

/** One bound, or one for each cell with `none` where it is blank or 0; undefined if there is no bound. */
export function readBound(range: Range, body: Body, none: number): number | Float64Array | undefined {
  const area = range.isSingle ? { range, rows: [0], columns: [0] } : overlay(range, body);
  const bounds = readAmounts(area);
  if (bounds.every((bound) => bound === 0)) return undefined;
  return range.isSingle ? bounds[0] : bounds.map((bound) => (bound === 0 ? none : bound));
}

/** The cells of a range that lie over the table's data cells. */
export function overlay(given: Range, body: Body): Area {
  const { range: table } = body;
  const range = padded(given, body);
  const rows = cover(range, table, body.rows, body.headerRows, body.sumRows);
  const isOneColumn = body.added !== undefined && range.columns === 1;
  const columns = isOneColumn
    ? { lines: [0], shift: null }
    : cover(range.flipped, table.flipped, body.columns, body.labelColumns, body.sumColumns);
  if (!rows || !columns) {
    const [own, values] = [
      [given.rows, given.columns],
      [body.rows.length, body.columns.length],
    ];
    throw range.fault("overlayMisshapen", {
      range: range.source.name,
      own,
      table: body.added ? null : [table.rows, table.columns],
      values,
    });
  }
  if (columns.shift !== null) checkLabels(range, table, rows.lines, body.rows, body.labelColumns, columns.shift);
  if (rows.shift !== null && !body.isList)
    checkLabels(range.flipped, table.flipped, columns.lines, body.columns, body.headerRows, rows.shift);
  return { range, rows: rows.lines, columns: columns.lines };
}

interface Cover {
  /** The range's rows that lie over the data rows. */
  readonly lines: readonly number[];
  /** The row of the table at which the range starts; null if it has only the data rows, without the gaps. */
  readonly shift: number | null;
}

/** A range may span the whole table, or its data with or without its labels and its Total lines. */
function cover(
  range: Range,
  table: Range,
  data: readonly number[],
  labels: readonly number[],
  sums: readonly SumLine[],
): Cover | null {
  const last = data[data.length - 1];
  const whole = Math.max(table.rows, last + 1);
  const from = (shift: number): Cover => ({ lines: data.map((line) => line - shift), shift });
  if (range.rows === whole) return from(0);
  if (range.rows === data.length) return { lines: span(0, data.length), shift: null };

  const ends = [last, Math.max(last, sums.at(-1)?.index ?? 0), whole - 1];
  const starts = [...new Set([data[0], Math.min(labels[0] ?? data[0], data[0])])].filter((start) =>
    ends.includes(start + range.rows - 1),
  );
  if (starts.length < 2) return starts.length > 0 ? from(starts[0]) : null;
  const keysIn = (one: Range, row: number): string[] =>
    span(0, one.columns)
      .filter((column) => !one.isEmpty(row, column))
      .map((column) => keyOf(one.value(row, column)));
  const [own, labelled] = [new Set(keysIn(range, 0)), keysIn(table, labels[0])];
  return from(starts[2 * labelled.filter((key) => own.has(key)).length > labelled.length ? 1 : 0]);
}

/** Cells are paired by position, so labels in another order, or a mark among the labels, would go unnoticed. */
function checkLabels(
  range: Range,
  table: Range,
  own: readonly number[],
  lines: readonly number[],
  labelColumns: readonly number[],
  shift: number,
): void {
  for (const column of labelColumns.filter((index) => index >= shift && index - shift < range.columns))
    own.forEach((row, i) => {
      const [label, expected] = [range.value(row, column - shift), table.value(lines[i], column)];
      if (
        label === expected ||
        [keyOf(expected), "", "0", "false"].includes(keyOf(label)) ||
        table.isEmpty(lines[i], column)
      )
        return;
      const facts = { at: range.positionOf(row, column - shift), typed: shown(label), label: shown(expected) };
      throw range.fault("overlayMislabelled", facts, row, column - shift);
    });
}

/** Whole columns end where their contents do, so the table's decide. */
function padded(range: Range, { range: table }: Body): Range {
  const { rows, columns, numbers, codes, words, cut } = range.grid;
  if (!cut) return range;
  const height = table.rows;
  const grid = {
    rows: height,
    columns,
    words,
    numbers: new Float64Array(height * columns),
    codes: new Int32Array(height * columns),
  };
  grid.numbers.set(numbers.subarray(0, Math.min(rows, height) * columns));
  if (codes) grid.codes.set(codes.subarray(0, Math.min(rows, height) * columns));
  return new Range(grid, range.source);
}
