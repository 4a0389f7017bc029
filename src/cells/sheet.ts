import type { Names } from "../problem/names";
import type { Problem } from "../problem/types";
import type { Place } from "../support/errors";
import type { Body } from "./body";
import type { Grid } from "./grid";

/** Which lines carry a label: "rows" is a column of labels at the left, "columns" a row of them above. */
export type LabelsOption = "auto" | "none" | "rows" | "columns" | "both";

/** How a call's ranges were read. */
export interface Preview {
  /** For example "4 × 3, Region by Mode, totals matched by label". */
  readonly description: string;
  readonly layout: "two-way" | "block" | "pivot" | "list";
  /** A list's columns that could hold its values. */
  readonly valueColumns: readonly string[];
}

/** Where the totals of one margin came from. */
export interface TotalsSource {
  /** Null for a total that was not typed anywhere. */
  place(line: number): Place | null;
  /** The lines in the order in which to list them, if that is not their own. */
  readonly order?: readonly number[];
}

/** A table and its totals as a problem, with the way back to the cells. */
export interface Sheet {
  readonly problem: Problem;
  readonly names: Names;
  readonly preview: Preview;
  /** What the reader decided that the user may want to know. */
  readonly notes: readonly string[];
  /** One for each margin. */
  readonly totals: readonly TotalsSource[];
  readonly body: Body;
  placeOf(cell: number): Place;
  /** The table with these values in its data cells, in new buffers. */
  write(values: Float64Array): Grid;
}
