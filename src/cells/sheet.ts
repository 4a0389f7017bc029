import type { Names } from "../problem/names";
import type { Problem } from "../problem/types";
import type { Place } from "../messages/diagnostic";
import type { Body } from "./body";
import type { Grid, Value } from "./grid";

/** Which lines carry a label: "rows" is a column of labels at the left, "columns" a row of them above. */
export type LabelsOption = "auto" | "none" | "rows" | "columns" | "both";

/** The options that say how to read a table. */
export interface TableOptions {
  readonly labels?: LabelsOption;
  /** The header of a list's value column, or "none". */
  readonly value?: Value;
}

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
  /** A line's label in full and of its own type, where it has just one. */
  typedLabel?(line: number): Value | undefined;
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
  /** The table with these values in its data cells. */
  write(values: Float64Array): Grid;
}

/** Totals as a margin takes them: null where a line is free. */
export const targetOf = (totals: Float64Array): (number | null)[] =>
  Array.from(totals, (total) => (Number.isNaN(total) ? null : total));
