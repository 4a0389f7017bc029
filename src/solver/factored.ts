import type { Model } from "../problem/model";
import { sum } from "../problem/sums";
import type { Fold } from "./fold";
import { Product } from "./product";
import { isOneMargin, ROWS } from "./sides";
import { gapOf, zeroPerLine, type PerLine, type State } from "./state";
import { gather, ones } from "../numerics/vectors";

/** With factors and sums within this of 1, no product of them overflows and no underflow matters. */
const RANGE = 1e140;

const isInRange = (value: number): boolean => value < RANGE && value > 1 / RANGE;

/** Thrown when factors can no longer hold the table. The log factors stay finite, and `Scaling` can go on from them. */
export class OutOfRange extends Error {}

/** The fast state, for positive cells without bounds: it keeps only factors, and the kernels read the given table. */
export class Factored implements State {
  readonly multipliers: PerLine;
  readonly product: Product;
  /** For each margin, its side and the line of each entry there. */
  private readonly homes: { side: number; lines: Int32Array }[] = [];
  private readonly fusedMargin: number | null;
  private knownSums: Float64Array[] = [];
  private entrySums: Float64Array[] = [];

  constructor(
    readonly model: Model,
    private readonly fold: Fold,
  ) {
    fold.load(model.values);
    this.multipliers = zeroPerLine(model);
    this.product = new Product(fold.withoutZeros(), fold.unitFactors());
    fold.sides.forEach(({ margins, lines }, side) =>
      margins.forEach((margin, k) => (this.homes[margin] = { side, lines: lines[k] })),
    );
    this.fusedMargin = isOneMargin(fold.sides[ROWS]) ? fold.sides[ROWS].margins[0] : null;
  }

  sums(margin: number): Float64Array {
    const { side } = this.homes[margin];
    return (this.knownSums[margin] ??= this.lineSums(margin, (this.entrySums[side] ??= this.product.sums(side))));
  }

  error(): number {
    return this.model.margins.reduce(
      (largest, totals, margin) => Math.max(largest, gapOf(totals, this.sums(margin))),
      0,
    );
  }

  mass(): number {
    return sum(this.sums(0));
  }

  scale(margin: number): void {
    const { target } = this.model.margins[margin];
    const scale = (): void => {
      const sums = this.sums(margin);
      const multipliers = this.multipliers[margin];
      const ratios = ones(target.length);
      for (let line = 0; line < target.length; line++) {
        if (Number.isNaN(target[line]) || target[line] === sums[line]) continue;
        if (!isInRange(sums[line]) || !isInRange(target[line])) throw new OutOfRange();
        ratios[line] = target[line] / sums[line];
        multipliers[line] += Math.log(ratios[line]);
      }
      this.multiply(margin, ratios);
    };
    if (margin === this.fusedMargin) this.product.whileScalingRows(target, scale);
    else scale();
  }

  move(change: PerLine): void {
    change.forEach((changes, margin) => {
      if (changes.every((value) => value === 0)) return;
      const ratios = new Float64Array(changes.length);
      for (let line = 0; line < changes.length; line++) {
        ratios[line] = Math.exp(changes[line]);
        this.multipliers[margin][line] += changes[line];
      }
      this.multiply(margin, ratios);
    });
  }

  finish(): { table: Float64Array; error: number } {
    const [u, v] = this.product.factors;
    const { table, sums } = this.fold.unfold(this.model.values, u, v);
    this.knownSums = this.homes.map(({ side }, margin) => this.lineSums(margin, sums[side]));
    return { table, error: this.error() };
  }

  private lineSums(margin: number, entrySums: Float64Array): Float64Array {
    return gather(entrySums, this.homes[margin].lines, new Float64Array(this.multipliers[margin].length));
  }

  private multiply(margin: number, ratios: Float64Array): void {
    const { side, lines } = this.homes[margin];
    const factors = this.product.factors[side];
    for (let entry = 0; entry < factors.length; entry++) {
      factors[entry] *= ratios[lines[entry]];
      if (!isInRange(factors[entry])) throw new OutOfRange();
    }
    this.product.setFactors(side, factors);
    this.knownSums = [];
    this.entrySums = [];
  }
}
