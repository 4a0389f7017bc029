// A certificate, as in Farkas's lemma, is a vector y with a weight for each total, numbered as in problem/numbering.ts.
// A cell's index sum is its entry of Aᵀy: the weights of its lines, each times the cell's coefficient there.
// A table r that meets the totals b has b·y = r·Aᵀy. So there is none if y has a positive violation,
//
//     b·y − max r·Aᵀy,   with the maximum over the tables whose cells are within their bounds.
import { addScaled, largestSize } from "../numerics/vectors";
import { capOf, floorOf } from "../problem/bounds";
import { spreadAll } from "../problem/constraints";
import { largestCoefficient, type Model } from "../problem/model";
import { byMargin, perTotal } from "../problem/numbering";
import { sum, TIE } from "../problem/sums";

/** An index sum below this share of its terms is rounding error. */
export const INDEX_NOISE = 1e-9;

/** What each total's gap is measured against; 0 for a free line. */
export const sizesOf = (model: Model): Float64Array =>
  perTotal(model, ({ magnitude, target }) => magnitude.map((size, line) => size || Math.abs(target[line]) || 0));

/** How many totals a certificate names. */
export const countTotalsIn = (certificate: Float64Array): number =>
  certificate.reduce((count, weight) => count + Number(weight !== 0), 0);

/** Each cell's index sum; exactly 0 where its terms cancel but for rounding. */
export function indexSums(certificate: Float64Array, model: Model): Float64Array {
  const sums = spreadAll(model, certificate, new Float64Array(model.values.length));
  const sets = byMargin(certificate, model).map((weights, margin) => {
    const totals = model.margins[margin];
    return { weights, lines: totals.lines(), totals };
  });
  // Only a sum below this can be rounding error, so few cells need a second look.
  const doubtful =
    INDEX_NOISE * sum(sets.map(({ weights, totals }) => largestSize(weights) * largestCoefficient(totals)));
  for (const cell of tinyEntries(sums, doubtful)) {
    let gross = 0;
    for (const { weights, lines, totals } of sets)
      gross += Math.abs(weights[lines[cell]] * (totals.coefficients?.[cell] ?? 1));
    if (Math.abs(sums[cell]) <= INDEX_NOISE * gross) sums[cell] = 0;
  }
  return sums;
}

/** Where the numbers are within `most` of 0, without being 0. */
function tinyEntries(numbers: Float64Array, most: number): number[] {
  const found: number[] = [];
  for (let i = 0; i < numbers.length; i++) if (numbers[i] !== 0 && !(Math.abs(numbers[i]) > most)) found.push(i);
  return found;
}

/** The bound that an index sum other than 0 draws a cell to. */
export const boundToward = (model: Model, cell: number, index: number): number =>
  index > 0 ? capOf(model, cell) : floorOf(model, cell);

/** Whether a cell's bounds let it be 0. */
export const mayVanish = (model: Model, cell: number): boolean => floorOf(model, cell) <= 0 && capOf(model, cell) >= 0;

export function violationOf(certificate: Float64Array, model: Model): number {
  const most = timesBounds(indexSums(certificate, model), model);
  const wanted = byMargin(certificate, model).map((own, margin) => weighted(own, model.margins[margin].target));
  return sum(wanted) - sum(most);
}

/** Multiplies each index sum by the bound that it draws its cell to. */
function timesBounds(indices: Float64Array, model: Model): Float64Array {
  for (let cell = 0; cell < indices.length; cell++)
    if (indices[cell] !== 0) indices[cell] *= boundToward(model, cell, indices[cell]);
  return indices;
}

/** How far the weighted totals can move when each total moves by its own size. */
export const weightedSizeOf = (certificate: Float64Array, model: Model): number =>
  weighted(certificate.map(Math.abs), sizesOf(model));

/** Whether a certificate shows a conflict that moving each total by the share `slack` would not end. */
export const isConflict = (certificate: Float64Array, model: Model, slack: number): boolean =>
  violationOf(certificate, model) > Math.max(slack, TIE) * weightedSizeOf(certificate, model);

const weighted = (certificate: Float64Array, target: Float64Array): number =>
  sum(certificate.map((weight, line) => weight * target[line]));

/**
 * Changes the weights of the lines that `mayChange`, by just enough that no cell of theirs that `mustStay` has an index
 * sum that draws it away from zero. That leaves the violation as it was where the line's total is 0.
 */
export function repaired(
  certificate: Float64Array,
  model: Model,
  mayChange: (margin: number, line: number) => boolean,
  mustStay: (cell: number, index: number) => boolean = () => true,
): Float64Array {
  const result = certificate.slice();
  let indices: Float64Array | null = null;
  for (const [margin, own] of byMargin(result, model).entries()) {
    const isOpen = own.map((_, line) => Number(mayChange(margin, line)));
    if (!isOpen.includes(1)) continue;
    const { coefficients } = model.margins[margin];
    const lines = model.margins[margin].lines();
    indices ??= indexSums(result, model);
    let isAnyDrawn = false;
    const changes = new Float64Array(own.length);
    for (let cell = 0; cell < lines.length; cell++) {
      const index = indices[cell];
      if (index === 0 || Math.sign(index) !== Math.sign(model.values[cell]) || !mustStay(cell, index)) continue;
      isAnyDrawn = true;
      const change = -index / (coefficients?.[cell] ?? 1);
      if (isOpen[lines[cell]] && Number.isFinite(change) && Math.abs(change) > Math.abs(changes[lines[cell]]))
        changes[lines[cell]] = change;
    }
    if (!isAnyDrawn) break;
    addScaled(own, 1, changes);
    indices = null;
  }
  return result;
}

/** The paper's x: each margin's weights less a constant, so that s·x = 0. This lowers every index sum by the same amount. */
export function centred(certificate: Float64Array, model: Model): Float64Array[] {
  return byMargin(certificate, model).map((own, margin) => {
    const { target } = model.margins[margin];
    const mean = weighted(own, target) / sum(target) || 0;
    return own.map((weight) => weight - mean);
  });
}
