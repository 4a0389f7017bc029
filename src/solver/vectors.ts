// Plain loops: the typed arrays' own map and reduce are ten times slower.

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

/** a + times · b */
export function added(a: Float64Array, times: number, b: Float64Array): Float64Array {
  const result = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) result[i] = a[i] + times * b[i];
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
