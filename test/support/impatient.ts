import { Pace } from "../../src/support/pace";

/** Rests wherever it may, and is cancelled at the given rest. */
export class Impatient extends Pace {
  rests = 0;

  constructor(private readonly cancelledAt: number) {
    super();
  }

  get due() {
    return true;
  }

  async rest() {
    if (++this.rests === this.cancelledAt) throw new Error("Cancelled.");
  }
}
