import { grasFactor } from "../numerics/gras";
import { PassKind, type BoundedCells, type Kernels, type SparseRows, type Vectors } from "./types";

/** Records the sum of a row, and gives the factor with which the row is added to the columns. */
function factorOf(kind: PassKind, row: number, sum: number, { weights, rowSums }: Vectors): number {
  if (row >= weights.length) return 0;
  const weight = weights[row];
  if (kind === PassKind.ColumnsOnly) return weight;
  const negative = rowSums[row];
  rowSums[row] = sum;
  if (kind === PassKind.Gras) return sum > 0 ? grasFactor(sum, negative, weight) : 0;
  if (kind !== PassKind.Divide) return weight * sum;
  return weight < 0 ? -weight : sum > 0 ? weight / sum : 0;
}

/** Even and odd columns are summed apart, as in the two lanes of a SIMD register. */
function rowSum(cells: Float64Array, start: number, factors: Float64Array): number {
  let even = 0;
  let odd = 0;
  let column = 0;
  for (; column + 1 < factors.length; column += 2) {
    even += cells[start + column] * factors[column];
    odd += cells[start + column + 1] * factors[column + 1];
  }
  if (column < factors.length) even += cells[start + column] * factors[column];
  return even + odd;
}

function densePass(cells: Float64Array, kind: PassKind, vectors: Vectors): void {
  const { weights, factors, columnSums } = vectors;
  const columns = factors.length;
  const startOf = (row: number): number => Math.min(row, weights.length - 1) * columns;
  const factorAt = (row: number): number =>
    factorOf(kind, row, kind === PassKind.ColumnsOnly ? 0 : rowSum(cells, startOf(row), factors), vectors);
  for (let row = 0; row < weights.length; row += 4) {
    const [a, b, c, d] = [startOf(row), startOf(row + 1), startOf(row + 2), startOf(row + 3)];
    const [uA, uB, uC, uD] = [factorAt(row), factorAt(row + 1), factorAt(row + 2), factorAt(row + 3)];
    if (kind === PassKind.RowsOnly) continue;
    for (let j = 0; j < columns; j++)
      columnSums[j] += cells[a + j] * uA + cells[b + j] * uB + (cells[c + j] * uC + cells[d + j] * uD);
  }
}

function sparsePass({ cells, starts, places }: SparseRows, kind: PassKind, vectors: Vectors): void {
  const { weights, factors, columnSums } = vectors;
  for (let row = 0; row < weights.length; row++) {
    const end = starts[row + 1];
    let even = 0;
    let odd = 0;
    if (kind !== PassKind.ColumnsOnly) {
      for (let at = starts[row]; at < end; at += 2) {
        even += cells[at] * factors[places[at]];
        if (at + 1 < end) odd += cells[at + 1] * factors[places[at + 1]];
      }
    }
    const u = factorOf(kind, row, even + odd, vectors);
    if (kind === PassKind.RowsOnly) continue;
    for (let at = starts[row]; at < end; at++) columnSums[places[at]] += cells[at] * u;
  }
}

function denseScale(cells: Float64Array, { weights, factors, rowSums, columnSums }: Vectors): void {
  const ones = new Float64Array(factors.length).fill(1);
  for (let row = 0, cell = 0; row < weights.length; row++) {
    for (let column = 0; column < factors.length; column++, cell++)
      columnSums[column] += cells[cell] = cells[cell] * (weights[row] * factors[column]) + 0;
    rowSums[row] = rowSum(cells, row * factors.length, ones);
  }
}

function denseThin(cells: Float64Array, { weights, factors, rowSums, columnSums }: Vectors, kept: SparseRows): boolean {
  let count = 0;
  for (let row = 0, cell = 0; row < weights.length; row++) {
    if (count + factors.length > kept.cells.length) return false;
    for (let column = 0; column < factors.length; column++, cell++) {
      if (!(cells[cell] * (weights[row] * factors[column]) > Math.min(rowSums[row], columnSums[column]))) continue;
      kept.cells[count] = cells[cell];
      kept.places[count++] = column;
    }
    kept.starts[row + 1] = count;
  }
  return true;
}

/** Returns one cell, scaled and held within its bounds. */
function clampCell(free: Float64Array, { values, least, most }: BoundedCells, at: number, factor: number): number {
  const scaled = values[at] * factor;
  const held = scaled < least[at] ? least[at] : scaled > most[at] ? most[at] : scaled;
  free[at] = held === scaled ? values[at] : 0;
  return held;
}

function denseClamp(free: Float64Array, cells: BoundedCells, { weights, factors, rowSums, columnSums }: Vectors): void {
  for (let row = 0, cell = 0; row < weights.length; row++) {
    let even = 0;
    let odd = 0;
    for (let column = 0; column < factors.length; column++) {
      const held = clampCell(free, cells, cell++, weights[row] * factors[column]);
      columnSums[column] += held;
      if (column & 1) odd += held;
      else even += held;
    }
    rowSums[row] = even + odd;
  }
}

function sparseClamp(free: SparseRows, cells: BoundedCells, { weights, factors, rowSums, columnSums }: Vectors): void {
  for (let row = 0; row < weights.length; row++) {
    let sum = 0;
    for (let at = free.starts[row]; at < free.starts[row + 1]; at++) {
      const held = clampCell(free.cells, cells, at, weights[row] * factors[free.places[at]]);
      columnSums[free.places[at]] += held;
      sum += held;
    }
    rowSums[row] = sum;
  }
}

/** The kernels for a host without WebAssembly or its SIMD instructions. */
export const portable: Kernels = {
  name: "javascript",
  doubles: (length) => new Float64Array(length),
  integers: (length) => new Int32Array(length),
  densePass,
  sparsePass,
  denseScale,
  denseThin,
  denseClamp,
  sparseClamp,
  release: () => undefined,
};
