// As `PassKind` in src/kernels/types.ts.
export const ROWS_ONLY = 0;
export const COLUMNS_ONLY = 1;
const DIVIDE = 2;
const GRAS = 4;

export function get(vector: usize, index: usize): f64 {
  return load<f64>(vector + (index << 3));
}

export function index(vector: usize, at: usize): usize {
  return load<u32>(vector + (at << 2));
}

export function set(vector: usize, index: usize, value: f64): void {
  store<f64>(vector + (index << 3), value);
}

function grasFactor(positive: f64, negative: f64, total: f64): f64 {
  const root = sqrt(total * total + 4 * positive * negative);
  return total > 0 ? (total + root) / (2 * positive) : (2 * negative) / (root - total);
}

/** Records the sum of a row, and gives the factor with which the row is added to the columns. */
export function factorOf(kind: i32, row: usize, sum: f64, weights: usize, rowSums: usize): f64 {
  const weight = get(weights, row);
  if (kind == COLUMNS_ONLY) return weight;
  const negative = get(rowSums, row);
  set(rowSums, row, sum);
  if (kind == GRAS) return sum > 0 ? grasFactor(sum, negative, weight) : 0;
  if (kind != DIVIDE) return weight * sum;
  return weight < 0 ? -weight : sum > 0 ? weight / sum : 0;
}
