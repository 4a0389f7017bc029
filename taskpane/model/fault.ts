import type { Area } from "./area";

/** Something that the user can mend, in words fit for the status line. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(
    message: string,
    /** The cells at fault, for the user to go to. */
    readonly area: Area | null = null,
  ) {
    super(message);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
