import type { Grid } from "../../src/cells/grid";
import type { Preview } from "../../src/formulas/types";
import type { Area } from "../model/area";
import type { Cells } from "../model/cells";
import { BLANK_FORM, type Form, type Output, outputFor } from "../model/form";
import type { Remark } from "../model/mends";
import type { SeenTable } from "../model/picture";
import type { Run } from "../model/run";
import type { Shelf } from "../model/stored";
import type { Growth } from "../model/tables";

export interface Action {
  readonly label: string;
  readonly run: () => void;
}

/** What the status region says. A question's last action is the one that changes nothing. */
export interface Notice {
  readonly tone: "info" | "success" | "warning" | "error" | "question";
  readonly text: string;
  readonly actions?: readonly Action[];
}

/** Work under way. `share` is how much is done, where that is known. */
export interface Work {
  readonly detail: string;
  readonly share?: number;
  readonly cancel: (() => void) | null;
}

/** How the ranges were read, or why they could not be. */
export interface Reading extends Remark {
  readonly isFault?: boolean;
  /** What does not stop the ranges being read, but may not be what was meant. */
  readonly warning?: Remark;
  readonly table?: SeenTable;
  /** The texts in the table's first row, and those in the corners of its totals. */
  readonly headers?: { readonly own: readonly string[]; readonly totals: readonly string[] };
  readonly preview?: Preview;
}

/** A write to an existing sheet, with what is needed to undo it. */
export interface Change {
  /** Where the result went. */
  readonly target: Area;
  /** The cells of `before` and `written`: the target, and those of tables that Excel may change along with it. */
  readonly area: Area;
  readonly tables: readonly Growth[];
  readonly sheetId: string;
  readonly before: Cells;
  readonly written: Cells;
}

/** LOGLINEAR.STATS for a form's table. A blank model is independence. */
interface Test {
  readonly form: Form;
  readonly model: string;
  readonly stats: Grid;
}

/** The standard errors of a run's cells. */
export interface Errors {
  readonly run: Run;
  readonly table: Grid;
}

export interface State {
  readonly decimalMark: string;
  readonly form: Form;
  /** Whether the ranges are still the pane's own proposal, and so follow the selection. */
  readonly following: boolean;
  readonly reading: Reading | null;
  /** The selected block, whose row and column the picture of the table includes. */
  readonly selection: Area | null;
  /** What the user has chosen; see `outputOf`. */
  readonly output: Partial<Output>;
  readonly run: Run | null;
  /** Which of the run's groups is shown in detail. */
  readonly group: number;
  readonly test: Test | null;
  readonly errors: Errors | null;
  readonly notice: Notice;
  readonly work: Work | null;
  /** Oldest first. */
  readonly changes: readonly Change[];
  readonly shelf: Shelf;
}

export const READY: Notice = { tone: "info", text: "Ready. Press Balance." };
const NOT_READY: Notice = { tone: "info", text: "Not ready. See the message under the ranges." };

/** The status, which cannot be "Ready" while the ranges leave a question or a fault. */
export const statusOf = ({ notice, reading }: State): Notice =>
  notice === READY && (reading?.isFault || reading?.preview?.question) ? NOT_READY : notice;

let state: State = {
  decimalMark: ".",
  form: BLANK_FORM,
  following: true,
  reading: null,
  selection: null,
  output: {},
  run: null,
  group: 0,
  test: null,
  errors: null,
  notice: { tone: "info", text: "Select a cell of your table, or insert the example." },
  work: null,
  changes: [],
  shelf: { saved: [], newer: 0, damaged: 0 },
};

const listeners = new Set<() => void>();

export const current = (): State => state;

export function update(change: Partial<State>): void {
  state = { ...state, ...change };
  listeners.forEach((listener) => listener());
}

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const outputOf = ({ form, output }: State): Output => outputFor(form.kind, output);

/** Whether there is a table to write, and it answers the form as it stands. */
export const canWrite = ({ run, form }: State): boolean => run?.form === form && run.report.table !== null;
