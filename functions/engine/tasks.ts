import { previewCall, reportCall, runFormula } from "../../src/formulas";
import { locateHighs } from "../../src/numerics/highs";
import type { Control } from "../../src/support/pace";
import { abilities } from "./abilities";
import type { Task } from "./protocol";

locateHighs(new URL("highs/runtime", import.meta.url).href);

/** Does a task on this thread. */
export async function perform(task: Task, control: Control): Promise<unknown> {
  switch (task.kind) {
    case "formula":
      return runFormula(task.call, control);
    case "preview":
      return previewCall(task.call);
    case "report":
      return reportCall(task.call, control);
    case "describe":
      return abilities();
  }
}
