import { largestSize } from "../../numerics/vectors";
import type { Model } from "../../problem/model";
import { largestGap, sum, TIE } from "../../problem/sums";
import type { Pace } from "../../support/pace";
import { gapOf } from "../certificate";
import { countWeighted, type Finding, type Possible } from "../finding";
import { type System, systemOf, tableOf } from "../system";
import { interiorPoint } from "./interior";
import { nearestTable } from "./nearest";
import { type Scaled, scaleSystem, sumsOf } from "./program";

/** How far a program's witness may miss its totals, however tight the tolerance. */
const ROUNDING = 1e-11;

/**
 * Decides any model with HiGHS. A line may miss its total by the share `slack` if there is no other way.
 * Returns null if the answer does not stand up, which takes totals that differ by many orders of magnitude.
 */
export async function decideByProgram(model: Model, slack: number, pace: Pace): Promise<Finding | null> {
  const system = systemOf(model);
  const scaled = scaleSystem(system);
  const witnessFor = async (target: Float64Array): Promise<Possible | null> => {
    const point = await interiorPoint({ ...system, target }, scaled, pace);
    if (!point) return null;
    const witness = tableOf(point.amounts, system, model);
    const holds = largestGap(witness, model) <= Math.max(1.5 * slack, ROUNDING);
    return holds ? { possible: true, witness, weights: point.weights } : null;
  };
  const possible = await witnessFor(system.target);
  if (possible) return possible;

  // A total of 0 whose cells cancel has no size to take a share of, and is held almost still.
  const widths = system.size.map((size) => (size > 0 ? 1 : 1e-3));
  const nearest = await nearestTable(system, scaled, widths, pace);
  if (!nearest) return null;
  if (!isConflict(nearest.weights, model, system, slack)) return witnessFor(sumsOf(system, nearest.amounts));
  return { possible: false, weights: await smaller(nearest.weights, model, system, scaled, slack, pace) };
}

/** Checked in our own arithmetic: no verdict rests on HiGHS's word. */
function isConflict(weights: Float64Array, model: Model, { size }: System, slack: number): boolean {
  return gapOf(weights, model) > Math.max(slack, TIE) * sum(weights.map((weight, row) => Math.abs(weight) * size[row]));
}

/** Misses in proportion to the totals single out small totals. Equal misses single out few, so try those too. */
async function smaller(
  weights: Float64Array,
  model: Model,
  system: System,
  scaled: Scaled,
  slack: number,
  pace: Pace,
): Promise<Float64Array> {
  if (countWeighted(weights) <= 3) return weights;
  const largest = largestSize(scaled.scale);
  const other = await nearestTable(
    system,
    scaled,
    scaled.scale.map((scale) => Math.min(largest / scale, 1e6)),
    pace,
  );
  const isBetter =
    other && countWeighted(other.weights) < countWeighted(weights) && isConflict(other.weights, model, system, slack);
  return isBetter ? other.weights : weights;
}
