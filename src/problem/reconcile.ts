import { unreadable } from "../messages/errors";
import { MAX_SUM } from "./limits";
import { hasFreeLine, isMargin, type Model, modelWith, type Totals, totalsWith } from "./model";
import type { Names } from "./names";
import { sum } from "./sums";
import type { Problem, Reconcile } from "./types";

/** Where every set has a free line, a number for `rule` is one more total: that of the whole table. */
export function withGrandTotal(problem: Problem, rule: Reconcile | undefined): Problem {
  const isOpen =
    typeof rule === "number" && problem.margins?.every?.(({ target }) => Array.from(target ?? []).includes(null));
  return isOpen ? { ...problem, margins: [...problem.margins, { axes: [], target: [rule] }] } : problem;
}

/**
 * Rescales every set of totals to one grand total. A set with a free line has none of its own. Where the grand total comes
 * from outside the totals, such a set goes with the nearest complete set that it could be a part of, as shares do. A
 * set with coefficients stays as it is.
 */
export function reconcile(model: Model, rule: Reconcile, names: Names): Model {
  const grand = grandTotal(model, rule, names);
  const wholes =
    rule === "table" || typeof rule === "number"
      ? model.margins.filter(isComplete).map(({ target }) => sum(target))
      : [];
  const wholeOf = ({ target }: Totals): number => {
    const given = sum(target.filter((total) => !Number.isNaN(total)));
    return Math.min(...wholes.filter((whole) => whole > 0 && given <= whole * (1 + 1e-12)));
  };
  const margins = model.margins.map((totals, margin) => {
    const own = hasFreeLine(totals) ? wholeOf(totals) : sum(totals.target);
    if (totals.coefficients || own === Infinity || own === grand) return totals;
    if (!(Math.abs(grand) <= MAX_SUM) || own === 0 || Math.sign(grand) === -Math.sign(own)) {
      throw unreadable("cannotReconcile", { variables: names.variables(margin), sum: own, grand });
    }
    const target = totals.target.map((total) => (total / own) * grand + 0);
    return totalsWith(totals, { target, magnitude: target.map(Math.abs) });
  });
  return modelWith(model, { margins });
}

const isComplete = (totals: Totals): boolean => !hasFreeLine(totals) && !totals.coefficients;

function grandTotal({ margins, values }: Model, rule: Reconcile, names: Names): number {
  const complete = margins.filter(isComplete);
  if (complete.length === 0) {
    throw unreadable("nothingToReconcile", {});
  }
  if (typeof rule === "number") return rule;
  if (rule === "table") return sum(values);
  if (rule === "mean") return sum(complete.map(({ target }) => sum(target))) / complete.length;
  // Totals by variables go before those of groups, and weighted sums are no counts at all.
  const byVariables = margins.filter(isMargin);
  const candidates = byVariables.length > 0 ? byVariables : margins.filter(({ coefficients }) => !coefficients);
  const chosen = margins.indexOf(candidates[rule === "first" ? 0 : candidates.length - 1]);
  if (hasFreeLine(margins[chosen])) {
    throw unreadable("reconcileToFreeSet", { variables: names.variables(chosen) });
  }
  return sum(margins[chosen].target);
}
