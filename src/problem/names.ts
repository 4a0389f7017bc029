import type { Problem } from "./types";

/** What messages call the parts of a problem. */
export interface Names {
  /** What one line of a margin is called before its label: "row", "column", "Sex", "Age × Sex". */
  variable(margin: number): string;
  /** The label of a line, else its number from 1: "Alder", "3", "16-24 / Men". */
  label(margin: number, line: number): string;
  /** Where a cell is: "row Alder, column Port (C4)", "row 17 of the list". */
  cell(cell: number): string;
  /** One category of a variable, with the variable: "Sex = Men", "row 3". */
  category(axis: number, category: number): string;
}

/** Names by position, for a problem that has no labels. */
export function positionalNames({
  shape,
  margins,
  coordinates,
}: Pick<Problem, "shape" | "margins" | "coordinates">): Names {
  const isTwoWay = shape.length === 2;
  const axisName = (axis: number): string => (isTwoWay ? ["row", "column"][axis] : `variable ${axis + 1}`);
  const numbered = (index: number): string => `${isTwoWay ? "" : "no. "}${index + 1}`;
  return {
    variable: (margin) => margins[margin].axes.map(axisName).join(" × ") || "grand total",
    label: (_margin, line) => numbered(line),
    category: (axis, category) => `${axisName(axis)} ${numbered(category)}`,
    cell: (cell) =>
      isTwoWay && !coordinates
        ? `row ${Math.floor(cell / shape[1]) + 1}, column ${(cell % shape[1]) + 1}`
        : `cell ${cell + 1}`,
  };
}
