import { COLUMNS_ONLY, factorOf, get, ROWS_ONLY, set } from "./pass";

function sumOfLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** Four rows at a time, so that they are still in the cache when they are added to the columns. */
export function densePass(
  cells: usize,
  rows: usize,
  columns: usize,
  kind: i32,
  weights: usize,
  factors: usize,
  rowSums: usize,
  columnSums: usize,
): void {
  const width = columns << 3;
  const paired = width & ~15;
  for (let row: usize = 0; row < rows; row += 4) {
    // Past the last row, the first of the four stands in, with a factor of 0.
    const a = cells + row * width;
    const b = row + 1 < rows ? a + width : a;
    const c = row + 2 < rows ? b + width : a;
    const d = row + 3 < rows ? c + width : a;
    let sumA = f64x2.splat(0);
    let sumB = sumA;
    let sumC = sumA;
    let sumD = sumA;
    if (kind != COLUMNS_ONLY) {
      for (let at: usize = 0; at < paired; at += 16) {
        const v = v128.load(factors + at);
        sumA = f64x2.add(sumA, f64x2.mul(v128.load(a + at), v));
        sumB = f64x2.add(sumB, f64x2.mul(v128.load(b + at), v));
        sumC = f64x2.add(sumC, f64x2.mul(v128.load(c + at), v));
        sumD = f64x2.add(sumD, f64x2.mul(v128.load(d + at), v));
      }
      if (paired < width) {
        const v = v128.load64_zero(factors + paired);
        sumA = f64x2.add(sumA, f64x2.mul(v128.load64_zero(a + paired), v));
        sumB = f64x2.add(sumB, f64x2.mul(v128.load64_zero(b + paired), v));
        sumC = f64x2.add(sumC, f64x2.mul(v128.load64_zero(c + paired), v));
        sumD = f64x2.add(sumD, f64x2.mul(v128.load64_zero(d + paired), v));
      }
    }
    const uA = f64x2.splat(factorOf(kind, row, sumOfLanes(sumA), weights, rowSums));
    const uB = f64x2.splat(b == a ? 0 : factorOf(kind, row + 1, sumOfLanes(sumB), weights, rowSums));
    const uC = f64x2.splat(c == a ? 0 : factorOf(kind, row + 2, sumOfLanes(sumC), weights, rowSums));
    const uD = f64x2.splat(d == a ? 0 : factorOf(kind, row + 3, sumOfLanes(sumD), weights, rowSums));
    if (kind == ROWS_ONLY) continue;
    // With an odd number of columns the last lane falls in the padding that follows every array.
    for (let at: usize = 0; at < width; at += 16) {
      const first = f64x2.add(f64x2.mul(v128.load(a + at), uA), f64x2.mul(v128.load(b + at), uB));
      const second = f64x2.add(f64x2.mul(v128.load(c + at), uC), f64x2.mul(v128.load(d + at), uD));
      v128.store(columnSums + at, f64x2.add(v128.load(columnSums + at), f64x2.add(first, second)));
    }
  }
}

export function denseScale(
  cells: usize,
  rows: usize,
  columns: usize,
  weights: usize,
  factors: usize,
  rowSums: usize,
  columnSums: usize,
): void {
  const width = columns << 3;
  const paired = width & ~15;
  for (let row: usize = 0; row < rows; row++, cells += width) {
    const u = f64x2.splat(get(weights, row));
    let sum = f64x2.splat(0);
    for (let at: usize = 0; at < paired; at += 16) {
      const scaled = f64x2.mul(v128.load(cells + at), f64x2.mul(u, v128.load(factors + at)));
      // Adding 0 turns −0 into 0.
      v128.store(cells + at, f64x2.add(scaled, f64x2.splat(0)));
      v128.store(columnSums + at, f64x2.add(v128.load(columnSums + at), scaled));
      sum = f64x2.add(sum, scaled);
    }
    let last: f64 = 0;
    if (paired < width) {
      last = get(cells, columns - 1) * (get(weights, row) * get(factors, columns - 1));
      set(cells, columns - 1, last + 0);
      set(columnSums, columns - 1, get(columnSums, columns - 1) + last);
    }
    set(rowSums, row, f64x2.extract_lane(sum, 0) + last + f64x2.extract_lane(sum, 1));
  }
}
