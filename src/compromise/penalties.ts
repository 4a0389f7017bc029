import { hasGrandTotal } from "../feasibility/agreement";
import { unreadable } from "../messages/errors";
import { type Model, modelWith, type Totals, totalsWith } from "../problem/model";
import { sum, TIE } from "../problem/sums";
import type { Compromise, Settings } from "../problem/types";

/** Weights further apart than this cannot be told from `exact` in floating point. */
const MOST_RATIO = 1e6;

/** The penalty of each set of totals: its weight in the compromise, as a multiple of the least. 0 if it is exact. */
export function penaltiesOf({ shape, margins }: Model, compromise: Compromise): number[] {
  if (compromise === "all") return margins.map(() => 1);
  if (typeof compromise === "string") {
    if (shape.length !== 2) throw unreadable("compromiseHasNoSides", { side: compromise });
    const side = compromise === "rows" ? 0 : 1;
    const penalties = margins.map(({ axes }) => Number(axes.length === 1 && axes[0] === side));
    if (!penalties.includes(1)) throw unreadable("compromiseSideHasNoTotals", { side: compromise });
    return penalties;
  }
  if (compromise.length !== margins.length)
    throw unreadable("compromiseCount", { entries: compromise.length, sets: margins.length });
  const weights = compromise.filter((entry) => entry !== "exact");
  const [least, most] = [Math.min(...weights), Math.max(...weights)];
  if (most > MOST_RATIO * least) throw unreadable("compromiseWeightsApart", { least, most });
  return compromise.map((entry) => (entry === "exact" ? 0 : entry / least));
}

/** The model with those penalties and, if the settings keep the grand total and there is one, a last, exact set for it. */
export function softened(model: Model, penalties: readonly number[], settings: Settings): Model {
  const margins = model.margins.map((totals, set): Totals =>
    totalsWith(totals, { penalty: penalties[set] || undefined }),
  );
  const complete = margins.filter(hasGrandTotal);
  const sums = complete.map(({ target }) => sum(target));
  const isShared = sums.every((own) => Math.abs(own - sums[0]) <= Math.max(settings.tolerance, TIE) * Math.abs(own));
  const isFree = complete.length > 0 && complete.every(({ penalty }) => penalty);
  if (!settings.keepGrandTotal || !isShared || !isFree) return modelWith(model, { margins });
  const target = Float64Array.of(sums[0]);
  const lines = new Int32Array(model.values.length);
  const grand = totalsWith({
    axes: [],
    coordinates: null,
    target,
    magnitude: target.map(Math.abs),
    lines: () => lines,
  });
  return modelWith(model, { margins: [...margins, grand] });
}

/** Whether a total may give way. One of 0 is exact in any set. */
export const isSoft = ({ penalty, target }: Totals, line: number): boolean =>
  Boolean(penalty) && Math.abs(target[line]) > 0;

/** The model in which every total that may give way is free. */
export function exactPart(soft: Model): Model {
  const margins = soft.margins.map((totals): Totals => {
    const freed = (numbers: Float64Array): Float64Array =>
      numbers.map((own, line) => (isSoft(totals, line) ? NaN : own));
    return totalsWith(totals, { penalty: undefined, target: freed(totals.target), magnitude: freed(totals.magnitude) });
  });
  return modelWith(soft, { margins });
}
