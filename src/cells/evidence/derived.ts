// A table's first and last lines, where they are about the others: means, extremes, running totals, shares, ranks and bases.
import { wholeOf } from "../../problem/sums";
import { span } from "../range";
import { BITS, isLabelledTotal } from "../reading";
import { isTotalLabel } from "../vocabulary";
import { agreementOf } from "./chance";
import { lastDigitOf } from "./digits";
import { figuresOf, isRounded, MOST_FOR_SHARES, sumAt, sumOf, type Lines } from "./figures";
import { matrixOf } from "./subtotals";

/** How many lines from the end are tried. */
const REACH = 4;
/** Small counts run from 1 up to less than this too often. */
const FEWEST_PLACES = 5;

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
  if (isMean) found.push(last);
  const isAboutRest = (line: number): boolean =>
    !found.includes(line) &&
    (isShareOfRest(all, line) || isBaseOfShares(all, line) || (line === last && isRank(all, line)));
  return across.length > 1 ? [...found, ...[lines[0], last].filter(isAboutRest)] : found;
}

const sumOfRest = ({ side, lines }: Lines, line: number, column: number): number =>
  lines.reduce((sum, other) => (other === line ? sum : sum + side.range.amount(other, column)), 0);

/** Whether a line adds up to 1 or 100, and gives each column's share of all the other lines. */
function isShareOfRest(all: Lines, line: number): boolean {
  const whole = wholeOf(sumOf(all, line));
  if (!whole) return false;
  const rest = new Map(all.across.map((column) => [column, sumOfRest(all, line, column)]));
  const total = [...rest.values()].reduce((a, b) => a + b);
  const shareAt = (column: number): number => (whole * (rest.get(column) as number)) / total;
  // Shares that are all in proportion, as a seed's may be, are a table of their own.
  return total > MOST_FOR_SHARES && isRounded(all.side.range, line, all.across, shareAt);
}

/** Whether a line has counts, and the other lines their shares: in each column those add up to 1 or 100. */
function isBaseOfShares(all: Lines, line: number): boolean {
  const { side, lines, across } = all;
  const isCount = (column: number): boolean => {
    const count = side.range.amount(line, column);
    return Number.isInteger(count) && count > 1 && count !== 100;
  };
  const addsUpTo = (whole: number): boolean =>
    across.every((column) => Math.abs(sumOfRest(all, line, column) / whole - 1) <= (across.length > 2 ? 0.011 : 0.003));
  // In a flat seed of 11 rows of 10, any ten add up to 100 too.
  const isFlat = (): boolean => new Set(figuresOf(all, line)).size === 1 && side.range.amount(line, across[0]) < 100;
  return lines.length > 2 && across.every(isCount) && (addsUpTo(1) || addsUpTo(100)) && !isFlat();
}

/** Whether a line has each number from 1 up, once, beside far larger ones. */
function isRank(all: Lines, line: number): boolean {
  const { side, lines, across } = all;
  const { length } = across;
  const isPlace = (column: number): boolean => {
    const place = side.range.amount(line, column);
    return Number.isInteger(place) && place >= 1 && place <= length;
  };
  if (length < FEWEST_PLACES || !across.every(isPlace) || new Set(figuresOf(all, line)).size < length) return false;
  return sumOf(all, lines[lines.length - 2]) > 10 * sumOf(all, line);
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
  const isExtreme = (sign: number): boolean =>
    across.every((column) => isBeyond(column, sign) && sourceAt(column) !== undefined) &&
    across.some((column) => range.amount(line, column) !== sumAt(range, before, column)) &&
    new Set(across.map(sourceAt)).size > 1 &&
    digitsIn(across.map((column) => range.amount(line, column))) >= FEWEST_DIGITS;
  const first = sumAt(range, before, across[0]);
  const isSumIn = (unit: number): boolean =>
    first >= unit &&
    isRounded(range, line, across, (column) => (column === across[0] ? first : sumAt(range, before, column)) / unit);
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
  const all = across.map((column) => sumAt(range, before, column));
  return [all, ...before.slice(-REACH).map(amounts)].some((steps) => {
    let sum = 0;
    const running = new Map(across.map((column, j) => [column, (sum += steps[j])]));
    return [1, sum, sum / 100].some((whole) =>
      isRounded(range, line, across, (column) => (running.get(column) as number) / whole, whole === 1),
    );
  });
}
