import type { CellName, TotalName, VariableName } from "../messages/subjects";
import type { TotalIndex } from "./model";
import type { Problem } from "./types";

/** What messages call the parts of a problem. */
export interface Names {
  /** The variables that a margin's totals are given by. */
  variables(margin: number): readonly VariableName[];
  /** The label of a total, if it has one: "Alder", "16-24 / Men". */
  label(margin: number, line: number): string | null;
  cell(cell: number): CellName;
  /** One category of one variable. */
  category(axis: number, category: number): TotalName;
}

export const totalName = (names: Names, { margin, line }: TotalIndex): TotalName => ({
  variables: names.variables(margin),
  label: names.label(margin, line),
  line,
});

/** Names by position, for a problem that has no labels. */
export function positionalNames({
  shape,
  margins,
  coordinates,
}: Pick<Problem, "shape" | "margins" | "coordinates">): Names {
  const isTwoWay = shape.length === 2;
  const variable = (axis: number): VariableName =>
    isTwoWay ? { side: axis === 0 ? "row" : "column" } : { position: axis };
  return {
    variables: (margin) => margins[margin].axes.map(variable),
    label: () => null,
    category: (axis, line) => ({ variables: [variable(axis)], label: null, line }),
    cell: (index) =>
      isTwoWay && !coordinates
        ? { row: `${Math.floor(index / shape[1]) + 1}`, column: `${(index % shape[1]) + 1}` }
        : { index },
  };
}
