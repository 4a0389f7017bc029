import type { Call } from "../../src/formulas/types";
import type { Control } from "../../src/support/pace";
import { Pool } from "./pool";

const pool = new Pool({
  startWorker: () => new Worker(/* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url)),
  performHere: async (task, control) =>
    (await import(/* webpackChunkName: "tasks" */ "./tasks")).perform(task, control),
});

/**
 * The page's one way to the solver. Each method rejects with a TableError, or with the signal's reason if cancelled.
 * The buffers of a call are transferred, so a caller that still needs them passes copies.
 */
export const engine = {
  formula: (call: Call, control?: Control) => pool.run({ kind: "formula", call }, control),
  preview: (call: Call) => pool.run({ kind: "preview", call }),
  report: (call: Call, control?: Control) => pool.run({ kind: "report", call }, control),
  describe: () => pool.run({ kind: "describe" }),
};
