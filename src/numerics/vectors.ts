// Plain loops: the typed arrays' own map and reduce are ten times slower.

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** a += factor · b */
export function addScaled(a: Float64Array, factor: number, b: ArrayLike<number>): void {
  for (let i = 0; i < a.length; i++) a[i] += factor * b[i];
}

export function largestSize(a: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < a.length; i++) largest = Math.max(largest, Math.abs(a[i]));
  return largest;
}

export function countNonZero(a: Float64Array): number {
  let count = 0;
  for (let i = 0; i < a.length; i++) if (a[i] !== 0) count++;
  return count;
}

/** The Euclidean length, even where the squares would overflow or vanish. */
export function length(a: ArrayLike<number>): number {
  const largest = largestSize(a);
  if (largest === 0 || largest === Infinity) return largest;
  let squares = 0;
  for (let i = 0; i < a.length; i++) squares += (a[i] / largest) ** 2;
  return largest * Math.sqrt(squares);
}

export const ones = (size: number): Float64Array => new Float64Array(size).fill(1);

/** a ∘ b */
export function multiplied(
  a: Float64Array,
  b: Float64Array,
  result: Float64Array = new Float64Array(a.length),
): Float64Array {
  for (let i = 0; i < a.length; i++) result[i] = a[i] * b[i];
  return result;
}

/** a + factor · b */
export function added(a: Float64Array, factor: number, b: Float64Array): Float64Array {
  const result = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) result[i] = a[i] + factor * b[i];
  return result;
}

/** Adds each value to the sum that `places` gives it. */
export function gather(values: Float64Array, places: Int32Array, sums: Float64Array): Float64Array {
  for (let i = 0; i < values.length; i++) sums[places[i]] += values[i];
  return sums;
}

/** Adds to each sum the value that `places` gives it. */
export function spread(values: Float64Array, places: Int32Array, sums: Float64Array): Float64Array {
  for (let i = 0; i < sums.length; i++) sums[i] += values[places[i]];
  return sums;
}

/** The entries at the given indices. */
export function picked<T extends Float64Array | Int32Array>(source: T, indices: ArrayLike<number>): T {
  const result = new (source.constructor as new (length: number) => T)(indices.length);
  for (let k = 0; k < indices.length; k++) result[k] = source[indices[k]];
  return result;
}

/** 0, 1, 2 and so on. */
export function indicesBelow(count: number): Int32Array {
  const indices = new Int32Array(count);
  for (let i = 0; i < count; i++) indices[i] = i;
  return indices;
}

/** Whether these are 0, 1, 2 and so on. */
export function isInOrder(indices: Int32Array): boolean {
  for (let i = 0; i < indices.length; i++) if (indices[i] !== i) return false;
  return true;
}

/** 1 at the given indices, and 0 elsewhere. */
export function marksAt(indices: ArrayLike<number>, length: number): Uint8Array {
  const marks = new Uint8Array(length);
  for (let k = 0; k < indices.length; k++) marks[indices[k]] = 1;
  return marks;
}

export function nonZeroIndices(values: Float64Array): Int32Array {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (values[i] !== 0) count++;
  const indices = new Int32Array(count);
  for (let i = 0, k = 0; k < count; i++) if (values[i] !== 0) indices[k++] = i;
  return indices;
}
