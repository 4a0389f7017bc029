import { capOf, floorOf } from "../problem/bounds";
import type { Model, TotalIndex } from "../problem/model";
import { sum } from "../problem/sums";

/** Where each margin starts among all the totals; the last entry is their number. */
export function offsetsOf({ margins }: Model): number[] {
  const offsets = [0];
  margins.forEach(({ target }, margin) => offsets.push(offsets[margin] + target.length));
  return offsets;
}

/** Views of one number for each total, by margin. */
export function byMargin(all: Float64Array, model: Model): Float64Array[] {
  const offsets = offsetsOf(model);
  return model.margins.map((_, margin) => all.subarray(offsets[margin], offsets[margin + 1]));
}

export function zeroWeights(model: Model): Float64Array {
  return new Float64Array(offsetsOf(model)[model.margins.length]);
}

/** For each cell, the sum of its lines' weights; exactly 0 where they cancel but for rounding, or to within `noise`. */
export function indexSums(weights: Float64Array, model: Model, noise?: number): Float64Array {
  const sums = new Float64Array(model.values.length);
  const gross = new Float64Array(sums.length);
  byMargin(weights, model).forEach((own, margin) => {
    if (own.every((weight) => weight === 0)) return;
    const lines = model.margins[margin].lines();
    for (let cell = 0; cell < sums.length; cell++) {
      sums[cell] += own[lines[cell]];
      gross[cell] += Math.abs(own[lines[cell]]);
    }
  });
  for (let cell = 0; cell < sums.length; cell++)
    if (Math.abs(sums[cell]) <= (noise ?? 1e-9 * gross[cell])) sums[cell] = 0;
  return sums;
}

/** The weighted totals, less the most that the same weighted sums of any allowed table can be. */
export function gapOf(weights: Float64Array, model: Model): number {
  const most = indexSums(weights, model).map((index, cell) =>
    index === 0 ? 0 : index * (index > 0 ? capOf(model, cell) : floorOf(model, cell)),
  );
  const wanted = byMargin(weights, model).map((own, margin) => weighted(own, model.margins[margin].target));
  return sum(wanted) - sum(most);
}

const weighted = (weights: Float64Array, target: Float64Array): number =>
  sum(weights.map((w, line) => w * target[line]));

/**
 * Makes weights that hold for a table without its emptied lines hold for the whole table: a total of 0 can take any
 * weight, so it takes enough to cancel its cells' index sums.
 */
export function coverEmptied(weights: Float64Array, model: Model, emptied: readonly TotalIndex[]): Float64Array {
  const covered = weights.slice();
  byMargin(covered, model).forEach((own, margin) => {
    const mine = new Set(emptied.filter((total) => total.margin === margin).map(({ line }) => line));
    if (mine.size === 0) return;
    const lines = model.margins[margin].lines();
    const added = new Float64Array(own.length);
    indexSums(covered, model).forEach((index, cell) => {
      const line = lines[cell];
      if (index * Math.sign(model.values[cell]) > Math.abs(added[line]) && mine.has(line)) added[line] = -index;
    });
    added.forEach((weight, line) => (own[line] += weight));
  });
  return covered;
}

/** The paper's x: each margin's weights less a constant, so that s·x = 0. This lowers every index sum by the same amount. */
export function centred(weights: Float64Array, model: Model): Float64Array[] {
  return byMargin(weights, model).map((own, margin) => {
    const { target } = model.margins[margin];
    const mean = weighted(own, target) / sum(target) || 0;
    return own.map((weight) => weight - mean);
  });
}
