import { largestSize } from "../numerics/vectors";
import type { Model } from "../problem/model";
import { byMargin } from "../problem/numbering";
import { sizesOf } from "./certificate";

/** Sizes for each cell, which come from the totals alone. */
export interface Scales {
  /** The size at which the cell alone would fill its tightest line. */
  readonly full: Float64Array;
  /** The size at which cells like it would fill that line together. */
  readonly even: Float64Array;
}

export function scalesOf(model: Model): Scales {
  const { values, margins } = model;
  const [full, even] = [0, 0].map(() => new Float64Array(values.length).fill(Infinity));
  const sizes = sizesOf(model);
  byMargin(sizes, model).forEach((own, margin) => {
    const { coefficients } = margins[margin];
    const lines = margins[margin].lines();
    const gross = new Float64Array(own.length);
    for (let cell = 0; cell < lines.length; cell++)
      if (values[cell] !== 0) gross[lines[cell]] += coefficients ? Math.abs(coefficients[cell]) : 1;
    const shares = own.map((size, line) => size / gross[line]);
    for (let cell = 0; cell < lines.length; cell++) {
      const size = own[lines[cell]];
      if (size === 0 || coefficients?.[cell] === 0) continue;
      full[cell] = Math.min(full[cell], coefficients ? size / Math.abs(coefficients[cell]) : size);
      even[cell] = Math.min(even[cell], shares[lines[cell]]);
    }
  });
  // A cell whose totals are all free or 0 could have any size.
  const any = largestSize(sizes) || 1;
  for (let cell = 0; cell < full.length; cell++) if (full[cell] === Infinity) full[cell] = even[cell] = any;
  return { full, even };
}
