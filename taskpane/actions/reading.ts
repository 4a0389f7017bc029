import { engine } from "../../functions/engine";
import type { Preview } from "../../src/formulas/types";
import { errorOf, wordError, TableError } from "../../src/messages/errors";
import { messageOf } from "../model/fault";
import type { Form } from "../model/form";
import { tableIn } from "../model/run";
import { voiceOf } from "../model/voice";
import { callOf, cellsIn, readGrids, requestOf } from "./inputs";
import { current, type Reading, update } from "./store";

/** Larger tables are read only when the user asks, not at each key press. */
const MOST_PREVIEWED = 100_000;
const TYPING_PAUSE_MS = 400;

export const readingFrom = ({ description, valueColumns }: Preview): Reading => ({
  text: `Read as ${description}.`,
  valueColumns,
});

/** How a form's ranges read, without balancing them. */
export async function readingOf(form: Form): Promise<Reading> {
  try {
    const request = await requestOf(form);
    const { rows, columns } = tableIn(request);
    if (cellsIn(request) > MOST_PREVIEWED)
      return { text: `${rows} × ${columns} cells, to be read when you press Balance.` };
    const preview = await engine.preview(callOf(request, await readGrids(request)));
    if (preview.question) throw errorOf("#VALUE!", preview.question);
    return readingFrom(preview);
  } catch (error) {
    return {
      text: error instanceof TableError ? wordError(error, voiceOf(current())) : messageOf(error),
      isFault: true,
      remedies: error instanceof TableError ? error.detail.remedies : [],
    };
  }
}

let timer: ReturnType<typeof setTimeout> | undefined;

export const cancelRereading = (): void => clearTimeout(timer);

/** Brings the reading up to date once the user pauses. */
export function rereadSoon(): void {
  cancelRereading();
  timer = setTimeout(async () => {
    const { form } = current();
    const reading = form.table.trim() ? await readingOf(form) : null;
    if (current().form === form) update({ reading });
  }, TYPING_PAUSE_MS);
}
