import type { Area } from "./area";
import type { Form } from "./form";

/** A change to the form, and what the button that makes it says. */
export interface Mend {
  readonly label: string;
  readonly edit: (form: Form) => Form;
}

/** Something that the user can mend, in words fit for the status line. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(
    message: string,
    /** The cells at fault, for the user to go to. */
    readonly area: Area | null = null,
    readonly mends: readonly Mend[] = [],
  ) {
    super(message);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
