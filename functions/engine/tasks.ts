import { copyGrid } from "../../src/cells/grid";
import { previewCall, reportCall, runFormula, runWithoutCopies } from "../../src/formulas";
import { locateHighs } from "../../src/numerics/highs";
import type { Control } from "../../src/support/pace";
import { abilities } from "./abilities";
import type { Task } from "./protocol";

locateHighs(new URL("highs/runtime", import.meta.url).href);

/** Does a task on this thread. A worker `ownsCall`, since its buffers were transferred, and so need not copy them. */
export async function perform(task: Task, control: Control, ownsCall = false): Promise<unknown> {
  switch (task.kind) {
    case "formula":
      return ownsCall ? runWithoutCopies(task.call, copyGrid, control) : runFormula(task.call, control);
    case "preview":
      return previewCall(task.call);
    case "report":
      return reportCall(task.call, control);
    case "describe":
      return abilities();
  }
}
