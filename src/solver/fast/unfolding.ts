import { Matrix } from "../../kernels/matrix";
import { gather, ones } from "../../numerics/vectors";
import type { Model } from "../../problem/model";
import { sparsePlacement, type MatrixLayout } from "./layout";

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
  private constructor(
    readonly layout: MatrixLayout,
    private readonly main: Placed,
    private readonly negative: (Placed & { readonly cells: Int32Array }) | null,
  ) {}

  /** Unless `withCells`, it has only an empty main matrix. Close it when done. */
  static async open(model: Model, layout: MatrixLayout, withCells: boolean): Promise<Unfolding> {
    const [rows, columns] = layout.sides.map(({ size }) => size);
    const isBounded = withCells && model.bounds !== null;
    const { slots, pattern } = layout.placement(!isBounded);
    const main = { slots, matrix: await Matrix.open(rows, columns, pattern, isBounded) };
    let negative = null;
    if (withCells && model.hasNegatives) {
      const cells = negativesOf(model.values);
      const places = layout.places?.map((place) => cells.map((cell) => place[cell])) ?? [
        cells.map((cell) => Math.floor(cell / columns)),
        cells.map((cell) => cell % columns),
      ];
      const own = sparsePlacement(places, [rows, columns], !isBounded);
      negative = { cells, slots: own.slots, matrix: await Matrix.open(rows, columns, own.pattern, isBounded) };
    }
    const unfolding = new Unfolding(layout, main, negative);
    if (withCells) unfolding.loadCells(model);
    return unfolding;
  }

  /** The main matrix, then the negative cells' if there is one. */
  get matrices(): Matrix[] {
    return this.negative ? [this.main.matrix, this.negative.matrix] : [this.main.matrix];
  }

  get negativeCells(): Int32Array | null {
    return this.negative?.cells ?? null;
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

  private loadCells({ values, bounds }: Model): void {
    const [main, negative] = this.matrices;
    this.split(values, main.bounded?.values ?? main.cells, negative?.bounded?.values ?? negative?.cells);
    if (!bounds || !main.bounded) return;
    // The least size of a negative cell comes from its upper bound.
    this.split(bounds.lower, main.bounded.least, negative?.bounded?.most);
    this.split(bounds.upper, main.bounded.most, negative?.bounded?.least);
  }

  /** Puts the numbers of the positive cells in one array, and those of the negative cells, negated, in the other. */
  private split(numbers: Float64Array, forPositive: Float64Array, forNegative: Float64Array | undefined): void {
    const { main, negative } = this;
    if (!negative || !forNegative) return place(numbers, main.slots, forPositive);
    const others = main.slots ? new Float64Array(numbers.length) : forPositive;
    const sizes = new Float64Array(negative.cells.length);
    others.set(numbers);
    for (let k = 0; k < sizes.length; k++) {
      sizes[k] = -numbers[negative.cells[k]];
      others[negative.cells[k]] = 0;
    }
    if (main.slots) place(others, main.slots, forPositive);
    place(sizes, negative.slots, forNegative);
  }
}

function place(numbers: Float64Array, slots: Int32Array | null, entries: Float64Array): void {
  if (slots) gather(numbers, slots, entries.fill(0));
  else entries.set(numbers);
}

/** Negative cells are rare, so four are ruled out at a time. */
function negativesOf(values: Float64Array): Int32Array {
  const cells: number[] = [];
  for (let at = 0; at < values.length; at += 4) {
    const areFour = at + 3 < values.length;
    if (areFour && values[at] >= 0 && values[at + 1] >= 0 && values[at + 2] >= 0 && values[at + 3] >= 0) continue;
    for (let cell = at; cell < Math.min(at + 4, values.length); cell++) if (values[cell] < 0) cells.push(cell);
  }
  return new Int32Array(cells);
}
