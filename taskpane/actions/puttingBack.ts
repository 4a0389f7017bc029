import { counted } from "../../src/support/words";
import { identifySheet } from "../excel/sheets";
import { checkTarget, readTarget } from "../excel/target";
import { fullAddress } from "../model/address";
import type { Cells } from "../model/cells";
import { checkNoRichValueLost, editedSince, sameCells, undoing } from "../model/change";
import { Refusal } from "../model/fault";
import type { Task } from "../model/task";
import { perform, question } from "./perform";
import { overwrite, reveal } from "./safeWrite";
import { type Change, current, type Notice, update } from "./store";

const forget = (change: Change): void => update({ changes: current().changes.filter((other) => other !== change) });

async function undo(change: Change, agreed: Cells | undefined, task: Task): Promise<Notice> {
  const sheet = await identifySheet(change.sheetId);
  if (!sheet) {
    forget(change);
    throw new Refusal(`Nothing can be put back: the sheet “${change.area.sheet}” has been deleted.`);
  }
  const area = { ...change.area, sheet: sheet.name };
  await checkTarget(area, true);
  const present = await readTarget(area, task);
  checkNoRichValueLost(area, present, change.written);
  const edits = editedSince(present, change.written, change.before);
  if (edits > 0 && !(agreed && sameCells(agreed, present))) {
    const text = `${fullAddress(area)} has been edited or moved since it was written. Putting it back replaces ${counted(edits, "changed cell")} too.`;
    return question(text, { label: "Replace", run: () => void putBack(present) }, "Keep my cells");
  }
  const reversal = await overwrite(area, undoing(change.written, change.before), present, task);
  forget(change);
  // The edits that this replaced are the user's too.
  if (edits > 0) update({ changes: [...current().changes, reversal] });
  await reveal(area);
  return { tone: "success", text: `${fullAddress(area)} is as it was before.` };
}

/** Undoes the latest write to an existing sheet, with no need of Excel's own undo. */
export async function putBack(agreed?: Cells): Promise<void> {
  const change = current().changes.at(-1);
  if (change) await perform("Putting back…", (task) => undo(change, agreed, task));
}
