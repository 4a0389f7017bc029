import type { Limits } from "../../messages/english/feasibility";
import { capOf, floorOf } from "../../problem/bounds";
import type { Model } from "../../problem/model";
import type { Problem } from "../../problem/types";
import { indexSums } from "../certificate";

/** A value of a bound, given as one number, without which a conflict cannot end. */
export interface Loosening {
  readonly option: "lower" | "upper";
  readonly value: number;
}

/** The constraints that a conflict rests on, beyond the table's zeros; null if there are none. */
export function limitsOf(problem: Problem, model: Model, weights: Float64Array, gap: number): Limits | null {
  // How fast the gap closes as each constraint gives way.
  const slope = { upper: 0, lower: 0, fixed: 0 };
  if (model.bounds) {
    indexSums(weights, model).forEach((index, cell) => {
      if (index === 0 || (index > 0 ? capOf(model, cell) : floorOf(model, cell)) === 0) return;
      slope[problem.fixed?.[cell] ? "fixed" : index > 0 ? "upper" : "lower"] += Math.abs(index);
    });
  }
  const options = (["upper", "lower"] as const).filter((option) => slope[option] > 0);
  if (options.length === 0 && slope.fixed === 0) return null;
  const bounds = options.map((option) => {
    const bound = problem[option];
    return { option, value: typeof bound === "number" ? bound : null };
  });
  const loosenings = options.flatMap((option): Loosening[] => {
    const bound = problem[option];
    if (typeof bound !== "number") return [];
    const value = option === "upper" ? roundUp(bound + gap / slope.upper) : -roundUp(gap / slope.lower - bound);
    // A bound means nothing beyond zero, which cells do not cross.
    return Number.isFinite(value) && value * bound > 0 ? [{ option, value }] : [];
  });
  return { bounds, hasFixed: slope.fixed > 0, loosening: loosenings[0] ? { ...loosenings[0], enough: null } : null };
}

/** To four digits, but not on account of rounding alone. */
function roundUp(value: number): number {
  const near = Number(value.toPrecision(4));
  if (near >= value - 1e-13 * Math.abs(value)) return near;
  return Number((near + 10 ** (Math.floor(Math.log10(Math.abs(value))) - 3)).toPrecision(4));
}
