// The search for sums reads every cell only here. Four cells at a time need only one test for a cell with no number.

/** Each line's sum over the first third of the positions, then each line's over the second, then over the last. */
export function partSums(
  values: ArrayLike<number>,
  lines: readonly number[],
  positions: readonly number[],
): Float64Array {
  const sums = new Float64Array(3 * lines.length);
  const starts = new Int32Array(lines);
  const offsets = new Int32Array(positions);
  // The cells are taken in the order in which they lie in memory.
  const isByPosition = positions[1] - positions[0] > lines[1] - lines[0];
  for (let part = 0, p = 0; part < 3; part++) {
    const end = Math.ceil(((part + 1) * offsets.length) / 3);
    const at = part * starts.length;
    if (isByPosition) for (; p + 3 < end; p += 4) addFourPositions(values, starts, offsets, p, sums, at);
    for (let line = 0; line < starts.length && p < end; line++)
      addLine(values, starts[line], offsets, p, end, sums, at + line);
    p = end;
  }
  return sums;
}

function addFourPositions(
  values: ArrayLike<number>,
  starts: Int32Array,
  offsets: Int32Array,
  p: number,
  sums: Float64Array,
  at: number,
): void {
  const first = offsets[p];
  const second = offsets[p + 1];
  const third = offsets[p + 2];
  const fourth = offsets[p + 3];
  for (let line = 0; line < starts.length; line++) {
    const start = starts[line];
    const a = values[start + first];
    const b = values[start + second];
    const c = values[start + third];
    const d = values[start + fourth];
    const four = a + b + (c + d);
    sums[at + line] += four === four ? four : (a || 0) + (b || 0) + ((c || 0) + (d || 0));
  }
}

function addLine(
  values: ArrayLike<number>,
  start: number,
  offsets: Int32Array,
  from: number,
  end: number,
  sums: Float64Array,
  at: number,
): void {
  let sum = sums[at];
  let p = from;
  for (; p + 3 < end; p += 4) {
    const a = values[start + offsets[p]];
    const b = values[start + offsets[p + 1]];
    const c = values[start + offsets[p + 2]];
    const d = values[start + offsets[p + 3]];
    const four = a + b + (c + d);
    sum += four === four ? four : (a || 0) + (b || 0) + ((c || 0) + (d || 0));
  }
  for (; p < end; p++) sum += values[start + offsets[p]] || 0;
  sums[at] = sum;
}
