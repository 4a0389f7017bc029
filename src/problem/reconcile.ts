import { unreadable } from "../messages/errors";
import { MAX_SUM } from "./limits";
import { hasFreeLine, type Model } from "./model";
import type { Names } from "./names";
import { sum } from "./sums";
import type { Reconcile } from "./types";

/** Rescales every set of totals to one grand total. A set with a free line or coefficients has no grand total, and stays as it is. */
export function reconcile(model: Model, rule: Reconcile, names: Names): Model {
  const grand = grandTotal(model, rule, names);
  const margins = model.margins.map((totals, margin) => {
    const own = sum(totals.target);
    if (hasFreeLine(totals) || totals.coefficients || own === grand) return totals;
    if (!(Math.abs(grand) <= MAX_SUM) || own === 0 || Math.sign(grand) === -Math.sign(own)) {
      throw unreadable("cannotReconcile", { variables: names.variables(margin), sum: own, grand });
    }
    const target = totals.target.map((total) => (total / own) * grand + 0);
    return { ...totals, target, magnitude: target.map(Math.abs) };
  });
  return { ...model, margins };
}

function grandTotal({ margins, values }: Model, rule: Reconcile, names: Names): number {
  const complete = margins.filter((totals) => !hasFreeLine(totals) && !totals.coefficients);
  if (complete.length === 0) {
    throw unreadable("nothingToReconcile", {});
  }
  if (typeof rule === "number") return rule;
  if (rule === "table") return sum(values);
  if (rule === "mean") return sum(complete.map(({ target }) => sum(target))) / complete.length;
  const counts = [...margins.keys()].filter((margin) => !margins[margin].coefficients);
  const chosen = counts[rule === "first" ? 0 : counts.length - 1];
  if (hasFreeLine(margins[chosen])) {
    throw unreadable("reconcileToFreeSet", { variables: names.variables(chosen) });
  }
  return sum(margins[chosen].target);
}
