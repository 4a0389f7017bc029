import type { Matrix } from "../../kernels/matrix";
import { PassKind } from "../../kernels/types";
import { COLUMNS, ROWS } from "./sides";
import { multiplied } from "../../numerics/vectors";

/** The cells of one sign, as a matrix scaled by a factor for each row and each column. */
export interface Part {
  /** u and v. Call `factorsChanged` after writing to them. */
  readonly factors: Float64Array[];
  /** The sum of each entry of a side. */
  sums(side: number): Float64Array;
  /** The cells that no bound holds. */
  free(): Product;
  factorsChanged(side: number): void;
}

/** diag(u)·K·diag(v), which is never formed. K is read only when a sum is needed that is not known. */
export class Product implements Part {
  /** K·v and Kᵀ·u. */
  private known: (Float64Array | null)[] = [null, null];

  constructor(
    readonly matrix: Matrix,
    readonly factors: Float64Array[],
  ) {}

  /** The sums of one side's entries before their own factors: K·v or Kᵀ·u. */
  private across(side: number): Float64Array {
    const [u, v] = this.factors;
    if (!this.known[ROWS] && !this.known[COLUMNS]) this.known = this.matrix.bothTimes(u, v).map((sums) => sums.slice());
    return (this.known[side] ??= (side === ROWS ? this.matrix.times(v) : this.matrix.transposedTimes(u)).slice());
  }

  sums(side: number): Float64Array {
    return multiplied(this.factors[side], this.across(side));
  }

  free(): Product {
    return this;
  }

  factorsChanged(side: number): void {
    this.known[1 - side] = null;
  }

  /**
   * Runs `scale` with one reading of K in place of two. It must either bring each row to its target (NaN for none), or
   * change nothing and return false. `negative` holds the sizes of the table's negative cells, if it has any.
   */
  whileScalingRows(target: Float64Array, negative: Product | undefined, scale: () => boolean): boolean {
    if (this.known[ROWS] || (negative && target.includes(NaN))) return scale();
    const [u, v] = this.factors;
    const [before, after] = negative
      ? this.matrix.fusedGras(target, negative.across(ROWS), v)
      : this.matrix.fused(PassKind.Divide, divisionWeights(target, u), v);
    this.known[ROWS] = before.slice();
    const isScaled = scale();
    if (isScaled) this.known[COLUMNS] = after.slice();
    return isScaled;
  }
}

/** The targets as `PassKind.Divide` takes them: a free row keeps its factor. */
function divisionWeights(target: Float64Array, u: Float64Array): Float64Array {
  const weights = target.slice();
  for (let row = 0; row < weights.length; row++) if (Number.isNaN(weights[row])) weights[row] = -u[row];
  return weights;
}
