/** Works a function out once for each object and key. Readings of a range are tried many times over. */
export function memo<O extends object, K extends (string | number)[], T>(
  work: (object: O, ...key: K) => T,
): (object: O, ...key: K) => T {
  const known = new WeakMap<O, Map<string, T>>();
  return (object, ...key) => {
    let results = known.get(object);
    if (!results) known.set(object, (results = new Map<string, T>()));
    const name = key.join();
    if (!results.has(name)) results.set(name, work(object, ...key));
    return results.get(name) as T;
  };
}
