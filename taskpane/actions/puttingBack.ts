import { counted } from "../../src/support/words";
import { identifySheet } from "../excel/sheets";
import { tablesOn } from "../excel/tables";
import { checkTarget } from "../excel/target";
import { fullAddress } from "../model/address";
import type { Area } from "../model/area";
import type { Cells } from "../model/cells";
import { checkNoRichValueLost, editedSince, sameCells, undoing } from "../model/change";
import { Refusal } from "../model/fault";
import { type ExcelTable, withoutGrowth } from "../model/tables";
import type { Task } from "../model/task";
import { restore, targetAt } from "./overwriting";
import { perform, question } from "./perform";
import { reveal } from "./safeWrite";
import { type Change, current, type Notice, update } from "./store";

const forget = (change: Change): void => update({ changes: current().changes.filter((other) => other !== change) });

/** The areas that tables go back to, by id. */
function areasBefore(change: Change, tables: readonly ExcelTable[]): Map<string, Area> {
  const areas = new Map<string, Area>();
  for (const now of tables) {
    const growth = change.tables.find(({ before }) => before.id === now.id);
    const area = growth ? withoutGrowth(now, growth) : now.area;
    if (!area)
      throw new Refusal(
        `Nothing was put back: the table ${now.name} has been moved or resized since it was written to. Undo that first.`,
        now.area,
      );
    areas.set(now.id, area);
  }
  return areas;
}

async function undo(change: Change, agreed: Cells | undefined, task: Task): Promise<Notice> {
  const sheet = await identifySheet(change.sheetId);
  if (!sheet) {
    forget(change);
    throw new Refusal(`Nothing can be put back: the sheet “${change.area.sheet}” has been deleted.`);
  }
  const area = { ...change.area, sheet: sheet.name };
  const shown = { ...change.target, sheet: sheet.name };
  await checkTarget(area, true);
  const target = await targetAt(area, task);
  const { present } = target;
  const resized = areasBefore(change, await tablesOn(sheet.name));
  checkNoRichValueLost(area, present, change.written);
  const edits = editedSince(present, change.written, change.before);
  if (edits > 0 && !(agreed && sameCells(agreed, present))) {
    const text = `${fullAddress(shown)} has been edited or moved since it was written. Putting it back replaces ${counted(edits, "changed cell")} too.`;
    return question(text, { label: "Replace", run: () => void putBack(present) }, "Keep my cells");
  }
  const reversal = await restore(target, undoing(change.written, change.before), resized, task);
  forget(change);
  // The edits that this replaced are the user's too.
  if (edits > 0) update({ changes: [...current().changes, { ...reversal, target: shown }] });
  await reveal(shown);
  return { tone: "success", text: `${fullAddress(shown)} is as it was before.` };
}

/** Undoes the latest write to an existing sheet, with no need of Excel's own undo. */
export async function putBack(agreed?: Cells): Promise<void> {
  const change = current().changes.at(-1);
  if (change) await perform("Putting back…", (task) => undo(change, agreed, task));
}
