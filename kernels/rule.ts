// As `Rule` in src/kernels/types.ts.
export const ROWS_ONLY = 0;
export const COLUMNS_ONLY = 1;
const DIVIDE = 2;

export function get(vector: usize, index: usize): f64 {
  return load<f64>(vector + (index << 3));
}

export function index(vector: usize, at: usize): usize {
  return load<u32>(vector + (at << 2));
}

export function set(vector: usize, index: usize, value: f64): void {
  store<f64>(vector + (index << 3), value);
}

/** Records the sum of a row, and gives the factor with which the row is added to the columns. */
export function factorOf(rule: i32, row: usize, sum: f64, weights: usize, rowSums: usize): f64 {
  const weight = get(weights, row);
  if (rule == COLUMNS_ONLY) return weight;
  set(rowSums, row, sum);
  if (rule != DIVIDE) return weight * sum;
  return weight < 0 ? -weight : sum > 0 ? weight / sum : 0;
}
