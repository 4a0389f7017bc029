import type { Matrix } from "../kernels/matrix";
import { Rule } from "../kernels/types";
import { COLUMNS, ROWS } from "./sides";
import { multiplied } from "../numerics/vectors";

/** diag(u)·K·diag(v), which is never formed. K is read only when a sum is needed that is not known. */
export class Product {
  /** K·v and Kᵀ·u. */
  private known: (Float64Array | null)[] = [null, null];

  constructor(
    readonly matrix: Matrix,
    /** u and v. */
    readonly factors: Float64Array[],
  ) {}

  /** The sums of one side's entries before their own factors: K·v or Kᵀ·u. */
  across(side: number): Float64Array {
    const [u, v] = this.factors;
    if (!this.known[ROWS] && !this.known[COLUMNS]) this.known = this.matrix.bothTimes(u, v).map((sums) => sums.slice());
    return (this.known[side] ??= (side === ROWS ? this.matrix.times(v) : this.matrix.transposedTimes(u)).slice());
  }

  sums(side: number): Float64Array {
    return multiplied(this.factors[side], this.across(side));
  }

  setFactors(side: number, factors: Float64Array): void {
    this.factors[side] = factors;
    this.known[1 - side] = null;
  }

  /** Runs `scale`, which must bring each row to its target (NaN for none), with one reading of K in place of two. */
  whileScalingRows(target: Float64Array, scale: () => void): void {
    if (this.known[ROWS]) return scale();
    const [u, v] = this.factors;
    const weights = target.slice();
    for (let row = 0; row < weights.length; row++) if (Number.isNaN(weights[row])) weights[row] = -u[row];
    const [before, after] = this.matrix.fused(Rule.Divide, weights, v);
    this.known[ROWS] = before.slice();
    scale();
    this.known[COLUMNS] = after.slice();
  }
}
