import type { BoundOption } from "../../messages/english/feasibility";
import { isFixed } from "../../problem/flexibility";
import type { Model } from "../../problem/model";
import type { Problem } from "../../problem/types";
import { boundToward, violationOf, indexSums } from "../certificate";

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

/** The constraints that a conflict rests on, beyond the table's zeros and signs. */
export function bindingOf(
  problem: Problem,
  model: Model,
  certificate: Float64Array,
): { bounds: Binding[]; hasFixed: boolean } {
  if (!model.bounds) return { bounds: [], hasFixed: false };
  const indices = indexSums(certificate, model);
  const violation = violationOf(certificate, model);
  const bounds = (Object.keys(LOOSER) as BoundOption[]).flatMap((option): Binding[] => {
    const [value, slope] = [problem[option], slopeOf(option, problem, model, indices)];
    if (slope === 0) return [];
    if (typeof value !== "number") return [{ option, value: null, needed: null }];
    const needed = value + (LOOSER[option] * violation) / slope;
    // A bound means nothing beyond zero, which cells do not cross.
    return [{ option, value, needed: Number.isFinite(needed) && (value === 0 || needed * value > 0) ? needed : null }];
  });
  return {
    bounds,
    hasFixed: indices.some((index, cell) => index !== 0 && model.values[cell] !== 0 && isFixed(problem, cell)),
  };
}

/** How fast a conflict's violation falls as an option gives way: the sum over the cells that it holds back. */
function slopeOf(option: BoundOption, problem: Problem, model: Model, indices: Float64Array): number {
  const given = problem[option];
  if (given === undefined) return 0;
  const isRatio = option === "minRatio" || option === "maxRatio";
  let slope = 0;
  for (let cell = 0; cell < indices.length; cell++) {
    const [index, value] = [indices[cell], model.values[cell]];
    const unit = isRatio ? value : 1;
    const bound = unit * (typeof given === "number" ? given : given[cell]);
    const isHeld = Math.sign(index) * Math.sign(unit) === LOOSER[option] && bound === boundToward(model, cell, index);
    const isHeldBySign = bound === 0 && Math.sign(index) !== Math.sign(value);
    if (isHeld && !isHeldBySign && !isFixed(problem, cell)) slope += Math.abs(index * unit);
  }
  return slope;
}
