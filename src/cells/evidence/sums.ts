import type { Steps } from "../../support/pace";
import { BITS, type Evidence } from "../reading";
import { agreementOf, type Matrix } from "./chance";
import { sumsOfPeriods } from "./periods";
import { joinRuns } from "./runs";
import { joinAll, joinMost, joinScattered, MOST_SCATTERED } from "./scattered";
import { isSum, largestOf, leavesOf, withoutBranches, type Search, type Tree } from "./trees";

interface Variation extends Pick<Search, "least" | "hasGroupsOfOne"> {
  /** Whether sums are looked for after their members first, or before them. */
  readonly orders: readonly ("after" | "before")[];
}

const bold: Search["least"] = (bits) => bits >= 1.5;
const wary: Search["least"] = (bits, guesses) => bits - guesses >= BITS.hint;
const exact: Search["least"] = (bits, _, isExact) => isExact && bits >= 1.5;
const proven: Search["least"] = (bits, guesses) => bits - guesses >= BITS.sure;

const VARIATIONS: readonly Variation[] = [
  { least: bold, hasGroupsOfOne: true, orders: ["after", "before"] },
  { least: wary, hasGroupsOfOne: false, orders: ["after", "before"] },
  { least: wary, hasGroupsOfOne: false, orders: ["before", "after"] },
  { least: wary, hasGroupsOfOne: true, orders: ["after", "before"] },
  { least: wary, hasGroupsOfOne: true, orders: ["before", "after"] },
  { least: bold, hasGroupsOfOne: false, orders: ["after", "before"] },
  { least: bold, hasGroupsOfOne: false, orders: ["before", "after"] },
  { least: bold, hasGroupsOfOne: true, orders: ["before", "after"] },
  { least: exact, hasGroupsOfOne: false, orders: ["after", "before"] },
  { least: exact, hasGroupsOfOne: false, orders: ["before", "after"] },
  { least: proven, hasGroupsOfOne: false, orders: ["after", "before"] },
  { least: proven, hasGroupsOfOne: false, orders: ["before", "after"] },
];

/** Among more lines than this, a bold search finds little but chance. */
const MOST_FOR_BOLD = 8000;

/**
 * The lines of a matrix that hold the sums of others, with how unlikely each is by chance. `prior` is as in `Tree`.
 * Where `isOrdered` is false, as in a list, nothing is made of which lines stand together.
 */
export function* findSums(matrix: Matrix, prior: (line: number) => number, isOrdered = true): Steps<Evidence[]> {
  const leaves = leavesOf(matrix, prior);
  // Lines that are all of one size, as in a seed of ones, hold no sums.
  if (leaves.length < 3 || leaves.every(({ size }) => size === leaves[0].size && size !== 0)) return [];
  const known: Search["known"] = new Map();
  const hasRuns = isOrdered || leaves.length > MOST_SCATTERED;

  // A sum taken by chance hides the true ones around it, and so does one that is missed. So where anything adds up at
  // all, the search is repeated in each of its variations, and the one that explains most is kept.
  const variations = leaves.length > MOST_FOR_BOLD ? VARIATIONS.filter(({ least }) => least === wary) : VARIATIONS;
  let roots: readonly Tree[] = leaves;
  for (let k = 0; k < variations.length; k++) {
    const { least, hasGroupsOfOne, orders } = variations[k];
    const search = { matrix, least, hasGroupsOfOne, known };
    let trees: readonly Tree[] = leaves;
    if (hasRuns) trees = yield* joinRuns(search, yield* joinRuns(search, trees, orders[0]), orders[1]);
    trees = joinMost(search, joinScattered(search, joinAll(search, trees)));
    if (k === 0 && trees.length === leaves.length) break;
    const next = withoutRepeats(trees);
    if (k === 0 || scoreOf(next) > scoreOf(roots)) roots = next;
  }
  const sums = evidenceIn(matrix, roots, leaves, isOrdered);
  if (!isOrdered || roots.length <= MOST_SCATTERED || matrix.positions.length < 2) return sums;
  const periods = yield* sumsOfPeriods(matrix, roots === leaves ? leaves : withLikelySums(roots, sums).sort(byLine));
  return periods.length > 0 ? replacing(sums, periods) : sums;
}

/** `sums` with `newer` in place of what they said of the same lines. */
export function replacing(sums: readonly Evidence[], newer: readonly Evidence[]): Evidence[] {
  const lines = new Set(newer.map(({ line }) => line));
  return [...sums.filter(({ line }) => !lines.has(line)), ...newer];
}

const byLine = (a: Tree, b: Tree): number => a.line - b.line;

function evidenceIn(matrix: Matrix, roots: readonly Tree[], leaves: readonly Tree[], isOrdered: boolean): Evidence[] {
  const sums = roots === leaves ? [] : weighed(roots, matrix.lines.length, leaves);
  const overlap = overlapIn(matrix, roots);
  if (overlap) return [...sums, { ...sums.find(({ line }) => line === overlap.line), ...overlap }];
  const rough = roughSumIn(matrix, roots === leaves ? roots : withLikelySums(roots, sums), isOrdered);
  const isNew = rough && !sums.some(({ line, bits }) => line === rough.line && bits >= rough.bits);
  return isNew ? replacing(sums, [rough]) : sums;
}

/** Sums that may be there by chance do not stand in for their members. */
function withLikelySums(roots: readonly Tree[], sums: readonly Evidence[]): Tree[] {
  const isLikely = new Set(sums.filter(({ bits }) => bits >= BITS.doubt).map(({ line }) => line));
  const opened = (tree: Tree): Tree | Tree[] =>
    !isSum(tree) || isLikely.has(tree.line) ? tree : [withoutBranches(tree), ...tree.branches.flatMap(opened)];
  return roots.flatMap(opened);
}

/** A line that equals its neighbour, and has no label that says why. */
const isRepeat = ({ branches, guesses }: Tree): boolean => branches.length === 1 && !isSum(branches[0]) && guesses > 0;

/** Two equal lines are a group of one only if all the other lines are in groups too, laid out the same way. */
function withoutRepeats(roots: readonly Tree[]): readonly Tree[] {
  if (!roots.some(isRepeat)) return roots;
  const orders = new Set(roots.every(isSum) ? roots.filter((root) => !isRepeat(root)).map(({ order }) => order) : []);
  return roots.flatMap((root) =>
    isRepeat(root) && !orders.has(root.order) ? [root.branches[0], withoutBranches(root)] : [root],
  );
}

/** The evidence for a sum and those within it, where each group's length is all that was left to guess. */
function familyBits(tree: Tree): number {
  if (!isSum(tree)) return 0;
  const guesses = tree.order === "apart" ? tree.guesses : 1 + Math.log2(Math.max(tree.branches.length, 2));
  const own = isRepeat(tree) ? Math.min(tree.bits, 8) : tree.bits;

  return bitsWithin(tree) + own - Math.min(guesses, tree.guesses);
}

/** Equal neighbours count only where all the branches are groups. */
function bitsWithin({ branches }: Tree): number {
  const counted = branches.every(isSum) ? branches : branches.filter((branch) => !isRepeat(branch));
  return counted.reduce((bits, branch) => bits + familyBits(branch), 0);
}

const scoreOf = (roots: readonly Tree[]): number =>
  roots.reduce((score, root) => score + Math.max(familyBits(root), 0), 0);

/** Sums bear each other out: a sum holds only if those within it are sums, and groups that take in every line are no accident. */
function weighed(roots: readonly Tree[], count: number, leaves: readonly Tree[]): Evidence[] {
  const isFilled = new Set(leaves.map(({ line }) => line));
  const alone = (tree: Tree): number => {
    const within = bitsWithin(tree);
    // Data seldom has one line as large as many others together.
    const size = roots.length === 1 && tree === roots[0] ? 2 * Math.log2(Math.max(tree.branches.length - 1, 1)) : 0;
    return isRepeat(tree) ? 0 : tree.bits - tree.guesses + size + Math.min(Math.max(within, 0), BITS.sure - BITS.hint);
  };
  const together =
    roots.length > 1 && roots.every(isSum) ? roots.reduce((bits, root) => bits + familyBits(root), 0) : 0;
  const support = roots.some((root) => isSum(root) && alone(root) >= BITS.sure) ? BITS.hint : 0;
  const hasPeers = roots.filter(({ branches }) => branches.length > 1).length > 1;

  const sums: Evidence[] = [];
  const visit = (tree: Tree, inherited: number): number[] => {
    if (!isSum(tree)) return [tree.line];
    const bits = Math.max(inherited, alone(tree) + support);
    const filled = tree.branches.flatMap((branch) => visit(branch, bits)).sort((a, b) => a - b);
    const isWhole = roots.length === 1 && tree === roots[0];
    const [from, to] = isWhole
      ? [0, count - 1]
      : [Math.min(filled[0], tree.line), Math.max(filled[filled.length - 1], tree.line)];
    const members = [...filled];
    // The empty lines among a sum's members are members too.
    for (let line = from; line <= to && (isWhole || tree.order !== "apart"); line++)
      if (!isFilled.has(line)) members.push(line);
    if (bits >= BITS.hint) sums.push({ line: tree.line, role: "sum", because: "arithmetic", bits, members });
    return filled;
  };
  for (const root of roots) visit(root, isRepeat(root) && !hasPeers ? Math.min(together, BITS.doubt) : together);
  return sums;
}

/** A line that the rest add up to more than once: a total by sex and again by age, or groups whose members are not in sight. */
function overlapIn(matrix: Matrix, roots: readonly Tree[]): Evidence | null {
  if (roots.length < 3) return null;

  const largest = roots.reduce((a, b) => (b.size > a.size * (1 + 1e-3) ? b : a));
  const ratio = roots.reduce((size, root) => size + root.size, 0) / largest.size - 1;
  const times = Math.round(ratio);
  const isPlausible = isSum(largest) ? times >= 1 : times >= 2 && roots.length > 3 * times;
  if (!isPlausible || times > 4 || Math.abs(ratio - times) > 0.01 || largest.prior === -Infinity) return null;
  const members = roots.filter((root) => root !== largest).map(({ line }) => line);
  const found = agreementOf(matrix, largest.line, members, times);
  const isFound = found && found.misses === 0 && found.bits >= BITS.sure + BITS.hint;
  return isFound ? { line: largest.line, role: "sum", because: "overlap", bits: found.bits } : null;
}

/**
 * A line that is nearly the sum of all the others, as a total is that includes withheld figures or is out of date. That
 * is never proof.
 */
function roughSumIn(matrix: Matrix, roots: readonly Tree[], isOrdered: boolean): Evidence | null {
  const largest = largestOf(roots);
  const { size, prior: label } = largest;
  const isCalledSum = label >= BITS.sure;
  const widest = isCalledSum ? 0.25 : 0.1;
  const rest = roots.reduce((sum, root) => sum + root.size, -size);
  if (isSum(largest) || roots.length < (isCalledSum ? 3 : 4) || !(Math.abs(rest - size) < widest * size)) return null;

  const { values, lines, positions } = matrix;
  const others = roots.filter((root) => root !== largest);
  const gapAt = (position: number): number =>
    Math.abs(
      others.reduce(
        (gap, { line }) => gap - (values[lines[line] + position] || 0),
        values[lines[largest.line] + position] || 0,
      ),
    );
  const gap = positions.reduce((sum, position) => sum + gapAt(position), 0) / size;
  // Small whole numbers cannot come closer than 1 without being equal.
  const closeness = Math.log2(0.5 / Math.max(gap, Number.isInteger(size) ? positions.length / size : 0.001));
  const isAtEdge =
    isOrdered && (others.every(({ line }) => line > largest.line) || others.every(({ line }) => line < largest.line));
  const circumstances = Math.log2(others.length - 1) + (positions.length > 1 ? 1 : -1) + (isAtEdge ? 0 : -BITS.hint);
  const bits = Math.min(closeness + circumstances + Math.min(label, 5), BITS.sure - 1);
  if (gap > widest || bits < BITS.hint) return null;
  const membersOf = (tree: Tree): number[] => (isSum(tree) ? tree.branches.flatMap(membersOf) : [tree.line]);
  return {
    line: largest.line,
    role: "sum",
    because: "arithmetic",
    bits,
    isRough: true,
    members: others.flatMap(membersOf),
  };
}
