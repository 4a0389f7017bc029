// Fresh memory costs more than filling it, so the buffer of one large grid that is no longer needed serves the next.
import type { Grid } from "./grid";

let spare: ArrayBufferLike | null = null;
const released = new WeakSet<Grid>();

/** Marks a grid that only the caller who made it still refers to. */
export function release(grid: Grid): void {
  released.add(grid);
}

/** That caller is done with its grids, and with whatever was made from them. */
export function recycle(grids: readonly (Grid | null)[]): void {
  for (const grid of grids)
    if (grid && released.delete(grid) && grid.numbers.length > 100_000) spare = grid.numbers.buffer;
}

/** Room for so many numbers, which may hold old ones. */
export function roomFor(length: number): Float64Array {
  if (spare?.byteLength !== length * Float64Array.BYTES_PER_ELEMENT) return new Float64Array(length);
  const numbers = new Float64Array(spare);
  spare = null;
  return numbers;
}
