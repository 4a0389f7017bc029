import { largestSize } from "../numerics/vectors";
import { isPlainEntropy, type Model, totalsWith } from "../problem/model";
import { lineSums } from "../problem/sums";
import { distanceOf } from "../solver/distances";
import { nullSpaceOf } from "../solver/friedland/nullSpace";
import { activeLines, activeMargins, joined, supportOf } from "../solver/friedland/support";
import { Space } from "../solver/friedland/space";

/** A slope counts as no smaller than this beside the largest, so that squares of the Hessian's inverse stay in range. */
const LEAST_SLOPE = 1e-100;

/** A model close to one of its tables, where the cells at a bound stand still. */
export interface Linearisation {
  /** Its support holds the slopes of the cells that move. */
  readonly space: Space;
  /** Their sum in each line. */
  readonly sums: Float64Array;
  /** Whether the space is the paper's U. It is not with free lines, negative cells or another distance. */
  readonly centred: boolean;
}

export function linearisedAt(model: Model, table: Float64Array): Linearisation {
  const slopes = slopesAt(model, table);
  const support = supportOf(model, slopes);
  const sums = model.margins.map((totals) => lineSums(slopes, totals));
  const centred =
    !model.hasNegatives && isPlainEntropy(model) && activeMargins(support).every((margin) => support.complete[margin]);
  return { space: new Space(support, centred ? sums : null), sums: joined(support, sums), centred };
}

/** Each cell's slope in the Hessian, with the largest at most 1; 0 for a cell that cannot move. */
function slopesAt(model: Model, table: Float64Array): Float64Array {
  const { values, bounds, flexibility } = model;
  const distance = distanceOf(model);
  const slopes = new Float64Array(table.length);
  for (let cell = 0; cell < table.length; cell++)
    slopes[cell] = distance.slope(Math.abs(values[cell]), Math.abs(table[cell]));
  const [unit, mostFlexible] = [largestSize(slopes) || 1, flexibility ? largestSize(flexibility) : 1];
  for (let cell = 0; cell < table.length; cell++) {
    const isHeld = bounds
      ? table[cell] <= bounds.lower[cell] || table[cell] >= bounds.upper[cell]
      : table[cell] === 0 && model.distance === "squares";
    const slope = (slopes[cell] / unit) * (flexibility ? flexibility[cell] / mostFlexible : 1);
    slopes[cell] = values[cell] === 0 || isHeld ? 0 : Math.max(slope, LEAST_SLOPE);
  }
  return slopes;
}

/** The dimension of the complement of V_0. */
export function dimensionOf({ space: { support, nullSpace }, centred }: Linearisation): number | null {
  return nullSpace && activeLines(support) - nullSpace.count - (centred ? activeMargins(support).length : 0);
}

/**
 * In how many independent ways the result can differ from the table, their sums aside: the number of independent
 * totals, the grand total not counted, and one for each cell that is fixed or at a bound.
 */
export function degreesOfFreedomOf(local: Linearisation, model: Model, result: Float64Array): number | null {
  const { cells, complete } = local.space.support;
  let held = 0;
  for (let cell = 0; cell < cells.length; cell++) if (cells[cell] === 0 && result[cell] !== 0) held++;
  if (cells.every((weight) => weight === 0)) return Math.max(0, held - 1);
  const dimension = dimensionOf(local);
  if (dimension === null) return null;
  if (local.centred) return dimension + held;
  if (complete.includes(true)) return dimension - 1 + held;
  const one = Float64Array.of(1);
  const grand = totalsWith({
    axes: [],
    coordinates: null,
    target: one,
    magnitude: one,
    lines: () => new Int32Array(cells.length),
  });
  const withGrand = supportOf({ margins: [...model.margins, grand] }, cells);
  const nullSpace = nullSpaceOf(withGrand, false);
  return nullSpace && activeLines(withGrand) - nullSpace.count - 1 + held;
}
