// Labels that are numbers, or that stand after the numbers: what the totals and a blank corner prove.
import { labelsIn } from "../levels";
import { span } from "../range";
import { groupOfSubtotal, hintsAtTotal, isTotalLabel } from "../vocabulary";
import { flip, nextColumns, through, type Frame } from "./frame";
import { holdsAmount, tally } from "./tally";

/** What one range of labelled totals says about the table: the labels it may carry, and its headers. */
export interface Hint {
  readonly side: "rows" | "columns" | "either";
  readonly labelSets: readonly ReadonlySet<string>[];
  readonly names: ReadonlySet<string>;
}

const onColumns = (frame: Frame, step: (flipped: Frame) => Frame): Frame => flip(step(flip(frame)));

export function withProvenLabels(start: Frame, hints: readonly Hint[]): Frame {
  let frame = fromBlankCorner(opensWithZero(start, hints) ? start : onColumns(start, fromBlankCorner));
  frame = onColumns(fromFarSide(frame), fromFarSide);
  for (const hint of hints) {
    if (hint.labelSets.length === 0) continue;
    const down = hint.side !== "columns";
    const across = hint.side !== "rows";
    if (down) frame = fromName(frame, hint);
    if ((down && isCarried(frame, hint)) || (across && isCarried(flip(frame), hint))) continue;
    const extended = down ? fromTotals(frame, hint) : frame;
    frame = extended === frame && across ? onColumns(frame, (flipped) => fromTotals(flipped, hint)) : extended;
  }
  return frame;
}

/** The frame with at least one column of labels. */
export function withLabelColumn(frame: Frame): Frame {
  if (frame.labelColumns.length > 0 || frame.left >= frame.range.columns - 1) return frame;
  return through(frame, nextColumns(frame, 1)[0] ?? frame.left);
}

/** Whether a 0 that could be a blank corner is the first label, as in 0, 1-2, 3+. */
function opensWithZero(frame: Frame, hints: readonly Hint[]): boolean {
  const { range, labelColumns, top, left, bottom } = frame;
  if (labelColumns.length !== 1 || !hints.some(({ side, labelSets }) => side !== "columns" && labelSets[0]?.has("0")))
    return false;
  const isZero = (row: number): boolean => range.value(row, labelColumns[0]) === 0 && holdsAmount(range, row, left);
  return span(top, bottom).filter(isZero).length === 1;
}

/** Numbers that start from a blank corner beside a full line of text labels are labels. */
function fromBlankCorner(frame: Frame): Frame {
  const { range, headerRows, top, bottom, right } = frame;
  const column = headerRows.length > 0 ? nextColumns(frame, 1).at(0) : undefined;
  if (column === undefined || !headerRows.every((row) => range.isEmpty(row, column))) return frame;
  const later = span(column + 1, right).filter((other) => holdsAmount(range.flipped, other, top, bottom));
  const labelled = later.filter((other) => headerRows.some((row) => !range.isEmpty(row, other)));
  if (2 * labelled.length <= later.length || identifiesRows(frame) || mayHoldSums(frame, column)) return frame;
  return fromBlankCorner(through(frame, column));
}

/** Whether the later columns add up to this one in most rows: once, or more often if they have sums among them. */
export function mayHoldSums({ range, top, bottom, right }: Frame, column: number): boolean {
  const rows = span(top, Math.min(bottom, top + 20)).filter((row) => range.amount(row, column) > 0);
  const times = rows.map(
    (row) =>
      span(column + 1, right).reduce((sum, other) => sum + range.amount(row, other), 0) / range.amount(row, column),
  );
  return (
    right - column > 2 &&
    [1, 2, 3].some(
      (whole) => 2 * times.filter((one) => Math.abs(one / whole - 1) < 0.02).length > Math.max(rows.length, 1),
    )
  );
}

/** Columns of text after the last number, with a label for most rows. */
function fromFarSide(frame: Frame): Frame {
  const { range, top, bottom, right, labelColumns } = frame;
  if (right === range.columns || labelColumns.length > 0) return frame;
  const filled = span(top, bottom).filter((row) => holdsAmount(range, row)).length;
  const isLabels = (column: number): boolean =>
    2 * tally(range.flipped, column, top, bottom).wording > Math.max(filled, 2);
  return { ...frame, labelColumns: span(right, range.columns).filter(isLabels) };
}

/** Whether the label columns already give each row that holds numbers a label of its own. */
export function identifiesRows({ range, top, left, bottom, headerRows, labelColumns }: Frame): boolean {
  const last = labelColumns.at(-1);
  if (last === undefined) return false;
  const isSum = (row: number): boolean => labelColumns.some((column) => hintsAtTotal(range.key(row, column)));
  const rows = span(top, bottom).filter((row) => holdsAmount(range, row, left) && !isSum(row));
  // The first row may yet prove to be a header, with a blank corner.
  const labels = labelsIn(range, rows, last).slice(headerRows.length > 0 ? 0 : 1);
  return !labels.includes("") && (labelColumns.length > 1 || new Set(labels).size === labels.length);
}

function keysIn({ range, top, bottom }: Frame, column: number): string[] {
  const keys = new Set<string>();
  for (let row = top; row < bottom; row++) keys.add(range.key(row, column));
  return [...keys].filter((key) => key !== "" && !isTotalLabel(key) && !groupOfSubtotal(key));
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
function isCarried(frame: Frame, hint: Hint): boolean {
  const { range, top, bottom, labelColumns } = frame;
  const isListed = (key: string): boolean => hint.labelSets.some((set) => set.has(key)) && Number.isNaN(Number(key));
  return labelColumns.some((column) => {
    for (let row = top; row < bottom; row++) if (isListed(range.key(row, column))) return true;
    return carries(frame, column, hint);
  });
}

/** A column of numbers whose header also heads labels in the totals. */
function fromName(frame: Frame, hint: Hint): Frame {
  const { range, headerRows } = frame;
  const isNamed = (column: number): boolean =>
    headerRows.some((row) => hint.names.has(range.key(row, column))) && carries(frame, column, hint);
  const last = (hint.names.size > 0 ? nextColumns(frame, 8) : []).filter(isNamed).at(-1);
  return last === undefined ? frame : through(frame, last);
}

/** A column of numbers that the totals carry as labels. If its first cell is none of them, that is a corner. */
function fromTotals(frame: Frame, hint: Hint): Frame {
  // Small counts can pass for codes, so totals that may be for either side go only to one that lacks labels.
  if (hint.side === "either" && identifiesRows(frame)) return frame;
  const [row] = nextColumns(flip(frame), 1);
  const below = row === undefined || frame.headerRows.length > 0 ? frame : flip(through(flip(frame), row));
  const column = nextColumns(frame, 2).find((next) => carries(frame, next, hint) || carries(below, next, hint));
  if (column === undefined) {
    const last = frame.right - 1;
    const isAtRight = last > frame.left && hint.side !== "either" && carries(frame, last, hint);
    return isAtRight ? { ...frame, right: last, labelColumns: [...frame.labelColumns, last] } : frame;
  }
  if (below === frame) return through(frame, column);

  const corner = frame.range.value(row, column);
  const isListed = hint.labelSets.some((set) => set.has(frame.range.key(row, column)));
  const isLabel = isListed && !(corner === 0 && keysIn(below, column).includes("0"));
  const isCorner = !isLabel && (corner === 0 || typeof corner !== "number");
  return through(isCorner ? below : frame, column);
}
