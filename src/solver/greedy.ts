import { blockOf } from "./space/pattern";
import { spaceOf, type Space } from "./space/space";
import { descend, type BlockFunction } from "../minimise/minimise";
import { largestSize } from "../numerics/vectors";
import { finite } from "../support/finite";
import { isPlain, type Model } from "../problem/model";
import { lineSums, relativeGap } from "../problem/sums";
import type { Pace } from "../support/pace";
import { Scaling } from "./scaling";
import { runOf, stepOf } from "./state";
import type { Run, RunSettings } from "./types";

/** A relative gap this small may be rounding error, which in a large line would drown the gradient of a small one. */
const NOISE = 1e-13;

/**
 * The paper's method (§4): each step scales the margin whose gradient, projected on W_j, is longest.
 * Centring x and projecting it with P_0 change the table only by a common factor, and so change no choice of block.
 * They are therefore applied once, to the factors that are reported, and not at each step.
 */
export async function greedy(model: Model, { tolerance, maxSteps }: RunSettings, pace: Pace): Promise<Run> {
  const state = new Scaling(model);
  if (model.margins.length === 0) return runOf(state, [stepOf(state, null)], tolerance);
  const { log } = await descend(new TableFunction(model, tolerance), state, { tolerance, maxSteps }, pace);
  const steps = log.map(({ block, error, value }) => ({ scaled: block, error, objective: value }));
  return runOf(state, steps, tolerance);
}

/** The paper's f, or the dual objective where there are free lines, bounds or negative cells. A block is a margin. */
class TableFunction implements BlockFunction<Scaling> {
  readonly blocks: number;
  private readonly plain: boolean;
  private space: Space | undefined;
  private gradients: Float64Array[] | undefined;
  private row: ReturnType<typeof stepOf> | undefined;
  private started = false;

  constructor(
    private readonly model: Model,
    private readonly tolerance: number,
  ) {
    this.blocks = model.margins.length;
    this.plain = isPlain(model);
  }

  value(state: Scaling): number {
    return (this.row ??= stepOf(state, null)).objective;
  }

  error(state: Scaling): number {
    return (this.row ??= stepOf(state, null)).error;
  }

  gradient(state: Scaling, margin: number): Float64Array {
    return (this.gradients ??= this.allGradients(state))[margin];
  }

  minimiseBlock(state: Scaling, margin: number): Scaling {
    state.scale(margin);
    this.row = this.gradients = undefined;
    this.started = true;
    return state;
  }

  /** All are divided by one common number, which keeps them in range. */
  private allGradients(state: Scaling): Float64Array[] {
    const sizes = this.model.hasNegatives ? state.table.map(Math.abs) : null;
    const misses = this.model.margins.map((_, margin) => this.missesOf(state, margin, sizes));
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
  private missesOf(state: Scaling, margin: number, sizes: Float64Array | null): Float64Array {
    const totals = this.model.margins[margin];
    const { target, magnitude } = totals;
    const sums = state.sums(margin);
    const gross = sizes ? lineSums(sizes, totals) : sums;
    const gaps = sums.map((reached, line) => relativeGap(reached, target[line], magnitude[line], gross[line]));
    if (largestSize(gaps) <= this.tolerance) return new Float64Array(0);
    // The totals drop out on U anyway, and before the first step they may be of another order than the table.
    if (this.plain && !this.started) return sums.map(finite);
    const noise = Math.min(NOISE, this.tolerance);
    return sums.map((reached, line) => (gaps[line] > noise ? finite(reached - target[line]) : 0));
  }

  private onW(miss: Float64Array, margin: number): Float64Array {
    const space = (this.space ??= spaceOf(this.model));
    const gradient = new Float64Array(space.pattern.active.length);
    blockOf(space.pattern, gradient, margin).set(miss);
    space.projectOnU(gradient);
    space.projectOnW(gradient, margin);
    return gradient;
  }
}
