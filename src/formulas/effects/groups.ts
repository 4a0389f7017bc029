import { readGroups } from "../../cells/groups";
import type { Names } from "../../problem/names";
import { shown } from "../../cells/text";
import { type Effect, withFields, withNotes } from "./effect";

/** `groups` and `groupTotals` make one more set of totals, after the others. */
export const groups: Effect = (task, options) => {
  if (!options.groups || !options.groupTotals) return task;
  const { problem, body } = task;
  const { margin, header, labels, source, notes } = readGroups(
    options.groups,
    options.groupTotals,
    body,
    problem.values,
  );
  const before = problem.margins.length;
  const names: Names = {
    ...task.names,
    variables: (set) => (set < before ? task.names.variables(set) : set === before ? [{ header }] : []),
    label: (set, line) => (set < before ? task.names.label(set, line) : set === before ? shown(labels[line]) : null),
  };
  return {
    ...withNotes(withFields(task, { margins: [...problem.margins, margin] }), notes),
    names,
    totals: [...task.totals.slice(0, before), source],
  };
};
