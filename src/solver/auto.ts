import type { Dual } from "./dual";
import type { MatrixLayout } from "./fast/layout";
import { hasFewTotals } from "./formedHessian";
import type { Iteration } from "./iteration";
import { Newton } from "./newton";

/** Newton's method seldom finishes in less work than this many sweeps. */
const NEWTON_SWEEPS = 20;
/** After STUCK Newton steps that have not halved the error they are solved more closely, and after HOPELESS sweeps join them. */
const [STUCK, HOPELESS] = [4, 200];
/** Below this the gaps are rounding error, and give Newton's method no direction. */
const LEAST_NEWTON_ERROR = 1e-14;

/** Where a set takes several passes to meet, an opening sweep leaves gaps of up to this share of the error. */
const OPENING_GAP = 0.2;
/** A Newton step shrinks a sum by a factor of e at most, so one that is further out than this needs a sweep. */
const FAR = 5;

/** Plain sweeps while they are quick, then Newton steps, with sweeps again wherever those fail. */
export async function auto(dual: Dual, layout: MatrixLayout | null, iteration: Iteration): Promise<void> {
  // The eliminated set comes last, which is where a Newton step starts from and lets a kernel do a sweep in one pass.
  const order = layout
    ? layout.sides[0].margins.concat(layout.sides[1].margins).reverse()
    : [...dual.model.margins.keys()];
  const sweep = (count: number): Promise<void> => iteration.sweep(order, count);
  if (!layout && !iteration.settings.onlyIfEasy && hasFewTotals(dual.model, dual.model.values.length))
    await bringToSize(dual, order, iteration);
  else await sweepWhileQuick(order, iteration);
  if (iteration.isOver) return;

  const newton = new Newton(dual, layout?.eliminated ?? null, iteration);
  let best = iteration.error;
  let stale = 0;
  while (!iteration.isOver) {
    const moved = iteration.error > LEAST_NEWTON_ERROR && (await newton.step(stale >= STUCK));
    if (moved) iteration.record("newton");
    if (iteration.error < best / 2) [best, stale] = [iteration.error, 0];
    else stale++;
    // A sweep mends lines too small for the line search to notice. After every step, it would undo too much.
    if (!moved || stale > HOPELESS) await sweep(stale + 1);
    else if (stale > 2 * STUCK && stale % STUCK === 0) await sweep(1);
  }
}

function sweepWhileQuick(order: readonly number[], iteration: Iteration): Promise<void> {
  const { onlyIfEasy, start } = iteration.settings;
  const first = iteration.steps;
  const isQuick = (): boolean =>
    onlyIfEasy || iteration.steps === first || (!start && iteration.stepsToGo < NEWTON_SWEEPS);
  return iteration.sweepWhile(isQuick, order, OPENING_GAP);
}

/** A Newton step on a formed Hessian costs less than a sweep, so it only needs a table of about the right size. */
async function bringToSize(dual: Dual, order: readonly number[], iteration: Iteration): Promise<void> {
  if (iteration.isOver) return;
  dual.scale(0, OPENING_GAP);
  iteration.record(0);
  if (iteration.error > FAR) await iteration.sweep(order, 1, OPENING_GAP);
}
