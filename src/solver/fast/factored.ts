import { added, gather, ones } from "../../numerics/vectors";
import type { Model, Totals } from "../../problem/model";
import { sum } from "../../problem/sums";
import { grossOf, type Hessian, type LineSums, type ScaledTable } from "../table";
import { BoundedProduct } from "./bounded";
import { cellsOf, scaledInPlace } from "./cells";
import type { Curvature } from "./curvature";
import { Product, type Part } from "./product";
import { isOneMargin, ROWS } from "./sides";
import type { Unfolding } from "./unfolding";

/** With factors and sums within this of 1, no product of them overflows and no underflow matters. */
const RANGE = 1e140;

const isInRange = (value: number): boolean => value < RANGE && value > 1 / RANGE;

/** The fast table, for sums under entropy: it keeps only factors, and the kernels read the cells as they were given. */
export class FactoredTable implements ScaledTable {
  private readonly unfolding: Unfolding;
  /** The positive cells, then any negative ones, whose factors are the inverses. */
  private readonly parts: Part[];
  /** The one part, if there are neither bounds nor negative cells. */
  private readonly plain: Product | null;
  /** For each set of totals, its side and the line of each entry there. */
  private readonly homes: { side: number; lines: Int32Array }[] = [];
  private readonly fusedMargin: number | null;
  private knownSums: LineSums[] = [];
  /** By side, then by part. */
  private entrySums: Float64Array[][] = [];
  private knownConjugate: number | undefined;

  constructor(
    private readonly model: Model,
    private readonly curvature: Curvature,
  ) {
    const unfolding = (this.unfolding = curvature.unfolding);
    const { sides, eliminated } = unfolding.layout;
    this.parts = unfolding.matrices.map((matrix) =>
      matrix.bounded
        ? new BoundedProduct(matrix, unfolding.unitFactors())
        : new Product(matrix.withoutZeros(), unfolding.unitFactors()),
    );
    this.plain = model.bounds || model.hasNegatives ? null : this.parts[0].free();
    sides.forEach(({ margins, lines }, side) =>
      margins.forEach((margin, k) => (this.homes[margin] = { side, lines: lines[k] })),
    );
    this.fusedMargin = isOneMargin(sides[ROWS]) ? eliminated : null;
  }

  sums(margin: number): LineSums {
    if (this.knownSums[margin]) return this.knownSums[margin];
    const { side } = this.homes[margin];
    const byPart = (this.entrySums[side] ??= this.parts.map((part) => part.sums(side)));
    const [positive, negative = null] = byPart.map((sums) => this.lineSums(margin, [sums]));
    return (this.knownSums[margin] = { net: negative ? added(positive, -1, negative) : positive, positive, negative });
  }

  slopes(margin: number): Float64Array {
    return this.lineSums(
      margin,
      this.parts.map((part) => part.free().sums(this.homes[margin].side)),
    );
  }

  rates(): null {
    return null;
  }

  /** A cell adds its size; beyond a bound, the tangent to that exponential. */
  conjugate(): number {
    const { positive, negative } = this.sums(0);
    const beyond = (part: Part): number => part.free().matrix.beyondBounds(part.factors[0], part.factors[1]);
    return (this.knownConjugate ??= sum(positive) + sum(negative ?? []) + sum(this.parts.map(beyond)));
  }

  hessian(eliminated: Totals): Hessian {
    return this.curvature.ofProducts(
      this.parts.map((part) => part.free()),
      eliminated,
      this.model.bounds !== null,
    );
  }

  move(margin: number, change: Float64Array): boolean {
    const ratios = new Float64Array(change.length);
    for (let line = 0; line < change.length; line++) ratios[line] = Math.exp(change[line]);
    return this.multiply(margin, ratios);
  }

  isInRange(margin: number, aims: Float64Array): boolean {
    const sums = this.sums(margin);
    for (let line = 0; line < aims.length; line++) {
      if (Number.isNaN(aims[line])) continue;
      const gross = grossOf(sums, line);
      if ((gross !== 0 && !isInRange(gross)) || (aims[line] !== 0 && !isInRange(Math.abs(aims[line])))) return false;
    }
    return true;
  }

  meetDirectly(margin: number): Float64Array | null {
    const { target, penalty } = this.model.margins[margin];
    if (!this.plain || penalty) return null;
    const meet = (): Float64Array | null => {
      const { net } = this.sums(margin);
      const [ratios, change] = [ones(target.length), new Float64Array(target.length)];
      for (let line = 0; line < target.length; line++) {
        if (Number.isNaN(target[line]) || target[line] === net[line]) continue;
        if (!isInRange(net[line]) || !isInRange(target[line])) return null;
        ratios[line] = target[line] / net[line];
        change[line] = Math.log(ratios[line]);
      }
      return this.multiply(margin, ratios) ? change : null;
    };
    return margin === this.fusedMargin ? this.plain.whileScalingRows(target, meet) : meet();
  }

  finish(): Float64Array {
    const { layout, matrices } = this.unfolding;
    const { factors } = this.parts[0];
    const { table, sums } =
      this.plain && !layout.places ? scaledInPlace(matrices[0], factors) : cellsOf(this.model, layout, factors);
    this.knownSums = [];
    this.entrySums = factors.map((_, side) => this.parts.map((_, part) => sums[part][side]));
    return table;
  }

  private lineSums(margin: number, entrySums: readonly Float64Array[]): Float64Array {
    const sums = new Float64Array(this.model.margins[margin].target.length);
    for (const own of entrySums) gather(own, this.homes[margin].lines, sums);
    return sums;
  }

  /** Changes nothing, and returns false, if a factor would leave its range. */
  private multiply(margin: number, ratios: Float64Array): boolean {
    const { side, lines } = this.homes[margin];
    const [factors, inverses] = this.parts.map((part) => part.factors[side]);
    for (let entry = 0; entry < factors.length; entry++)
      if (!isInRange(factors[entry] * ratios[lines[entry]])) return false;
    for (let entry = 0; entry < factors.length; entry++) factors[entry] *= ratios[lines[entry]];
    if (inverses) for (let entry = 0; entry < factors.length; entry++) inverses[entry] = 1 / factors[entry];
    for (const part of this.parts) part.factorsChanged(side);
    [this.knownSums, this.entrySums, this.knownConjugate] = [[], [], undefined];
    return true;
  }
}
