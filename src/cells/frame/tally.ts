import { isAmount, isWording } from "../kinds";
import type { Range } from "../range";
import { tidy } from "../text";
import { isMissingMark } from "../vocabulary";

/** What a stretch of a row holds. A 0 that may be a blank counts as nothing. */
export interface Tally {
  readonly amounts: number;
  readonly wording: number;
  /** Cells that are not empty, errors included. */
  readonly filled: number;
}

export function tally(range: Range, row: number, from = 0, to = range.columns): Tally {
  let [amounts, wording, marks, filled] = [0, 0, 0, 0];
  for (let column = from; column < to; column++) {
    if (range.isEmpty(row, column)) continue;
    filled++;
    const kind = range.kind(row, column);
    if (isAmount(kind)) amounts++;
    else if (isWording(kind)) {
      wording++;
      if (marks + 1 === wording && isMissingMark(tidy(range.value(row, column)))) marks++;
    }
  }
  return marks === wording ? { amounts: amounts + marks, wording: 0, filled } : { amounts, wording, filled };
}

export const isWorded = ({ amounts, wording }: Tally): boolean => wording > amounts;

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
