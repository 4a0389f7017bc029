import { capOf, floorOf } from "../../problem/bounds";
import type { Model } from "../../problem/model";
import { largestGap, lineSums } from "../../problem/sums";
import type { Pace } from "../../support/pace";
import { byMargin, zeroWeights } from "../certificate";

/** A forced cell shrinks with each round. It must stay large enough for its share of the gaps to show. */
const ROUNDS = 6;
const MOST_ITERATIONS = 200;

/**
 * The quick witness. With W each cell's distance from its nearer bound and A the matrix of sums, it solves
 * A·W·Aᵀ·δ = gaps and forms T + W·Aᵀδ, which meets the totals; that is a witness if no cell has lost over half its distance.
 * If one has, it goes part of the way and tries again. Returns null if it finds none.
 */
export async function correctedWitness(
  model: Model,
  start: Float64Array,
  accuracy: number,
  pace: Pace,
): Promise<Float64Array | null> {
  if (start.some((value, cell) => value === 0 && model.values[cell] !== 0)) return null;
  const table = start.slice();
  for (let round = 0; round < ROUNDS; round++) {
    const below = table.map((value, cell) => value - floorOf(model, cell));
    const above = table.map((value, cell) => capOf(model, cell) - value);
    const distance = below.map((own, cell) => Math.max(Math.min(own, above[cell]), 0));
    const move = await correction(model, table, distance, accuracy / 4, pace);
    let lost = 0;
    move.forEach((own, cell) => own !== 0 && (lost = Math.max(lost, own < 0 ? -own / below[cell] : own / above[cell])));
    if (!(lost < 30)) return null;
    const step = lost <= 0.5 ? 1 : Math.min(0.7 / lost, 1);
    move.forEach((own, cell) => (table[cell] += step * own));
    if (lost <= 0.5 && largestGap(table, model) <= accuracy) return table;
  }
  return null;
}

/** W·Aᵀδ, by conjugate gradients with the diagonal as preconditioner. */
async function correction(
  model: Model,
  table: Float64Array,
  distance: Float64Array,
  accuracy: number,
  pace: Pace,
): Promise<Float64Array> {
  const { margins } = model;
  const gather = (cells: Float64Array): Float64Array => {
    const all = zeroWeights(model);
    byMargin(all, model).forEach((own, margin) => own.set(lineSums(cells, margins[margin])));
    return all;
  };
  const spread = (weights: Float64Array): Float64Array => {
    const cells = new Float64Array(table.length);
    byMargin(weights, model).forEach((own, margin) => {
      const lines = margins[margin].lines();
      for (let cell = 0; cell < cells.length; cell++) cells[cell] += own[lines[cell]] * distance[cell];
    });
    return cells;
  };
  const target = Float64Array.from(margins.flatMap((totals) => [...totals.target]));
  const diagonal = gather(distance).map((own, l) => (Number.isNaN(target[l]) || own === 0 ? Infinity : own));
  const gaps = gather(table).map((reached, l) => target[l] - reached || 0);
  const delta = zeroWeights(model);
  let direction = zeroWeights(model);
  let previous = Infinity;
  for (let i = 0; i < Math.min(MOST_ITERATIONS, 2 * gaps.length); i++) {
    const relative = gaps.map((gap, l) => gap / diagonal[l]);
    if (relative.every((own) => Math.abs(own) <= accuracy)) break;
    const progress = dot(gaps, relative);
    direction = direction.map((own, l) => relative[l] + (progress / previous) * own);
    const image = gather(spread(direction));
    const length = progress / dot(direction, image);
    if (!(length > 0 && length < 1e12)) break;
    for (let l = 0; l < gaps.length; l++) {
      delta[l] += length * direction[l];
      gaps[l] -= length * image[l];
    }
    previous = progress;
    if (pace.due) await pace.rest();
  }
  return spread(delta);
}

const dot = (a: Float64Array, b: Float64Array): number => a.reduce((total, own, l) => total + own * b[l], 0);
