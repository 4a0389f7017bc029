import type { Code, Facts } from "./english";
import type { Within } from "./subjects";

export type { Code, Facts };

/** A cell of a formula's argument; all three count from 0. */
export interface Place {
  readonly argument: number;
  readonly row: number;
  readonly column: number;
}

/** An option that would mend a fault, or answer a question. */
export interface Remedy {
  readonly option: string;
  readonly value: string | number;
}

export interface Pointers {
  /** The cells to look at, the most telling first. */
  readonly places: readonly Place[];
  readonly remedies: readonly Remedy[];
}

/** A fault, a question, a verdict or a note, before it is put in words. It holds only data, so a worker can send it. */
export type Diagnostic = {
  [C in Code]: { readonly code: C; readonly facts: Facts<C>; readonly within?: Within } & Pointers;
}[Code];

export function diagnostic<C extends Code>(
  code: C,
  facts: Facts<C>,
  { places = [], remedies = [] }: Partial<Pointers> = {},
): Diagnostic {
  return { code, facts, places, remedies } as Diagnostic;
}
