import type { BoundOption } from "../../messages/english/feasibility";
import { isFixed } from "../../problem/flexibility";
import type { Model } from "../../problem/model";
import type { Problem } from "../../problem/types";
import { boundToward, gapOf, indexSums } from "../certificate";

/** For each option that bounds cells: 1 if a larger value is looser, else -1. */
export const LOOSER = { upper: 1, maxRatio: 1, lower: -1, minRatio: -1 } satisfies Record<BoundOption, number>;

/** An option that holds a conflict's cells back. */
export interface Binding {
  readonly option: BoundOption;
  /** Null for a bound that is given cell by cell. */
  readonly value: number | null;
  /** The tightest value that could end this conflict; null if no single number would. */
  readonly needed: number | null;
}

/** The constraints that a conflict rests on, beyond the table's zeros. */
export function bindingOf(
  problem: Problem,
  model: Model,
  weights: Float64Array,
): { bounds: Binding[]; hasFixed: boolean } {
  if (!model.bounds) return { bounds: [], hasFixed: false };
  const options = (Object.keys(LOOSER) as BoundOption[]).filter((option) => problem[option] !== undefined);
  // How fast the gap closes as each option gives way.
  const slopes = options.map(() => 0);
  let hasFixed = false;
  indexSums(weights, model).forEach((index, cell) => {
    const bound = index === 0 ? 0 : boundToward(model, cell, index);
    if (bound === 0) return;
    const isHeld = isFixed(problem, cell);
    hasFixed ||= isHeld;
    for (let k = 0; k < options.length && !isHeld; k++) {
      const given = problem[options[k]] as number | ArrayLike<number>;
      const unit = options[k].endsWith("Ratio") ? model.values[cell] : 1;
      const own = unit * (typeof given === "number" ? given : given[cell]);
      if (own === bound && index * unit * LOOSER[options[k]] > 0) slopes[k] += Math.abs(index * unit);
    }
  });
  const gap = gapOf(weights, model);
  const bounds = options.map((option, k): Binding => {
    const value = problem[option];
    if (typeof value !== "number") return { option, value: null, needed: null };
    const needed = value + (LOOSER[option] * gap) / slopes[k];
    // A bound means nothing beyond zero, which cells do not cross.
    return { option, value, needed: Number.isFinite(needed) && needed * value > 0 ? needed : null };
  });
  return { bounds: bounds.filter((_, k) => slopes[k] > 0), hasFixed };
}
