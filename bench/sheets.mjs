/** A two-way table as rows of numbers. */
export const rowsOf = ([height, width], values) =>
  Array.from({ length: height }, (_, row) => Array.from(values.subarray(row * width, (row + 1) * width)));

/** A two-way problem as three ranges without labels. */
export function bareRanges({ shape, values, margins }) {
  return [rowsOf(shape, values), ...margins.map(({ target }) => [Array.from(target)])];
}

/** The same with labels above the table and to its left, and beside each total. peers/pot_lists.py makes the same lists. */
export function labelledRanges({ shape, values, margins }) {
  const labels = ["From", "To"].map((word, axis) =>
    Array.from({ length: shape[axis] }, (_, line) => `${word} ${line}`),
  );
  const table = [["Zone", ...labels[1]], ...rowsOf(shape, values).map((row, i) => [labels[0][i], ...row])];
  return [table, ...margins.map(({ target }, axis) => labels[axis].map((label, line) => [label, target[line]]))];
}
