import { restricts } from "./bounds";
import { type Bounds, type Model, modelWith, totalsWith } from "./model";
import { grossSums, lineSums, TIE } from "./sums";

/** The model with some cells set to zero; `isZeroed` is asked only about those that are not yet. */
export function withZeros(model: Model, isZeroed: (cell: number) => boolean): Model {
  const values = model.values.slice();
  const bounds = model.bounds && { lower: model.bounds.lower.slice(), upper: model.bounds.upper.slice() };
  let hasNegatives = false;
  for (let cell = 0; cell < values.length; cell++) {
    if (values[cell] !== 0 && isZeroed(cell)) {
      values[cell] = 0;
      if (bounds) bounds.lower[cell] = bounds.upper[cell] = 0;
    }
    hasNegatives ||= values[cell] < 0;
  }
  return modelWith(model, {
    values,
    hasNegatives,
    mayHaveZeros: true,
    bounds: bounds && restricts(values, bounds) ? bounds : null,
  });
}

/** Takes the cells that can have only one value out of the table and its totals. `fixed` holds those values. */
export function takeOutFixed(model: Model): { rest: Model; fixed: Float64Array | null } {
  const fixed = model.bounds && fixedValues(model.bounds);
  if (!fixed) return { rest: model, fixed };
  const margins = model.margins.map((totals) => {
    const taken = lineSums(fixed, totals);
    const gross = grossSums(fixed, totals);
    const target = totals.target.map((total, line) =>
      Math.abs(total - taken[line]) <= TIE * gross[line] ? 0 : total - taken[line],
    );
    return totalsWith(totals, { target });
  });
  const open = withZeros(model, (cell) => fixed[cell] !== 0);
  return { rest: modelWith(open, { margins }), fixed };
}

/** Null if only zeros are fixed. */
function fixedValues({ lower, upper }: Bounds): Float64Array | null {
  let fixed: Float64Array | null = null;
  for (let cell = 0; cell < lower.length; cell++)
    if (lower[cell] === upper[cell] && lower[cell] !== 0)
      (fixed ??= new Float64Array(lower.length))[cell] = lower[cell];
  return fixed;
}

export const putBackFixed = (table: Float64Array, fixed: Float64Array | null): Float64Array =>
  fixed ? table.map((value, cell) => fixed[cell] || value) : table;
