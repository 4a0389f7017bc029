import type { Assessment } from "./feasibility/types";
import type { Diagnostic } from "./messages/diagnostic";
import type { Model } from "./problem/model";
import type { Settings } from "./problem/types";
import type { Run } from "./solver/types";

export type Status = "converged" | "stopped" | "impossible" | "not rounded";

/** All that balancing a problem found. Logs, factors and statistics are derived from it. */
export interface Outcome {
  readonly status: Status;
  /** What to tell the analyst of the status, with the options that would mend it. */
  readonly message: Diagnostic;
  /** The balanced table, with its fixed cells and rounded if asked. Null unless converged. */
  readonly values: Float64Array | null;
  readonly settings: Settings;
  /** The totals as they were typed. */
  readonly typed: Model["margins"];
  /** The table as given, with its totals as used: reconciled, and after any compromise. A fixed cell has both bounds at its value. */
  readonly given: Model;
  /** What was iterated on: fixed cells, forced zeros and emptied lines are 0, and fixed cells are out of the totals. */
  readonly solved: Model;
  readonly feasibility: Assessment;
  /** The run on `solved`. Null if impossible. */
  readonly run: Run | null;
  /** The run's table with the fixed cells put back, before rounding. Null if impossible. */
  readonly reached: Float64Array | null;
}
