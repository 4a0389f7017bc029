import { copyOf } from "../support/spare";

/** What a worksheet cell can be given. */
export type Value = string | number | boolean;

/** A cell's content when it is no number: text, TRUE or FALSE, or an error value. A blank is "". */
export type Word = string | boolean | { readonly error: string };

/** A range of cells, row-major, in buffers that can be transferred to a worker. */
export interface Grid {
  readonly rows: number;
  readonly columns: number;
  /** NaN where the cell holds no number. */
  readonly numbers: Float64Array;
  /** Where `numbers` is NaN, the cell's index in `words`, and elsewhere 0. Null if every cell is a number. */
  readonly codes: Int32Array | null;
  /** The distinct contents that are not numbers. The first is always the blank. */
  readonly words: readonly Word[];
  /** True for whole columns or rows, whose empty end has been left off. */
  readonly cut?: boolean;
}

export const copyGrid = (grid: Grid): Grid => ({
  ...grid,
  numbers: copyOf(grid.numbers),
  codes: grid.codes && copyOf(grid.codes),
  words: grid.words.slice(),
});

/** The arrays that hold these grids' cells. */
export function arraysOf(grids: readonly (Grid | null)[]): (Float64Array | Int32Array)[] {
  const arrays: (Float64Array | Int32Array)[] = [];
  for (const grid of grids) {
    if (grid) arrays.push(grid.numbers);
    if (grid?.codes) arrays.push(grid.codes);
  }
  return arrays;
}

/** The first cell from `start` on that holds no number, or -1. */
export function nextNaN(numbers: Float64Array, start: number): number {
  for (let i = start; i < numbers.length; i++) if (numbers[i] !== numbers[i]) return i;
  return -1;
}
