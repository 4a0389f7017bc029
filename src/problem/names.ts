/** What messages call the parts of a problem. */
export interface Names {
  /** What one line of a margin is called before its label: "row", "column", "Sex", "Age × Sex". */
  variable(margin: number): string;
  /** The label of a line, else its number from 1: "Alder", "3", "16-24 / Men". */
  label(margin: number, line: number): string;
  /** Where a cell is: "row Alder, column Port (C4)", "row 17 of the list". */
  cell(cell: number): string;
}

/** Names by position, for a problem that has no labels. */
export function positionalNames(
  shape: readonly number[],
  margins: readonly { axes: readonly number[] }[],
  isList: boolean,
): Names {
  const axisName = (axis: number): string => (shape.length === 2 ? ["row", "column"][axis] : `variable ${axis + 1}`);
  return {
    variable: (margin) => margins[margin].axes.map(axisName).join(" × ") || "grand total",
    label: (_margin, line) => (shape.length === 2 ? `${line + 1}` : `no. ${line + 1}`),
    cell: (cell) =>
      shape.length === 2 && !isList
        ? `row ${Math.floor(cell / shape[1]) + 1}, column ${(cell % shape[1]) + 1}`
        : `cell ${cell + 1}`,
  };
}
