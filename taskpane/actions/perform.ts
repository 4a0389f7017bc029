import { TableError } from "../../src/messages/errors";
import { select } from "../excel/ranges";
import { localAddress } from "../model/address";
import type { Area } from "../model/area";
import { messageOf, Refusal } from "../model/fault";
import type { Task } from "../model/task";
import { type Action, current, type Notice, update } from "./store";

/** Selects cells on their sheet, which shows them and changes nothing. */
export function show(area: Area): void {
  select(area).catch(complain);
}

export const showing = (area: Area | null | undefined): Action[] =>
  area ? [{ label: `Select ${localAddress(area)}`, run: () => show(area) }] : [];

const noticeOf = (error: unknown): Notice =>
  error instanceof Refusal
    ? { tone: "error", text: error.message, actions: showing(error.area) }
    : { tone: "error", text: error instanceof TableError ? error.message : `That did not work: ${messageOf(error)}` };

export function complain(error: unknown): void {
  if (!current().work) update({ notice: noticeOf(error) });
}

/** A question that must be answered before something of the user's is replaced. */
export function question(text: string, yes: Action | readonly Action[], no: string): Notice {
  const decline = (): void => update({ notice: { tone: "info", text: "Nothing was changed." } });
  return { tone: "question", text, actions: [...[yes].flat(), { label: no, run: decline }] };
}

/** Does one piece of work at a time, with progress and Cancel, and puts its outcome in the status region. */
export async function perform(doing: string, work: (task: Task) => Promise<Notice>, cancellable = true): Promise<void> {
  if (current().work) return;
  const controller = new AbortController();
  const { signal } = controller;
  const cancel = cancellable ? () => controller.abort(new Error("Cancelled.")) : null;
  update({ notice: { tone: "info", text: doing }, work: { detail: "", cancel } });
  const report = (detail: string, share?: number): void => {
    if (current().work?.cancel === cancel) update({ work: { detail, share, cancel } });
  };
  const notice = await work({ signal, report }).catch((error: unknown): Notice =>
    signal.aborted && error === signal.reason
      ? { tone: "info", text: "Cancelled. Nothing was changed." }
      : noticeOf(error),
  );
  update({ notice, work: null });
}
