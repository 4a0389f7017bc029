import { reachOf } from "../problem/bounds";
import type { Model, Totals } from "../problem/model";
import { relativeGap } from "../problem/sums";
import { distanceOf } from "./distances";
import { RootFinder } from "./rootFinder";
import { grossOf, type ScaledTable } from "./table";

/** One round of a search: what to add to the set's multipliers, and whether that ends it. */
type Round = (table: ScaledTable, aims: Totals) => { change: Float64Array; isLast: boolean };

/** After a Newton step that moves the cells by less than this share, only rounding error is left. */
const LAST_STEP = 1e-8;
/** A gap within this share of a line's gross sum is not worth a long step, which would chase rounding error. */
const NOISE = 1e-14;
/** A gap within this share of a line's gross sum is rounding error, and not worth another pass over the cells. */
const ROUNDING = 8 * Number.EPSILON;

/**
 * Finds the multipliers that meet one set of totals. A line's sum rises with its own multiplier and depends on no other
 * of the set, so each round takes a guarded Newton step on every line at once, for one pass over the cells.
 */
export class LineSolver {
  private readonly reaches: Record<"least" | "most", Float64Array>[] = [];

  constructor(private readonly model: Model) {}

  /** Every line with a gap takes a step, and goes on until its relative gap is within `goal`. */
  search(margin: number, goal: number): Round {
    const distance = distanceOf(this.model);
    let open: (RootFinder | null)[] = [];
    return (table, { target, magnitude, penalty }) => {
      const isFirst = open.length === 0;
      if (isFirst) open = Array.from(target, (aim) => (Number.isNaN(aim) ? null : new RootFinder()));
      const sums = table.sums(margin);
      const change = new Float64Array(target.length);
      let [slopes, rates]: (Float64Array | null)[] = [null, null];
      let isLast = true;
      for (let line = 0; line < target.length; line++) {
        const root = open[line];
        if (!root) continue;
        open[line] = null;
        const [aim, net, gross] = [target[line], sums.net[line], grossOf(sums, line)];
        const isNearEnough = relativeGap(net, aim, magnitude[line], gross) <= goal;
        const gap = aim - net || 0;
        if (gap === 0 || (!isFirst && (isNearEnough || Math.abs(gap) < ROUNDING * gross))) continue;
        if (!slopes) [slopes, rates] = [table.slopes(margin), table.rates(margin)];
        const rate = rates ? rates[line] : 1;
        const share = distance.moveToMeet(sums.positive[line], sums.negative?.[line] ?? 0, aim);
        const givesWay = penalty && aim !== 0 ? Math.abs(net) / penalty : 0;
        let step = share * ((gross || Math.abs(aim)) / (slopes[line] + givesWay));
        const hasOverflowed = gross === Infinity || slopes[line] === Infinity;
        if (step === 0 && !hasOverflowed) continue;
        // Where bounds hold most of a line, its slope is no guide beyond the next cell that they release.
        const limit = Math.max(root.radius, Number.isFinite(share) ? 2 * Math.abs(share) : 0) / rate;
        if (hasOverflowed || !(Math.abs(step) <= limit && step * gap >= 0)) {
          if (gross < Infinity && (isNearEnough || Math.abs(gap) <= NOISE * gross)) continue;
          if (!this.isAtEnd(margin, line, net, gross, gap)) step = Math.sign(gap) * root.widened(limit);
          else if (!(givesWay > 0 && Number.isFinite(step))) continue;
        }
        change[line] = root.guarded(step, gap);
        if (Math.abs(change[line]) * (rate + (penalty ? 1 / penalty : 0)) > LAST_STEP)
          [open[line], isLast] = [root, false];
      }
      return { change, isLast };
    };
  }

  /** Whether a line's sum is as near its aim as the ranges of its cells allow. */
  private isAtEnd(margin: number, line: number, net: number, gross: number, gap: number): boolean {
    const { least, most } = (this.reaches[margin] ??= reachOf(this.model, this.model.margins[margin]));
    return gross < Infinity && (gap > 0 ? most[line] - net : net - least[line]) <= 100 * NOISE * gross;
  }
}
