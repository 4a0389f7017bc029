// The one numbering of all a model's totals: set after set, and within a set line after line.
import type { Model, Totals } from "./model";

type Sets = Pick<Model, "margins">;

/** Where each set starts among all the totals; the last entry is their number. */
export function offsetsOf({ margins }: Sets): number[] {
  const offsets = [0];
  margins.forEach(({ target }, margin) => offsets.push(offsets[margin] + target.length));
  return offsets;
}

/** A 0 for each total. */
export const zeroPerTotal = (model: Sets): Float64Array => new Float64Array(offsetsOf(model)[model.margins.length]);

/** Views, by set, of one number for each total. */
export function byMargin(all: Float64Array, { margins }: Sets): Float64Array[] {
  let start = 0;
  return margins.map(({ target }) => all.subarray(start, (start += target.length)));
}

/** One number for each total, from those of each set. */
export function perTotal(model: Sets, of: (totals: Totals, margin: number) => ArrayLike<number>): Float64Array {
  const all = zeroPerTotal(model);
  byMargin(all, model).forEach((own, margin) => own.set(of(model.margins[margin], margin)));
  return all;
}
