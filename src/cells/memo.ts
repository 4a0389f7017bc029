import type { Range } from "./range";

/**
 * Works a function out once for each range and up to two numbers. Readings of a range are tried many times over.
 * The range holds the results: in a WeakMap they would keep its cells alive until the next full garbage collection.
 */
export function memo<K extends [] | [number, number], T>(
  work: (range: Range, ...key: K) => T,
): (range: Range, ...key: K) => T {
  return (range, ...key) => {
    const known = range.memos.find((one) => one.work === work && one.key[0] === key[0] && one.key[1] === key[1]);
    if (known) return known.result as T;
    const result = work(range, ...key);
    range.memos.push({ work, key, result });
    return result;
  };
}
