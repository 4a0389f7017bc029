import { engine } from "../../functions/engine";
import type { Report } from "../../src/formulas/types";
import type { Remedy } from "../../src/messages/diagnostic";
import { wordError, TableError } from "../../src/messages/errors";
import { sayFor, word } from "../../src/messages/word";
import { withOption } from "../model/form";
import { shownNumber, textOf } from "../model/numbers";
import { cellAt } from "../model/run";
import type { Task } from "../model/task";
import { voiceOf } from "../model/voice";
import { followSelection } from "./choosing";
import { CHANGED, editForm, pinRanges } from "./editing";
import { callOf, readGrids, requestOf } from "./inputs";
import { perform, showing } from "./perform";
import { cancelRereading, readingFrom } from "./reading";
import { type Action, current, type Notice, update } from "./store";

function mending(remedies: readonly Remedy[] = []): Action[] {
  const { decimalMark } = current();
  return remedies.map((remedy) => ({
    label: sayFor(voiceOf(current())).button(remedy),
    run: () => {
      editForm((old) => withOption(old, remedy.option, textOf(remedy.value, decimalMark)));
      void balance();
    },
  }));
}

function verdictOf({ status, message }: Report): Notice {
  const text = word(message, voiceOf(current()));
  return status === "converged"
    ? { tone: "success", text }
    : { tone: "error", text, actions: mending(message.remedies) };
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
    return {
      tone: "error",
      text: wordError(error, voiceOf(current())),
      actions: [...mending(remedies), ...showing(cellAt(request, place))],
    };
  }
}

export const balance = (): Promise<void> => perform("Balancing…", balanceForm);
