import { arraysOf, type Grid } from "../../src/cells/grid";
import type { Call, Preview, Report } from "../../src/formulas/types";
import type { Detail, ErrorCode } from "../../src/messages/errors";
import type { Progress } from "../../src/support/pace";

/** What the place where the work runs can do. */
export interface Abilities {
  readonly worker: boolean;
  readonly webAssembly: boolean;
  readonly simd: boolean;
}

export interface Results {
  formula: Grid;
  preview: Preview;
  report: Report;
  describe: Abilities;
}

export type Task =
  { readonly kind: "formula" | "preview" | "report"; readonly call: Call } | { readonly kind: "describe" };

/** A worker has one task at a time, so no message needs to say which it is about. */
export type ToWorker = Task | { readonly kind: "cancel" };

export type FromWorker =
  /** `lock` names a Web Lock that the worker holds for as long as it lives. */
  | { readonly kind: "ready"; readonly lock: string | null }
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "done"; readonly result: unknown }
  | { readonly kind: "failed"; readonly code: ErrorCode; readonly message: string; readonly detail: Detail };

export const gridsOf = (task: Task): Grid[] => ("call" in task ? task.call.args.filter((grid) => grid !== null) : []);

/** What to transfer with a message that holds these grids. Two grids may share a buffer. */
export const buffersOf = (grids: readonly Grid[]): ArrayBufferLike[] => [
  ...new Set(arraysOf(grids).map(({ buffer }) => buffer)),
];
