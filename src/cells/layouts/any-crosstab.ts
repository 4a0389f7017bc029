import type { Frame } from "../frame/edges";
import { sidesOf, usualLines } from "../frame/sides";
import type { Range } from "../range";
import type { Sheet, TableOptions } from "../sheet";
import { candidatesOf } from "../totals/for-side";
import { pairInOrder } from "../totals/in-order";
import { pairWith } from "../totals/pairing";
import { stackedTotals } from "../totals/stacked";
import { vectorIn, type TotalsRange, type Vector } from "../totals/vector";
import { readBlock } from "./block";
import { readPivot } from "./pivot";
import { readFramed } from "./two-way";

/** A table that is no list: a block, a two-way table or a pivot table. `ranges` has null for omitted totals. */
export function readCrosstab(
  frame: Frame,
  ranges: readonly (Range | null)[],
  totals: readonly TotalsRange[],
  { labels = "auto" }: TableOptions,
): Sheet {
  const depth = Math.max(frame.headerRows.length, frame.labelColumns.length);
  const vectors = totals.flatMap(({ vector }) => vector ?? []);
  if (depth <= 1 && vectors.length === totals.length && isBlock(frame, ranges, vectors))
    return readBlock(frame, vectors);

  const sided = ranges.length <= 2 ? bySide(frame, ranges, totals) : null;
  if (!sided) return readPivot(frame, totals);
  // Several lines of labels may be variables, or only codes and names for the same lines.
  const isPivot = depth > 1 && (vectors.length === 0 || lineCounts(frame)[1] === 1 || !fitsLines(frame, sided));
  return isPivot ? readPivot(frame, totals) : readFramed(frame, sided, labels);
}

const lineCounts = (frame: Frame): number[] => sidesOf(frame).map((side) => usualLines(side).length);

/** Whether each set of unlabelled totals has a number for every line of its side. */
function fitsLines(frame: Frame, sided: readonly (Range | null)[]): boolean {
  const sides = sidesOf(frame);
  return sided.every((range, k) => {
    const vector = range && vectorIn(range);
    return !vector || pairInOrder(sides[k], vector) !== null;
  });
}

/** Two sets of totals are those of the rows and columns, unless they fit the cells only in another shape. */
function isBlock(frame: Frame, ranges: readonly (Range | null)[], vectors: readonly Vector[]): boolean {
  if (ranges.length > 2) return true;
  const [rows, columns] = lineCounts(frame);
  const [first, second = 1] = vectors.map((vector) => vector.rows.length);
  const isLabelled = frame.headerRows.length + frame.labelColumns.length > 0;
  if (ranges.length === 1) return !isLabelled;
  const isSwapped = first === columns && rows > 1 && columns > 1;
  return vectors.length === 2 && first * second === rows * columns && first !== rows && !isSwapped;
}

/** The row totals and the column totals of a two-way table, in whichever order they came. Null for any other totals. */
function bySide(
  frame: Frame,
  ranges: readonly (Range | null)[],
  totals: readonly TotalsRange[],
): (Range | null)[] | null {
  const variables = sidesOf(frame).map(candidatesOf);
  const sidesFor = (range: Range | null | undefined): number[] => {
    if (!range || totals.some((one) => one.range === range && one.vector)) return [0, 1];
    if (stackedTotals(range, variables.flat())) return [];
    const pairing = pairWith(range, variables.flat());
    if (!pairing) return [0, 1];
    if (pairing.candidates.length > 1) return [];
    const fitting = [0, 1].filter((side) => variables[side].some((one) => pairing.candidates[0].includes(one)));
    // A header that both ranges share, such as Zone, does not tell their sides apart.
    const isShared =
      ranges.length === 2 &&
      ranges.every(
        (other) => other && pairWith(other, variables.flat())?.candidates[0][0] === pairing.candidates[0][0],
      );
    return isShared ? [0, 1].filter((side) => pairWith(range, variables[side])) : fitting;
  };
  const [first, second] = [sidesFor(ranges[0]), sidesFor(ranges[1])];
  if (first.includes(0) && second.includes(1)) return [ranges[0], ranges[1] ?? null];
  return first.includes(1) && second.includes(0) ? [ranges[1] ?? null, ranges[0]] : null;
}
