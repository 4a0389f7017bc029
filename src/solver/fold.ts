import { Matrix, type Pattern } from "../kernels/matrix";
import type { Model } from "../problem/model";
import { groupBy } from "../numerics/groupBy";
import { sidesOf, type Sides } from "./sides";
import { gather, ones } from "../numerics/vectors";

/** A list is held densely if that takes at most this many entries for each of its cells. */
const DENSE_ENTRIES_PER_CELL = 2;
const SPARSE_SHARE = 0.15;
const SAMPLE = 200;
/** Its multiples spread a sample evenly, in step with no pattern of rows. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** A model's cells folded into a matrix by its two sides. Cells that share every line are merged. */
export class Fold {
  private constructor(
    readonly sides: Sides["sides"],
    private readonly places: Sides["places"],
    readonly matrix: Matrix,
    /** Where each cell goes in the matrix, if not to its own index. */
    private readonly slots: Int32Array | null,
  ) {}

  /** The caller closes the matrix. */
  static async open(model: Model): Promise<Fold> {
    const { sides, places } = sidesOf(model);
    const [rows, columns] = sides.map((side) => side.size);
    const { slots, pattern } = !places
      ? { slots: null, pattern: null }
      : rows * columns <= DENSE_ENTRIES_PER_CELL * model.values.length
        ? denseSlots(places, columns)
        : sparseSlots(places, rows, columns);
    return new Fold(sides, places, await Matrix.open(rows, columns, pattern), slots);
  }

  /** Puts a number for each cell into the matrix. */
  load(values: Float64Array): void {
    if (this.slots) gather(values, this.slots, this.matrix.cells.fill(0));
    else this.matrix.cells.set(values);
  }

  /** The loaded matrix without its zeros, if a sample shows that they are most of it. */
  withoutZeros(): Matrix {
    const { cells } = this.matrix;
    let filled = 0;
    for (let k = 0; k < SAMPLE; k++) if (cells[Math.floor(((k * GOLDEN_RATIO) % 1) * cells.length)] !== 0) filled++;
    if (filled > SPARSE_SHARE * SAMPLE) return this.matrix;
    const floors = this.sides.map(({ size }) => new Float64Array(size));
    return this.matrix.thinned(this.unitFactors(), floors) ?? this.matrix;
  }

  unitFactors(): Float64Array[] {
    return this.sides.map(({ size }) => ones(size));
  }

  /** The loaded values times their factors, and the sums of those very cells on each side. It may spoil the matrix. */
  unfold(values: Float64Array, u: Float64Array, v: Float64Array): { table: Float64Array; sums: Float64Array[] } {
    if (!this.places) {
      const sums = this.matrix.scale(u, v);
      // Unlike slice, the constructor does not clear the array first.
      return { table: new Float64Array(this.matrix.cells), sums };
    }
    const [rows, columns] = this.places;
    const [table, rowSums, columnSums] = [values, u, v].map(({ length }) => new Float64Array(length));
    for (let cell = 0; cell < values.length; cell++) {
      table[cell] = values[cell] * (u[rows[cell]] * v[columns[cell]]);
      rowSums[rows[cell]] += table[cell];
      columnSums[columns[cell]] += table[cell];
    }
    return { table, sums: [rowSums, columnSums] };
  }
}

interface Slots {
  readonly slots: Int32Array;
  readonly pattern: Pattern | null;
}

function denseSlots([row, column]: readonly Int32Array[], columns: number): Slots {
  const slots = new Int32Array(row.length);
  for (let cell = 0; cell < slots.length; cell++) slots[cell] = row[cell] * columns + column[cell];
  return { slots, pattern: null };
}

function sparseSlots([row, column]: readonly Int32Array[], rows: number, columns: number): Slots {
  const { starts: firstMember, members } = groupBy(row, rows);
  const slots = new Int32Array(row.length);
  const starts = new Int32Array(rows + 1);
  const places = new Int32Array(row.length);
  const latestSlot = new Int32Array(columns).fill(-1);
  let count = 0;
  for (let i = 0; i < rows; i++) {
    for (let member = firstMember[i]; member < firstMember[i + 1]; member++) {
      const j = column[members[member]];
      if (latestSlot[j] < starts[i]) {
        latestSlot[j] = count;
        places[count++] = j;
      }
      slots[members[member]] = latestSlot[j];
    }
    starts[i + 1] = count;
  }
  return { slots, pattern: { starts, places: places.subarray(0, count) } };
}
