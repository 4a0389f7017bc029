import type { Diagnostic } from "../../messages/diagnostic";
import type { Problem } from "../../problem/types";
import type { Task } from "../family";
import type { Options } from "../options";

/** What an option does to a task. It returns the task as it is if the option is not given. */
export type Effect = (task: Task, options: Options) => Task;

export const withFields = (task: Task, fields: Partial<Problem>): Task => ({
  ...task,
  problem: { ...task.problem, ...fields },
});

export const withNotes = (task: Task, notes: readonly Diagnostic[]): Task => ({
  ...task,
  notes: (result) => [...task.notes(result), ...notes],
});
