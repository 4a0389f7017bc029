import { largestSize, multiplied } from "./vectors";

/** The equations (M + damping · diag(sizes)) x = b, for a symmetric M that is positive semi-definite. */
export interface SymmetricSystem {
  /** M·x. The result is read before the next call. */
  times(x: Float64Array): Float64Array;
  /** Near M's diagonal: the preconditioner. */
  readonly diagonal: Float64Array;
  /** What each equation's residual is measured against, by default the diagonal. Where it is 0, x stays 0. */
  readonly sizes?: Float64Array;
  readonly damping?: number;
}

/** 1 / size, or 0 for an equation that is left out. */
export const inversesOf = (sizes: Float64Array): Float64Array => {
  const inverses = new Float64Array(sizes.length);
  for (let i = 0; i < sizes.length; i++) if (sizes[i] > 1e-305) inverses[i] = 1 / sizes[i];
  return inverses;
};

/**
 * Preconditioned conjugate gradients, a step at a time, so that the caller chooses when to stop and when to rest:
 * `while (solver.gap > goal && solver.step()) await rest()`. Each equation is divided by its size, and inner products
 * by the largest entry of b, so that nothing overflows.
 */
export class ConjugateGradients {
  readonly x: Float64Array;
  /** The largest residual, relative to its equation's size. */
  gap: number;
  steps = 0;
  private readonly residual: Float64Array;
  private readonly direction: Float64Array;
  private readonly image: Float64Array;
  private readonly inverseSizes: Float64Array;
  private readonly weights: Float64Array;
  private readonly preconditioner: Float64Array;
  /** The squared length of the residual, in the preconditioner's norm. */
  private normSquared = 0;
  private readonly firstNormSquared: number;

  constructor(
    private readonly system: SymmetricSystem,
    b: Float64Array,
  ) {
    const { diagonal, sizes = diagonal, damping = 0 } = system;
    const vector = (): Float64Array => new Float64Array(b.length);
    [this.x, this.direction, this.image] = [vector(), vector(), vector()];
    [this.weights, this.preconditioner] = [vector(), vector()];
    this.inverseSizes = inversesOf(sizes);
    this.residual = multiplied(b, this.inverseSizes);
    this.gap = largestSize(this.residual);
    const unit = largestSize(b) || 1;
    for (let i = 0; i < b.length; i++) {
      if (this.inverseSizes[i] === 0) continue;
      this.weights[i] = Math.min(sizes[i] / unit, 1e100);
      this.preconditioner[i] = 1 / (Math.abs(diagonal[i]) * this.inverseSizes[i] + damping);
      this.direction[i] = this.residual[i] * this.preconditioner[i];
      this.normSquared += this.weights[i] * this.residual[i] * this.direction[i];
    }
    this.firstNormSquared = this.normSquared;
  }

  /** The length of the residual as a share of that of b, both in the preconditioner's norm. */
  get shareLeft(): number {
    return Math.sqrt(this.normSquared / this.firstNormSquared) || 0;
  }

  /** Takes one step, or returns false if none is left that rounding error would not spoil. */
  step(): boolean {
    const { x, residual, direction, image, inverseSizes, weights, preconditioner } = this;
    if (this.steps >= 10 * x.length + 20) return false;
    const { damping = 0 } = this.system;
    const product = this.system.times(direction);
    let curvature = 0;
    for (let i = 0; i < x.length; i++) {
      image[i] = product[i] * inverseSizes[i] + damping * direction[i];
      curvature += weights[i] * image[i] * direction[i];
    }
    const alpha = this.normSquared / curvature;
    if (!(alpha > 0 && alpha < Infinity)) return false;

    let normSquared = 0;
    let gap = 0;
    for (let i = 0; i < x.length; i++) {
      x[i] += alpha * direction[i];
      const left = (residual[i] -= alpha * image[i]);
      normSquared += weights[i] * left * left * preconditioner[i];
      if (Math.abs(left) > gap) gap = Math.abs(left);
    }
    const beta = normSquared / this.normSquared;
    for (let i = 0; i < x.length; i++) direction[i] = residual[i] * preconditioner[i] + beta * direction[i];
    this.normSquared = normSquared;
    this.gap = gap;
    this.steps++;
    return true;
  }
}
