// Lines of numbers that look like labels: years, dates, zone numbers and codes.
import { namesCategory, wordsOf } from "../headers";
import type { Range } from "../range";
import { BITS } from "../reading";
import { columnBits, textBits, wholeNumbers } from "./first-line";
import { flip, nextColumns, type Frame } from "./frame";
import type { Hint } from "./labels";
import { areDistinct, patternBits, rises } from "./patterns";
import { tally } from "./tally";

/** The first row or column of numbers, or both where they meet in a corner that holds no number. */
export interface Suspect {
  readonly row?: number;
  readonly column?: number;
  readonly bits: number;
}

/** The likeliest labels among the lines that are `open` to doubt, for rows and for columns; null if none is likely. */
export function suspectIn(frame: Frame, open: readonly boolean[], hints: readonly Hint[]): Suspect | null {
  const { range, headerRows, labelColumns } = frame;
  const [row] = open[0] ? nextColumns(flip(frame), 1) : [];
  const [column] = open[1] ? nextColumns(frame, 1) : [];
  const isBare = row !== undefined && column !== undefined && headerRows.length + labelColumns.length === 0;
  const suspects: Suspect[] =
    isBare && (range.isEmpty(row, column) || range.kind(row, column) === "text")
      ? [{ row, column, bits: cornerBits(frame, row, column) }]
      : [
          { row, bits: row === undefined ? 0 : columnBits(flip(frame), row, hints) },
          { column, bits: column === undefined ? 0 : columnBits(frame, column, hints) },
        ];
  const [best] = suspects.sort((a, b) => b.bits - a.bits);
  // It takes a miscount of both sides' totals to mislead about a corner, so there a hint is worth following.
  return best.bits >= (suspects.length === 1 ? BITS.hint : BITS.doubt) ? best : null;
}

/** Zones numbered along both edges, round a corner that is blank or names them. */
function cornerBits({ range, bottom, right }: Frame, row: number, column: number): number {
  const lineOf = (view: Range, at: number, from: number, to: number): number[] => wholeNumbers(view, at, from + 1, to);
  const [down, across] = [lineOf(range, column, row, bottom), lineOf(range.flipped, row, column, right)];
  const [nextDown, nextAcross] = [
    lineOf(range, column + 1, row, bottom),
    lineOf(range.flipped, row + 1, column, right),
  ];
  const isFull = (view: Range, at: number, from: number, to: number): boolean =>
    2 * tally(view, at, from + 1, to).filled > to - from - 1;
  if (
    Math.min(down.length, across.length) < 2 ||
    !isFull(range.flipped, column, row, bottom) ||
    !isFull(range, row, column, right)
  )
    return 0;
  const isZero = range.kind(row, column) === "number";
  // A table of distances or of trips has an empty diagonal, and may be symmetric.
  const isHollow = range.amount(row + 1, column + 1) === 0;
  if (
    isZero &&
    isHollow &&
    nextAcross.join() === nextDown.join() &&
    down.length < 5 + Number(nextAcross[0] === 1) * right
  )
    return 0;
  if (!areDistinct(down) || !areDistinct(across)) return 0;

  const isMirrored = down.join() === across.join();
  const asText =
    textBits(range, column, column + 1, row + 1, bottom) + textBits(range.flipped, row, row + 1, column + 1, right);
  const patterns = patternBits(down, nextDown) + patternBits(across, nextAcross) + (asText > BITS.hint ? BITS.sure : 0);
  const order = rises(down) && rises(across) ? 2 : 0;
  if (range.kind(row, column) === "text") {
    const isNamed = /[\\/]/.test(range.key(row, column)) || namesCategory(wordsOf(String(range.value(row, column))));
    return patterns + BITS.doubt + order + (isNamed ? 4 : 0) + (isMirrored ? 4 : 0);
  }
  const mirror = isMirrored && !(isHollow && nextAcross.join() === nextDown.join()) ? Math.min(down.length, 4) : 0;
  return isZero
    ? Math.max(patterns + mirror, order > 0 ? BITS.hint : 0)
    : patterns + 2 * order + mirror + (isHollow ? 0 : 1);
}
