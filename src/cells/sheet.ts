import type { Diagnostic, Place } from "../messages/diagnostic";
import type { Names } from "../problem/names";
import type { Problem } from "../problem/types";
import type { Body } from "./compile/body";
import type { Grid, Value } from "./grid";
import type { Range } from "./range";
import type { Layout, Role } from "./reading";

/** Which lines carry a label: "rows" is a column of labels at the left, "columns" a row of them above. */
export type LabelsOption = "auto" | "none" | "rows" | "columns" | "both";

/** The options that say how to read a table. */
export interface TableOptions {
  readonly labels?: LabelsOption;
  /** The header of a list's value column, or "none". */
  readonly value?: Value;
  /** These four name lines, by label or by position. */
  readonly asLabels?: Range;
  readonly asData?: Range;
  readonly asSums?: Range;
  readonly skip?: Range;
  /** For the matrix of an equation, in which no line holds sums and nothing is asked. */
  readonly isMatrix?: boolean;
}

/** How a call's ranges were read. */
export interface Preview {
  /** For example "4 × 3, Region by Mode, totals matched by label". */
  readonly description: string;
  readonly layout: Layout;
  /** A list's columns that could hold its values. */
  readonly valueColumns: readonly string[];
  /** The role of each row of the table's range, or "?" for one in doubt; and of each column. */
  readonly rows: readonly (Role | "?")[];
  readonly columns: readonly (Role | "?")[];
  /** What must be answered before the table can be balanced. Its remedies are the answers. */
  readonly question?: Diagnostic;
}

/** Where the totals of one margin came from. */
export interface TotalsSource {
  /** Null for a total that was not typed anywhere. */
  place(line: number): Place | null;
  /** A line's label in full and of its own type, where it has just one. */
  typedLabel?(line: number): Value | undefined;
  readonly isByLabel?: boolean;
  /** The lines in the order in which to list them, if that is not their own. */
  readonly order?: readonly number[];
  /** The totals as typed, if the problem's differ; and the same with shares turned into amounts. */
  readonly wanted?: ArrayLike<number | null>;
  readonly asked?: ArrayLike<number | null>;
  /** What its sums are divided by to show them, as a mean's are. */
  readonly divisor?: number;
}

/** A table and its totals as a problem, with the way back to the cells. */
export interface Sheet {
  readonly problem: Problem;
  readonly names: Names;
  readonly layout: Layout;
  preview(): Preview;
  /** One for each margin. */
  readonly totals: readonly TotalsSource[];
  readonly body: Body;
  /** What the reader decided that the user may want to know, given the result if there is one. */
  notes(values: Float64Array | null): Diagnostic[];
  placeOf(cell: number): Place;
  /** The table with these values in its data cells. */
  write(values: Float64Array): Grid;
}
