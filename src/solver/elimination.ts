/**
 * Solves a system by Gaussian elimination, in place of its arguments. The matrix, given by columns, must be a positive
 * definite one with its rows rescaled, which needs no pivoting. A pivot that rounding has spoilt is raised to `least`.
 */
export function eliminate(columns: readonly Float64Array[], right: Float64Array, least: number): Float64Array {
  columns.forEach((pivot, k) => {
    pivot[k] = Math.max(pivot[k], least);
    for (const column of [...columns.slice(k + 1), right]) {
      const multiple = column[k] / pivot[k];
      if (multiple !== 0) for (let i = k + 1; i < right.length; i++) column[i] -= multiple * pivot[i];
    }
  });
  for (let k = right.length - 1; k >= 0; k--) {
    right[k] /= columns[k][k];
    for (let i = 0; i < k; i++) right[i] -= right[k] * columns[k][i];
  }
  return right;
}
