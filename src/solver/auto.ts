import type { Curvature } from "./curvature";
import type { Iteration } from "./iteration";
import { Newton } from "./newton";
import type { State } from "./state";

/** Newton's method seldom finishes in less work than this many sweeps. */
const NEWTON_SWEEPS = 20;
/** Numbers of Newton steps that have not halved the error. */
const [STUCK, HOPELESS] = [4, 200];
/** Below this the gaps are rounding error, and give Newton's method no direction. */
const LEAST_NEWTON_ERROR = 1e-14;

/** Plain sweeps while they are quick, then Newton steps, with sweeps again wherever those fail. */
export async function auto(state: State, curvature: Curvature, iteration: Iteration): Promise<void> {
  // The pivot comes last, which is where a Newton step starts from and lets a kernel do a sweep in one pass.
  const order = curvature.sides.flatMap(({ margins }) => margins).reverse();
  const sweep = (count: number): Promise<void> => iteration.sweep(state, order, count);
  do await sweep(1);
  while (!iteration.isOver && (iteration.settings.onlyIfEasy || iteration.stepsToGo < NEWTON_SWEEPS));

  const newton = new Newton(state, curvature, iteration);
  let best = iteration.error;
  let stale = 0;
  while (!iteration.isOver) {
    const moved = iteration.error > LEAST_NEWTON_ERROR && (await newton.step(stale >= STUCK));
    if (moved) iteration.record(state, "newton");
    if (iteration.error < best / 2) [best, stale] = [iteration.error, 0];
    else stale++;
    // A sweep mends lines too small for the line search to notice. After every step, it would undo too much.
    if (!moved || stale > HOPELESS) await sweep(stale + 1);
    else if (stale > 2 * STUCK && stale % STUCK === 0) await sweep(1);
  }
}
