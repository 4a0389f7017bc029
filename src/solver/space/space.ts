import { addScaled, dot, largestSize } from "../../minimise/vectors";
import { isPlain, type Model } from "../../problem/model";
import { sum } from "../../problem/sums";
import { ConjugateGradients } from "./conjugateGradients";
import { flatsOf, type Flat } from "./flats";
import { blockOf, joined, patternOf, type Pattern } from "./pattern";

/** The space in which a model's log factors are sought. */
export function spaceOf(model: Model): Space {
  return new Space(patternOf(model, model.values), isPlain(model) ? model.margins.map(({ target }) => target) : null);
}

/**
 * The paper's U = {x: s_j·x_j = 0 for each j}, and within it V_0, the directions that change no cell (§3, §4).
 * Without the sums s, U is the whole space. The methods that take an x change it in place.
 */
export class Space {
  /** Centred, these are a basis of V_0. Null if V_0 was too costly to find: the methods then take it to be {0}. */
  readonly flats: readonly Flat[] | null;
  /** Each s_j, scaled to sum to 1. */
  private readonly shares: readonly Float64Array[];

  constructor(
    readonly pattern: Pattern,
    sums: readonly Float64Array[] | null,
  ) {
    this.flats = flatsOf(pattern, sums !== null);
    const all = joined(pattern, sums ?? []);
    this.shares = (sums ?? []).map((_, margin) => sharesOf(blockOf(pattern, all, margin)));
  }

  /** Moves x onto U by taking a constant from each block, which rescales the table. Returns the constants' sum. */
  centre(x: Float64Array): number {
    const { starts, active } = this.pattern;
    let taken = 0;
    this.shares.forEach((shares, margin) => {
      const mean = dot(shares, blockOf(this.pattern, x, margin));
      for (let line = starts[margin]; line < starts[margin + 1]; line++) x[line] -= mean * active[line];
      taken += mean;
    });
    return taken;
  }

  /** The transpose of `centre`. */
  centreGradient(g: Float64Array): void {
    this.shares.forEach((shares, margin) => {
      const block = blockOf(this.pattern, g, margin);
      addScaled(block, -sum(block), shares);
    });
  }

  /** The orthogonal projection on U. */
  projectOnU(x: Float64Array): void {
    this.shares.forEach((shares, margin) => {
      const block = blockOf(this.pattern, x, margin);
      addScaled(block, -dot(shares, block) / (dot(shares, shares) || 1), shares);
    });
  }

  /** P_0: the orthogonal projection from U on the complement of V_0. */
  projectOffV0(x: Float64Array): void {
    if (this.flats?.length) addScaled(x, -1, this.flatMatching(x, null, 1e-14));
  }

  /**
   * The gradient's projection on W_j = P_0(block j), given its block j with 0 elsewhere. That is the shortest vector
   * orthogonal to V_0 that has this block.
   */
  projectOnW(g: Float64Array, margin: number): void {
    if (this.flats?.length) addScaled(g, -1, this.flatMatching(g, margin, 1e-9));
  }

  /** The element of V_0, less its block `without`, that has the same product as x with every element of V_0. */
  private flatMatching(x: Float64Array, without: number | null, tolerance: number): Float64Array {
    const flats = this.flats ?? [];
    const combine = (amounts: Float64Array): Float64Array => {
      const z = new Float64Array(x.length);
      flats.forEach(({ lines, values }, i) => {
        for (let k = 0; k < lines.length; k++) z[lines[k]] += amounts[i] * values[k];
      });
      this.centre(z);
      if (without !== null) blockOf(this.pattern, z, without).fill(0);
      return z;
    };
    const products = (z: Float64Array): Float64Array => {
      this.centreGradient(z);
      const found = new Float64Array(flats.length);
      flats.forEach(({ lines, values }, i) => {
        for (let k = 0; k < lines.length; k++) found[i] += values[k] * z[lines[k]];
      });
      return found;
    };
    const diagonal = Float64Array.from(flats, ({ values }) => dot(values, values));
    const solver = new ConjugateGradients(
      (amounts) => products(combine(amounts)),
      diagonal,
      products(x.slice()),
      tolerance,
    );
    while (solver.step());
    return combine(solver.x);
  }
}

/** Numbers that are not negative, scaled to sum to 1 without overflow. */
function sharesOf(sizes: Float64Array): Float64Array {
  const largest = largestSize(sizes) || 1;
  const scaled = sizes.map((size) => size / largest);
  const total = sum(scaled) || 1;
  return scaled.map((size) => size / total);
}
