import { CELL_OPTIONS, readConstraints, withKnown } from "../constraints";
import { type Effect, withFields, withNotes } from "./effect";

/** The options that say something of each cell. */
export const cells: Effect = (task, options) => {
  if (!CELL_OPTIONS.some((name) => name in options)) return task;
  const { values } = task.problem;
  const { cells: fields, known, notes } = readConstraints(options, task.body, values);
  return withNotes(withFields(task, { ...fields, values: withKnown(values, known) }), notes);
};
