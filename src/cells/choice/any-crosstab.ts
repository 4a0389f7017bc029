import type { Range } from "../range";
import { usualLines, type Reading, type Side } from "../reading";
import { pairInOrder } from "../totals/in-order";
import { pairWith } from "../totals/pairing";
import { severalSetsIn } from "../totals/sets";
import type { TotalsRange, Vector } from "../totals/vector";
import { fitBlock } from "./block";
import { fitPivot } from "./pivot";
import type { Context } from "./roles";
import { candidatesOf, fitTwoWay } from "./two-way";

/** A table that is no list: a block, a two-way table or a pivot table. `ranges` has null for omitted totals. */
export function fitAnyCrosstab(
  sides: readonly Side[],
  ranges: readonly (TotalsRange | null)[],
  context: Context,
): Reading {
  const totals = ranges.filter((one) => one !== null);
  const vectors = totals.flatMap(({ vector }) => vector ?? []);
  const depth = Math.max(...sides.map(({ levels }) => levels.length));
  if (depth <= 1 && vectors.length === totals.length && isBlock(sides, ranges.length, vectors))
    return fitBlock(sides, vectors);

  const sided = ranges.length <= 2 ? bySide(sides, ranges) : null;
  // Several lines of labels may be variables, or only codes and names for the same lines.
  const fitsLines = (one: TotalsRange | null, k: number): boolean =>
    !one?.vector || one.range.isSingle || pairInOrder(sides[k], one.vector) !== null;
  const isTwoWay =
    sided &&
    (depth <= 1 ||
      (vectors.length > 0 &&
        usualLines(sides[1]).length > 1 &&
        sided.every(fitsLines) &&
        !vectors.some(({ range }) => range.isSingle)));
  return isTwoWay
    ? fitTwoWay(
        sides,
        sided.map((one) => one?.range ?? null),
        context,
      )
    : fitPivot(sides, totals, context);
}

/** Two sets of totals are those of the rows and columns, unless they fit the cells only in another shape. */
function isBlock(sides: readonly Side[], count: number, vectors: readonly Vector[]): boolean {
  if (count !== 2) return count > 2 || sides.every(({ levels }) => levels.length === 0);
  const [rows, columns] = sides.map((side) => usualLines(side).length);
  const [first, second = 1] = vectors.map((vector) => vector.rows.length);
  const isSwapped = first === columns && rows > 1 && columns > 1;
  return vectors.length === 2 && first * second === rows * columns && first !== rows && !isSwapped;
}

/** The row totals and the column totals of a two-way table, in whichever order they came. Null for any other totals. */
function bySide(sides: readonly Side[], ranges: readonly (TotalsRange | null)[]): (TotalsRange | null)[] | null {
  const variables = sides.map((side) => candidatesOf(side));
  const [a = null, b = null] = ranges;
  const labelled = [a, b].map((one): Range | null => (one && !one.vector ? one.range : null));
  if (labelled.some((range) => range && severalSetsIn(range, variables.flat()))) return null;
  const pairings = labelled.map((range) => range && pairWith(range, variables.flat()));
  // A header that both ranges share, such as Zone, does not tell their sides apart.
  const isShared = pairings.every((pairing) => pairing && pairing.candidates[0][0] === pairings[0]?.candidates[0][0]);
  const [first, second] = pairings.map((pairing, k) => {
    if (!pairing || pairing.candidates.length > 1) return pairing ? [] : [0, 1];
    const fits = (side: number): unknown =>
      isShared
        ? pairWith(labelled[k] as Range, variables[side])
        : variables[side].some((one) => pairing.candidates[0].includes(one));
    return [0, 1].filter(fits);
  });
  if (first.includes(0) && second.includes(1)) return [a, b];
  return first.includes(1) && second.includes(0) ? [b, a] : null;
}
