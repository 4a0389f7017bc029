// Years listed above all their quarters, and quarters above all their months: sums that stand far from their members.
import type { Steps } from "../../support/pace";
import { BITS, type Evidence } from "../reading";
import { agreementOf, type Matrix } from "./chance";
import { isNear, isOpen, type Tree } from "./trees";

/** The quarters of a year, the months of a quarter, and those of a year. */
const LENGTHS = [4, 3, 12];
/** If none of so many of the largest lines is such a sum, no line is taken to be. */
const PROBES = 4;
const SLACK = 0.005;
/** The search takes time in proportion to the square of the lines. */
const MOST_LINES = 5000;

/** The lines that are surely the sum of a run of others, wherever that is. `trees` are in the table's order. */
export function* sumsOfPeriods(matrix: Matrix, trees: readonly Tree[]): Steps<Evidence[]> {
  if (trees.length > MOST_LINES) return [];
  const before = new Float64Array(trees.length + 1);
  for (let i = 0; i < trees.length; i++) before[i + 1] = before[i] + trees[i].size;
  const taken = new Set<Tree>();
  const sumOf = (tree: Tree): Evidence | null => (isOpen(tree) ? overFarRun(matrix, trees, before, tree, taken) : null);
  if (!largestFew(trees).some(sumOf)) return [];

  // Smallest first, so that a year takes its quarters and leaves their months to them.
  taken.clear();
  const found: Evidence[] = [];
  for (const tree of [...trees].sort((a, b) => Math.abs(a.size) - Math.abs(b.size))) {
    const sum = sumOf(tree);
    if (sum) found.push(sum);
    yield;
  }
  return found;
}

function largestFew(trees: readonly Tree[]): Tree[] {
  const largest: Tree[] = [];
  for (let i = 0; i < trees.length; i++)
    if (largest.length < PROBES || trees[i].size > largest[PROBES - 1].size) {
      largest[Math.min(largest.length, PROBES - 1)] = trees[i];
      largest.sort((a, b) => b.size - a.size);
    }
  return largest;
}

/** `before` has the size of all the lines before each. No line is a member twice, so the run is added to `taken`. */
function overFarRun(
  matrix: Matrix,
  trees: readonly Tree[],
  before: Float64Array,
  tree: Tree,
  taken: Set<Tree>,
): Evidence | null {
  for (const length of LENGTHS)
    for (let at = nextRun(before, length, tree.size, 0); at >= 0; at = nextRun(before, length, tree.size, at + 1)) {
      const run = trees.slice(at, at + length);
      const isPartNear = (own: number, part: number): boolean =>
        own === 0 ||
        isNear(
          run.reduce((sum, { sums }) => sum + sums[part], 0),
          own,
          2 * SLACK,
        );
      if (!tree.sums.every(isPartNear) || run.some((member) => member === tree || taken.has(member))) continue;
      const members = run.map(({ line }) => line);
      const found = agreementOf(matrix, tree.line, members);
      const bits = found?.misses === 0 ? found.bits - 2 * Math.log2(trees.length) : 0;
      if (bits < BITS.sure) continue;
      for (const member of run) taken.add(member);
      return { line: tree.line, role: "sum", because: "arithmetic", bits, members };
    }
  return null;
}

/** Where the next run of this length starts that has about this size; -1 if there is none. */
function nextRun(before: Float64Array, length: number, size: number, from: number): number {
  const slack = SLACK * Math.abs(size);
  for (let at = from; at + length < before.length; at++)
    if (Math.abs(before[at + length] - before[at] - size) <= slack) return at;
  return -1;
}
