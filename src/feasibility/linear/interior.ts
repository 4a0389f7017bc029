import { largestSize } from "../../numerics/vectors";
import { sum } from "../../problem/sums";
import { type LinearSolution, solveLinear } from "../../numerics/highs";
import type { Pace } from "../../support/pace";
import { nearEnd, type System } from "../system";
import { amountsOf, programOf, type Scaled, SCALED_TOTAL, scaledTotals, sumsOf, weightsOf } from "./program";

/** A program resolves ties less finely than a flow does. */
const LINEAR_TIE = 1e-13;

/**
 * Finds amounts that meet the totals and are at a bound only where they must be, and the weights that show it.
 * Returns null if there are none.
 *
 * From a point m inside the bounds, it goes as far as it can towards the totals b and beyond: the largest λ with
 * A·z = A·m + λ(b − A·m). This is the program "largest t with A(y + t·m) = b", with t = 1 − 1/λ, in a form that allows caps.
 * If λ > 1, then m + (z − m)/λ is inside. If λ = 1, the duals pin some unknowns to their bounds, and it tries again.
 */
export async function interiorPoint(
  given: System,
  scaled: Scaled,
  pace: Pace,
): Promise<{ amounts: Float64Array; weights: Float64Array | null } | null> {
  const system = { ...given, lower: given.lower.slice(), upper: given.upper.slice() };
  const inside = pointInside(system);
  let proof: Float64Array | null = null;
  for (let basis: LinearSolution["basis"]; ;) {
    const solution = await stretch(system, scaled, inside, basis, pace);
    if (solution.status !== "optimal") return null;
    const lambda = solution.values[inside.length];
    const noise = LINEAR_TIE * SCALED_TOTAL * sum(solution.duals.map(Math.abs));
    const tie = Math.min(noise, 1e-3);
    if (lambda < 1 - tie) return null;
    const amounts = amountsOf(solution.values, system, scaled).map((z, k) => z + (inside[k] - z) * (1 - 1 / lambda));
    if (lambda > 1 + tie) return { amounts, weights: proof };
    const weights = weightsOf(solution.duals, scaled);
    const index = indexSums(system, weights);
    const pinned = [...index.keys()].filter((k) => index[k] !== 0 && system.lower[k] < system.upper[k]);
    for (const k of pinned) {
      const bound = index[k] > 0 ? system.upper[k] : system.lower[k];
      amounts[k] = inside[k] = system.lower[k] = system.upper[k] = bound;
    }
    if (pinned.length === 0 || !amounts.every(Number.isFinite)) return null;
    proof = proof ? combine(system, proof, weights, index) : weights;
    // The tie is now exact, so that its rounding cannot look like a conflict.
    system.target = sumsOf(system, amounts);
    basis = solution.basis;
    if (pace.due) await pace.rest();
  }
}

function stretch(
  system: System,
  scaled: Scaled,
  inside: Float64Array,
  basis: LinearSolution["basis"],
  pace: Pace,
): Promise<LinearSolution> {
  const start = scaledTotals(sumsOf(system, inside), scaled);
  const away = scaledTotals(system.target, scaled).map((total, row) => start[row] - total);
  const rows = [...away.keys()].filter((row) => Math.abs(away[row]) > 1e-12);
  const lambda = { cost: -1, lower: 0, upper: 2, rows, coefficients: rows.map((row) => away[row]) };
  return solveLinear({ ...programOf(system, scaled, [lambda], { rowLower: start, rowUpper: start }), basis }, pace);
}

/** Each unknown takes an even share of its tightest line, or goes half-way to its far bound. */
function pointInside({ equations, size, lower, upper }: System): Float64Array {
  const count = new Float64Array(size.length);
  for (const equation of equations) for (const row of equation) count[row]++;
  const largest = largestSize(size) || 1;
  return lower.map((least, k) => {
    let share = (upper[k] - least) / 2;
    for (const equation of equations) share = Math.min(share, (size[equation[k]] || largest) / count[equation[k]] / 2);
    return nearEnd(least, upper[k]) + (least >= 0 ? share : -share);
  });
}

function indexSums({ equations, lower }: System, weights: Float64Array): Float64Array {
  return lower.map((_, k) => {
    let index = 0;
    let gross = 0;
    for (const equation of equations) {
      index += weights[equation[k]];
      gross += Math.abs(weights[equation[k]]);
    }
    return Math.abs(index) <= 1e-9 * gross ? 0 : index;
  });
}

/** The new weights, plus enough of the earlier ones that what those pinned stays pinned. */
function combine(system: System, earlier: Float64Array, weights: Float64Array, index: Float64Array): Float64Array {
  const before = indexSums(system, earlier);
  const multiple = before.reduce(
    (most, own, k) => (own === 0 ? most : Math.max(most, Math.floor(-index[k] / own + 1e-6) + 1)),
    1,
  );
  return weights.map((weight, row) => weight + multiple * earlier[row]);
}
