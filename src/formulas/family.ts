import type { Grid } from "../cells/grid";
import type { Reading } from "../cells/reading";
import type { Sheet } from "../cells/sheet";
import type { Voice } from "../messages/voice";
import type { Outcome } from "../outcome";
import type { Settings } from "../problem/types";
import type { Control, Pace } from "../support/pace";
import type { Call, Preview, Report } from "./types";

/** What a formula does. It rejects with a TableError. */
export type Handler = (call: Call, control?: Control) => Promise<Grid>;

/** What the task pane can ask of a formula. */
export interface Reporter {
  preview(call: Call): Promise<Preview>;
  report(call: Call, control?: Control): Promise<Report>;
}

/** All that a call asks for. */
export interface Task extends Sheet {
  readonly settings: Partial<Settings>;
  /** The table's cells as typed, if the problem's values are derived from them. */
  readonly original?: ArrayLike<number>;
  /** The one column of the table that is wanted, for a list's values alone. */
  readonly onlyColumn?: number;
  /** For standard errors: what the table is first rescaled to sum to. */
  readonly sampleSize?: number;
}

/** Formulas that take the same arguments and show different sides of one run. */
export interface Family {
  read(call: Call, pace: Pace): Promise<Task>;
  /** How the call's ranges read, even if that leaves a question. */
  choose?(call: Call, pace: Pace): Promise<Reading>;
  /** By default, `balance` on the reading. */
  solve?(reading: Task, pace: Pace): Promise<Outcome>;
}

export interface Solved {
  readonly reading: Task;
  readonly outcome: Outcome;
  /** For the words in its results. */
  readonly voice: Voice;
}
