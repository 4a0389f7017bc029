import { COLUMNS_ONLY, factorOf, get, index, ROWS_ONLY, set } from "./pass";

export function sparsePass(
  cells: usize,
  starts: usize,
  places: usize,
  rows: usize,
  kind: i32,
  weights: usize,
  factors: usize,
  rowSums: usize,
  columnSums: usize,
): void {
  for (let row: usize = 0; row < rows; row++) {
    const start = index(starts, row);
    const end = index(starts, row + 1);
    let even: f64 = 0;
    let odd: f64 = 0;
    if (kind != COLUMNS_ONLY) {
      let at = start;
      for (; at + 1 < end; at += 2) {
        even += get(cells, at) * get(factors, index(places, at));
        odd += get(cells, at + 1) * get(factors, index(places, at + 1));
      }
      if (at < end) even += get(cells, at) * get(factors, index(places, at));
    }
    const u = factorOf(kind, row, even + odd, weights, rowSums);
    if (kind == ROWS_ONLY) continue;
    for (let at = start; at < end; at++) {
      const column = index(places, at);
      set(columnSums, column, get(columnSums, column) + get(cells, at) * u);
    }
  }
}

/** Marks 32 columns at a time and then visits the marks, because a branch on each cell would be mispredicted. */
export function denseThin(
  cells: usize,
  rows: usize,
  columns: usize,
  weights: usize,
  factors: usize,
  rowFloors: usize,
  columnFloors: usize,
  kept: usize,
  starts: usize,
  places: usize,
  room: usize,
): bool {
  let count: usize = 0;
  for (let row: usize = 0; row < rows; row++, cells += columns << 3) {
    if (count + columns > room) return false;
    const u = f64x2.splat(get(weights, row));
    const floor = f64x2.splat(get(rowFloors, row));
    for (let first: usize = 0; first < columns; first += 32) {
      const length = min<usize>(columns - first, 32);
      let marks: u32 = 0;
      for (let k: usize = 0; k < length; k += 2) {
        const at = (first + k) << 3;
        const scaled = f64x2.mul(v128.load(cells + at), f64x2.mul(u, v128.load(factors + at)));
        marks |= i64x2.bitmask(f64x2.gt(scaled, f64x2.pmin(floor, v128.load(columnFloors + at)))) << u32(k);
      }
      for (marks &= u32.MAX_VALUE >> u32(32 - length); marks != 0; marks &= marks - 1, count++) {
        const column = first + ctz(marks);
        set(kept, count, get(cells, column));
        store<u32>(places + (count << 2), column);
      }
    }
    store<u32>(starts + ((row + 1) << 2), count);
  }
  return true;
}
