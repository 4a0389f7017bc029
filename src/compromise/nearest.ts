import { boundToward, mayVanish } from "../feasibility/certificate";
import { penaltyPath, type Stage } from "../feasibility/penalty/path";
import { scalesOf } from "../feasibility/scales";
import { correctedWitness } from "../feasibility/witness/corrected";
import { unbalanced } from "../messages/errors";
import { largestSize } from "../numerics/vectors";
import { spreadAll } from "../problem/constraints";
import { withZeros } from "../problem/fixed";
import type { Model } from "../problem/model";
import { largestGap } from "../problem/sums";
import type { Pace } from "../support/pace";
import { exactPart } from "./penalties";

/** The residual at which the sums count as found, and the most that is accepted where rounding error prevents that. */
const [GOAL, ENOUGH] = [1e-11, 1e-7];

/** Stages whose runs do not converge, before rounding error is taken to be the cause. */
const MOST_FAILURES = 4;

export interface Nearest {
  /** A table with the nearest sums. */
  readonly table: Float64Array;
  /** 1 for each cell that is at its cap in every such table, -1 at its floor, and 0 if that is not proved. */
  readonly held: Float64Array;
}

/** The sums nearest to the soft totals, among the tables that meet the exact ones. It meets those to within `accuracy`. No cell of the model is 0. */
export async function nearestSums(model: Model, accuracy: number, pace: Pace): Promise<Nearest> {
  let best: Stage | undefined;
  let failures = 0;
  for await (const stage of penaltyPath(model, pace)) {
    if (stage.converged && !(best && best.residual <= stage.residual)) best = stage;
    if (!stage.converged) failures++;
    if ((best && best.residual <= GOAL) || failures === MOST_FAILURES) break;
  }
  if (!best || best.residual > ENOUGH) throw unbalanced("compromiseNotFound", {});

  const { table, prices, residual } = best;
  const { full } = scalesOf(model);
  const clear = Math.max(1e-7 * largestSize(prices), 1000 * residual);
  const held = spreadAll(model, prices, new Float64Array(table.length)).map((index, cell) => {
    const isAtBound = Math.abs(boundToward(model, cell, index) - table[cell]) <= 1e-13 * full[cell];
    return Math.abs(index) > clear && isAtBound ? Math.sign(index) : 0;
  });
  const atBounds = table.map((value, cell) => (held[cell] ? boundToward(model, cell, held[cell]) : value));

  // Where totals tie, a cell only creeps towards 0. With it at 0, they tie exactly.
  const isVanishing = (cell: number): boolean =>
    Math.abs(table[cell]) <= 100 * Math.max(residual, 1e-13) * full[cell] && mayVanish(model, cell);
  const face = withZeros(exactPart(model), (cell) => atBounds[cell] === 0 || isVanishing(cell));
  const start = atBounds.map((value, cell) => face.values[cell] && value);
  const isMet = largestGap(start, face) <= accuracy;
  return { table: isMet ? start : ((await correctedWitness(face, start, accuracy, pace)) ?? atBounds), held };
}
