// A table's last lines, where they are worked out from those before: means, extremes and running totals.
import { span } from "../range";
import { BITS, isLabelledTotal } from "../reading";
import { isTotalLabel } from "../vocabulary";
import { agreementOf } from "./chance";
import { lastDigitOf } from "./digits";
import { isRounded, type Lines } from "./figures";
import { matrixOf } from "./subtotals";

/** How many lines from the end are tried. */
const REACH = 4;

export function derivedAmong(all: Lines): number[] {
  const { lines, across } = all;
  const found: number[] = [];
  // Once one line is found, those after it are worked out from the same lines as it is.
  let end = lines.length;
  for (let i = Math.max(lines.length - REACH, 1); i < lines.length && across.length > 1; i++) {
    const before = lines.slice(0, Math.min(i, end));
    if (!isRunningTotal(all, lines[i], before) && !summarises(all, lines[i], before)) continue;
    found.push(lines[i]);
    end = Math.min(end, i);
  }
  const last = lines[lines.length - 1];
  const isMean = found.length === 0 && lines.length > 2 && meanBits(all, last) >= 2 * BITS.sure;
  return isMean ? [last] : found;
}

/** How unlikely it is by chance that a line is so near the mean of the others. */
export function meanBits({ side, lines, across }: Lines, line: number): number {
  const hasTotal = side.levels.some(({ keys }) => keys.some(isTotalLabel));
  const others = lines.filter((other) => other !== line && !(hasTotal && isLabelledTotal(side, other)));
  const matrix = matrixOf({ range: side.range, rows: [line, ...others], columns: across });
  const found = agreementOf(matrix, 0, span(1, others.length + 1), others.length);
  return found?.misses === 0 ? found.bits : 0;
}

/** Whether a line holds the largest or the least of some lines, or their sum in thousands or millions. */
function summarises({ side: { range }, across }: Lines, line: number, before: readonly number[]): boolean {
  if (before.length < 2) return false;
  const sourceAt = (column: number): number | undefined =>
    before.find((other) => range.amount(other, column) === range.amount(line, column));
  const isBeyond = (column: number, sign: number): boolean =>
    before.every((other) => sign * (range.amount(line, column) - range.amount(other, column)) >= 0);
  const sumAt = (column: number): number => before.reduce((sum, other) => sum + range.amount(other, column), 0);
  const isExtreme = (sign: number): boolean =>
    across.every((column) => isBeyond(column, sign) && sourceAt(column) !== undefined) &&
    across.some((column) => range.amount(line, column) !== sumAt(column)) &&
    new Set(across.map(sourceAt)).size > 1 &&
    digitsIn(across.map((column) => range.amount(line, column))) >= FEWEST_DIGITS;
  const first = sumAt(across[0]);
  const isSumIn = (unit: number): boolean =>
    first >= unit && isRounded(range, line, across, (column) => (column === across[0] ? first : sumAt(column)) / unit);
  return isExtreme(1) || isExtreme(-1) || isSumIn(1e3) || isSumIn(1e6);
}

/** Fewer digits than this may well be the same by chance. */
const FEWEST_DIGITS = 7;

/** The digits that some figures have between them, without the first of each and without zeros at the end. */
const digitsIn = (figures: readonly number[]): number =>
  [...new Set(figures.map(Math.abs))]
    .filter(Boolean)
    .reduce((digits, size) => digits + Math.floor(Math.log10(size / lastDigitOf(size))), 0);

/** Whether a line adds up, from each cell to the next, one of the lines before it or all of them; perhaps as a share. */
function isRunningTotal({ side: { range }, across }: Lines, line: number, before: readonly number[]): boolean {
  const amounts = (of: number): number[] => across.map((column) => range.amount(of, column));
  if (!across.every((column, j) => j === 0 || range.amount(line, column) >= range.amount(line, across[j - 1])))
    return false;
  const all = across.map((column) => before.reduce((sum, other) => sum + range.amount(other, column), 0));
  return [all, ...before.slice(-REACH).map(amounts)].some((steps) => {
    let sum = 0;
    const running = new Map(across.map((column, j) => [column, (sum += steps[j])]));
    return [1, sum, sum / 100].some((whole) =>
      isRounded(range, line, across, (column) => (running.get(column) as number) / whole, whole === 1),
    );
  });
}
