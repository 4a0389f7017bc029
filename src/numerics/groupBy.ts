/** Group g holds members[starts[g]] up to, but not including, members[starts[g + 1]], in rising order. */
export interface Groups {
  readonly starts: Int32Array;
  readonly members: Int32Array;
}

/** Sorts the indices of `keys` by their key, which is less than `count`. */
export function groupBy(keys: Int32Array, count: number): Groups {
  const starts = new Int32Array(count + 1);
  for (let index = 0; index < keys.length; index++) starts[keys[index] + 1]++;
  for (let group = 0; group < count; group++) starts[group + 1] += starts[group];
  const next = starts.slice();
  const members = new Int32Array(keys.length);
  for (let index = 0; index < keys.length; index++) members[next[keys[index]]++] = index;
  return { starts, members };
}
