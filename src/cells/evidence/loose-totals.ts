// Lines that are called totals but do not add up, as in chained volumes or an extract from a larger table. They are doubts.
import { BITS, hasLabel, isUndoubted, type Evidence } from "../reading";
import { hintsAtTotal, saysTotal } from "../vocabulary";
import { apart, sumOf, type Lines } from "./figures";
import { hintsAmong, type Found } from "./subtotals";

/** The gaps between a total and its members may come to this share of it; less if its label only hints at a total. */
const [WIDEST, WIDEST_FOR_HINT] = [0.05, 0.02];
/** A total that exceeds all the lines before it says something only after so many. */
const FEWEST_EXCEEDED = 3;
/** More totals than this that fail to add up are categories. */
const MOST_TOTALS = 200;

/** The totals that are near the sum of the lines beside them, or beyond that of all the lines before them. */
export function looseTotals(all: Lines, sums: Found): Evidence[] {
  const { side, lines } = all;
  const isData = (line: number): boolean => isUndoubted(sums, line);
  const suspects = side.levels.some(({ keys }) => keys.some(hintsAtTotal)) ? calledTotals(all).filter(isData) : [];
  if (suspects.length === 0 || suspects.length > MOST_TOTALS) return [];

  const data = lines.filter(isData);
  const sizes = new Map(data.map((line) => [line, sumOf(all, line)]));
  const isCalledSo = (line: number): boolean => hasLabel(side, line, saysTotal);
  const found: Evidence[] = [];
  // Inner totals are met first, and then left out of the runs of outer ones. A single figure is near some run by chance.
  for (const step of all.across.length > 1 ? [-1, 1] : [])
    for (const line of step < 0 ? suspects : [...suspects].reverse()) {
      const at = data.indexOf(line);
      const members = at < 0 ? [] : runNear(data, at, step, sizes);
      if (members.length < 2 || gapOf(all, line, members) > (isCalledSo(line) ? WIDEST : WIDEST_FOR_HINT)) continue;
      found.push({ line, role: "sum", because: "arithmetic", bits: BITS.doubt, members });
      data.splice(at, 1);
    }
  const beyond = suspects.filter((line) => isCalledSo(line) && exceedsAllBefore(data, line, sizes, sums));
  return [...found, ...beyond.map((line) => apart(line, "label"))];
}

function calledTotals({ side: { levels }, lines }: Lines): number[] {
  const hints = hintsAmong(levels, lines);
  return lines.filter((line) => levels.some(({ of }, k) => hints[k][of[line]]));
}

/** The lines on one side of `data[at]` whose sum comes nearest to it. */
function runNear(data: readonly number[], at: number, step: number, sizes: ReadonlyMap<number, number>): number[] {
  let left = sizes.get(data[at]) as number;
  let [least, end] = [Math.abs(left), at];
  for (let i = at + step; i >= 0 && i < data.length; i += step) {
    left -= sizes.get(data[i]) as number;
    if (Math.abs(left) < least) [least, end] = [Math.abs(left), i];
  }
  return step < 0 ? data.slice(end, at) : data.slice(at + 1, end + 1);
}

/** The gaps between a line and the sums of others, as a share of that line. */
function gapOf({ side: { range }, across }: Lines, line: number, members: readonly number[]): number {
  let [gaps, gross] = [0, 0];
  for (const column of across) {
    const stated = range.amount(line, column);
    gaps += Math.abs(members.reduce((left, member) => left - range.amount(member, column), stated));
    gross += Math.abs(stated);
  }
  return gaps / gross;
}

/** A line that a proven sum counts together with the one before it is data. */
function exceedsAllBefore(
  data: readonly number[],
  line: number,
  sizes: ReadonlyMap<number, number>,
  sums: Found,
): boolean {
  const before = data.slice(0, Math.max(data.indexOf(line), 0));
  if (before.length < FEWEST_EXCEEDED) return false;
  const isCountedWithThem = [...sums.values()].some(
    ({ bits, members = [] }) =>
      bits >= BITS.sure && members.includes(line) && members.includes(before[before.length - 1]),
  );
  const gross = before.reduce((sum, other) => sum + Math.abs(sizes.get(other) as number), 0);
  return !isCountedWithThem && (sizes.get(line) as number) > gross;
}
