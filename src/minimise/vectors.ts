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

/** The Euclidean length, even where the squares would overflow or vanish. */
export function length(a: ArrayLike<number>): number {
  const largest = largestSize(a);
  if (largest === 0 || largest === Infinity) return largest;
  let squares = 0;
  for (let i = 0; i < a.length; i++) squares += (a[i] / largest) ** 2;
  return largest * Math.sqrt(squares);
}
