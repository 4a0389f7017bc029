import { COLUMNS_ONLY, factorOf, get, ROWS_ONLY, set } from "./rule";

function index(vector: usize, at: usize): usize {
  return load<u32>(vector + (at << 2));
}

export function sparsePass(
  cells: usize,
  starts: usize,
  places: usize,
  rows: usize,
  rule: i32,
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
    if (rule != COLUMNS_ONLY) {
      let at = start;
      for (; at + 1 < end; at += 2) {
        even += get(cells, at) * get(factors, index(places, at));
        odd += get(cells, at + 1) * get(factors, index(places, at + 1));
      }
      if (at < end) even += get(cells, at) * get(factors, index(places, at));
    }
    const u = factorOf(rule, row, even + odd, weights, rowSums);
    if (rule == ROWS_ONLY) continue;
    for (let at = start; at < end; at++) {
      const column = index(places, at);
      set(columnSums, column, get(columnSums, column) + get(cells, at) * u);
    }
  }
}

export function denseThin(
  cells: usize,
  rows: usize,
  columns: usize,
  rowFloors: usize,
  columnWeights: usize,
  kept: usize,
  starts: usize,
  places: usize,
  room: usize,
): bool {
  let count: usize = 0;
  for (let row: usize = 0; row < rows; row++, cells += columns << 3) {
    if (count + columns > room) return false;
    const floor = get(rowFloors, row);
    for (let column: usize = 0; column < columns; column++) {
      // Written whether or not it is kept: a branch here would be mispredicted.
      const value = get(cells, column);
      set(kept, count, value);
      store<u32>(places + (count << 2), column);
      count += usize(value * get(columnWeights, column) > floor);
    }
    store<u32>(starts + ((row + 1) << 2), count);
  }
  return true;
}
