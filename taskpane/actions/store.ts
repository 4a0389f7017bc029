import type { Remedy } from "../../src/messages/diagnostic";
import type { Area } from "../model/area";
import type { Cells } from "../model/cells";
import { BLANK_FORM, DEFAULT_OUTPUT, type Form, type Output } from "../model/form";
import type { Run } from "../model/run";
import type { Shelf } from "../model/stored";
import type { Growth } from "../model/tables";

export interface Action {
  readonly label: string;
  readonly run: () => void;
}

/** What the status region says. A question's last action is the one that changes nothing. */
export interface Notice {
  readonly tone: "info" | "success" | "error" | "question";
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
export interface Reading {
  readonly text: string;
  readonly isFault?: boolean;
  readonly remedies?: readonly Remedy[];
  readonly valueColumns?: readonly string[];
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

export interface State {
  readonly decimalMark: string;
  readonly form: Form;
  /** Whether the ranges are still the pane's own proposal, and so follow the selection. */
  readonly following: boolean;
  readonly reading: Reading | null;
  readonly output: Output;
  readonly run: Run | null;
  readonly notice: Notice;
  readonly work: Work | null;
  /** Oldest first. */
  readonly changes: readonly Change[];
  readonly shelf: Shelf;
}

export const READY: Notice = { tone: "info", text: "Ready. Press Balance." };

let state: State = {
  decimalMark: ".",
  form: BLANK_FORM,
  following: true,
  reading: null,
  output: DEFAULT_OUTPUT,
  run: null,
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

/** Whether there is a table to write, and it answers the form as it stands. */
export const canWrite = ({ run, form }: State): boolean => run?.form === form && run.report.table !== null;
