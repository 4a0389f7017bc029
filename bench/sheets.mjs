// Rows are filled by plain loops. `Array.from` and `...` leave four times a table's size in garbage, which the timed call
// would then have to collect.

/** A two-way table as rows of numbers. */
export const rowsOf = ([height, width], values) =>
  Array.from({ length: height }, (_, row) => {
    const cells = new Array(width);
    for (let column = 0; column < width; column++) cells[column] = values[row * width + column];
    return cells;
  });

function labelledRow(label, values, start, width) {
  const cells = new Array(width + 1);
  cells[0] = label;
  for (let column = 0; column < width; column++) cells[column + 1] = values[start + column];
  return cells;
}

/** A two-way problem as three ranges without labels. */
export function bareRanges({ shape, values, margins }) {
  return [rowsOf(shape, values), ...margins.map(({ target }) => [Array.from(target)])];
}

/** The same with labels above the table and to its left, and beside each total. peers/pot_lists.py makes the same lists. */
export function labelledRanges({ shape, values, margins }) {
  const labels = ["From", "To"].map((word, axis) =>
    Array.from({ length: shape[axis] }, (_, line) => `${word} ${line}`),
  );
  const rows = labels[0].map((label, row) => labelledRow(label, values, row * shape[1], shape[1]));
  const table = [["Zone", ...labels[1]], ...rows];
  return [table, ...margins.map(({ target }, axis) => labels[axis].map((label, line) => [label, target[line]]))];
}
