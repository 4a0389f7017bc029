/** Works a function out once for each object and key. Readings of a range are tried many times over. */
export function memo<O extends object, K extends (string | number)[], T>(
  work: (object: O, ...key: K) => T,
): (object: O, ...key: K) => T {
  const known = new WeakMap<O, Map<string, T>>();
  return (object, ...key) => {
    const results = known.get(object) ?? new Map<string, T>();
    known.set(object, results);
    if (!results.has(key.join())) results.set(key.join(), work(object, ...key));
    return results.get(key.join()) as T;
  };
}
