import type { Model } from "../../problem/model";
import { sum, TIE } from "../../problem/sums";
import { unbalanced } from "../../support/errors";
import type { Pace } from "../../support/pace";
import { gapOf } from "../certificate";
import { countWeighted, type Finding } from "../finding";
import { type System, systemOf, tableOf } from "../system";
import { interiorPoint } from "./interior";
import { nearestTable } from "./nearest";
import { type Scaled, SCALED_TOTAL, scaleSystem, sumsOf } from "./program";

/** Decides any model with HiGHS. A line may miss its total by the share `slack` if there is no other way. */
export async function decideByProgram(model: Model, slack: number, pace: Pace): Promise<Finding> {
  const system = systemOf(model);
  const scaled = scaleSystem(system);
  let point = await interiorPoint(system, scaled, pace);
  if (!point) {
    // A total of 0 whose cells cancel has no size to take a share of, and is held almost still.
    const nearest = await nearestTable(
      system,
      scaled,
      system.size.map((size) => (size > 0 ? 1 : 1e-3)),
      pace,
    );
    if (nearest && isConflict(nearest.weights, model, system, slack)) {
      return { possible: false, weights: await smaller(nearest.weights, model, system, scaled, slack, pace) };
    }
    const target = nearest && sumsOf(system, nearest.amounts);
    const isNear = (total: number, row: number): boolean =>
      !(Math.abs(total - system.target[row]) > (slack * 1.01 + 1e-12) * scaled.scale[row] * SCALED_TOTAL);
    if (target?.every(isNear)) point = await interiorPoint({ ...system, target }, scaled, pace);
  }
  if (!point) {
    throw unbalanced(
      "Whether these totals can be met could not be decided: they differ too widely in size, or lie on the very edge of what is possible. Set the tiniest totals to 0 or free, or raise the tolerance.",
    );
  }
  return { possible: true, witness: tableOf(point.amounts, system, model), weights: point.weights };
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
  const largest = scaled.scale.reduce((a, b) => Math.max(a, b), 0);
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
