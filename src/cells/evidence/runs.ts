// Sums that stand next to their members.
import type { Steps } from "../../support/pace";
import { BITS } from "../reading";
import { isNear, isOpen, joined, type Search, type Tree } from "./trees";

const LONGEST_RUN = 5000;
/** With negative numbers, a run that has grown too large may shrink again. It is followed for so many lines all the same. */
const SIGNED_PATIENCE = 64;
/** A line of at least this share of a sum, beside it, may be another aggregate of the same members. */
export const GIANT = 0.6;
const MOST_GIANTS = 5;
const FEWEST_BEYOND_GIANTS = 4;
const LINES_BETWEEN_RESTS = 256;

/** How far the sum of a run may be from a line's, for the line to be worth a look. */
const slackOf = (count: number): number => (count === 1 ? 0 : 0.01 + 0.2 / count);
/** No slack reaches beyond these shares of a line. */
const [TOO_LITTLE, TOO_MUCH] = [0.99 - slackOf(2), 1.01 + slackOf(2)];

const outgrows = (sum: number, target: number): boolean => Math.abs(sum) >= TOO_MUCH * Math.abs(target);

/** One pass over the lines. */
interface Walk {
  readonly search: Search;
  readonly trees: readonly Tree[];
  readonly order: "after" | "before";
  readonly isSigned: boolean;
  /** The lines so far. A sum stands in for its run. */
  readonly stack: Tree[];
}

/** Joins each line to a run of those just before it, or with "before", just after it. */
export function* joinRuns(search: Search, trees: readonly Tree[], order: Walk["order"]): Steps<Tree[]> {
  const isSigned = trees.some(({ sums }) => sums[0] < 0 || sums[1] < 0 || sums[2] < 0);
  const walk = { search, trees, order, isSigned, stack: trees.slice(0, 0) };
  for (let i = 0; i < trees.length; i++) {
    take(walk, trees[order === "after" ? i : trees.length - 1 - i], i === trees.length - 1);
    if (i % LINES_BETWEEN_RESTS === LINES_BETWEEN_RESTS - 1) yield;
  }
  return order === "after" ? walk.stack : walk.stack.reverse();
}

function take(walk: Walk, tree: Tree, isLast: boolean): void {
  const { stack } = walk;
  let end = stack.length;
  let sum = null;
  if (isOpen(tree) && !(sum = overRun(walk, tree, end, isLast))) {
    // Other aggregates may stand between a sum and its members, as the euro area does after the European Union.
    const giant = GIANT * tree.size;
    while (end > 0 && end > stack.length - MOST_GIANTS && stack[end - 1].size >= giant) end--;
    const far = end < stack.length && end > 0 && stack[end - 1].size < giant ? overRun(walk, tree, end, false) : null;
    if (far && far.bits - far.guesses >= 2 * BITS.sure) sum = far;
  }
  if (sum) stack.splice(end - sum.branches.length, sum.branches.length);
  stack.push(sum ?? tree);
}

/** The line as the sum of the likeliest run that ends just before `stack[end]`. */
function overRun(walk: Walk, tree: Tree, end: number, isLast: boolean): Tree | null {
  const { stack, isSigned } = walk;
  const a = tree.sums[0];
  const b = tree.sums[1];
  const c = tree.sums[2];
  const longest = Math.min(end, LONGEST_RUN);
  let best: Tree | null = null;
  for (let count = 1, x = 0, y = 0, z = 0; count <= longest; count++) {
    const { sums } = stack[end - count];
    x += sums[0];
    y += sums[1];
    z += sums[2];
    if (!isSigned && x < TOO_LITTLE * a && y < TOO_LITTLE * b && z < TOO_LITTLE * c) continue;
    if (!isSigned && x > TOO_MUCH * a && y > TOO_MUCH * b && z > TOO_MUCH * c) break;
    if (isSigned && count > SIGNED_PATIENCE && outgrows(x, a) && outgrows(y, b) && outgrows(z, c)) break;
    const slack = slackOf(count);
    if (isNear(x, a, slack) || isNear(y, b, slack) || isNear(z, c, slack)) {
      const next = overLines(walk, tree, end, count, isLast);
      if (next && (!best || next.bits - next.guesses > best.bits - best.guesses)) best = next;
    } else if (!isSigned && x >= a && y >= b && z >= c) break;
  }
  return best;
}

/** The line as the sum of the `count` lines before `stack[end]`. */
function overLines(walk: Walk, tree: Tree, end: number, count: number, isLast: boolean): Tree | null {
  const { search, stack, trees, order } = walk;
  const { branches, prior } = stack[end - count];
  const isNext = end === stack.length;
  const mayRepeat = branches.length > 1 || (branches.length === 0 && prior < BITS.sure);
  if (isNext ? count === 1 && !(search.hasGroupsOfOne && mayRepeat) : count < FEWEST_BEYOND_GIANTS) return null;
  const isFromEdge = count === end;
  const guesses = isFromEdge && isLast && isNext ? 0 : Math.log2(trees.length * (isFromEdge ? 1 : count));
  return joined(search, tree, stack.slice(end - count, end), guesses, isNext ? order : "apart");
}
