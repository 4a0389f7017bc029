import { grasFactor } from "../../numerics/gras";
import { added, gather } from "../../numerics/vectors";
import type { Model, Totals } from "../../problem/model";
import { sum } from "../../problem/sums";
import { grossOf, type Hessian, type LineSums, type ScaledTable } from "../table";
import { BoundedProduct } from "./bounded";
import { cellsOf, scaledInPlace } from "./cells";
import type { KernelHessians } from "./kernelHessians";
import { Product, type Part } from "./product";
import { isOneMargin } from "./sides";
import type { Unfolding } from "./unfolding";

/** With factors and sums within this of 1, no product of them overflows and no underflow matters. */
const RANGE = 1e140;

const isInRange = (value: number): boolean => value < RANGE && value > 1 / RANGE;

/** Where a set of totals is in the unfolding. */
interface Home {
  readonly side: number;
  /** The line of each entry of that side, and whether the entries are just those lines. */
  readonly lines: Int32Array;
  readonly isWholeSide: boolean;
  /** Room for a number on each line. */
  readonly ratios: Float64Array;
}

/** The fast table, for sums under entropy: it keeps only factors, and the kernels read the cells as they were given. */
export class FactoredTable implements ScaledTable {
  private readonly unfolding: Unfolding;
  /** The positive cells, then any negative ones, whose factors are the inverses. */
  private readonly parts: Part[];
  /** The same parts, if no cell is bounded. */
  private readonly unbounded: Product[] | null;
  private readonly homes: Home[] = [];
  /** By side, no less than the most by which any of its factors multiplies or divides. */
  private readonly extents = [1, 1];
  /** The set that the kernels can meet in the very pass that sums the others. */
  private readonly fusedMargin: number | null;
  private knownSums: LineSums[] = [];
  /** By side, then by part. */
  private entrySums: Float64Array[][] = [];
  private knownConjugate: number | undefined;

  constructor(
    private readonly model: Model,
    private readonly hessians: KernelHessians,
  ) {
    const unfolding = (this.unfolding = hessians.unfolding);
    const { sides, eliminated } = unfolding.layout;
    this.parts = unfolding.matrices.map((matrix) =>
      matrix.bounded
        ? new BoundedProduct(matrix, unfolding.unitFactors())
        : new Product(matrix.withoutZeros(), unfolding.unitFactors()),
    );
    this.unbounded = model.bounds ? null : this.parts.map((part) => part.free());
    sides.forEach(({ margins, lines }, side) => {
      const isWholeSide = isOneMargin(sides[side]);
      margins.forEach((margin, k) => {
        const ratios = new Float64Array(model.margins[margin].target.length);
        this.homes[margin] = { side, lines: lines[k], isWholeSide, ratios };
      });
    });
    this.fusedMargin = this.homes[eliminated].isWholeSide ? eliminated : null;
  }

  sums(margin: number): LineSums {
    if (this.knownSums[margin]) return this.knownSums[margin];
    const { side } = this.homes[margin];
    const byPart = (this.entrySums[side] ??= this.parts.map((part) => part.sums(side)));
    const positive = this.byLine(margin, byPart[0]);
    const negative = byPart.length > 1 ? this.byLine(margin, byPart[1]) : null;
    return (this.knownSums[margin] = { net: negative ? added(positive, -1, negative) : positive, positive, negative });
  }

  slopes(margin: number): Float64Array {
    const byPart = this.parts.map((part) => part.free().sums(this.homes[margin].side));
    return this.byLine(margin, byPart.length > 1 ? added(byPart[0], 1, byPart[1]) : byPart[0]);
  }

  rates(): null {
    return null;
  }

  /** A cell adds its size; beyond a bound, the tangent to that exponential. */
  conjugate(): number {
    const { positive, negative } = this.sums(0);
    if (this.unbounded) return sum(positive) + (negative ? sum(negative) : 0);
    const beyond = (part: Part): number => part.free().matrix.beyondBounds(part.factors[0], part.factors[1]);
    return (this.knownConjugate ??= sum(positive) + sum(negative ?? []) + sum(this.parts.map(beyond)));
  }

  hessian(eliminated: Totals): Hessian {
    return this.hessians.ofProducts(
      this.parts.map((part) => part.free()),
      eliminated,
      this.model.bounds !== null,
    );
  }

  move(margin: number, change: Float64Array): boolean {
    const { ratios } = this.homes[margin];
    return this.multiply(margin, exponentials(change, ratios));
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

  meetDirectly(margin: number, multipliers: Float64Array): boolean {
    const { target, penalty } = this.model.margins[margin];
    if (!this.unbounded || penalty) return false;
    const meet = (): boolean => {
      const { ratios } = this.homes[margin];
      if (!findRatios(this.sums(margin), target, ratios) || !this.multiply(margin, ratios)) return false;
      addLogarithms(multipliers, ratios);
      return true;
    };
    return margin === this.fusedMargin
      ? this.unbounded[0].whileScalingRows(target, this.unbounded.at(1), meet)
      : meet();
  }

  finish(): Float64Array {
    const { model, unfolding } = this;
    const { factors } = this.parts[0];
    const { table, sums } =
      model.bounds || unfolding.layout.places
        ? cellsOf(model, unfolding.layout, factors)
        : scaledInPlace(unfolding, factors);
    this.knownSums = [];
    this.entrySums = factors.map((_, side) => this.parts.map((_, part) => sums[part][side]));
    return table;
  }

  private byLine(margin: number, byEntry: Float64Array): Float64Array {
    const { lines, isWholeSide, ratios } = this.homes[margin];
    return isWholeSide ? byEntry : gather(byEntry, lines, new Float64Array(ratios.length));
  }

  /** Changes nothing, and returns false, if a factor would leave its range. */
  private multiply(margin: number, ratios: Float64Array): boolean {
    const { side, lines } = this.homes[margin];
    const factors = this.parts[0].factors[side];
    let extent = this.extents[side] * extentOf(ratios);
    if (!(extent < RANGE)) extent = extentOf(factors.map((factor, entry) => factor * ratios[lines[entry]]));
    if (!(extent < RANGE)) return false;
    this.extents[side] = extent;
    multiplyByLine(factors, ratios, lines, this.parts.at(1)?.factors[side]);
    for (const part of this.parts) part.factorsChanged(side);
    this.knownSums = [];
    this.entrySums = [];
    this.knownConjugate = undefined;
    return true;
  }
}

/** Sets the ratio that brings each line to its total, or returns false if a sum or a total is out of range. */
function findRatios({ net, positive, negative }: LineSums, target: Float64Array, ratios: Float64Array): boolean {
  for (let line = 0; line < target.length; line++) {
    ratios[line] = 1;
    if (Number.isNaN(target[line]) || target[line] === net[line]) continue;
    const below = negative ? negative[line] : 0;
    if (!isInRange(positive[line] + below) || !isInRange(Math.abs(target[line]) || below)) return false;
    ratios[line] = negative ? grasFactor(positive[line], below, target[line]) : target[line] / net[line];
  }
  return true;
}

function addLogarithms(multipliers: Float64Array, ratios: Float64Array): void {
  for (let line = 0; line < ratios.length; line++) multipliers[line] += Math.log(ratios[line]);
}

function exponentials(change: Float64Array, ratios: Float64Array): Float64Array {
  for (let line = 0; line < change.length; line++) ratios[line] = Math.exp(change[line]);
  return ratios;
}

/** Multiplies each factor by the ratio of its line, and renews any inverses of the factors. */
function multiplyByLine(factors: Float64Array, ratios: Float64Array, lines: Int32Array, inverses?: Float64Array): void {
  for (let entry = 0; entry < factors.length; entry++) factors[entry] *= ratios[lines[entry]];
  if (inverses) for (let entry = 0; entry < factors.length; entry++) inverses[entry] = 1 / factors[entry];
}

/** The most by which any factor multiplies or divides. */
function extentOf(factors: Float64Array): number {
  let least = 1;
  let most = 1;
  for (let i = 0; i < factors.length; i++) {
    if (factors[i] < least) least = factors[i];
    else if (!(factors[i] <= most)) most = factors[i] || Infinity;
  }
  return least > 0 ? Math.max(most, 1 / least) : Infinity;
}
