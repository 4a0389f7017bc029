import { unreadable } from "../support/errors";
import { formatNumber } from "../support/words";
import { MAX_SUM } from "./limits";
import { hasFreeLine, type Model } from "./model";
import type { Names } from "./names";
import { sum } from "./sums";
import type { Reconcile } from "./types";

/** Rescales every set of totals to one grand total. A set with a free line has no grand total, and stays as it is. */
export function reconcile(model: Model, rule: Reconcile, names: Names): Model {
  const grand = grandTotal(model, rule, names);
  const margins = model.margins.map((totals, margin) => {
    const own = sum(totals.target);
    if (hasFreeLine(totals) || own === grand) return totals;
    if (!(Math.abs(grand) <= MAX_SUM) || own === 0 || Math.sign(grand) === -Math.sign(own)) {
      const wanted = Number.isFinite(grand) ? formatNumber(grand) : "so large a number";
      throw unreadable(
        `"reconcile" cannot rescale the ${names.variable(margin)} totals, which sum to ${formatNumber(own)}, to ${wanted}. Correct them, or choose another grand total.`,
      );
    }
    const target = totals.target.map((total) => (total / own) * grand + 0);
    return { ...totals, target, magnitude: target.map(Math.abs) };
  });
  return { ...model, margins };
}

function grandTotal({ margins, values }: Model, rule: Reconcile, names: Names): number {
  const complete = margins.filter((totals) => !hasFreeLine(totals));
  if (complete.length === 0) {
    throw unreadable('"reconcile" has nothing to rescale: every set of totals has a free line. Leave the option out.');
  }
  if (typeof rule === "number") return rule;
  if (rule === "table") return sum(values);
  if (rule === "mean") return sum(complete.map(({ target }) => sum(target))) / complete.length;
  const chosen = rule === "first" ? 0 : margins.length - 1;
  if (hasFreeLine(margins[chosen])) {
    throw unreadable(
      `"reconcile" cannot follow the ${names.variable(chosen)} totals: one is free, so they have no grand total. Follow another set, or give a number.`,
    );
  }
  return sum(margins[chosen].target);
}
