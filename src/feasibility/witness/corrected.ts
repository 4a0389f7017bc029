import { capOf, floorOf } from "../../problem/bounds";
import type { Model } from "../../problem/model";
import { largestGap } from "../../problem/sums";
import type { Pace } from "../../support/pace";
import { allTargets, Equations } from "./equations";

/** A forced cell shrinks with each round. It must stay large enough for its share of the gaps to show. */
const ROUNDS = 5;

/**
 * The quick witness. With W each cell's distance from its nearer bound and A the matrix of sums, it solves
 * A·W·Aᵀ·δ = gaps and forms T + W·Aᵀδ, which meets the totals; that is a witness if no cell has lost over half its
 * distance. If one has, it goes part of the way and tries again. Returns null if it finds none.
 */
export async function correctedWitness(
  model: Model,
  start: Float64Array,
  accuracy: number,
  pace: Pace,
): Promise<Float64Array | null> {
  const table = start.slice();
  const target = allTargets(model);
  const distance = new Float64Array(table.length);
  const equations = new Equations(model, distance);
  for (let round = 0; round < ROUNDS; round++) {
    for (let cell = 0; cell < table.length; cell++) {
      if (table[cell] === 0 && model.values[cell] !== 0) return null;
      distance[cell] = Math.max(Math.min(table[cell] - floorOf(model, cell), capOf(model, cell) - table[cell]), 0);
    }
    const gaps = equations.gather(table).map((reached, l) => target[l] - reached || 0);
    const move = equations.spread(await equations.solve(gaps, accuracy / 4, pace));
    let lost = 0;
    for (let cell = 0; cell < table.length; cell++) {
      const bound = move[cell] < 0 ? floorOf(model, cell) : capOf(model, cell);
      if (move[cell] !== 0) lost = Math.max(lost, Math.abs(move[cell] / (bound - table[cell])));
    }
    if (!(lost < 30)) return null;
    const step = Math.min(0.7 / lost, 1);
    for (let cell = 0; cell < table.length; cell++) table[cell] += step * move[cell];
    if (lost <= 0.5 && largestGap(table, model) <= accuracy) return table;
  }
  return null;
}
