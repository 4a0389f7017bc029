import type { Area } from "./area";
import type { Cells } from "./cells";

/** A "header" stands over a table's columns, and a "heading" over a part of the sheet. */
export type Style = "title" | "heading" | "header" | "note" | "warning" | "left" | "right";

export type Styled = Omit<Area, "sheet"> & { readonly style: Style };

/** What to put on a sheet of its own, from A1. */
export interface NewSheet {
  readonly name: string;
  readonly cells: Cells;
  /** The rows to make bold. */
  readonly headings: readonly number[];
  readonly styles?: readonly Styled[];
  /** The widths of its first columns, in points; without them, columns are made to fit. */
  readonly widths?: readonly number[];
}
