// A log-linear model's expected counts are a table of ones, scaled to those sums of the counts that the model lists.
import { unreadable } from "../messages/errors";
import { gather } from "../numerics/vectors";
import { MAX_CELLS } from "./limits";
import { categoriesOf, linesOf } from "./lines";
import { product } from "./sums";
import type { Problem } from "./types";

/** A variable by which counts are classified. */
export interface Classifier {
  readonly categories: number;
  /** The category of each count. */
  readonly of: Int32Array;
}

export interface Loglinear {
  /** Its cells are all combinations of the categories, whether or not any count has them. */
  readonly problem: Problem;
  /** The counts that the model covers, in the problem's cells. */
  readonly observed: Float64Array;
  /** What the problem's result expects for each count. Counts with the same categories share their cell equally. */
  expected(result: Float64Array): Float64Array;
}

/** Each term lists the variables of one set of sums. A count marked in `leftOut` is no part of the model, and is kept. */
export function loglinearOf(
  counts: ArrayLike<number>,
  variables: readonly Classifier[],
  terms: readonly (readonly number[])[],
  leftOut?: Uint8Array,
): Loglinear {
  const nestings = nestingsOf(variables);
  const crossed = [...variables.keys()].filter((axis) => !nestings.has(axis));
  const shape = variables.map(({ categories }) => categories);
  const crossedShape = crossed.map((axis) => shape[axis]);
  const size = product(crossedShape);
  const largest = Math.max(size, ...terms.map((axes) => product(axes.map((axis) => shape[axis]))));
  if (largest > MAX_CELLS) throw unreadable("tooManyCombinations", { variables: crossed.length });

  const cellOf = linesOf({ shape, coordinates: variables.map(({ of }) => of), size: counts.length }, crossed, null);
  const [observed, sharers, ones] = [new Float64Array(size), new Int32Array(size), new Float64Array(size).fill(1)];
  cellOf.forEach((cell, i) => {
    if (leftOut?.[i]) ones[cell] = Math.min(sharers[cell], 1);
    else [observed[cell], sharers[cell], ones[cell]] = [observed[cell] + counts[i], sharers[cell] + 1, 1];
  });

  const categoriesIn = (axis: number): Int32Array => {
    const { finer, groupOf } = nestings.get(axis) ?? { finer: axis };
    const own = categoriesOf(crossedShape, null, crossed.indexOf(finer));
    return groupOf ? own.map((category) => groupOf[category]) : own;
  };
  const coordinates = nestings.size > 0 ? shape.map((_, axis) => categoriesIn(axis)) : undefined;
  const margins = terms.map((axes) => {
    const lines = linesOf({ shape, coordinates: coordinates ?? null, size }, axes, null);
    return { axes, target: gather(observed, lines, new Float64Array(product(axes.map((axis) => shape[axis])))) };
  });
  return {
    problem: { shape, coordinates, values: ones, margins },
    observed,
    expected: (result) =>
      Float64Array.from(cellOf, (cell, i) => (leftOut?.[i] ? counts[i] : result[cell] / sharers[cell])),
  };
}

/** A variable that only groups the categories of a finer one, as regions do towns, or names do their codes. */
interface Nesting {
  readonly finer: number;
  readonly groupOf: Int32Array;
}

/**
 * The nested variables, by their axes. They make no combinations of their own, since a town lies in no other region.
 * If only one variable would be left, the counts lie on a diagonal, and none is nested.
 */
function nestingsOf(variables: readonly Classifier[]): Map<number, Nesting> {
  const finestFirst = [...variables.keys()].sort((a, b) => variables[b].categories - variables[a].categories);
  const nestings = new Map<number, Nesting>();
  const crossed: number[] = [];
  for (const axis of finestFirst) {
    for (const finer of crossed) {
      const groupOf = groupsOf(variables[finer], variables[axis]);
      if (groupOf && !nestings.has(axis)) nestings.set(axis, { finer, groupOf });
    }
    if (!nestings.has(axis)) crossed.push(axis);
  }
  return crossed.length > 1 ? nestings : new Map();
}

/** For each category of `fine`, the one category of `coarse` that it occurs with; null if there are several. */
function groupsOf(fine: Classifier, coarse: Classifier): Int32Array | null {
  const groupOf = new Int32Array(fine.categories).fill(-1);
  for (let i = 0; i < fine.of.length; i++) {
    if (groupOf[fine.of[i]] < 0) groupOf[fine.of[i]] = coarse.of[i];
    else if (groupOf[fine.of[i]] !== coarse.of[i]) return null;
  }
  return groupOf;
}
