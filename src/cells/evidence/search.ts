// The search for lines that add up. Each line is first summed over three parts of its positions, so that nearly every
// candidate is dismissed without a look at its cells, and one odd position spoils only one part.
import type { Steps } from "../../support/pace";
import { BITS } from "../reading";
import { agreementOf, type Agreement, type Matrix } from "./chance";

/** A line with the lines that it was found to add. */
export interface Tree {
  readonly line: number;
  /** Its sums over the three parts. */
  readonly sums: readonly number[];
  readonly branches: readonly Tree[];
  readonly bits: number;
  /** log₂ of the number of such guesses that there are to try, any of which might have agreed. */
  readonly guesses: number;
  /** Where it stands beside its branches. */
  readonly order?: "after" | "before" | "apart";
}

export interface Search {
  readonly matrix: Matrix;
  /** What a line's label says for its being a sum, in bits; -Infinity if it cannot be one. */
  prior(line: number): number;
  /** The least evidence on which a line is taken for a sum while the search goes on. */
  readonly least: (bits: number, guesses: number) => boolean;
  /** Whether a line that repeats its neighbour may be the sum of a group of one. */
  readonly hasGroupsOfOne: boolean;
  /** The agreements that earlier searches of this matrix have worked out. */
  readonly known: Map<string, Agreement | null>;
}

const LONGEST_RUN = 5000;
/** With negative numbers a run cannot be seen to have grown too large. */
const LONGEST_SIGNED_RUN = 64;
export const MOST_SCATTERED = 30;
/** A line of at least this share of a sum, beside it, may be another aggregate of the same members. */
export const GIANT = 0.6;
const MOST_GIANTS = 5;
const FEWEST_BEYOND_GIANTS = 4;

/** The lines that hold any number but 0. */
export function leavesOf(matrix: Matrix): Tree[] {
  const { values, lines, positions, isWithheld } = matrix;
  const whole = isWithheld ? positions.filter((position) => !lines.some((line) => isWithheld(line + position))) : [];
  const summed = whole.length > 0 ? whole : positions;
  const ends = [0, 1, 2, 3].map((part) => Math.ceil((part * summed.length) / 3));
  const [a, b, c] = [0, 1, 2].map((part) => sumsOver(values, lines, summed.slice(ends[part], ends[part + 1])));
  const leaves: Tree[] = [];
  for (let line = 0; line < lines.length; line++)
    if (a[line] || b[line] || c[line] || positions.some((position) => values[lines[line] + position]))
      leaves.push({ line, sums: [a[line], b[line], c[line]], branches: [], bits: 0, guesses: 0 });
  return leaves;
}

/** Each line's sum over some positions, with the cells taken in the order in which they lie in memory. */
function sumsOver(values: ArrayLike<number>, lines: readonly number[], positions: readonly number[]): Float64Array {
  const sums = new Float64Array(lines.length);
  const [starts, offsets] = [new Int32Array(lines), new Int32Array(positions)];
  const fours = offsets.length - (offsets.length % 4);
  if (positions[1] - positions[0] > lines[1] - lines[0])
    for (let p = 0; p < fours; p += 16) addFours(values, starts, offsets, p, Math.min(p + 16, fours), sums);
  else addFours(values, starts, offsets, 0, fours, sums);
  for (let p = fours; p < offsets.length; p++)
    for (let i = 0; i < starts.length; i++) sums[i] += values[starts[i] + offsets[p]] || 0;
  return sums;
}

/** Adds each line's cells from one position up to another. Four at a time need only one test for a cell with no number. */
function addFours(
  values: ArrayLike<number>,
  starts: Int32Array,
  offsets: Int32Array,
  from: number,
  to: number,
  sums: Float64Array,
): void {
  for (let i = 0; i < starts.length; i++) {
    let sum = sums[i];
    for (let p = from, start = starts[i]; p < to; p += 4) {
      const a = values[start + offsets[p]];
      const b = values[start + offsets[p + 1]];
      const c = values[start + offsets[p + 2]];
      const d = values[start + offsets[p + 3]];
      const four = a + b + (c + d);
      sum += Number.isNaN(four) ? (a || 0) + (b || 0) + ((c || 0) + (d || 0)) : four;
    }
    sums[i] = sum;
  }
}

/** The line as the sum of these branches, if the evidence is enough to go on with. */
function joined(search: Search, tree: Tree, branches: Tree[], guesses: number, order: Tree["order"]): Tree | null {
  const members = branches.map(({ line }) => line).sort((a, b) => a - b);
  const key = `${tree.line} ${members.join()}`;
  if (!search.known.has(key)) search.known.set(key, agreementOf(search.matrix, tree.line, members));
  const found = search.known.get(key);
  if (!found) return null;
  const prior = search.prior(tree.line);
  // A label vouches for the lines beside it or for all, but not for any few that happen to come close.
  const isPicked = order === "apart" && guesses > 1;
  if (prior >= BITS.sure && !isPicked && (found.isNear || found.bits >= 2))
    return { ...tree, branches, order, bits: Math.max(found.bits, 0) + prior, guesses: 0 };
  // A line that fails to add up somewhere is at most a doubt, unless it does in a great many places.
  const most = found.misses > 0 && found.bits < 40 ? guesses + BITS.doubt : Infinity;
  const bits = Math.min(found.bits + Math.min(prior, BITS.hint), most);
  return search.least(bits, guesses) ? { ...tree, branches, order, bits, guesses } : null;
}

const isNear = (sum: number, target: number, slack: number): boolean =>
  target !== 0 && Math.abs(sum - target) <= slack * Math.abs(target) + 1e-9 * Math.abs(sum);

/** Joins each line to a run of those just before it, or with "before", just after it. A sum stands in for its run. */
export function* joinRuns(search: Search, trees: readonly Tree[], order: "after" | "before"): Steps<Tree[]> {
  const isSigned = trees.some(({ sums }) => sums[0] < 0 || sums[1] < 0 || sums[2] < 0);
  const stack: Tree[] = [];

  /** The line as the sum of the likeliest run that ends just before `stack[end]`. */
  const overRun = (tree: Tree, end: number, isLast: boolean): Tree | null => {
    const [a, b, c] = tree.sums;
    const isNext = end === stack.length;
    const longest = Math.min(end, isSigned ? LONGEST_SIGNED_RUN : LONGEST_RUN);
    let best: Tree | null = null;
    for (let count = 1, x = 0, y = 0, z = 0; count <= longest; count++) {
      const { sums, branches, line } = stack[end - count];
      x += sums[0];
      y += sums[1];
      z += sums[2];
      const slack = count === 1 ? 0 : 0.01 + 0.2 / count;
      if (!isNear(x, a, slack) && !isNear(y, b, slack) && !isNear(z, c, slack)) {
        if (!isSigned && x >= a && y >= b && z >= c) break;
        continue;
      }
      const mayRepeat = branches.length > 1 || (branches.length === 0 && search.prior(line) < BITS.sure);
      if (isNext ? count === 1 && !(search.hasGroupsOfOne && mayRepeat) : count < FEWEST_BEYOND_GIANTS) continue;
      const isFromEdge = count === end;
      const guesses = isFromEdge && isLast && isNext ? 0 : Math.log2(trees.length * (isFromEdge ? 1 : count));
      const next = joined(search, tree, stack.slice(end - count, end), guesses, isNext ? order : "apart");
      if (next && (!best || next.bits - next.guesses > best.bits - best.guesses)) best = next;
    }
    return best;
  };

  for (let i = 0; i < trees.length; i++) {
    const tree = trees[order === "after" ? i : trees.length - 1 - i];
    const isOpen = tree.branches.length === 0 && search.prior(tree.line) > -Infinity;
    let end = stack.length;
    let sum = isOpen ? overRun(tree, end, i === trees.length - 1) : null;
    if (isOpen && !sum) {
      // Other aggregates may stand between a sum and its members, as the euro area does after the European Union.
      while (end > Math.max(stack.length - MOST_GIANTS, 0) && sizeOf(stack[end - 1]) >= GIANT * sizeOf(tree)) end--;
      const isPastGiants = end < stack.length && end > 0 && sizeOf(stack[end - 1]) < GIANT * sizeOf(tree);
      const far = isPastGiants ? overRun(tree, end, false) : null;
      if (far && far.bits - far.guesses >= 2 * BITS.sure) sum = far;
    }
    if (sum) stack.splice(end - sum.branches.length, sum.branches.length);
    stack.push(sum ?? tree);
    if (i % 256 === 255) yield;
  }
  return order === "after" ? stack : stack.reverse();
}

/** Joins a line, wherever it stands, to all the others. */
export function joinAll(search: Search, trees: readonly Tree[]): readonly Tree[] {
  const halves = [0, 1, 2].map((part) => trees.reduce((sum, { sums }) => sum + sums[part], 0) / 2);
  let tries = 8;
  for (const tree of trees.length > 2 ? trees : []) {
    if (tree.branches.length > 0 || !tree.sums.some((sum, part) => isNear(sum, halves[part], 0.04))) continue;
    if (search.prior(tree.line) === -Infinity) continue;
    const others = trees.filter((other) => other !== tree);
    const whole = joined(search, tree, others, 1, "apart");
    if (whole) return [whole];
    if (--tries === 0) break;
  }
  return trees;
}

export const sizeOf = ({ sums }: Tree): number => sums[0] + sums[1] + sums[2];

const bySize = (trees: readonly Tree[]): Tree[] => [...trees].sort((a, b) => sizeOf(a) - sizeOf(b));

/** Joins the largest line to all the others but a few, which may be parts of those. */
export function joinMost(search: Search, trees: readonly Tree[]): readonly Tree[] {
  if (trees.length < 4) return trees;
  const largest = trees.reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a));
  const excess = largest.sums.map((own, part) => trees.reduce((sum, { sums }) => sum + sums[part], -2 * own));
  const isOpen = largest.branches.length === 0 && search.prior(largest.line) > -Infinity;
  if (!isOpen || excess.some((sum, part) => sum < 0 || sum > largest.sums[part])) return trees;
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
    const isOpen = tree.branches.length === 0 && search.prior(tree.line) > -Infinity;
    const join = (branches: readonly Tree[], guesses: number): Tree | null =>
      branches.length > 1 ? joined(search, tree, [...branches], Math.log2(trees.length) + guesses, "apart") : null;
    const sum = isOpen && roots.length > 1 ? pickAmong(roots, tree.sums, join) : null;
    for (const branch of sum?.branches ?? []) roots.splice(roots.indexOf(branch), 1);
    roots.push(sum ?? tree);
  }
  return roots.sort((a, b) => a.line - b.line);
}

/**
 * Tries the sets of `trees`, which rise in size, whose three sums come within 2% of `wanted`, until `join` makes a likely
 * sum of one. It gives up after a fixed amount of work.
 */
function pickAmong(
  trees: readonly Tree[],
  wanted: readonly number[],
  join: (chosen: readonly Tree[], guesses: number) => Tree | null,
): Tree | null {
  const slack = wanted.map((sum) => 0.02 * Math.abs(sum));
  const fits = ({ sums }: Tree, a: number, b: number, c: number): boolean =>
    sums[0] <= a + slack[0] && sums[1] <= b + slack[1] && sums[2] <= c + slack[2];
  const pool = trees.filter((tree) => fits(tree, wanted[0], wanted[1], wanted[2]));
  const chosen: Tree[] = [];
  let steps = 2000;
  // a, b and c are what the chosen lines leave of the three sums.
  const extend = (below: number, a: number, b: number, c: number): Tree | null => {
    if (chosen.length > 0 && a <= slack[0] && b <= slack[1] && c <= slack[2]) {
      steps -= 100;
      const found = join(chosen, Math.min(pool.length, chosen.length * Math.log2(pool.length)));
      if (found && found.bits - found.guesses >= BITS.hint) return found;
    }
    for (let k = below - 1; k >= 0 && steps-- > 0 && (k + 1) * sizeOf(pool[k]) >= 0.9 * (a + b + c); k--) {
      if (!fits(pool[k], a, b, c)) continue;
      const { sums } = pool[k];
      chosen.push(pool[k]);
      const found = extend(k, a - sums[0], b - sums[1], c - sums[2]);
      if (found) return found;
      chosen.pop();
    }
    return null;
  };
  return extend(pool.length, wanted[0], wanted[1], wanted[2]);
}
