import { ConjugateGradients, inversesOf, type SymmetricSystem } from "../numerics/conjugateGradients";
import { cholesky, identity, solveFactored } from "../numerics/dense";
import { multiplied } from "../numerics/vectors";

type Rest = () => Promise<void> | undefined;

/** Factoring takes the cube of the number of unknowns, so it is kept for systems up to this size. */
const MOST_TO_FACTOR = 120;

/**
 * Solves Newton's equations closely enough to cut their largest relative residual to `share` of itself, and counts
 * the steps of conjugate gradients that this took. A small system is solved exactly if it is hard, or if asked.
 */
export async function directionOf(
  system: Required<SymmetricSystem>,
  shortfall: Float64Array,
  { share, exactlyIfSmall }: { share: number; exactlyIfSmall: boolean },
  rest: Rest,
): Promise<{ x: Float64Array; steps: number }> {
  const solver = new ConjugateGradients(system, shortfall);
  const goal = share * solver.gap;
  const count = shortfall.length;
  const isSmall = count <= MOST_TO_FACTOR;
  // In floating point the method can need several times as many steps as there are unknowns.
  const most = !isSmall ? Math.min(4 * count, 4000) : exactlyIfSmall ? 0 : count / 2;
  while (solver.steps < most && solver.gap > goal && solver.step()) await rest();
  return { x: isSmall && solver.gap > goal ? await exactly(system, shortfall, rest) : solver.x, steps: solver.steps };
}

/** By Cholesky's method, on the system scaled to unit sizes. Unlike conjugate gradients, it is as exact for tiny lines as for large ones. */
async function exactly(system: Required<SymmetricSystem>, shortfall: Float64Array, rest: Rest): Promise<Float64Array> {
  const units = inversesOf(system.sizes).map(Math.sqrt);
  const rows = identity(units.length);
  for (const [i, row] of rows.entries()) {
    if (units[i] > 0) multiplied(system.times(row), units, row);
    for (let j = 0; j <= i; j++) row[j] *= units[i];
    row[i] += system.damping;
    await rest();
  }
  return multiplied(solveFactored(cholesky(rows, system.damping), multiplied(shortfall, units)), units);
}
