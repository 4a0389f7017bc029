import { get, index, set } from "./pass";

function clamped(value: f64, least: f64, most: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.pmax(f64x2.splat(value), f64x2.splat(least)), f64x2.splat(most)), 0);
}

export function denseClamp(
  free: usize,
  rows: usize,
  columns: usize,
  values: usize,
  least: usize,
  most: usize,
  weights: usize,
  factors: usize,
  rowSums: usize,
  columnSums: usize,
): void {
  const width = columns << 3;
  const paired = width & ~15;
  for (let row: usize = 0; row < rows; row++) {
    const start = row * width;
    const u = f64x2.splat(get(weights, row));
    let sum = f64x2.splat(0);
    for (let at: usize = 0; at < paired; at += 16) {
      const value = v128.load(values + start + at);
      const scaled = f64x2.mul(value, f64x2.mul(u, v128.load(factors + at)));
      const held = f64x2.pmin(f64x2.pmax(scaled, v128.load(least + start + at)), v128.load(most + start + at));
      v128.store(free + start + at, v128.and(value, f64x2.eq(held, scaled)));
      v128.store(columnSums + at, f64x2.add(v128.load(columnSums + at), held));
      sum = f64x2.add(sum, held);
    }
    let last: f64 = 0;
    if (paired < width) {
      const cell = (row + 1) * columns - 1;
      const scaled = get(values, cell) * (get(weights, row) * get(factors, columns - 1));
      last = clamped(scaled, get(least, cell), get(most, cell));
      set(free, cell, last == scaled ? get(values, cell) : 0);
      set(columnSums, columns - 1, get(columnSums, columns - 1) + last);
    }
    set(rowSums, row, f64x2.extract_lane(sum, 0) + last + f64x2.extract_lane(sum, 1));
  }
}

export function sparseClamp(
  free: usize,
  starts: usize,
  places: usize,
  rows: usize,
  values: usize,
  least: usize,
  most: usize,
  weights: usize,
  factors: usize,
  rowSums: usize,
  columnSums: usize,
): void {
  for (let row: usize = 0; row < rows; row++) {
    const end = index(starts, row + 1);
    const u = get(weights, row);
    let sum: f64 = 0;
    for (let at = index(starts, row); at < end; at++) {
      const column = index(places, at);
      const value = get(values, at);
      const scaled = value * (u * get(factors, column));
      const held = clamped(scaled, get(least, at), get(most, at));
      // A product and not a branch, which would be mispredicted.
      set(free, at, value * f64(i32(held == scaled)));
      set(columnSums, column, get(columnSums, column) + held);
      sum += held;
    }
    set(rowSums, row, sum);
  }
}
