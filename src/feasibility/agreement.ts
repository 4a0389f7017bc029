import { gather } from "../numerics/vectors";
import { categoriesOf, sharedCombinations } from "../problem/lines";
import { hasFreeLine, type Model, modelWith, type Totals, totalsWith } from "../problem/model";
import { byMargin, zeroPerTotal } from "../problem/numbering";
import { lineSums, sum, TIE } from "../problem/sums";

/** Two sets of totals that give different sums for the same cells. */
export interface Disagreement {
  readonly margins: readonly [number, number];
  readonly sums: readonly [number, number];
  /** The category of each variable that the two share; none if their grand totals differ. */
  readonly shared: readonly { readonly axis: number; readonly category: number }[];
  readonly certificate: Float64Array;
}

/** Whether a set's totals add up to the sum of all cells. */
export const hasGrandTotal = (totals: Totals): boolean => !totals.coefficients && !hasFreeLine(totals);

/** Grand totals first, then the variables that joint margins share. */
export function findDisagreement(model: Model, tolerance: number): Disagreement | null {
  const { margins } = model;
  const share = Math.max(tolerance, TIE);
  const pairs: [number, number][] = [];
  for (let a = 0; a < margins.length; a++)
    for (let b = a + 1; b < margins.length; b++)
      if (!margins[a].coefficients && !margins[b].coefficients) pairs.push([a, b]);
  const grand = margins.map(({ target }) => sum(target));
  const sizes = margins.map(({ magnitude }) => sum(magnitude));
  for (const pair of pairs) {
    const mayDiffer = Math.abs(grand[pair[0]] - grand[pair[1]]) > share * sizes[pair[0]];
    const found = mayDiffer && compare(model, pair, [], share);
    if (found) return found;
  }
  for (const pair of pairs) {
    const axes = margins[pair[0]].axes.filter((axis) => margins[pair[1]].axes.includes(axis));
    const found = axes.length > 0 && compare(model, pair, axes, share);
    if (found) return found;
  }
  return null;
}

function compare(
  model: Model,
  margins: [number, number],
  axes: readonly number[],
  tolerance: number,
): Disagreement | null {
  const sets = margins.map((margin) => model.margins[margin]);
  const categories = sets.map((totals) => axes.map((axis) => categoriesOfLines(model, totals, axis)));
  const { ids, count } = sharedCombinations(
    categories,
    sets.map(({ target }) => target.length),
  );
  // A free line is NaN, and so is then the sum of its group, which disagrees with nothing.
  const grouped = (numbers: Float64Array, k: number): Float64Array => {
    const sums = gather(numbers, ids[k], new Float64Array(count));
    return axes.length === 0 && !Number.isNaN(sums[0]) ? Float64Array.of(sum(numbers)) : sums;
  };
  const [a, b] = sets.map(({ target }, k) => grouped(target, k));
  const sizes = sets.map(({ magnitude }, k) => grouped(magnitude, k));
  const group = a.findIndex((own, g) => Math.abs(own - b[g]) > tolerance * Math.max(sizes[0][g], sizes[1][g]));
  if (group < 0) return null;
  const certificate = zeroPerTotal(model);
  margins.forEach((margin, k) => {
    const own = byMargin(certificate, model)[margin];
    ids[k].forEach((id, line) => id === group && (own[line] = a[group] > b[group] === (k === 0) ? 1 : -1));
  });
  const side = ids[0].includes(group) ? 0 : 1;
  const shared = axes.map((axis, k) => ({ axis, category: categories[side][k][ids[side].indexOf(group)] }));
  return { margins, sums: [a[group], b[group]], shared, certificate };
}

function categoriesOfLines({ shape }: Model, { axes, coordinates }: Totals, axis: number): Int32Array {
  return categoriesOf(
    axes.map((own) => shape[own]),
    coordinates,
    axes.indexOf(axis),
  );
}

/** Moves grand totals that differ, though within the tolerance, to their midpoint, so that the run has a table to reach. */
export function withOneGrandTotal(model: Model, tolerance: number): Model {
  const complete = model.margins.filter(hasGrandTotal);
  const sums = complete.map(({ target }) => sum(target));
  const [least, most] = [Math.min(...sums), Math.max(...sums)];
  if (complete.length < 2 || most - least <= Math.min(TIE, tolerance / 8) * sum(complete[0].magnitude)) return model;
  const margins = model.margins.map((totals) => {
    if (!complete.includes(totals)) return totals;
    // In proportion to what is left of each total, so that none changes its sign.
    const share = ((least + most) / 2 - sum(totals.target)) / sum(totals.target.map(Math.abs));
    return Number.isFinite(share)
      ? totalsWith(totals, { target: totals.target.map((total) => total + share * Math.abs(total)) })
      : totals;
  });
  return modelWith(model, { margins });
}

/** Totals that can be met only within the tolerance are replaced by ones that can be met exactly. */
export function withTotalsOf(witness: Float64Array, model: Model): Model {
  const margins = model.margins.map((totals) => {
    const sums = lineSums(witness, totals);
    return totalsWith(totals, {
      target: totals.target.map((total, line) =>
        Number.isNaN(total) || (total === 0 && totals.magnitude[line] === 0) ? total : sums[line],
      ),
    });
  });
  return modelWith(model, { margins });
}
