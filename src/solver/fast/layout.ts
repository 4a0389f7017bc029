import { groupBy } from "../../numerics/groupBy";
import type { SparsePattern } from "../../kernels/matrix";
import type { Model } from "../../problem/model";
import { perStructure } from "../perStructure";
import { splitOf, type Split } from "./sides";

/** A list is held densely if that takes at most this many entries for each of its cells. */
const DENSE_ENTRIES_PER_CELL = 2;

/** Where cells stand in a matrix. */
export interface Placement {
  /** The place of each cell among the matrix's entries; null if it is the cell's own index. */
  readonly slots: Int32Array | null;
  /** Null for a dense matrix. */
  readonly pattern: SparsePattern | null;
}

/** What the kernels need to know of a model's structure. It holds for any values, bounds and targets. */
export class MatrixLayout {
  readonly sides: Split["sides"];
  readonly places: Split["places"];
  private readonly placements = new Map<boolean, Placement>();

  constructor(model: Model) {
    ({ sides: this.sides, places: this.places } = splitOf(model));
  }

  /** The set that Newton's method eliminates: the kernels can meet it in the pass that sums the others. */
  get eliminated(): number {
    return this.sides[0].margins[0];
  }

  /** Cells that share every line can be merged into one entry, unless each has its own bounds. */
  placement(isMerged: boolean): Placement {
    const placement = this.placements.get(isMerged) ?? this.place(isMerged);
    this.placements.set(isMerged, placement);
    return placement;
  }

  private place(isMerged: boolean): Placement {
    if (!this.places) return { slots: null, pattern: null };
    const [row, column] = this.places;
    const [rows, columns] = this.sides.map(({ size }) => size);
    if (!isMerged || rows * columns > DENSE_ENTRIES_PER_CELL * row.length)
      return sparsePlacement(this.places, [rows, columns], isMerged);
    const slots = new Int32Array(row.length);
    for (let cell = 0; cell < slots.length; cell++) slots[cell] = row[cell] * columns + column[cell];
    return { slots, pattern: null };
  }
}

/** The layout of a model with at least one set of totals. */
export const layoutOf = perStructure((model: Model) => new MatrixLayout(model));

/** Compressed rows for some cells of a full matrix, which are in order. */
export function arrayPlacement(cells: Int32Array, rows: number, columns: number): Placement {
  const starts = new Int32Array(rows + 1);
  const places = new Int32Array(cells.length);
  for (let row = 0, k = 0; row < rows; row++) {
    for (; k < cells.length && cells[k] < (row + 1) * columns; k++) places[k] = cells[k] - row * columns;
    starts[row + 1] = k;
  }
  return { slots: null, pattern: { starts, places } };
}

/** Compressed rows for cells with the given rows and columns. */
export function sparsePlacement(
  [row, column]: readonly Int32Array[],
  [rows, columns]: readonly number[],
  isMerged: boolean,
): Placement {
  const { starts: firstMember, members } = groupBy(row, rows);
  const slots = new Int32Array(row.length);
  const starts = new Int32Array(rows + 1);
  const places = new Int32Array(row.length);
  const latestSlot = new Int32Array(columns).fill(-1);
  let count = 0;
  for (let i = 0; i < rows; i++) {
    for (let member = firstMember[i]; member < firstMember[i + 1]; member++) {
      const j = column[members[member]];
      if (!isMerged || latestSlot[j] < starts[i]) {
        latestSlot[j] = count;
        places[count++] = j;
      }
      slots[members[member]] = latestSlot[j];
    }
    starts[i + 1] = count;
  }
  return { slots, pattern: { starts, places: places.subarray(0, count) } };
}
