/** The only two errors that show a message in Excel. */
export type ErrorCode = "#VALUE!" | "#N/A";

/** A cell of a formula's argument; all three count from 0. */
export interface Place {
  readonly argument: number;
  readonly row: number;
  readonly column: number;
}

/** An option that would mend a fault. */
export interface Remedy {
  readonly option: string;
  readonly value: string | number;
}

export interface Detail {
  readonly place?: Place;
  /** The index of the problem's cell at fault, for code that does not know where it came from. */
  readonly cell?: number;
  readonly remedies?: readonly Remedy[];
}

export const MAX_MESSAGE = 255;

/** A fault in the user's input, with a message that says what, where and what to do. */
export class TableError extends Error {
  override readonly name = "TableError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly detail: Detail = {},
  ) {
    super(message.length > MAX_MESSAGE ? `${message.slice(0, MAX_MESSAGE - 1)}…` : message);
  }
}

export const unreadable = (message: string, detail?: Detail): TableError => new TableError("#VALUE!", message, detail);

export const unbalanced = (message: string, detail?: Detail): TableError => new TableError("#N/A", message, detail);
