import { type Model, modelWith, totalsWith } from "../../problem/model";
import { byMargin, zeroPerTotal } from "../../problem/numbering";
import type { Pace } from "../../support/pace";
import { countTotalsIn } from "../certificate";
import { impossible, type Impossible } from "../finding";
import { type System, systemOf } from "../system";
import { conflictByFlow } from "./decide";

/** The smallest conflict within any two sets of a larger system. Most conflicts are of that kind, and easy to explain. */
export async function conflictInPairs(system: System, slack: number, pace: Pace): Promise<Impossible | null> {
  const { model } = system;
  const sets = [...model.margins.keys()].filter((set) => !model.margins[set].coefficients);
  let smallest: Float64Array | null = null;
  for (const pair of sets.flatMap((last, k) => sets.slice(0, k).map((first) => [first, last]))) {
    const twoWay = twoWayOf(system, pair);
    const network = systemOf(twoWay);
    const conflict = await conflictByFlow(network, slack, pace);
    const found = conflict && network.lift(conflict).certificate;
    if (found && (!smallest || countTotalsIn(found) < countTotalsIn(smallest))) {
      const certificate = (smallest = zeroPerTotal(model));
      byMargin(found, twoWay).forEach((own, k) => byMargin(certificate, model)[pair[k]].set(own));
    }
    if (pace.due) await pace.rest();
  }
  return smallest && impossible(smallest);
}

/** Two of a system's sets alone. A long list with few categories is first added up to a table, in one pass. */
function twoWayOf({ model, lower, upper }: System, pair: readonly number[]): Model {
  const margins = pair.map((set) => model.margins[set]);
  const [rows, columns] = pair.map((set) => model.shape[set]);
  if (model.hasNegatives || 2 * rows * columns > lower.length) return modelWith(model, { margins });
  const [rowOf, columnOf] = margins.map((totals) => totals.lines());
  const [values, floors, caps] = [0, 0, 0].map(() => new Float64Array(rows * columns));
  for (let k = 0; k < lower.length; k++) {
    const cell = rowOf[k] * columns + columnOf[k];
    values[cell] = 1;
    floors[cell] += lower[k];
    caps[cell] += upper[k];
  }
  const lines = [0, 1].map((axis) => Int32Array.from(values, (_, cell) => (axis ? cell % columns : cell / columns)));
  return modelWith(model, {
    coordinates: lines,
    values,
    bounds: { lower: floors, upper: caps },
    margins: margins.map((totals, axis) => totalsWith(totals, { lines: () => lines[axis] })),
  });
}
