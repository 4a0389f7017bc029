import { diagnostic, type Diagnostic, type Remedy } from "./messages/diagnostic";
import type { Settings } from "./problem/types";
import type { Run } from "./solver/types";

/** Why a run on a table that can be balanced did not get there, and what would help. */
export function whyStopped({ log, error }: Run, { maxSteps, method, tolerance }: Settings): Diagnostic {
  const stop = { steps: log.length - 1, error, tolerance };
  const remedies: Remedy[] = [];
  if (error < 1e-3) remedies.push({ option: "tolerance", value: Number(`1e${Math.ceil(Math.log10(error) + 0.3)}`) });
  if (stop.steps < maxSteps || error < 1e-14) return diagnostic("stalled", stop, { remedies });
  remedies.unshift(
    method === "auto" || maxSteps < 100
      ? { option: "maxSteps", value: Math.max(10 * maxSteps, 10_000) }
      : { option: "method", value: "auto" },
  );
  return diagnostic("outOfSteps", { ...stop, isAuto: method === "auto" }, { remedies });
}
