import { engine } from "../../functions/engine";
import { TableError } from "../../src/messages/errors";
import { Refusal } from "../model/fault";
import type { Form } from "../model/form";
import { checkCellsAreData } from "../model/marks";
import { lackOfTotals, remarkOn, remarksOnWarnings } from "../model/mends";
import { shownNumber } from "../model/numbers";
import { type Request, type Run, tableIn } from "../model/run";
import type { Task } from "../model/task";
import { voiceOf } from "../model/voice";
import { buttonsFor } from "./buttons";
import { followSelection } from "./choosing";
import { CHANGED, pinRanges } from "./editing";
import { shiftsFollowed } from "./following";
import { callOf, readGrids, requestOf } from "./inputs";
import { perform } from "./perform";
import { cancelRereading, readingFrom, rereadSoon } from "./reading";
import { remarkOnError } from "./remarks";
import { current, type Notice, update } from "./store";

/** A table that balanced gets a tick only if there is nothing to warn of. */
function verdictOf({ request, report: { status, message, warnings } }: Run): Notice {
  const voice = voiceOf(current());
  const remarks = [remarkOn(message, request, voice), ...remarksOnWarnings(warnings, request, voice)];
  return {
    tone: status !== "converged" ? "error" : warnings.length > 0 ? "warning" : "success",
    text: remarks.map(({ text }) => text).join(" "),
    actions: buttonsFor({ mends: remarks.flatMap(({ mends = [] }) => mends) }, balance),
  };
}

/** The form once it has caught up with the selection and the sheet. */
export async function settledForm(): Promise<Form> {
  await shiftsFollowed();
  await followSelection();
  await pinRanges();
  return current().form;
}

/** The status for something that the user can mend, whose buttons then try `again`. Other errors pass. */
export function refusalOf(error: unknown, request?: Request, again?: () => unknown): Notice {
  if (!(error instanceof TableError || error instanceof Refusal)) throw error;
  const remark = remarkOnError(error, request);
  return { tone: "error", text: remark.text, actions: buttonsFor(remark, again) };
}

async function balanceForm(task: Task): Promise<Notice> {
  const form = await settledForm();
  const { decimalMark } = current();
  cancelRereading();
  update({ run: null });
  let request: Request | undefined;
  try {
    request = await requestOf(form);
    const grids = await readGrids(request, task);
    const lack = lackOfTotals(form);
    if (lack) throw lack;
    task.report?.("");
    const report = await engine.report(callOf(request, grids), {
      signal: task.signal,
      onProgress: ({ step, error }) => task.report?.(`Step ${step}, largest gap ${shownNumber(error, decimalMark, 2)}`),
    });
    checkCellsAreData(form, tableIn(request), report.preview);
    const run = { form, request, grids, report };
    const group = report.leadingGroup ?? 0;
    update({ run, group, reading: readingFrom(form, request, grids, report.preview), following: false });
    return current().form === form ? verdictOf(run) : CHANGED;
  } catch (error) {
    rereadSoon(0);
    return refusalOf(error, request, balance);
  }
}

export const balance = (): Promise<void> => perform("Balancing…", balanceForm);
