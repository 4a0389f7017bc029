import { engine } from "../../functions/engine";
import type { Report } from "../../src/formulas/types";
import { type Remedy, TableError } from "../../src/support/errors";
import { withOption } from "../model/form";
import { shownNumber, textOf } from "../model/numbers";
import { remedyLabel } from "../model/remedies";
import { cellAt } from "../model/run";
import type { Task } from "../model/task";
import { followSelection } from "./choosing";
import { CHANGED, editForm, pinRanges } from "./editing";
import { callOf, readGrids, requestOf } from "./inputs";
import { perform, showing } from "./perform";
import { cancelRereading, readingFrom } from "./reading";
import { type Action, current, type Notice, update } from "./store";

function mending(remedies: readonly Remedy[] = []): Action[] {
  const { form, decimalMark } = current();
  return remedies.map((remedy) => ({
    label: remedyLabel(remedy, form.kind, decimalMark),
    run: () => {
      editForm((old) => withOption(old, remedy.option, textOf(remedy.value, decimalMark)));
      void balance();
    },
  }));
}

function verdictOf({ status, message, remedies }: Report): Notice {
  return status === "converged"
    ? { tone: "success", text: message }
    : { tone: "error", text: message, actions: mending(remedies) };
}

async function balanceForm(task: Task): Promise<Notice> {
  await followSelection();
  await pinRanges();
  cancelRereading();
  const { form, decimalMark } = current();
  update({ run: null });
  const request = await requestOf(form);
  const grids = await readGrids(request, task);
  task.report?.("");
  try {
    const report = await engine.report(callOf(request, grids), {
      signal: task.signal,
      onProgress: ({ step, error }) => task.report?.(`Step ${step}, largest gap ${shownNumber(error, decimalMark, 2)}`),
    });
    update({ run: { form, request, grids, report }, reading: readingFrom(report.preview), following: false });
    return current().form === form ? verdictOf(report) : CHANGED;
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    const { remedies, place } = error.detail;
    // The status says what is wrong, so the reading need not.
    update({ reading: { text: "", isFault: true } });
    return { tone: "error", text: error.message, actions: [...mending(remedies), ...showing(cellAt(request, place))] };
  }
}

export const balance = (): Promise<void> => perform("Balancing…", balanceForm);
