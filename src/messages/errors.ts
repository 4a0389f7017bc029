import { shorten } from "../support/words";
import {
  diagnostic,
  type Code,
  type Diagnostic,
  type Facts,
  type Place,
  type Pointers,
  type Remedy,
} from "./diagnostic";
import type { Voice } from "./voice";
import { MAX_MESSAGE, word } from "./word";

/** The only two errors that show a message in Excel. */
export type ErrorCode = "#VALUE!" | "#N/A";

export interface Detail {
  readonly place?: Place;
  /** The index of the problem's cell at fault, for code that does not know where it came from. */
  readonly cell?: number;
  readonly remedies?: readonly Remedy[];
  /** What the message was worded from. */
  readonly diagnostic?: Diagnostic;
}

/** A fault in the user's input, with a message that says what, where and what to do. */
export class TableError extends Error {
  override readonly name = "TableError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly detail: Detail = {},
  ) {
    super(shorten(message, MAX_MESSAGE));
  }
}

export function errorOf(code: ErrorCode, found: Diagnostic, cell?: number): TableError {
  return new TableError(code, word(found), {
    place: found.places[0],
    cell,
    remedies: found.remedies,
    diagnostic: found,
  });
}

type Where = Partial<Pointers> & Pick<Detail, "cell">;

/** #VALUE!: the input cannot be read, or can be read in two ways. */
export const unreadable = <C extends Code>(code: C, facts: Facts<C>, where: Where = {}): TableError =>
  errorOf("#VALUE!", diagnostic(code, facts, where), where.cell);

/** #N/A: the input was read, but there is no table to return. */
export const unbalanced = <C extends Code>(code: C, facts: Facts<C>, where: Where = {}): TableError =>
  errorOf("#N/A", diagnostic(code, facts, where), where.cell);

/** An error's message, for the pane or for a workbook with another decimal mark. */
export const wordError = ({ detail, message }: TableError, voice: Voice): string =>
  detail.diagnostic ? word(detail.diagnostic, voice) : message;
