import { solveLinear } from "../../numerics/highs";
import type { Pace } from "../../support/pace";
import type { System } from "../system";
import { amountsOf, type Column, programOf, type Scaled, scaledTotals, certificateOf } from "./program";

/**
 * The table that comes nearest the totals: the least τ for which every total l can be met to within τ·width[l].
 * Its duals are a vertex among the certificates, so no total can be dropped from the conflict that they name
 * (Gleeson and Ryan's theorem).
 */
export async function nearestTable(
  system: System,
  scaled: Scaled,
  width: Float64Array,
  pace: Pace,
): Promise<{ amounts: Float64Array; certificate: Float64Array } | null> {
  const count = width.length;
  const every = [...width.keys()];
  // Row l adds a miss e to its sum; rows count + l and 2·count + l say that e + τ·width ≥ 0 and e − τ·width ≤ 0.
  const misses = every.map((row): Column => {
    return {
      cost: 0,
      lower: -Infinity,
      upper: Infinity,
      rows: [row, count + row, 2 * count + row],
      coefficients: [1, 1, 1],
    };
  });
  const tau: Column = {
    cost: 1,
    lower: 0,
    upper: Infinity,
    rows: [...every.map((row) => count + row), ...every.map((row) => 2 * count + row)],
    coefficients: [...width, ...width.map((own) => -own)],
  };
  const totals = scaledTotals(system.target, scaled);
  const rowLower = new Float64Array(3 * count).fill(-Infinity, 2 * count);
  const rowUpper = new Float64Array(3 * count).fill(Infinity, count, 2 * count);
  rowLower.set(totals);
  rowUpper.set(totals);
  const solution = await solveLinear(programOf(system, scaled, [...misses, tau], { rowLower, rowUpper }), pace);
  if (solution.status !== "optimal") return null;
  return { amounts: amountsOf(solution.values, system, scaled), certificate: certificateOf(solution.duals, scaled) };
}
