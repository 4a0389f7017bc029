// What the search for sums works on. Each line is first summed over three parts of its positions, so that nearly every
// candidate is dismissed without a look at its cells, and one odd position spoils only one part.
import { BITS } from "../reading";
import { agreementOf, type Agreement, type Matrix } from "./chance";
import { partSums } from "./parts";

/** A line with the lines that it was found to add. */
export interface Tree {
  readonly line: number;
  /** Its sums over the three parts, and over all. */
  readonly sums: readonly number[];
  readonly size: number;
  /** What its label says for its being a sum, in bits; -Infinity if it cannot be one. */
  readonly prior: number;
  readonly branches: readonly Tree[];
  readonly bits: number;
  /** log₂ of the number of such guesses that there are to try, any of which might have agreed. */
  readonly guesses: number;
  /** Where it stands beside its branches. */
  readonly order: "after" | "before" | "apart";
}

export interface Search {
  readonly matrix: Matrix;
  /** The least evidence on which a line is taken for a sum while the search goes on. */
  readonly least: (bits: number, guesses: number, isExact: boolean) => boolean;
  /** Whether a line that repeats its neighbour may be the sum of a group of one. */
  readonly hasGroupsOfOne: boolean;
  /** The agreements that earlier searches of this matrix have worked out. */
  readonly known: Map<string, Agreement | null>;
}

const NONE: readonly Tree[] = [];

/** All trees are made here, so that the loops over them see one kind of object. */
function treeOf(
  { line, sums, size, prior }: Pick<Tree, "line" | "sums" | "size" | "prior">,
  branches = NONE,
  order: Tree["order"] = "apart",
  bits = 0,
  guesses = 0,
): Tree {
  return { line, sums, size, prior, branches, bits, guesses, order };
}

export const withoutBranches = (tree: Tree): Tree => treeOf(tree, NONE, tree.order, tree.bits, tree.guesses);

export const isSum = (tree: Tree): boolean => tree.branches.length > 0;

/** Whether a line may yet be found to be a sum. */
export const isOpen = (tree: Tree): boolean => tree.branches.length === 0 && tree.prior > -Infinity;

export const largestOf = (trees: readonly Tree[]): Tree => trees.reduce((a, b) => (b.size > a.size ? b : a));

export const isNear = (sum: number, target: number, slack: number): boolean =>
  target !== 0 && Math.abs(sum - target) <= slack * Math.abs(target) + 1e-9 * Math.abs(sum);

/** The lines that hold any number but 0. */
export function leavesOf(matrix: Matrix, priorOf: (line: number) => number): Tree[] {
  const { values, lines, positions, isWithheld } = matrix;
  const whole = isWithheld ? positions.filter((position) => !lines.some((line) => isWithheld(line + position))) : [];
  const parts = partSums(values, lines, whole.length > 0 ? whole : positions);
  const leaves: Tree[] = [];
  for (let line = 0; line < lines.length; line++) {
    const sums = [parts[line], parts[lines.length + line], parts[2 * lines.length + line]];
    if (sums[0] || sums[1] || sums[2] || holdsNumber(matrix, line))
      leaves.push(treeOf({ line, sums, size: sums[0] + sums[1] + sums[2], prior: priorOf(line) }));
  }
  return leaves;
}

const holdsNumber = ({ values, lines, positions }: Matrix, line: number): boolean =>
  positions.some((position) => values[lines[line] + position]);

/** The line as the sum of these branches, if the evidence is enough to go on with. */
export function joined(
  search: Search,
  tree: Tree,
  branches: readonly Tree[],
  guesses: number,
  order: Tree["order"],
): Tree | null {
  const members = branches.map(({ line }) => line).sort((a, b) => a - b);
  const key = `${tree.line} ${members.join()}`;
  let found = search.known.get(key);
  if (found === undefined) search.known.set(key, (found = agreementOf(search.matrix, tree.line, members)));
  if (!found) return null;
  const { prior } = tree;
  // A label vouches for the lines beside it or for all, but not for any few that happen to come close.
  const isPicked = order === "apart" && guesses > 1;
  if (prior >= BITS.sure && !isPicked && (found.isNear || found.bits >= 2))
    return treeOf(tree, branches, order, Math.max(found.bits, 0) + prior);
  // A line that fails to add up somewhere is at most a doubt, unless it does in a great many places.
  const most =
    found.misses > 0 && (found.bits < 40 || found.matches < 5 * found.misses) ? guesses + BITS.doubt : Infinity;
  const bits = Math.min(found.bits + Math.min(prior, BITS.hint), most);
  return search.least(bits, guesses, found.isExact) ? treeOf(tree, branches, order, bits, guesses) : null;
}
