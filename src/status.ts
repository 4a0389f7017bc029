import type { Settings } from "./problem/types";
import type { Run } from "./solver/types";
import type { Remedy } from "./support/errors";
import { counted, formatNumber } from "./support/words";

export function wordConverged({ log }: Run, forcedZeros: number): string {
  return `Balanced in ${counted(log.length - 1, "step")}${forcedZeros > 0 ? `, with ${counted(forcedZeros, "cell")} forced to 0` : ""}.`;
}

/** Why a run on a table that can be balanced did not get there, and what would help. */
export function wordStopped(
  { log, error }: Run,
  { maxSteps, method, tolerance }: Settings,
): { message: string; remedies: Remedy[] } {
  const steps = log.length - 1;
  const gap = `a sum misses its total by ${formatNumber(error, 2)} of it, and the tolerance is ${formatNumber(tolerance, 2)}`;
  const remedies: Remedy[] = [];
  if (error < 1e-3) remedies.push({ option: "tolerance", value: Number(`1e${Math.ceil(Math.log10(error) + 0.3)}`) });
  if (steps < maxSteps || error < 1e-14) {
    return {
      message: `Stopped after ${counted(steps, "step")}, as further steps gain nothing: ${gap}. Raise "tolerance".`,
      remedies,
    };
  }
  remedies.unshift(
    method === "auto" || maxSteps < 100
      ? { option: "maxSteps", value: Math.max(10 * maxSteps, 10_000) }
      : { option: "method", value: "auto" },
  );
  const faster = method === "auto" ? "" : ', or use "method", "auto"';
  return {
    message: `Out of steps after ${counted(steps, "step")}: ${gap}. The totals can be met: raise "maxSteps" or "tolerance"${faster}.`,
    remedies,
  };
}
