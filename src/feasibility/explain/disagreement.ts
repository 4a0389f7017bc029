import { diagnostic, type Diagnostic } from "../../messages/diagnostic";
import type { Names } from "../../problem/names";
import type { Disagreement } from "../agreement";

/** A hierarchy of sums counts each amount once for each of its levels, and is seldom deeper than this. */
const MOST_LEVELS = 4;

export function describeDisagreement({ margins, sums, shared }: Disagreement, names: Names): Diagnostic {
  const facts = { sets: margins.map((margin) => names.variables(margin)), sums };
  if (shared.length > 0) {
    const categories = shared.map(({ axis, category }) => names.category(axis, category));
    return diagnostic("jointTotalsDiffer", { ...facts, shared: categories });
  }
  // Rescaling totals that hold their own sums would give a wrong table, so it is not offered.
  const ratio = Math.max(sums[0] / sums[1], sums[1] / sums[0]);
  const times = Math.round(ratio);
  if (times >= 2 && times <= MOST_LEVELS && Math.abs(ratio / times - 1) < 1e-3)
    return diagnostic("grandTotalMultiple", { ...facts, times });
  const remedies = ["first", "last"].map((value) => ({ option: "reconcile", value }));
  return diagnostic("grandTotalsDiffer", facts, { remedies });
}
