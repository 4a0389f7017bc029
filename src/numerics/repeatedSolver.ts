import { cholesky, identity, solveFactored, type Rows } from "./dense";
import { ConjugateGradients } from "./conjugateGradients";

const LARGEST_DENSE = 1000;

/**
 * Solves Mx = b for one positive definite M and many b: by conjugate gradients, until they have cost as much as
 * forming and factoring M, and from then on by its factor.
 */
export class RepeatedSolver {
  private factor: Rows | number | null = null;
  private productsLeft: number;

  /** `cost` is the number of multiplications in one product with M. */
  constructor(
    private readonly times: (x: Float64Array) => Float64Array,
    private readonly diagonal: Float64Array,
    cost: number,
  ) {
    const size = diagonal.length;
    this.productsLeft = size > LARGEST_DENSE ? Infinity : size + size ** 3 / (6 * cost);
  }

  /** `mostSteps` holds only for a matrix that is too large ever to be factored. */
  solve(b: Float64Array, tolerance: number, mostSteps = Infinity): Float64Array {
    if (this.productsLeft <= 0) this.factor ??= cholesky(this.matrix());
    if (Array.isArray(this.factor)) return solveFactored(this.factor, b);
    const solver = new ConjugateGradients({ times: this.times, diagonal: this.diagonal }, b);
    const limit = b.length > LARGEST_DENSE ? mostSteps : Infinity;
    while (solver.steps < limit && solver.shareLeft > tolerance && solver.step()) this.productsLeft--;
    return solver.x;
  }

  private matrix(): Rows {
    return identity(this.diagonal.length).map(this.times);
  }
}
