import type { Matrix } from "../kernels/matrix";
import type { Factored } from "./factored";
import type { Fold } from "./fold";
import { Hessian } from "./hessian";
import { Product } from "./product";
import type { Scaling } from "./scaling";
import { COLUMNS, ROWS, type Sides } from "./sides";

/** Where Newton's method gets the Hessian of a state from. */
export interface Curvature {
  readonly sides: Sides["sides"];
  /** About how far out the last Hessian may be, relative to the true one; 0 if it is exact. */
  readonly accuracy: number;
  /** The Hessian where the state now is. It spoils any earlier one. */
  hessian(): Hessian;
  /** Asks for closer Hessians, after a step that disappointed. */
  refine(): void;
}

/** Cells held at a bound do not respond to the factors, and negative ones respond by their size. */
export const curvatureOfScaling = (state: Scaling, fold: Fold): Curvature => ({
  sides: fold.sides,
  accuracy: 0,
  hessian() {
    fold.load(state.freeSizes());
    return new Hessian(state.model, fold.sides, new Product(fold.matrix, fold.unitFactors()));
  },
  refine: () => undefined,
});

/** Smaller matrices take less time than the work on vectors around them. */
const LEAST_CELLS_TO_THIN = 10_000;
const [FIRST_FLOOR, LEAST_FLOOR] = [3e-4, 1e-13];
/** The cells below a floor hold about this many times that share of the curvature, as measured on gravity models. */
const ERROR_PER_FLOOR = 150;
/** The cells worth keeping are chosen again once any may have changed by more than this factor. */
const MOST_DRIFT = 1000;

/**
 * The tables on which sweeps are slow have most of their weight in a few cells. A Hessian of those cells alone is
 * quick to multiply by, and near enough: the gradient stays exact, so the solution is the same.
 */
export class ThinCurvature implements Curvature {
  /** A cell is left out if it is less than this share of both its row and its column. */
  private floor: number;
  private thin: { matrix: Matrix | null; factors: Float64Array[] } | null = null;

  constructor(
    private readonly state: Factored,
    readonly sides: Sides["sides"],
  ) {
    this.floor = state.product.matrix.cells.length < LEAST_CELLS_TO_THIN ? 0 : FIRST_FLOOR;
  }

  get accuracy(): number {
    return this.thin?.matrix ? ERROR_PER_FLOOR * this.floor : 0;
  }

  hessian(): Hessian {
    const { product, model } = this.state;
    if (this.floor > LEAST_FLOOR && (!this.thin || driftOf(this.thin.factors, product.factors) > MOST_DRIFT)) {
      const floors = [ROWS, COLUMNS].map((side) => product.sums(side).map((sum) => sum * this.floor));
      const factors = product.factors.map((side) => side.slice());
      this.thin = { matrix: product.matrix.thinned(factors, floors), factors };
    }
    return new Hessian(model, this.sides, this.thin?.matrix ? new Product(this.thin.matrix, product.factors) : product);
  }

  refine(): void {
    if (!this.thin?.matrix) return;
    this.floor /= 100;
    this.thin = null;
  }
}

/** The most that any cell can have grown between two sets of factors. */
function driftOf(before: readonly Float64Array[], after: readonly Float64Array[]): number {
  const growthOn = (side: number): number =>
    after[side].reduce((most, factor, entry) => Math.max(most, factor / before[side][entry]), 0);
  return growthOn(ROWS) * growthOn(COLUMNS);
}
