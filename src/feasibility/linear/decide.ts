import { largestGap } from "../../problem/sums";
import type { Pace } from "../../support/pace";
import { isConflict } from "../certificate";
import { type Finding, impossible } from "../finding";
import type { System } from "../system";
import { interiorPoint } from "./interior";
import { nearestTable } from "./nearest";
import { scaleSystem, sumsOf } from "./program";

/** How far a program's witness may miss its totals, however tight the tolerance. */
export const PROGRAM_ACCURACY = 1e-11;

/**
 * Decides any system with HiGHS. A line may miss its total by the share `slack` if there is no other way.
 * No verdict rests on HiGHS's word: this returns null if the answer does not stand up in our own arithmetic, which
 * takes totals that differ by many orders of magnitude.
 */
export async function decideByProgram(system: System, slack: number, pace: Pace): Promise<Finding | null> {
  const { model } = system;
  const scaled = scaleSystem(system);
  const witnessFor = async (target: Float64Array): Promise<Finding | null> => {
    const found = await interiorPoint({ ...system, target }, scaled, pace);
    return found && largestGap(found.witness(), model) <= Math.max(1.5 * slack, PROGRAM_ACCURACY) ? found : null;
  };
  const found = await witnessFor(system.target);
  if (found) return found;

  // A total of 0 whose cells cancel has no size to take a share of, and is held almost still.
  const widths = system.size.map((size) => (size > 0 ? 1 : 1e-3));
  const nearest = await nearestTable(system, scaled, widths, pace);
  if (!nearest) return null;
  return isConflict(nearest.certificate, model, slack)
    ? impossible(nearest.certificate)
    : witnessFor(sumsOf(system, nearest.amounts));
}
