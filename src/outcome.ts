import type { Feasibility } from "./feasibility/types";
import type { Model } from "./problem/model";
import type { Settings } from "./problem/types";
import type { Run } from "./solver/types";
import type { Remedy } from "./support/errors";

export type Status = "converged" | "stopped" | "impossible" | "not rounded";

/** All that balancing a problem found. Logs, factors and statistics are derived from it. */
export interface Outcome {
  readonly status: Status;
  /** The status in an analyst's words, in at most 255 characters. */
  readonly message: string;
  /** Options that would mend any status but "converged". */
  readonly remedies: readonly Remedy[];
  /** The balanced table, with its fixed cells and rounded if asked. Null unless converged. */
  readonly values: Float64Array | null;
  readonly settings: Settings;
  /** The table as given, with its totals reconciled; a fixed cell has both bounds at its value. */
  readonly given: Model;
  /** What was iterated on: fixed cells, forced zeros and emptied lines are 0, and fixed cells are out of the totals. */
  readonly solved: Model;
  readonly feasibility: Feasibility;
  /** The run on `solved`. Null if impossible. */
  readonly run: Run | null;
  /** The run's table with the fixed cells put back, before rounding. Null if impossible. */
  readonly reached: Float64Array | null;
}
