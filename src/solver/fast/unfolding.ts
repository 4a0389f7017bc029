import { Matrix } from "../../kernels/matrix";
import type { BoundedCells } from "../../kernels/types";
import { gather, ones, picked } from "../../numerics/vectors";
import type { Bounds, Model } from "../../problem/model";
import { separateSigns, type Negatives } from "./signs";
import { arrayPlacement, sparsePlacement, type MatrixLayout } from "./layout";

/** A matrix, and the place of each of its cells among its entries; null if that is the cell's own index. */
interface Placed {
  readonly matrix: Matrix;
  readonly slots: Int32Array | null;
}

/**
 * A model's cells as matrices in the kernels' memory, with a row for each entry of the first side of its layout and a
 * column for each of the second. The main matrix has a place for every cell. The sizes of the negative cells go in a
 * second, sparse one, since factors divide them.
 */
export class Unfolding {
  private negative: (Placed & Negatives) | null = null;

  private constructor(
    readonly layout: MatrixLayout,
    private readonly main: Placed,
  ) {}

  /** Unless `withCells`, it has only an empty main matrix. Close it when done. */
  static async open(model: Model, layout: MatrixLayout, withCells: boolean): Promise<Unfolding> {
    const [rows, columns] = layout.sides.map(({ size }) => size);
    const isBounded = withCells && model.bounds !== null;
    const { slots, pattern } = layout.placement(!isBounded);
    const main = { slots, matrix: await Matrix.open(rows, columns, pattern, isBounded) };
    const unfolding = new Unfolding(layout, main);
    if (!withCells) return unfolding;
    if (model.hasNegatives) await unfolding.loadBySign(model.values, isBounded);
    else place(model.values, slots, valuesIn(main.matrix));
    if (model.bounds) unfolding.loadBounds(model.bounds);
    return unfolding;
  }

  /** The main matrix, then the negative cells' if there is one. */
  get matrices(): Matrix[] {
    return this.negative ? [this.main.matrix, this.negative.matrix] : [this.main.matrix];
  }

  get negatives(): Negatives | null {
    return this.negative;
  }

  close(): void {
    for (const matrix of this.matrices) matrix.close();
  }

  unitFactors(): Float64Array[] {
    return this.layout.sides.map(({ size }) => ones(size));
  }

  /** Replaces the main matrix by a number for each cell. */
  load(numbers: Float64Array): Matrix {
    place(numbers, this.main.slots, this.main.matrix.cells);
    return this.main.matrix;
  }

  private async loadBySign(values: Float64Array, isBounded: boolean): Promise<void> {
    const { main, layout } = this;
    const [rows, columns] = layout.sides.map(({ size }) => size);
    const positives = main.slots ? new Float64Array(values.length) : valuesIn(main.matrix);
    const { cells, sizes } = separateSigns(values, positives);
    if (main.slots) place(positives, main.slots, valuesIn(main.matrix));
    const { slots, pattern } = layout.places
      ? sparsePlacement(
          layout.places.map((place) => picked(place, cells)),
          [rows, columns],
          !isBounded,
        )
      : arrayPlacement(cells, rows, columns);
    this.negative = { cells, sizes, slots, matrix: await Matrix.open(rows, columns, pattern, isBounded) };
    place(sizes, slots, valuesIn(this.negative.matrix));
  }

  /** The least size of a negative cell comes from its upper bound. */
  private loadBounds({ lower, upper }: Bounds): void {
    const [main, negative] = this.matrices.map(({ bounded }) => bounded as BoundedCells);
    this.split(lower, main.least, negative?.most);
    this.split(upper, main.most, negative?.least);
  }

  /** Puts the numbers of the positive cells in one array, and those of the negative cells, negated, in the other. */
  private split(numbers: Float64Array, forPositive: Float64Array, forNegative: Float64Array | undefined): void {
    const { main, negative } = this;
    if (!negative || !forNegative) return place(numbers, main.slots, forPositive);
    const others = numbers.slice();
    for (const cell of negative.cells) others[cell] = 0;
    place(others, main.slots, forPositive);
    const sizes = picked(numbers, negative.cells).map((number) => -number);
    place(sizes, negative.slots, forNegative);
  }
}

const valuesIn = ({ bounded, cells }: Matrix): Float64Array => bounded?.values ?? cells;

function place(numbers: Float64Array, slots: Int32Array | null, entries: Float64Array): void {
  if (slots) gather(numbers, slots, entries.fill(0));
  else entries.set(numbers);
}
