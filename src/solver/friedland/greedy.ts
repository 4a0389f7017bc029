import { descend, type BlockFunction } from "../../minimise/minimise";
import { largestSize } from "../../numerics/vectors";
import { isPlain, type Model } from "../../problem/model";
import { relativeGap } from "../../problem/sums";
import { finite } from "../../support/finite";
import type { Pace } from "../../support/pace";
import type { Dual } from "../dual";
import type { Iteration } from "../iteration";
import { grossOf } from "../table";
import type { Step } from "../types";
import { spaceOf, type Space } from "./space";
import { blockOf } from "./support";

/** A relative gap this small may be rounding error, which in a large line would drown the gradient of a small one. */
const NOISE = 1e-13;

/**
 * The paper's method (§4): each step scales the margin whose gradient, projected on W_j, is longest.
 * Centring x and projecting it with P_0 change the table only by a common factor, and so change no choice of block.
 * They are therefore applied once, to the factors that are reported, and not at each step.
 */
export async function greedy(dual: Dual, iteration: Iteration, pace: Pace): Promise<void> {
  const { tolerance, maxSteps } = iteration.settings;
  const f = new TableFunction(dual.model, tolerance);
  const { log } = await descend(f, dual, { tolerance, maxSteps: maxSteps - iteration.steps }, pace);
  // The start is in the log already, but its error was that of the cells, if they have been made before.
  iteration.log[iteration.steps] = { ...iteration.log[iteration.steps], error: log[0].error };
  for (const { block, error, value } of log.slice(1)) iteration.log.push({ scaled: block, error, objective: value });
}

/** The paper's f, or outside the paper's problem the dual objective. A block is a margin. */
class TableFunction implements BlockFunction<Dual> {
  readonly blocks: number;
  private readonly plain: boolean;
  private space: Space | undefined;
  private gradients: Float64Array[] | undefined;
  private row: Step | undefined;
  private started = false;

  constructor(
    private readonly model: Model,
    private readonly tolerance: number,
  ) {
    this.blocks = model.margins.length;
    this.plain = isPlain(model);
  }

  value(dual: Dual): number {
    return (this.row ??= dual.step(null)).objective;
  }

  error(dual: Dual): number {
    return (this.row ??= dual.step(null)).error;
  }

  gradient(dual: Dual, margin: number): Float64Array {
    return (this.gradients ??= this.allGradients(dual))[margin];
  }

  minimiseBlock(dual: Dual, margin: number): Dual {
    dual.scale(margin);
    this.row = this.gradients = undefined;
    this.started = true;
    return dual;
  }

  /** All are divided by one common number, which keeps them in range. */
  private allGradients(dual: Dual): Float64Array[] {
    const misses = this.model.margins.map((_, margin) => this.missesOf(dual, margin));
    const unmet = misses.filter((miss) => miss.length > 0).length;
    // A margin that is met is never chosen, so if only one is not, its length does not matter.
    if (unmet === 1) return misses.map((miss) => miss.slice(0, 1).fill(1));
    const unit = Math.max(...misses.map(largestSize)) || 1;
    return misses.map((miss, margin) =>
      miss.length > 0
        ? this.onW(
            miss.map((value) => value / unit),
            margin,
          )
        : miss,
    );
  }

  /** Sums less totals, or nothing for a margin that is within the tolerance. */
  private missesOf(dual: Dual, margin: number): Float64Array {
    const [{ target, magnitude }, all] = [dual.aims(margin), dual.table.sums(margin)];
    const sums = all.net;
    const gaps = sums.map((reached, line) => relativeGap(reached, target[line], magnitude[line], grossOf(all, line)));
    if (largestSize(gaps) <= this.tolerance) return new Float64Array(0);
    // The totals drop out on U anyway, and before the first step they may be of another order than the table.
    if (this.plain && !this.started) return sums.map(finite);
    const noise = Math.min(NOISE, this.tolerance);
    return sums.map((reached, line) => (gaps[line] > noise ? finite(reached - target[line]) : 0));
  }

  private onW(miss: Float64Array, margin: number): Float64Array {
    // V_0 is that of exact sums.
    if (this.model.margins.some(({ coefficients, penalty }) => coefficients || penalty)) return miss;
    const space = (this.space ??= spaceOf(this.model));
    const gradient = new Float64Array(space.support.active.length);
    blockOf(space.support, gradient, margin).set(miss);
    space.projectOnU(gradient);
    space.projectOnW(gradient, margin);
    return gradient;
  }
}
