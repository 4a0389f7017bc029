// A model's totals as a matrix A, with a row for each total and a column for each cell. It is never formed.
import { spread } from "../numerics/vectors";
import type { Model, Totals } from "./model";
import { byMargin, perTotal } from "./numbering";
import { lineSums } from "./sums";

type Sets = Pick<Model, "margins">;

/** A·cells: the sum of every line. */
export const allSums = (model: Sets, cells: Float64Array): Float64Array =>
  perTotal(model, (totals) => lineSums(cells, totals));

/** Adds to each cell its line's multiplier in one set, times its coefficient there. */
function spreadSet(totals: Totals, multipliers: Float64Array, cells: Float64Array): void {
  const { coefficients } = totals;
  const lines = totals.lines();
  if (!coefficients) spread(multipliers, lines, cells);
  else for (let cell = 0; cell < cells.length; cell++) cells[cell] += coefficients[cell] * multipliers[lines[cell]];
}

/** Adds Aᵀ·multipliers to `cells`, and returns them. */
export function spreadAll(model: Sets, multipliers: Float64Array, cells: Float64Array): Float64Array {
  byMargin(multipliers, model).forEach((own, margin) => spreadSet(model.margins[margin], own, cells));
  return cells;
}
