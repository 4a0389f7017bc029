import type { Matrix } from "../../kernels/matrix";
import type { Model, Totals } from "../../problem/model";
import type { Hessian } from "../table";
import { ReducedHessian } from "./reducedHessian";
import { Product } from "./product";
import { COLUMNS, ROWS } from "./sides";
import type { Unfolding } from "./unfolding";

/** Smaller matrices take less time than the work on vectors around them. */
const LEAST_CELLS_TO_THIN = 10_000;
const [FIRST_FLOOR, LEAST_FLOOR] = [3e-4, 1e-13];
/** The cells below a floor hold about this many times that share of the curvature, as measured on gravity models. */
const ERROR_PER_FLOOR = 150;
/** The cells worth keeping are chosen again once any may have changed by more than this factor. */
const MOST_DRIFT = 1000;

/**
 * Makes a run's Hessians on the kernels. The tables on which sweeps are slow have most of their weight in a few cells.
 * A Hessian of those cells alone is quick to multiply by, and near enough: the gradient stays exact, so the solution
 * is the same.
 */
export class KernelHessians {
  /** A cell is left out if it is less than this share of both its row and its column. */
  private floor: number;
  private thin: { matrix: Matrix | null; factors: Float64Array[] } | null = null;

  constructor(
    private readonly model: Model,
    readonly unfolding: Unfolding,
  ) {
    this.floor = unfolding.matrices[0].cells.length < LEAST_CELLS_TO_THIN ? 0 : FIRST_FLOOR;
  }

  /** For slopes given cell by cell. They take the place of the cells in the unfolding. */
  ofSlopes(slopes: Float64Array, eliminated: Totals): Hessian {
    return this.ofProducts([new Product(this.unfolding.load(slopes), this.unfolding.unitFactors())], eliminated, true);
  }

  /** For slopes that are the sum of some products. `isNew` says that the first one's matrix may have changed. */
  ofProducts([main, ...others]: readonly Product[], eliminated: Totals, isNew: boolean): Hessian {
    if (isNew) this.thin = null;
    if (this.floor > LEAST_FLOOR && (!this.thin || driftOf(this.thin.factors, main.factors) > MOST_DRIFT)) {
      const floors = [ROWS, COLUMNS].map((side) => main.sums(side).map((sum) => sum * this.floor));
      const factors = main.factors.map((side) => side.slice());
      this.thin = { matrix: main.matrix.thinned(factors, floors), factors };
    }
    const thin = this.thin?.matrix;
    const slopes = [thin ? new Product(thin, main.factors) : main, ...others];
    const hessian = new ReducedHessian(this.model, this.unfolding.layout, slopes, eliminated);
    return {
      diagonal: hessian.diagonal,
      accuracy: thin ? ERROR_PER_FLOOR * this.floor : 0,
      reducedDiagonal: () => hessian.reducedDiagonal(),
      times: (x) => hessian.times(x),
      refine: () => {
        if (thin) [this.floor, this.thin] = [this.floor / 100, null];
      },
    };
  }
}

/** The most that any cell can have grown between two sets of factors. */
function driftOf(before: readonly Float64Array[], after: readonly Float64Array[]): number {
  const growthOn = (side: number): number =>
    after[side].reduce((most, factor, entry) => Math.max(most, factor / before[side][entry]), 0);
  return growthOn(ROWS) * growthOn(COLUMNS);
}
