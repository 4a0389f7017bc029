import type { Pace } from "../support/pace";
import type { Rows } from "./dense";

/**
 * ABᵀ, for square A and B of one size. If the product is known to be symmetric, only half of it is worked out.
 * Taking four rows of A with two of B reads each entry once for several products, which is about four times as fast.
 */
export async function rowProducts(A: Rows, B: Rows, isSymmetric: boolean, pace: Pace): Promise<Rows> {
  const size = A.length;
  const zeros = new Float64Array(size);
  const product = A.map(() => new Float64Array(size));
  const tile = new Float64Array(8);
  for (let i = 0; i < size; i += 4) {
    const four = [0, 1, 2, 3].map((k) => A[i + k] ?? zeros);
    // Leading zeros add nothing, and a triangular matrix has many.
    const start = Math.min(...four.map((row) => row.findIndex((entry) => entry !== 0) >>> 0));
    for (let j = 0; j < (isSymmetric ? Math.min(i + 4, size) : size); j += 2) {
      fillTile(tile, four, B[j], B[j + 1] ?? zeros, Math.min(start, size));
      for (let row = i; row < Math.min(i + 4, size); row++)
        for (let column = j; column < Math.min(j + 2, size); column++) {
          product[row][column] = tile[2 * (row - i) + column - j];
          if (isSymmetric) product[column][row] = product[row][column];
        }
    }
    if (pace.due) await pace.rest();
  }
  return product;
}

function fillTile(tile: Float64Array, [a, b, c, d]: Rows, x: Float64Array, y: Float64Array, start: number): void {
  // prettier-ignore
  let ax = 0, ay = 0, bx = 0, by = 0, cx = 0, cy = 0, dx = 0, dy = 0;
  for (let k = start; k < x.length; k++) {
    ax += a[k] * x[k];
    ay += a[k] * y[k];
    bx += b[k] * x[k];
    by += b[k] * y[k];
    cx += c[k] * x[k];
    cy += c[k] * y[k];
    dx += d[k] * x[k];
    dy += d[k] * y[k];
  }
  tile.set([ax, ay, bx, by, cx, cy, dx, dy]);
}
