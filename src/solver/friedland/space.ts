import { addScaled, dot, largestSize, length } from "../../numerics/vectors";
import { isPlain, type Model } from "../../problem/model";
import { sum } from "../../problem/sums";
import { nullSpaceOf, type NullSpace } from "./nullSpace";
import { blockOf, joined, supportOf, type Support } from "./support";
import { RepeatedSolver } from "../../numerics/repeatedSolver";

/** A projection on W_j that stops early has a length between the block's and the true one, and the paper's rate still holds. */
const MOST_STEPS_FOR_W = 20;

/** The space in which a model's log factors are sought. */
export function spaceOf(model: Model): Space {
  return new Space(supportOf(model, model.values), isPlain(model) ? model.margins.map(({ target }) => target) : null);
}

/**
 * The paper's U = {x: s_j·x_j = 0 for each j}, and within it V_0, the directions that change no cell (§3, §4).
 * Without the sums s, U is the whole space. The methods that take an x change it in place.
 */
export class Space {
  /** Centred, these are a basis of V_0. Null if V_0 was too costly to find: the methods then take it to be {0}. */
  readonly nullSpace: NullSpace | null;
  /** Each s_j, scaled to sum to 1. */
  private readonly shares: readonly Float64Array[];
  private readonly solvers = new Map<number | null, RepeatedSolver>();

  constructor(
    readonly support: Support,
    sums: readonly Float64Array[] | null,
  ) {
    this.nullSpace = nullSpaceOf(support, sums !== null);
    const all = joined(support, sums ?? []);
    this.shares = (sums ?? []).map((_, margin) => sharesOf(blockOf(support, all, margin)));
  }

  /** Moves x onto U by taking a constant from each block, which rescales the table. Returns the constants' sum. */
  centre(x: Float64Array): number {
    const { starts, active } = this.support;
    let taken = 0;
    this.shares.forEach((shares, margin) => {
      const mean = dot(shares, blockOf(this.support, x, margin));
      for (let line = starts[margin]; line < starts[margin + 1]; line++) x[line] -= mean * active[line];
      taken += mean;
    });
    return taken;
  }

  /** The transpose of `centre`. */
  centreGradient(g: Float64Array): void {
    this.shares.forEach((shares, margin) => {
      const block = blockOf(this.support, g, margin);
      addScaled(block, -sum(block), shares);
    });
  }

  /** The orthogonal projection on U. */
  projectOnU(x: Float64Array): void {
    this.shares.forEach((shares, margin) => {
      const block = blockOf(this.support, x, margin);
      addScaled(block, -dot(shares, block) / (dot(shares, shares) || 1), shares);
    });
  }

  /** P_0: the orthogonal projection from U on the complement of V_0. */
  projectOffV0(x: Float64Array, tolerance = 1e-14): void {
    this.takeNullVector(x, null, (solver, b) => solver.solve(b, tolerance));
  }

  /**
   * The gradient's projection on W_j = P_0(block j), given its block j with 0 elsewhere. That is the shortest vector
   * orthogonal to V_0 that has this block.
   */
  projectOnW(g: Float64Array, margin: number): void {
    this.takeNullVector(g, margin, (solver, b) => solver.solve(b, 1e-5, MOST_STEPS_FOR_W));
  }

  /** Takes from x the element of V_0, less its block `without`, that leaves x orthogonal to V_0. */
  private takeNullVector(
    x: Float64Array,
    without: number | null,
    solve: (solver: RepeatedSolver, b: Float64Array) => Float64Array,
  ): void {
    const { nullSpace } = this;
    if (!nullSpace?.count) return;
    const { starts, values, count } = nullSpace;
    const solver =
      this.solvers.get(without) ??
      new RepeatedSolver(
        (amounts) => this.products(nullSpace, this.combination(nullSpace, amounts, without)),
        Float64Array.from({ length: count }, (_, i) => length(values.subarray(starts[i], starts[i + 1])) ** 2),
        2 * values.length + 4 * x.length,
      );
    this.solvers.set(without, solver);
    addScaled(x, -1, this.combination(nullSpace, solve(solver, this.products(nullSpace, x.slice())), without));
  }

  private combination(
    { count, starts, lines, values }: NullSpace,
    amounts: Float64Array,
    without: number | null,
  ): Float64Array {
    const z = new Float64Array(this.support.active.length);
    for (let i = 0; i < count; i++)
      if (amounts[i] !== 0) for (let k = starts[i]; k < starts[i + 1]; k++) z[lines[k]] += amounts[i] * values[k];
    this.centre(z);
    if (without !== null) blockOf(this.support, z, without).fill(0);
    return z;
  }

  /** The product of z with each vector of the basis. It changes z. */
  private products({ count, starts, lines, values }: NullSpace, z: Float64Array): Float64Array {
    this.centreGradient(z);
    const products = new Float64Array(count);
    for (let i = 0; i < count; i++)
      for (let k = starts[i]; k < starts[i + 1]; k++) products[i] += values[k] * z[lines[k]];
    return products;
  }
}

/** Numbers that are not negative, scaled to sum to 1 without overflow. */
function sharesOf(sizes: Float64Array): Float64Array {
  const largest = largestSize(sizes) || 1;
  const scaled = sizes.map((size) => size / largest);
  const total = sum(scaled) || 1;
  return scaled.map((size) => size / total);
}
