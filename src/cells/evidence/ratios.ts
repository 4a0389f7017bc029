// Lines that hold one line over another: as a share, a percentage, an index, a rate or growth.
import { isRounded, MOST_FOR_SHARES, ROUNDING, sumAt, sumOf, type Lines } from "./figures";

/** How many lines back the amounts of a percentage are looked for. */
const REACH = 6;
/** Two lines that are out of proportion nearly always show it in so many cells. */
const GLANCE = 6;

const mayBeAmount = (first: number): boolean => first > 100 || Number.isInteger(first);

/** An index or a rate is seldom above this, unless it has decimals. */
const LARGEST = 300;

/** The ways to state a over b. Growth is a − b over b. */
const FORMS = [
  { scale: 1, less: 0 },
  { scale: 100, less: 0 },
  { scale: 1000, less: 0 },
  { scale: 1, less: 1 },
  { scale: 100, less: 1 },
];

export function ratiosAmong(all: Lines): number[] {
  const { side, lines, across } = all;
  if (across.length < 2) return [];
  const firsts = lines.map((line) => side.range.amount(line, across[0]));
  if (!firsts.some(mayBeAmount)) return [];
  const sums: number[] = [];
  const isSmall = (first: number): boolean => first !== 0 && (first <= LARGEST || !Number.isInteger(first));
  const isRatio = (i: number): boolean =>
    isOverLine(all, firsts, i) || (firsts[i] > 0 && firsts[i] <= 100 && isOverOwnSum(all, firsts, sums, i));
  const found = lines.filter((_, i) => isSmall(firsts[i]) && isRatio(i));
  return [...new Set([...found, ...overUnstatedTotals(all, firsts)])];
}

/** `firsts` has the first cell of each line. Those alone rule out most pairs. */
function isOverLine({ side: { range }, lines, across }: Lines, firsts: readonly number[], i: number): boolean {
  const from = Math.max(i - REACH, 0);
  const slack = slackOf(firsts[i]);
  for (let a = from; a < i; a++)
    for (let b = from; b < i && mayBeAmount(firsts[a]); b++) {
      if (a === b || firsts[b] === 0 || !mayBeAmount(firsts[b])) continue;
      for (let k = 0; k < FORMS.length; k++) {
        const { scale, less } = FORMS[k];
        if (Math.abs(firsts[i] - scale * (firsts[a] / firsts[b] - less)) > slack) continue;
        const figure = (column: number): number =>
          scale * (range.amount(lines[a], column) / range.amount(lines[b], column) - less);
        if (isRounded(range, lines[i], across, figure)) return true;
      }
    }
  return false;
}

/** How far a figure may be from the one that it was rounded from. */
const slackOf = (stated: number): number => (Number.isInteger(stated) ? 1 : 0.1) * ROUNDING + 1e-3;

/** `sums` has the sums that have been needed so far. */
function isOverOwnSum(all: Lines, firsts: readonly number[], sums: number[], i: number): boolean {
  const { lines } = all;
  for (let part = Math.max(i - REACH, 0); part < i; part++) {
    if (!mayBeAmount(firsts[part]) || !mayBeInProportion(all, lines[i], lines[part])) continue;
    // The sum counts a line twice, or three times, where sums stand among the cells.
    const sum = (sums[part] ??= sumOf(all, lines[part]));
    for (let times = 1; times <= 3 && sum > MOST_FOR_SHARES; times++)
      if (isShare(all, lines[i], lines[part], () => sum / times)) return true;
  }
  return false;
}

/** Each line of amounts has a line with its share of them all, whether next to it or in a block of shares. */
function overUnstatedTotals(all: Lines, firsts: readonly number[]): number[] {
  const { side, lines } = all;
  const half = lines.length / 2;
  if (half < 2 || !Number.isInteger(half)) return [];
  for (const isShareAt of [(i: number) => i % 2 === 1, (i: number) => i >= half]) {
    if (firsts.some((first, i) => first > 100 && isShareAt(i))) continue;
    const [shares, parts] = [lines.filter((_, i) => isShareAt(i)), lines.filter((_, i) => !isShareAt(i))];
    const totals: number[] = [];
    const totalAt = (column: number): number => (totals[column] ??= sumAt(side.range, parts, column));
    // A last pair may be the total itself, and its 100%.
    for (const times of [1, 2]) {
      const isFound = (k: number): boolean => isShare(all, shares[k], parts[k], (column) => totalAt(column) / times);
      if (isFound(0) && (isFound(1) || isFound(half - 1))) return shares;
    }
  }
  return [];
}

/** If s and t are roundings of f·a and f·b, then s·b − t·a is within (|a| + |b|) roundings of 0. */
function mayBeInProportion({ side: { range }, across }: Lines, line: number, part: number): boolean {
  const s = range.amount(line, across[0]);
  const a = range.amount(part, across[0]);
  for (let j = 1; j < GLANCE && j < across.length; j++) {
    const t = range.amount(line, across[j]);
    const b = range.amount(part, across[j]);
    const rounding = ROUNDING + 1e-3 + 1e-6 * Math.abs(t);
    if (t !== 0 && Math.abs(s * b - t * a) > rounding * (Math.abs(a) + Math.abs(b))) return false;
  }
  return true;
}

/** Whether a line holds another as a fraction or a percentage of some whole. */
function isShare({ side, across }: Lines, line: number, part: number, wholeAt: (column: number) => number): boolean {
  const { range } = side;
  return [1, 100].some((scale) =>
    isRounded(range, line, across, (column) => (scale * range.amount(part, column)) / wholeAt(column)),
  );
}
