import { finite } from "../support/finite";
import type { Pace } from "../support/pace";
import { ConjugateGradients } from "../numerics/conjugateGradients";
import { hessianTimes } from "../solver/hessianProduct";
import { largestEigenvalue } from "../numerics/lanczos";
import type { Space } from "../solver/friedland/space";

/** This share of the diagonal is added to H, so that rounding error along V cannot derail a solve. */
const RIDGE = 1e-15;

/**
 * κ: the ratio of the extreme eigenvalues of the Hessian on the complement of V_0 in U. The space's support holds the
 * table, and `sums` its line sums. The smallest eigenvalue comes from the inverse, whose solves are blind to the
 * sizes of the totals.
 */
export async function conditionOf(space: Space, sums: Float64Array, pace: Pace): Promise<number> {
  const { support } = space;
  const tolerance = support.cells.length > 20_000 ? 1e-3 : 1e-6;
  const product = (x: Float64Array): Float64Array =>
    hessianTimes(support, support.cells, x).map((value, line) => value * support.active[line]);
  const onU = (x: Float64Array): Float64Array => {
    const copy = x.slice();
    space.projectOnU(copy);
    return copy;
  };
  const restricted = (x: Float64Array, within = tolerance / 1e5): Float64Array => {
    const copy = onU(x);
    space.projectOffV0(copy, within);
    return copy;
  };
  const times = async (x: Float64Array): Promise<Float64Array> => {
    if (pace.due) await pace.rest();
    // H sends V_0 to 0, and all else into its complement, so P_0 is not needed.
    return onU(product(onU(x)));
  };
  const system = { times: product, diagonal: sums, damping: RIDGE };
  const divided = async (g: Float64Array): Promise<Float64Array> => {
    if (pace.due) await pace.rest();
    // All that g has in V_0 is rounding error, so a rough projection will do.
    const b = restricted(g, 0.01);
    space.centreGradient(b);
    const solver = new ConjugateGradients(system, b);
    while (solver.shareLeft > tolerance / 10 && solver.step()) if (pace.due) await pace.rest();
    space.centre(solver.x);
    return restricted(solver.x);
  };
  // Irregular, so that it has a part along every eigenvector, and the same in every run.
  const start = restricted(sums.map((_, line) => support.active[line] * Math.sin((line + 1) ** 2)));
  const largest = await largestEigenvalue(times, start, tolerance);
  return finite(Math.max(1, largest * (await largestEigenvalue(divided, start, tolerance)) || 1));
}
