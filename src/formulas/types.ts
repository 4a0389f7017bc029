import type { Grid } from "../cells/grid";
import type { Preview as Roles } from "../cells/sheet";
import type { Verdict } from "../feasibility/types";
import type { Status } from "../outcome";
import type { Diagnostic, Place } from "../messages/diagnostic";
import type { Outline } from "./results/outline";
import type { TotalFigures } from "./results/totals";

/** A formula as typed. It holds only data, so it can be sent to a worker. */
export interface Call {
  /** "SINKHORN", "TENSORSCALE.LOG" and so on. */
  readonly name: string;
  /** In the order typed, option pairs included. A single value is a 1 × 1 grid; an omitted argument is null. */
  readonly args: readonly (Grid | null)[];
  /** The address of each argument, such as "Sheet1!B2:E5", where the host gives one. */
  readonly addresses?: readonly (string | null)[];
  /** The workbook's decimal mark, which settles text such as "1,234". */
  readonly decimalMark?: string;
}

/** How a call's ranges read. There is no outline while there is a question or a fault. */
export interface Preview extends Roles {
  readonly outline?: Outline;
  /** What is wrong with a table whose lines have their roles all the same, such as a negative cell. */
  readonly fault?: Diagnostic;
}

/** A total or a cell, by name and by where it is. A default total is nowhere. */
export interface Mention {
  readonly name: string;
  readonly place: Place | null;
}

export interface TotalReport extends Mention, TotalFigures {
  /** How far reconciling or a compromise took it, relative to what was asked. */
  readonly move: number;
  /** In a survey with groups or replicates, the one that it belongs to. */
  readonly group?: string;
}

/** What a researcher reports of the weights of one group or replicate. A figure is null if there are no weights. */
export interface WeightingReport extends Pick<Report, "status" | "verdict" | "message" | "log" | "stats"> {
  readonly group: string | null;
  /** Those whose starting weight is not 0. */
  readonly respondents: number;
  readonly effectiveSampleSize: number | null;
  readonly efficiency: number | null;
  readonly smallestRatio: number | null;
  readonly largestRatio: number | null;
  readonly atBound: number | null;
}

/** All that the task pane shows of one run. Each grid is what the formula of that name returns. */
export interface Report {
  readonly preview: Preview;
  readonly status: Status;
  readonly message: Diagnostic;
  readonly tolerance: number;
  readonly verdict: Verdict;
  readonly reason: Diagnostic;
  readonly conflict: readonly (Mention & { readonly total: number })[];
  readonly forcedZeros: readonly Mention[];
  readonly notes: readonly Diagnostic[];
  /** Reasons to doubt the table even if it balanced. */
  readonly warnings: readonly Diagnostic[];
  readonly totals: readonly TotalReport[];
  /** The sum of the data cells; afterwards only if converged. */
  readonly grandTotal: { readonly before: number; readonly after: number | null };
  /** For RAKE alone. Its status and message are then those of the first run that fails, and its verdict is the worst. */
  readonly weighting?: readonly WeightingReport[];
  /** Which of those to show first: the one whose totals conflict, else the first that failed, else the first of all. */
  readonly leadingGroup?: number;
  /** Null unless converged. */
  readonly table: Grid | null;
  /** The column of the table argument at which `table` starts: 0, but for a list's values or weights alone. */
  readonly firstColumn: number;
  /** Shaped like `table`: result ÷ original in each non-zero data cell, NaN elsewhere. Null unless converged. */
  readonly ratios: Float64Array | null;
  readonly check: Grid;
  /** These three are null for an impossible table; `factors` also for a run that stopped. */
  readonly log: Grid | null;
  readonly factors: Grid | null;
  readonly stats: Grid | null;
  /** Under `greedy`, the paper's bound on the share of the gap in f that a step leaves. */
  readonly rateBound: number | null;
}
