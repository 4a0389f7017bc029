// Keeps the form in step with the workbook.
import type { Edit } from "../excel/events";
import { identifySheet } from "../excel/sheets";
import { parseAddress } from "../model/address";
import { overlap } from "../model/area";
import { areasIn, type Run } from "../model/run";
import { type Shift, shiftedForm, shiftedText } from "../model/shift";
import { CHANGED } from "./editing";
import { requestOf } from "./inputs";
import { rereadSoon } from "./reading";
import { current, update } from "./store";

/** A result still stands if its ranges have only moved. Writing it compares their cells once more. */
async function movedRun(run: Run, form: Run["form"]): Promise<Run | null> {
  const request = await requestOf(form).catch(() => null);
  const sizesIn = (one: Run["request"]): string =>
    JSON.stringify(areasIn(one).map(({ rows, columns }) => [rows, columns]));
  return request && sizesIn(request) === sizesIn(run.request) ? { ...run, form, request } : null;
}

async function follow(shift: Shift): Promise<void> {
  const { form: before, output, run } = current();
  const form = shiftedForm(before, shift);
  update({ form, ...(output.cell && { output: { ...output, cell: shiftedText(output.cell, shift) } }) });
  rereadSoon(0);
  if (form === before || run?.form !== before) return;
  const moved = await movedRun(run, form);
  if (current().run === run) update(moved ? { run: moved } : current().work ? {} : { notice: CHANGED });
}

async function react({ sheetId, address, shift }: Edit): Promise<void> {
  const { form, reading, work } = current();
  const cells = parseAddress(address);
  if (!form.table || !cells || (!shift && work)) return;
  const sheet = await identifySheet(sheetId);
  if (!sheet) return;
  const area = { ...cells, sheet: sheet.name };
  if (shift) return follow({ ...shift, area });
  const shown = [reading?.table?.area, ...form.totals.map(parseAddress)];
  if (shown.some((range) => range && overlap(range, area))) rereadSoon();
}

let queue: Promise<void> = Promise.resolve();

/** Edits are followed in the order in which they were made. */
export function followEdit(edit: Edit): void {
  queue = queue.then(() => react(edit)).catch(() => undefined);
}

export const shiftsFollowed = (): Promise<void> => queue;
