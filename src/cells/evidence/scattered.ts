// Sums that may stand anywhere among their members.
import { BITS } from "../reading";
import { isNear, isOpen, joined, largestOf, type Search, type Tree } from "./trees";

export const MOST_SCATTERED = 30;
/** A set of lines is worth a look if each of its three sums is within this share of the one wanted. */
const SLACK = 0.02;
/** The work allowed for one line: a step for each line tried, and many for each look at the cells. */
const [STEPS, STEPS_FOR_LOOK] = [2000, 100];

function totalOf(trees: readonly Tree[], part: number): number {
  let total = 0;
  for (let k = 0; k < trees.length; k++) total += trees[k].sums[part];
  return total;
}

/** Joins a line, wherever it stands, to all the others. */
export function joinAll(search: Search, trees: readonly Tree[]): readonly Tree[] {
  if (trees.length < 3) return trees;
  const [a, b, c] = [0, 1, 2].map((part) => totalOf(trees, part) / 2);
  const isHalf = ({ sums }: Tree): boolean =>
    isNear(sums[0], a, 2 * SLACK) || isNear(sums[1], b, 2 * SLACK) || isNear(sums[2], c, 2 * SLACK);
  for (const tree of trees.filter(isHalf).filter(isOpen).slice(0, 8)) {
    const others = trees.filter((other) => other !== tree);
    const whole = joined(search, tree, others, 1, "apart");
    if (whole) return [whole];
  }
  return trees;
}

const bySize = (trees: readonly Tree[]): Tree[] => trees.slice().sort((a, b) => a.size - b.size);

/** Joins the largest line to all the others but a few, which may be parts of those. */
export function joinMost(search: Search, trees: readonly Tree[]): readonly Tree[] {
  if (trees.length < 4) return trees;
  const largest = largestOf(trees);
  const excess = largest.sums.map((own, part) => totalOf(trees, part) - 2 * own);
  if (!isOpen(largest) || excess.some((sum, part) => sum < 0 || sum > largest.sums[part])) return trees;
  const others = bySize(trees).filter((tree) => tree !== largest);
  const whole = pickAmong(others, excess, (left, guesses) => {
    const branches = others.filter((tree) => !left.includes(tree));
    return branches.length >= 2 * left.length ? joined(search, largest, branches, 2 + guesses, "apart") : null;
  });
  return whole
    ? trees.flatMap((tree) => (tree === largest ? [whole] : whole.branches.includes(tree) ? [] : [tree]))
    : trees;
}

/** Among a few lines, as in a sorted table, joins each to any others that add up to it, smallest first. */
export function joinScattered(search: Search, trees: readonly Tree[]): readonly Tree[] {
  if (trees.length > MOST_SCATTERED || search.matrix.positions.length < 2) return trees;
  const roots: Tree[] = [];
  for (const tree of bySize(trees)) {
    const sum = roots.length > 1 && isOpen(tree) ? overSome(search, tree, roots, trees.length) : null;
    if (sum) for (const branch of sum.branches) roots.splice(roots.indexOf(branch), 1);
    roots.push(sum ?? tree);
  }
  return roots.sort((a, b) => a.line - b.line);
}

/** The line as the sum of two or more of `smaller`, which rise in size, in a table of `count` lines. */
function overSome(search: Search, tree: Tree, smaller: readonly Tree[], count: number): Tree | null {
  const { sums, size } = tree;
  const gross = Math.abs(sums[0]) + Math.abs(sums[1]) + Math.abs(sums[2]);
  if (smaller[0].size + smaller[1].size > size + 2 * SLACK * gross) return null;
  return pickAmong(smaller, sums, (branches, guesses) =>
    branches.length > 1 ? joined(search, tree, branches, Math.log2(count) + guesses, "apart") : null,
  );
}

/** Tries the sets of `trees`, which rise in size, whose sums come near `wanted`, until `join` makes a likely sum of one. */
function pickAmong(
  trees: readonly Tree[],
  wanted: readonly number[],
  join: (chosen: readonly Tree[], guesses: number) => Tree | null,
): Tree | null {
  const sets = new Subsets(trees, wanted);
  for (let chosen; (chosen = sets.next());) {
    const found = join(chosen, Math.min(sets.pool.length, chosen.length * Math.log2(sets.pool.length)));
    if (found && found.bits - found.guesses >= BITS.hint) return found;
  }
  return null;
}

/** A depth-first search, largest lines first, that gives up after a fixed amount of work. */
class Subsets {
  /** The lines that are not too large by themselves. */
  readonly pool: readonly Tree[];
  private readonly slack: readonly number[];
  /** The places in the pool of the lines chosen, and of the next to try. */
  private readonly chosen: number[] = [];
  private below: number;
  /** What is left of the three sums before any line is chosen, after the first, and so on. */
  private readonly left: number[];
  private steps = STEPS;

  constructor(trees: readonly Tree[], wanted: readonly number[]) {
    const slack = (this.slack = wanted.map((sum) => SLACK * Math.abs(sum)));
    this.left = wanted.slice();
    this.pool = trees.filter(
      ({ sums }) =>
        sums[0] <= wanted[0] + slack[0] && sums[1] <= wanted[1] + slack[1] && sums[2] <= wanted[2] + slack[2],
    );
    this.below = this.pool.length;
  }

  next(): Tree[] | null {
    if (!this.advance()) return null;
    this.steps -= STEPS_FOR_LOOK;
    return this.chosen.map((k) => this.pool[k]);
  }

  private advance(): boolean {
    const { pool, slack, chosen, left } = this;
    for (let k = this.below - 1; ; k--) {
      const at = 3 * chosen.length;
      const a = left[at];
      const b = left[at + 1];
      const c = left[at + 2];
      if (k < 0 || this.steps-- <= 0 || (k + 1) * pool[k].size < 0.9 * (a + b + c)) {
        if (at === 0) return false;
        k = chosen.pop() as number;
        continue;
      }
      const { sums } = pool[k];
      if (sums[0] > a + slack[0] || sums[1] > b + slack[1] || sums[2] > c + slack[2]) continue;
      chosen.push((this.below = k));
      left[at + 3] = a - sums[0];
      left[at + 4] = b - sums[1];
      left[at + 5] = c - sums[2];
      if (left[at + 3] <= slack[0] && left[at + 4] <= slack[1] && left[at + 5] <= slack[2]) return true;
    }
  }
}
