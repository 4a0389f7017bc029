import type { Cells } from "./cells";

/** What to put on a sheet of its own, from A1. */
export interface NewSheet {
  readonly name: string;
  readonly cells: Cells;
  /** The rows to make bold. */
  readonly headings: readonly number[];
  /** The widths of its first columns, in points; without them, columns are made to fit. */
  readonly widths?: readonly number[];
}
