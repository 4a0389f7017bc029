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
  /** K·v and Kᵀ·u, and whether each holds for the factors as they are. */
  private readonly products: Float64Array[] = [];
  private readonly isKnown = [false, false];

  constructor(
    readonly matrix: Matrix,
    readonly factors: Float64Array[],
  ) {}

  /** The sums of one side's entries before their own factors: K·v or Kᵀ·u. */
  private across(side: number): Float64Array {
    const { matrix, factors, isKnown } = this;
    if (!isKnown[ROWS] && !isKnown[COLUMNS])
      matrix.bothTimes(factors[ROWS], factors[COLUMNS]).forEach((sums, own) => this.keep(own, sums));
    if (!isKnown[side])
      this.keep(side, side === ROWS ? matrix.times(factors[COLUMNS]) : matrix.transposedTimes(factors[ROWS]));
    return this.products[side];
  }

  private keep(side: number, sums: Float64Array): void {
    (this.products[side] ??= new Float64Array(sums.length)).set(sums);
    this.isKnown[side] = true;
  }

  sums(side: number): Float64Array {
    return multiplied(this.factors[side], this.across(side));
  }

  free(): Product {
    return this;
  }

  factorsChanged(side: number): void {
    this.isKnown[1 - side] = false;
  }

  /**
   * Runs `scale` with one reading of K in place of two. It must either bring each row to its target (NaN for none), or
   * change nothing and return false. `negative` holds the sizes of the table's negative cells, if it has any.
   */
  whileScalingRows(target: Float64Array, negative: Product | undefined, scale: () => boolean): boolean {
    const { matrix, factors } = this;
    const hasFreeRow = target.includes(NaN);
    if (this.isKnown[ROWS] || (negative && hasFreeRow)) return scale();
    const sums = negative
      ? matrix.fusedGras(target, negative.across(ROWS), factors[COLUMNS])
      : matrix.fused(PassKind.Divide, hasFreeRow ? divisionWeights(target, factors[ROWS]) : target, factors[COLUMNS]);
    this.keep(ROWS, sums[ROWS]);
    const isScaled = scale();
    if (isScaled) this.keep(COLUMNS, sums[COLUMNS]);
    return isScaled;
  }
}

/** The targets as `PassKind.Divide` takes them: a free row keeps its factor. */
function divisionWeights(target: Float64Array, u: Float64Array): Float64Array {
  const weights = target.slice();
  for (let row = 0; row < weights.length; row++) if (Number.isNaN(weights[row])) weights[row] = -u[row];
  return weights;
}
