import { unreadable } from "../../messages/errors";
import { withGrandTotal } from "../../problem/reconcile";
import { sum } from "../../problem/sums";
import type { Reconcile } from "../../problem/types";
import type { Task } from "../family";
import type { Options } from "../options";
import type { Effect } from "./effect";

export const reconcile: Effect = (task, { reconcile: typed }) =>
  typed === undefined
    ? task
    : {
        ...task,
        problem: typeof typed === "number" ? withGrandTotal(task.problem, typed) : task.problem,
        settings: { ...task.settings, reconcile: ruleOf(typed, task) },
      };

function ruleOf(typed: NonNullable<Options["reconcile"]>, { problem, layout, original }: Task): Reconcile {
  // The table's sum is that of its cells as typed, without the known values.
  if (typed === "table" && original && original !== problem.values) return sum(original);
  if (typed !== "rows" && typed !== "columns") return typed;
  if (layout !== "two-way") return typed === "rows" ? "first" : "last";
  // In a two-way table they mean those totals, wherever they stand among the arguments.
  const margin = problem.margins.findIndex(({ axes }) => axes[0] === (typed === "rows" ? 0 : 1));
  if (margin < 0) throw unreadable("reconcileToFreeSide", { side: typed });
  return margin === 0 ? "first" : "last";
}
