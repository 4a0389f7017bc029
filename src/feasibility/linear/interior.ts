import { type LinearSolution, solveLinear } from "../../numerics/highs";
import { sum } from "../../problem/sums";
import type { Pace } from "../../support/pace";
import { indexSums } from "../certificate";
import { possible, type Possible } from "../finding";
import { scalesOf } from "../scales";
import { nearEnd, type System } from "../system";
import { amountsOf, programOf, type Scaled, SCALED_TOTAL, scaledTotals, sumsOf, certificateOf } from "./program";

/** A program resolves ties less finely than a flow does. */
const LINEAR_TIE = 1e-13;
/** HiGHS's own λ may be off by this much. */
const DRIFT = 1e-6;

/**
 * Finds amounts that meet the totals and are at a bound only where they must be, and the certificate of that.
 * Returns null if there are none.
 *
 * From a point m inside the bounds, it goes as far as it can towards the totals b and beyond: the largest λ with
 * A·z = A·m + λ(b − A·m). This is the program "largest t with A(y + t·m) = b", with t = 1 − 1/λ, in a form that allows caps.
 * If λ > 1, then m + (z − m)/λ is inside. If λ = 1, the duals pin some unknowns to their bounds, and it tries again.
 */
export async function interiorPoint(given: System, scaled: Scaled, pace: Pace): Promise<Possible | null> {
  const system = { ...given, lower: given.lower.slice(), upper: given.upper.slice() };
  const inside = pointInside(system);
  let proof: Float64Array | null = null;
  for (let basis: LinearSolution["basis"]; ;) {
    const solution = await largestLambda(system, scaled, inside, basis, pace);
    if (solution.status !== "optimal") return null;
    const lambda = solution.values[inside.length];
    const amounts = amountsOf(solution.values, system, scaled).map((z, k) => z + (inside[k] - z) * (1 - 1 / lambda));
    const noise = Math.min(LINEAR_TIE * SCALED_TOTAL * sum(solution.duals.map(Math.abs)), 1e-3);
    if (lambda > 1 + Math.max(noise, DRIFT)) return possible(amounts, proof);

    const certificate = certificateOf(solution.duals, scaled);
    const index = indexSums(certificate, system.model);
    const pinned = [...index.keys()].filter((k) => index[k] !== 0 && system.lower[k] < system.upper[k]);
    const atBounds = amounts.slice();
    for (const k of pinned) atBounds[k] = index[k] > 0 ? system.upper[k] : system.lower[k];
    if (Math.abs(lambda - 1) > noise && !isTie(given, certificate, atBounds))
      return lambda > 1 ? possible(amounts, proof) : null;
    if (pinned.length === 0 || !atBounds.every(Number.isFinite)) return null;
    for (const k of pinned) inside[k] = system.lower[k] = system.upper[k] = atBounds[k];
    proof = proof ? combine(system, proof, certificate, index) : certificate;
    // The tie is now exact, so that its rounding cannot look like a conflict.
    system.target = sumsOf(system, atBounds);
    basis = solution.basis;
    if (pace.due) await pace.rest();
  }
}

/**
 * Whether the weighted totals, as they were given, are the most that a table can give. The unknowns that are not at a
 * bound have an index sum of 0, so HiGHS's errors in them cancel here, as they do not in λ.
 */
function isTie(given: System, certificate: Float64Array, atBounds: Float64Array): boolean {
  const gap = sum(sumsOf(given, atBounds).map((reached, row) => certificate[row] * (given.target[row] - reached)));
  const span = sum(certificate.map((weight, row) => Math.abs(weight) * given.size[row]));
  return atBounds.every(Number.isFinite) && Math.abs(gap) <= LINEAR_TIE * span;
}

function largestLambda(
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

/** Each unknown takes half an even share of its tightest line, or goes half-way to its far bound. */
function pointInside({ model, lower, upper }: System): Float64Array {
  return scalesOf(model).even.map((even, k) => {
    const share = Math.min(even, upper[k] - lower[k]) / 2;
    return nearEnd(lower[k], upper[k]) + (lower[k] >= 0 ? share : -share);
  });
}

/** The new certificate, plus enough of the earlier one to keep the unknowns that it pinned at their bounds. */
function combine(
  { model }: System,
  earlier: Float64Array,
  certificate: Float64Array,
  index: Float64Array,
): Float64Array {
  const multiple = indexSums(earlier, model).reduce(
    (most, own, k) => (own === 0 ? most : Math.max(most, Math.floor(-index[k] / own + 1e-6) + 1)),
    1,
  );
  return certificate.map((weight, row) => weight + multiple * earlier[row]);
}
