import { ConjugateGradients } from "../../numerics/conjugateGradients";
import { addScaled, largestSize, multiplied } from "../../numerics/vectors";
import { capOf, floorOf } from "../../problem/bounds";
import { allSums, spreadAll } from "../../problem/constraints";
import { hasCoefficients, type Model } from "../../problem/model";
import { perTotal } from "../../problem/numbering";
import { largestGap } from "../../problem/sums";
import { hessianOf } from "../../solver/hessianProduct";
import type { Pace } from "../../support/pace";
import { sizesOf } from "../certificate";
import { type Scales, scalesOf } from "../scales";

/** A forced cell shrinks with each round. It must stay large enough for its share of the gaps to show. */
const ROUNDS = 5;
const MOST_ITERATIONS = 2000;

/** A cell is tiny below either of these shares of its `Scales`. */
const [TINY_SHARE_OF_EVEN, TINY_SHARE_OF_FULL] = [1e-5, 1e-7];

/** Rounding errors leave the gaps slightly inconsistent, and without this the iterations would chase them. */
const DAMPING = 1e-13;

/** The δ with A·W·Aᵀ·δ = gaps, to within `accuracy` of the diagonal or of `least`. W has a number for each cell. */
export async function solveNormalEquations(
  model: Model,
  { W, gaps, least }: { W: Float64Array; gaps: Float64Array; least?: Float64Array },
  accuracy: number,
  pace: Pace,
): Promise<Float64Array> {
  const hessian = hessianOf(model, W);
  const sizes = hessian.diagonal.map((own, total) => own && Math.max(own, least?.[total] ?? 0));
  const solver = new ConjugateGradients({ ...hessian, sizes, damping: DAMPING }, gaps);
  const best = { x: solver.x.slice(), gap: solver.gap };
  // Equations without a solution show themselves by a residual that grows again.
  while (best.gap > accuracy && solver.gap < 1e4 * best.gap && solver.steps < MOST_ITERATIONS && solver.step()) {
    if (solver.gap < best.gap) [best.x, best.gap] = [solver.x.slice(), solver.gap];
    if (pace.due) await pace.rest();
  }
  return best.x;
}

/**
 * Corrects a table that nearly meets the totals. With W each cell's distance from its nearer bound, it solves
 * A·W·Aᵀ·δ = gaps and forms T + W·Aᵀδ, which meets them; that is a witness if no cell has lost over half its
 * distance. If one has, it goes part of the way and tries again. Returns null if it finds none.
 */
export async function correctedWitness(
  model: Model,
  start: Float64Array,
  accuracy: number,
  pace: Pace,
): Promise<Float64Array | null> {
  const table = start.slice();
  const target = perTotal(model, (totals) => totals.target);
  // With coefficients, the diagonal is in other units than the totals.
  const least = perTotal(model, (totals) => totals.magnitude.map((size) => (totals.coefficients ? 0 : size)));
  const distance = new Float64Array(table.length);
  for (let round = 0; round < ROUNDS; round++) {
    if (!findDistances(model, table, distance)) return null;
    const gaps = allSums(model, table).map((reached, total) => target[total] - reached || 0);
    const change = await solveNormalEquations(model, { W: distance, gaps, least }, accuracy / 4, pace);
    const move = spreadAll(model, change, new Float64Array(table.length));
    const lost = mostLost(model, table, multiplied(move, distance, move));
    if (!(lost < 30)) return null;
    addScaled(table, Math.min(0.7 / lost, 1), move);
    if (lost <= 0.5 && largestGap(table, model) <= accuracy) return table;
  }
  return null;
}

/** Sets each cell's distance from its nearer bound. False if a cell has vanished. */
function findDistances(model: Model, table: Float64Array, distance: Float64Array): boolean {
  for (let cell = 0; cell < table.length; cell++) {
    if (table[cell] === 0 && model.values[cell] !== 0) return false;
    distance[cell] = Math.max(Math.min(table[cell] - floorOf(model, cell), capOf(model, cell) - table[cell]), 0);
  }
  return true;
}

/** The largest share of its way to a bound that a move takes any cell. */
function mostLost(model: Model, table: Float64Array, move: Float64Array): number {
  let lost = 0;
  for (let cell = 0; cell < table.length; cell++) {
    const bound = move[cell] < 0 ? floorOf(model, cell) : capOf(model, cell);
    if (move[cell] !== 0) lost = Math.max(lost, Math.abs(move[cell] / (bound - table[cell])));
  }
  return lost;
}

/** The table with its tiniest cells raised, since a forced cell that is tiny would hide in the rounding. */
export function withoutTinyCells(table: Float64Array, model: Model): Float64Array {
  // Without coefficients no scale is above the largest total, so most tables need none worked out.
  const tiny = TINY_SHARE_OF_EVEN * (largestSize(sizesOf(model)) || 1);
  return hasCoefficients(model) || hasCellBelow(tiny, table, model.values)
    ? withRaisedCells(table, model, scalesOf(model))
    : table;
}

function hasCellBelow(size: number, table: Float64Array, values: Float64Array): boolean {
  for (let cell = 0; cell < table.length; cell++)
    if (values[cell] !== 0 && !(Math.abs(table[cell]) >= size)) return true;
  return false;
}

function withRaisedCells(table: Float64Array, model: Model, { full, even }: Scales): Float64Array {
  const raised = table.slice();
  for (let cell = 0; cell < table.length; cell++) {
    const least = Math.max(TINY_SHARE_OF_EVEN * even[cell], TINY_SHARE_OF_FULL * full[cell]);
    if (model.values[cell] === 0 || Math.abs(table[cell]) >= least) continue;
    const [floor, cap] = [floorOf(model, cell), capOf(model, cell)];
    const room = Math.min(least, (cap - floor) / 2);
    raised[cell] = model.values[cell] > 0 ? Math.max(table[cell], floor, room) : Math.min(table[cell], cap, -room);
  }
  return raised;
}
