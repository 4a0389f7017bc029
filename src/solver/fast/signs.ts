/** A table's negative cells, in order, and their sizes. */
export interface Negatives {
  readonly cells: Int32Array;
  readonly sizes: Float64Array;
}

/** So many cells are copied at a time, and then looked through while they are in the cache. */
const STRETCH = 2048;

/** Copies a table to `positives`, with 0 for each negative cell. */
export function separateSigns(values: Float64Array, positives: Float64Array): Negatives {
  const cells: number[] = [];
  const sizes: number[] = [];
  for (let start = 0; start < values.length; start += STRETCH) {
    const end = Math.min(start + STRETCH, values.length);
    positives.set(values.subarray(start, end), start);
    takeNegatives(positives, start, end, cells, sizes);
  }
  return { cells: new Int32Array(cells), sizes: new Float64Array(sizes) };
}

/** Negative cells are rare, so four are ruled out at a time. */
function takeNegatives(values: Float64Array, start: number, end: number, cells: number[], sizes: number[]): void {
  for (let at = start; at < end; at += 4) {
    if (at + 3 < end && values[at] >= 0 && values[at + 1] >= 0 && values[at + 2] >= 0 && values[at + 3] >= 0) continue;
    for (let cell = at; cell < at + 4 && cell < end; cell++) {
      if (!(values[cell] < 0)) continue;
      cells.push(cell);
      sizes.push(-values[cell]);
      values[cell] = 0;
    }
  }
}
