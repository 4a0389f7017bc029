// The first write to new memory can cost fifty times as much as a later one, since the system must supply each page.
// So the large arrays that one formula is done with serve the next, which usually needs the same sizes.

type Numbers = Float64Array | Int32Array;

/** Smaller arrays are cheap enough to make anew. */
const LEAST_BYTES = 100_000;
/** The most that is held for reuse. */
const MOST_BYTES = 64_000_000;

let spare: ArrayBuffer[] = [];
const givenBack = new Set<ArrayBuffer>();
let callsInProgress = 0;

function take(bytes: number): ArrayBuffer | undefined {
  const at = bytes < LEAST_BYTES ? -1 : spare.findIndex((buffer) => buffer.byteLength === bytes);
  return at < 0 ? undefined : spare.splice(at, 1)[0];
}

/** An array that may hold old numbers, for a caller that sets every entry. */
export function roomForDoubles(length: number): Float64Array {
  const buffer = take(length * Float64Array.BYTES_PER_ELEMENT);
  return buffer ? new Float64Array(buffer) : new Float64Array(length);
}

export function zeroIntegers(length: number): Int32Array {
  const buffer = take(length * Int32Array.BYTES_PER_ELEMENT);
  return buffer ? new Int32Array(buffer).fill(0) : new Int32Array(length);
}

/** A copy, in spare memory if there is any. */
export function copyOf<T extends Numbers>(numbers: T): T {
  const Type = numbers.constructor as new (source: ArrayBuffer | T) => T;
  const buffer = take(numbers.byteLength);
  // Unlike slice, the constructor does not clear the new array first.
  const copy = new Type(buffer ?? numbers);
  if (buffer) copy.set(numbers);
  return copy;
}

/**
 * Offers arrays that nothing will read once the calls now in progress have ended. Until then they stay as they are.
 * Outside `reusingMemory`, and for an array that is part of a larger one, it does nothing.
 */
export function giveBack(arrays: readonly Numbers[]): void {
  if (callsInProgress === 0) return;
  for (const array of arrays) {
    const bytes = array.byteLength;
    if (bytes < LEAST_BYTES || bytes !== array.buffer.byteLength) continue;
    // Calls that overlap without end must not pile up memory.
    if (bytesIn(givenBack) + bytes <= MOST_BYTES) givenBack.add(array.buffer as ArrayBuffer);
  }
}

const bytesIn = (buffers: Iterable<ArrayBuffer>): number =>
  [...buffers].reduce((sum, { byteLength }) => sum + byteLength, 0);

/** Runs a call. What it returns must hold no array that was given back during it. */
export async function reusingMemory<T>(call: () => Promise<T>): Promise<T> {
  callsInProgress++;
  try {
    return await call();
  } finally {
    if (--callsInProgress === 0 && givenBack.size > 0) {
      let room = MOST_BYTES;
      spare = [...new Set([...givenBack, ...spare])].filter(({ byteLength }) => (room -= byteLength) >= 0);
      givenBack.clear();
    }
  }
}
