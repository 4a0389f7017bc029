import { gather, spread } from "../numerics/vectors";
import type { Model } from "../problem/model";
import { perStructure } from "./perStructure";

/**
 * A few small sets of totals, crossed: Sex and Age make a bundle with an entry for each pair of a sex and an age. One pass
 * over the cells then serves every set of the bundle. A large set, or one with coefficients, is a bundle by itself.
 */
export interface Bundle {
  /** The number of entries, and the entry of each cell. */
  readonly size: number;
  readonly entries: Int32Array;
  readonly coefficients?: Float64Array;
  readonly margins: readonly number[];
  /** For each of `margins`, the line of each entry. */
  readonly lines: readonly Int32Array[];
}

/** A table of two bundles' entries then still fits in the processor's cache. */
const MOST_ENTRIES = 128;

export const bundlesOf = perStructure(({ margins }: Pick<Model, "margins">): Bundle[] => {
  // That table should also be smaller than the list of cells.
  const most = Math.min(MOST_ENTRIES, Math.sqrt(margins[0]?.lines().length ?? 0) / 2);
  const bins: { size: number; members: number[] }[] = [];
  margins.forEach(({ target, coefficients }, margin) => {
    const size = coefficients ? Infinity : target.length;
    const bin = bins.find((other) => other.size * size <= most) ?? bins[bins.push({ size: 1, members: [] }) - 1];
    bin.size *= size;
    bin.members.push(margin);
  });
  return bins.map(({ members }) => crossed(margins, members));
});

function crossed(sets: Model["margins"], margins: readonly number[]): Bundle {
  const [first, ...others] = margins.map((margin) => sets[margin]);
  const entries = others.length > 0 ? new Int32Array(first.lines()) : first.lines();
  let size = first.target.length;
  for (const totals of others) {
    const [lines, stride] = [totals.lines(), size];
    for (let cell = 0; cell < entries.length; cell++) entries[cell] += stride * lines[cell];
    size *= totals.target.length;
  }
  let stride = 1;
  const lines = [first, ...others].map(({ target: { length } }) => {
    const own = new Int32Array(size);
    for (let entry = 0; entry < size; entry++) own[entry] = Math.floor(entry / stride) % length;
    stride *= length;
    return own;
  });
  return { size, entries, coefficients: first.coefficients, margins, lines };
}

/** For each entry, the sum of the numbers of its lines. `byMargin` has a number for each line of every set. */
export function onEntries({ size, margins, lines }: Bundle, byMargin: readonly Float64Array[]): Float64Array {
  const sums = new Float64Array(size);
  margins.forEach((margin, k) => spread(byMargin[margin], lines[k], sums));
  return sums;
}

/** Adds each entry's number to those of its lines. */
export function addToLines({ margins, lines }: Bundle, numbers: Float64Array, byMargin: readonly Float64Array[]): void {
  margins.forEach((margin, k) => gather(numbers, lines[k], byMargin[margin]));
}

/** Σ coefficient² · slope on each entry. */
export function entrySlopes({ size, entries, coefficients }: Bundle, slopes: Float64Array): Float64Array {
  const sums = new Float64Array(size);
  if (!coefficients) return gather(slopes, entries, sums);
  for (let cell = 0; cell < slopes.length; cell++)
    sums[entries[cell]] += slopes[cell] * coefficients[cell] * coefficients[cell];
  return sums;
}
