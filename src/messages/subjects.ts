// What a message can speak of. Every text in these is the user's own.

/** A side of a two-way table, a variable with a header, or one known only by its position or its line, from 0. */
export type VariableName =
  | { readonly side: "row" | "column" }
  | { readonly header: string }
  | { readonly position: number }
  | { readonly labelsIn: "row" | "column"; readonly line: number };

/** One total, or one category. A joint total has several variables, and a grand total has none. */
export interface TotalName {
  readonly variables: readonly VariableName[];
  /** "Alder", "16-24 / Men"; null if it has none. */
  readonly label: string | null;
  /** Its position from 0, which stands in for a missing label. */
  readonly line: number;
}

/** A cell of a table. `address` is such as "C4", where the host gives one. */
export type CellName =
  /** By the labels of its row and its column, or their numbers from 1. */
  | { readonly row: string; readonly column: string; readonly address?: string | null }
  /** By its row of a list, from 0, and that row's first labels. */
  | { readonly listRow: number; readonly labels: string; readonly address?: string | null }
  | { readonly index: number };

export type RangeRole =
  | "table"
  | "respondents"
  | "rowTotals"
  | "columnTotals"
  | "totals"
  | "transitions"
  | "start"
  | "end"
  | "model"
  | "matrix"
  | "vector"
  | "argument";

/** An argument of a formula, from 0, by what it is for; or the value of an option. */
export type RangeName = { readonly role: RangeRole; readonly argument: number } | { readonly option: string };

/** A cell of an argument by its position, from 0. */
export interface Position {
  readonly range: RangeName;
  readonly row: number;
  readonly column: number;
  /** Whether the range has no other cell. */
  readonly isSingle: boolean;
  readonly address: string | null;
}

/** A cell at fault: one of a table's, under the header of a list's column; a total; or any other. */
export type Subject =
  | { readonly cell: CellName; readonly header?: string }
  | { readonly total: TotalName; readonly at: Position }
  | { readonly at: Position };

/** The first few of a list that may be long. */
export interface Some<T> {
  readonly first: readonly T[];
  readonly count: number;
}

/** No message spells out more items of a list than this. */
export const MOST_ITEMS = 8;

export function some<T, Name>(items: readonly T[], name: (item: T) => Name): Some<Name> {
  return { first: items.slice(0, MOST_ITEMS).map((item) => name(item)), count: items.length };
}

/** The group of a survey that a message is about. */
export interface Within {
  /** Null if the message names it itself. */
  readonly group: string | null;
  /** Given if it is the first of those that fail. */
  readonly failed?: { readonly count: number; readonly of: number; readonly areReplicates: boolean };
}

/** The numbers that an option takes. */
export interface NumberRule {
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
}

/** The kinds of value that an option takes. */
export interface Rule {
  readonly words?: readonly string[];
  readonly number?: NumberRule;
  /** A range, or one value in its place. */
  readonly range?: boolean;
  /** The header of a column. */
  readonly header?: boolean;
}
