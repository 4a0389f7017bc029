import type { Model } from "../problem/model";
import { boundToward, repaired, isConflict } from "./certificate";
import type { Impossible } from "./finding";

/**
 * Where totals conflict, a solver's multipliers run off along a certificate. This returns it, if they have gone far
 * enough to be one.
 */
export function conflictAlong(multipliers: Float64Array, model: Model, slack: number): Impossible | null {
  const isUnbounded = (cell: number, index: number): boolean => !Number.isFinite(boundToward(model, cell, index));
  const hasTotal = (set: number, line: number): boolean => !Number.isNaN(model.margins[set].target[line]);
  const { bounds } = model;
  const isBoxed = bounds && !bounds.upper.includes(Infinity) && !bounds.lower.includes(-Infinity);
  const certificate = isBoxed ? multipliers : repaired(multipliers, model, hasTotal, isUnbounded);
  return isConflict(certificate, model, slack) ? { possible: false, certificate, isRough: true } : null;
}
