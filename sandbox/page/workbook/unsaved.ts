import { CommandType } from "@univerjs/presets";
import { onEdit } from "../../grid/changes";
import { api, book } from "../../grid/univer";
import { settings } from "../../host/objects/settings";

/** Changes that the grid makes of its own accord, to fit what it shows. */
const FITTING = /auto-height|(row|column)-count/;

let changes = 0;
let saved = "";

/** Differs whenever the workbook has been changed in between. */
export const currentVersion = (): string => JSON.stringify([changes, [...settings]]);

export const markSaved = (version = currentVersion()): void => void (saved = version);

export const hasUnsavedWork = (): boolean => saved !== currentVersion() || book.isCellEditing();

/** From now on, counts changes, and has the browser ask before a page with unsaved work is left. */
export function watchForChanges(): void {
  markSaved();
  // The worked example is painted a moment after it is written, which the grid counts as a change.
  setTimeout(() => markSaved());
  onEdit(() => changes++);
  api.addEvent(api.Event.CommandExecuted, ({ id, type, options }) => {
    const isChange = type === CommandType.MUTATION && /^sheet\.|defined-name/.test(id) && !FITTING.test(id);
    if (isChange && !options?.onlyLocal) changes++;
  });
  addEventListener("beforeunload", (event) => hasUnsavedWork() && event.preventDefault());
}
