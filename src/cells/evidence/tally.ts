import { isAmount, isWording } from "../kinds";
import type { Range } from "../range";
import { tidy } from "../text";
import { isMissingMark } from "../vocabulary";

/** What a stretch of a row holds. A 0 that may be a blank counts as nothing. */
interface Tally {
  readonly amounts: number;
  readonly wording: number;
  /** Cells that are not empty, errors included. */
  readonly filled: number;
}

/** The count stops at `most` filled cells. */
export function tally(range: Range, row: number, from = 0, to = range.columns, most = Infinity): Tally {
  let amounts = 0;
  let filled = 0;
  let wording = 0;
  for (let column = from; column < to && filled < most; column++) {
    if (range.isEmpty(row, column)) continue;
    filled++;
    const kind = range.kind(row, column);
    if (isAmount(kind)) amounts++;
    else if (isWording(kind)) wording++;
  }
  const areMarks = wording > 0 && areMissingMarks(range, row, from, wording, filled);
  return areMarks ? { amounts: amounts + wording, wording: 0, filled } : { amounts, wording, filled };
}

/** x or NA marks a missing number only where it repeats or stands among numbers; else it is a label. */
function areMissingMarks(range: Range, row: number, from: number, count: number, filled: number): boolean {
  const marks: string[] = [];
  for (let column = from; marks.length < count; column++) {
    if (!isWording(range.kind(row, column))) continue;
    const text = tidy(range.value(row, column));
    if (!isMissingMark(text)) return false;
    marks.push(text);
  }
  const letters = new Set(marks.filter((text) => /^[a-z]+$/i.test(text)));
  return letters.size === 0 || (letters.size === 1 && filled > 1);
}

export function holdsAmount(range: Range, row: number, from = 0, to = range.columns): boolean {
  for (let column = from; column < to; column++)
    if (!range.isEmpty(row, column) && isAmount(range.kind(row, column))) return true;
  return false;
}

export function isEmptyLine(range: Range, row: number, from = 0, to = range.columns): boolean {
  for (let column = from; column < to; column++) if (!range.isEmpty(row, column)) return false;
  return true;
}

/** The first row that passes a test, and the one after the last. Null if none does. */
export function extent(range: Range, test: (row: number) => boolean): [start: number, end: number] | null {
  let start = 0;
  let end = range.rows;
  while (start < end && !test(start)) start++;
  while (start < end && !test(end - 1)) end--;
  return start < end ? [start, end] : null;
}
