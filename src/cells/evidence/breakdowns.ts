// A table may break one whole down several times, by sex and again by age. Its lines then count everyone more than once.
import { wholeOf } from "../../problem/sums";
import { keyAt } from "../levels";
import { span } from "../range";
import { BITS, isUndoubted, type Evidence } from "../reading";
import { agreementOf } from "./chance";
import { apart, sumAt, sumOf, type Lines } from "./figures";
import type { Found } from "./subtotals";

/** A group is compared with so many before it, in so many cells of each line. */
const [REACH, MOST_POSITIONS] = [4, 24];

/** Groups whose whole sums differ by more than this share, and their rounding, are not looked at. */
const SLACK = 0.02;

type Group = readonly number[];

/** The lines of each group that has the same sums as an earlier one, under other labels. */
export function repeatedBreakdowns(all: Lines, sums: Found): Evidence[] {
  const { levels } = all.side;
  if (levels.length === 0 || (levels.length === 1 && sums.size < 2)) return [];
  const known = [...sums.values()];
  if (known.some(({ because }) => because === "overlap")) return [];
  const data = all.lines.filter((line) => isUndoubted(sums, line));
  const byLabel = levels.length > 1 ? repeatsAmong(all, groupsByLabel(all, data)) : [];
  const lines = byLabel.length > 0 ? byLabel : repeatsAmong(all, groupsBySum(known, new Set(data)));
  return lines.map((line) => apart(line, "breakdown"));
}

function groupsByLabel({ side }: Lines, data: readonly number[]): Group[] {
  const [{ of, labels }] = side.levels;
  const groups = labels.map((): number[] => []);
  for (const line of data) groups[of[line]]?.push(line);
  return groups;
}

/** The members of the outermost sums, in the table's order. */
function groupsBySum(sums: readonly Evidence[], data: ReadonlySet<number>): Group[] {
  const groups = sums
    .filter(({ role, bits }) => role === "sum" && bits >= BITS.sure)
    .map(({ members = [] }) => members.filter((line) => data.has(line)))
    .sort((a, b) => b.length - a.length);
  const taken = new Set<number>();
  const outermost: Group[] = [];
  for (const group of groups) {
    if (group.some((line) => taken.has(line))) continue;
    for (const line of group) taken.add(line);
    outermost.push(group);
  }
  return outermost.sort((a, b) => a[0] - b[0]);
}

function repeatsAmong(all: Lines, candidates: readonly Group[]): number[] {
  const groups = candidates.filter(({ length }) => length > 1);
  const least = BITS.sure + BITS.hint + Math.log2(groups.length - 1);
  const sizes = groups.map((group) => group.reduce((sum, line) => sum + sumOf(all, line), 0));
  const repeats = (group: Group, k: number): boolean =>
    span(Math.max(k - REACH, 0), k).some(
      (earlier) =>
        Math.abs(sizes[k] - sizes[earlier]) <= SLACK * Math.abs(sizes[k]) + group.length * all.across.length &&
        hasOtherLabels(all, groups[earlier], group) &&
        bitsOf(all, groups[earlier], group) >= least,
    );
  return groups.filter(repeats).flat();
}

/** Groups with the same labels are the slices of a table in one more variable. */
function hasOtherLabels({ side: { levels } }: Lines, earlier: Group, group: Group): boolean {
  const inner = levels[levels.length - 1];
  const keys = new Set(earlier.map((line) => keyAt(inner, line)));
  return 2 * group.filter((line) => keys.has(keyAt(inner, line))).length < group.length;
}

/** How unlikely it is that one group comes so near the sums of another by chance. */
function bitsOf({ side: { range }, across }: Lines, earlier: Group, group: Group): number {
  const columns = across.slice(0, MOST_POSITIONS);
  const sums = columns.map((column) => sumAt(range, earlier, column));
  const values = sums.concat(group.flatMap((line) => columns.map((column) => range.amount(line, column))));
  const lines = span(0, group.length + 1).map((line) => line * columns.length);
  const matrix = { values, lines, positions: span(0, columns.length) };
  const found = agreementOf(matrix, 0, span(1, lines.length));
  // Shares come to the same whole in every group and every column, which is one fact and no coincidence.
  const areShares = sums.every((sum) => wholeOf(sum) !== null || Math.abs(sum - sums[0]) <= 0.003 * Math.abs(sum));
  return found?.misses === 0 && !areShares ? found.bits : 0;
}
