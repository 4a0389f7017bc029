import { labelsIn } from "../levels";
import { memo } from "../memo";
import { span, type Range } from "../range";
import type { LabelsOption } from "../sheet";
import { keyOf } from "../text";
import { groupOfSubtotal, hintsAtTotal, isTotalLabel, isYear, namesCategory, wordsOf } from "../vocabulary";
import { flip, type Frame } from "./edges";
import { holdsAmount, isEmptyLine } from "./tally";

/** What one range of labelled totals says about the table: the labels it may carry, and its headers. */
export interface Hint {
  readonly side: "rows" | "columns" | "either";
  readonly labelSets: readonly ReadonlySet<string>[];
  readonly names: ReadonlySet<string>;
}

/** Adds the lines of labels that are numbers, where the option, a blank corner or the totals show them. */
export function withNumericLabels(start: Frame, labels: LabelsOption, hints: readonly Hint[]): Frame {
  const onColumns = (frame: Frame, step: (flipped: Frame) => Frame): Frame => flip(step(flip(frame)));
  let frame = start;
  if (labels === "auto" || labels === "both") {
    frame = fromNumerals(frame);
    frame = fromBlankCorner(opensWithZero(frame, hints) ? frame : onColumns(frame, fromBlankCorner));
    for (const hint of hints.filter(({ labelSets }) => labelSets.length > 0)) {
      if (hint.side !== "columns") frame = fromName(fromText(frame, hint), hint);
      const onRows = hint.side !== "columns";
      const across = hint.side !== "rows";
      if (onRows && frame.headerRows.length === 0) frame = fromNamedCorner(frame, hint);
      if ((onRows && isCarried(frame, hint)) || (across && isCarried(flip(frame), hint))) continue;
      const extended = onRows ? fromTotals(frame, hint) : frame;
      frame = extended === frame && across ? onColumns(frame, (flipped) => fromTotals(flipped, hint)) : extended;
    }
    frame = fromRepeats(onColumns(frame, fromRepeats));
  }
  if (labels === "columns" || labels === "both") frame = onColumns(frame, withLabelColumn);
  if (labels === "rows" || labels === "both") frame = withLabelColumn(frame);
  return frame;
}

/** Whether a 0 that could be a blank corner is the first label, as in 0, 1-2, 3+. */
function opensWithZero(frame: Frame, hints: readonly Hint[]): boolean {
  const { range, labelColumns, top, left, bottom } = frame;
  if (labelColumns.length !== 1 || !hints.some(({ side, labelSets }) => side !== "columns" && labelSets[0]?.has("0")))
    return false;
  return (
    span(top, bottom).filter((row) => range.value(row, labelColumns[0]) === 0 && holdsAmount(range, row, left))
      .length === 1
  );
}

/** The next few columns that hold numbers, but never the last. */
function nextColumns({ range, top, left, bottom, right }: Frame, most: number): number[] {
  const found: number[] = [];
  for (let column = left; column < right - 1 && found.length < most; column++)
    if (holdsAmount(range.flipped, column, top, bottom)) found.push(column);
  return found;
}

function through(frame: Frame, last: number): Frame {
  const { range, top, left, bottom } = frame;
  const more = span(left, last + 1).filter(
    (column) => column === last || !isEmptyLine(range.flipped, column, top, bottom),
  );
  return { ...frame, left: last + 1, labelColumns: [...frame.labelColumns, ...more] };
}

function withLabelColumn(frame: Frame): Frame {
  if (frame.labelColumns.length > 0 || frame.left >= frame.range.columns - 1) return frame;
  return through(frame, nextColumns(frame, 1)[0] ?? frame.left);
}

const distinctKeys = memo((range: Range, column: number, top: number, bottom: number): string[] => {
  const labels = new Set(span(top, bottom).map((row) => range.value(row, column)));
  return [...new Set([...labels].map(keyOf))].filter(
    (key) => key !== "" && !isTotalLabel(key) && !groupOfSubtotal(key),
  );
});

const keysIn = ({ range, top, bottom }: Frame, column: number): string[] => distinctKeys(range, column, top, bottom);

/** Numbers that start from a blank corner beside a full line of text labels are labels. */
function fromBlankCorner(frame: Frame): Frame {
  const { range, headerRows, labelColumns, top, bottom, right } = frame;
  const [column] = headerRows.length > 0 ? nextColumns(frame, 1) : [];
  if (column === undefined || !headerRows.every((row) => range.isEmpty(row, column))) return frame;
  const later = span(column + 1, right).filter((other) => holdsAmount(range.flipped, other, top, bottom));
  const labelled = later.filter((other) => headerRows.some((row) => !range.isEmpty(row, other)));
  if (2 * labelled.length <= later.length || identifiesRows(frame, labelColumns)) return frame;
  return fromBlankCorner(through(frame, column));
}

/** A first row and column of numbers stored as text, around true numbers and a corner that is none. */
function fromNumerals(frame: Frame): Frame {
  const { range, bottom, right } = frame;
  const [[row], [column]] = [nextColumns(flip(frame), 1), nextColumns(frame, 1)];
  if (frame.headerRows.length + frame.labelColumns.length > 0 || row === undefined || column === undefined)
    return frame;
  const isText = (r: number, c: number): boolean => !["number", "blank", "dash"].includes(range.kind(r, c));
  const isFramed =
    (range.isEmpty(row, column) || range.kind(row, column) === "text") &&
    span(column + 1, right).every((other) => isText(row, other) && !isText(row + 1, other)) &&
    span(row + 1, bottom).every((other) => isText(other, column));
  return isFramed ? through(flip(through(flip(frame), row)), column) : frame;
}

/** Years, or whole numbers under a header such as Age, beside outer labels that leave rows unnamed or alike. */
function fromRepeats(frame: Frame): Frame {
  const { range, headerRows, labelColumns, top, bottom } = frame;
  const [column] = labelColumns.length > 0 ? nextColumns(frame, 1) : [];
  if (column === undefined || identifiesRows(frame, labelColumns)) return frame;
  const cells = span(top, bottom)
    .filter((row) => !range.isEmpty(row, column))
    .map((row) => range.value(row, column));
  const isHeaded = headerRows.some((row) => namesCategory(wordsOf(String(range.value(row, column)))));
  return new Set(cells).size < cells.length && cells.every(isHeaded ? Number.isInteger : isYear)
    ? through(frame, column)
    : frame;
}

/** Whether these columns already give each row that holds numbers a label of its own. */
function identifiesRows({ range, top, left, bottom, headerRows }: Frame, columns: readonly number[]): boolean {
  const last = columns.at(-1);
  if (last === undefined) return false;
  const isSum = (row: number): boolean => columns.some((column) => hintsAtTotal(keyOf(range.value(row, column))));
  const rows = span(top, bottom).filter((row) => holdsAmount(range, row, left) && !isSum(row));
  // The first row may yet prove to be a header, with a blank corner.
  const labels = labelsIn(range, rows, last).slice(headerRows.length > 0 ? 0 : 1);
  return !labels.includes("") && (columns.length > 1 || new Set(labels).size === labels.length);
}

function carries(frame: Frame, column: number, { labelSets }: Hint): boolean {
  const all = keysIn(frame, column);
  return labelSets.some((set) => {
    const keys = frame.range.zeroMayBeBlank && !set.has("0") ? all.filter((key) => key !== "0") : all;
    const shared = 2 * set.size > keys.length ? keys.filter((key) => set.has(key)).length : 0;
    return 2 * shared > keys.length && 2 * shared >= set.size;
  });
}

/** Text labels need only meet the totals' once: a misspelling must not send the search into the numbers. */
const isCarried = (frame: Frame, hint: Hint): boolean =>
  frame.labelColumns.some(
    (column) =>
      carries(frame, column, hint) ||
      keysIn(frame, column).some((key) => Number.isNaN(Number(key)) && hint.labelSets.some((set) => set.has(key))),
  );

/** A column of numbers whose header also heads labels in the totals. */
function fromName(frame: Frame, hint: Hint): Frame {
  const { range, headerRows } = frame;
  const isNamed = (column: number): boolean =>
    headerRows.some((row) => hint.names.has(keyOf(range.value(row, column)))) && carries(frame, column, hint);
  const last = nextColumns(frame, 8).filter(isNamed).at(-1);
  return last === undefined ? frame : through(frame, last);
}

/** A row of numbers whose first cell heads the labels in the totals, as "Region" does in Region, 2020, 2021. */
function fromNamedCorner(frame: Frame, hint: Hint): Frame {
  const [row] = nextColumns(flip(frame), 1);
  const isNamed = (column: number): boolean => hint.names.has(keyOf(frame.range.value(row, column)));
  return row !== undefined && frame.labelColumns.some(isNamed) ? flip(through(flip(frame), row)) : frame;
}

/** A column of text that the totals carry as labels, where it is not at the left. */
function fromText(frame: Frame, hint: Hint): Frame {
  const { range, top, left, bottom } = frame;
  if (frame.labelColumns.length > 0 || !range.grid.codes) return frame;
  const column = span(left, range.columns).find(
    (other) => !holdsAmount(range.flipped, other, top, bottom) && carries(frame, other, hint),
  );
  return column === undefined ? frame : { ...frame, labelColumns: [column] };
}

/** A column of numbers that the totals carry as labels. If its first cell is none of them, that is a corner. */
function fromTotals(frame: Frame, hint: Hint): Frame {
  // Small counts can pass for codes, so totals that may be for either side go only to one that lacks labels.
  if (hint.side === "either" && identifiesRows(frame, frame.labelColumns)) return frame;
  const [row] = nextColumns(flip(frame), 1);
  const below = row === undefined || frame.headerRows.length > 0 ? frame : flip(through(flip(frame), row));
  const column = nextColumns(frame, 2).find((next) => carries(frame, next, hint) || carries(below, next, hint));
  if (column === undefined) return frame;
  if (below === frame) return through(frame, column);

  const corner = frame.range.value(row, column);
  const isLabel =
    hint.labelSets.some((set) => set.has(keyOf(corner))) && !(corner === 0 && keysIn(below, column).includes("0"));
  const isCorner = !isLabel && (corner === 0 || typeof corner !== "number");
  return through(isCorner ? below : frame, column);
}
