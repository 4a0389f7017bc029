import type { Value } from "../grid";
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
  let [amounts, filled] = [0, 0];
  const words: Value[] = [];
  for (let column = from; column < to && filled < most; column++) {
    if (range.isEmpty(row, column)) continue;
    filled++;
    const kind = range.kind(row, column);
    if (isAmount(kind)) amounts++;
    else if (isWording(kind)) words.push(range.value(row, column));
  }
  const wording = areMissingMarks(words, filled) ? 0 : words.length;
  return { amounts: amounts + words.length - wording, wording, filled };
}

/** x or NA marks a missing number only where it repeats or stands among numbers; else it is a label. */
function areMissingMarks(words: readonly Value[], filled: number): boolean {
  if (!words.every((word) => isMissingMark(tidy(word)))) return false;
  const letters = new Set(words.map(tidy).filter((text) => /^[a-z]+$/i.test(text)));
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
  let [start, end] = [0, range.rows];
  while (start < end && !test(start)) start++;
  while (start < end && !test(end - 1)) end--;
  return start < end ? [start, end] : null;
}
