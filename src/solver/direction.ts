import { largestSize } from "../numerics/vectors";
import { eliminate } from "./elimination";
import type { Hessian } from "./hessian";
import { multiplied } from "../numerics/vectors";

export interface Gaps {
  /** Each line's total less its sum, which is minus the gradient. */
  readonly shortfall: Float64Array;
  /** What to measure that by; 0 for a line whose factor cannot move. */
  readonly sizes: Float64Array;
}

type Rest = () => Promise<void> | undefined;

/** Elimination takes the cube of the number of unknowns, so it is kept for systems up to this size. */
const MOST_TO_ELIMINATE = 120;

/**
 * Solves (H + damping · diag(sizes)) x = shortfall by conjugate gradients, preconditioned by a diagonal. Each
 * equation is divided by its line's size, and inner products by the largest shortfall, so that nothing overflows.
 */
export class Direction {
  /** The largest residual, relative to its line's size. */
  gap: number;
  steps = 0;
  private readonly x: Float64Array;
  private readonly residual: Float64Array;
  private readonly search: Float64Array;
  private readonly image: Float64Array;
  private readonly inverseSizes: Float64Array;
  private readonly weights: Float64Array;
  private readonly preconditioner: Float64Array;
  private readonly damping: number;
  private energy = 0;

  constructor(
    private readonly hessian: Hessian,
    private readonly gaps: Gaps,
    diagonal: Float64Array,
    dampingFor: (gap: number) => number,
  ) {
    const { shortfall, sizes } = gaps;
    const vector = (): Float64Array => new Float64Array(sizes.length);
    [this.x, this.search, this.image] = [vector(), vector(), vector()];
    [this.inverseSizes, this.weights, this.preconditioner] = [vector(), vector(), vector()];
    const unit = largestSize(shortfall);
    for (let i = 0; i < sizes.length; i++) {
      this.inverseSizes[i] = sizes[i] > 1e-305 ? 1 / sizes[i] : 0;
      this.weights[i] = Math.min(sizes[i] / unit, 1e100);
    }
    this.residual = multiplied(shortfall, this.inverseSizes);
    this.gap = largestSize(this.residual);
    this.damping = dampingFor(this.gap);
    for (let i = 0; i < sizes.length; i++) {
      this.preconditioner[i] = 1 / (Math.abs(diagonal[i]) * this.inverseSizes[i] + this.damping);
      this.search[i] = this.residual[i] * this.preconditioner[i];
      this.energy += this.weights[i] * this.residual[i] * this.search[i];
    }
  }

  /** An x that cuts the gap to this share of itself. A small system is solved exactly if it is hard or must be. */
  async find(share: number, exactlyIfSmall: boolean, rest: Rest): Promise<Float64Array> {
    const goal = share * this.gap;
    const count = this.x.length;
    const isSmall = count <= MOST_TO_ELIMINATE;
    // In floating point the method can need several times as many steps as there are unknowns.
    const most = !isSmall ? Math.min(4 * count, 4000) : exactlyIfSmall ? 0 : count / 2;
    for (; this.steps < most && this.gap > goal && this.improve(); this.steps++) await rest();
    return isSmall && this.gap > goal ? this.exactly(rest) : this.x;
  }

  /** Takes one step, or returns false if rounding has left none to take. */
  private improve(): boolean {
    const { x, residual, search, image, inverseSizes, weights, preconditioner, damping } = this;
    const change = this.hessian.times(search);
    let curvature = 0;
    for (let i = 0; i < x.length; i++) {
      image[i] = change[i] * inverseSizes[i] + damping * search[i];
      curvature += weights[i] * image[i] * search[i];
    }
    const length = this.energy / curvature;
    if (!(length > 0 && length < Infinity)) return false;

    let energy = 0;
    let gap = 0;
    for (let i = 0; i < x.length; i++) {
      x[i] += length * search[i];
      const left = (residual[i] -= length * image[i]);
      energy += weights[i] * left * left * preconditioner[i];
      if (Math.abs(left) > gap) gap = Math.abs(left);
    }
    const kept = energy / this.energy;
    for (let i = 0; i < x.length; i++) search[i] = residual[i] * preconditioner[i] + kept * search[i];
    this.energy = energy;
    this.gap = gap;
    return true;
  }

  /** Unlike an inner product, elimination overlooks no line, however small. */
  private async exactly(rest: Rest): Promise<Float64Array> {
    const { x, inverseSizes, damping } = this;
    const columns: Float64Array[] = [];
    for (let j = 0; j < x.length; j++) {
      x.fill(0)[j] = 1;
      columns[j] = multiplied(this.hessian.times(x), inverseSizes);
      columns[j][j] += damping;
      await rest();
    }
    return eliminate(columns, multiplied(this.gaps.shortfall, inverseSizes), damping);
  }
}
