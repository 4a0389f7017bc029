import { findArea, selectedArea } from "../excel/ranges";
import { tablesOn } from "../excel/tables";
import { fullAddress, parseAddress } from "../model/address";
import { withRanges } from "../model/fields";
import type { Form, Output } from "../model/form";
import { nameOf, parseSpill, spillReference } from "../model/references";
import { complain, show } from "./perform";
import { rereadSoon } from "./reading";
import { current, type Notice, READY, update } from "./store";

export const CHANGED: Notice = { tone: "info", text: "The ranges or options have changed. Press Balance again." };

export function editForm(edit: (form: Form) => Form): void {
  const { form: before, following, run, work, notice } = current();
  const form = edit(before);
  const proposed = ({ kind, table, totals, totalsOfOne, options, marks }: Form): string =>
    JSON.stringify([kind, table, totals, totalsOfOne, options.labels, marks]);
  const next = run ? CHANGED : form.table ? READY : notice;
  update({ form, following: following && proposed(form) === proposed(before), notice: work ? notice : next });
  rereadSoon();
}

export function editOutput(edit: Partial<Output>): void {
  const { output, notice } = current();
  update({
    output: { ...output, ...edit },
    notice: notice.tone === "question" ? { tone: "info", text: "Nothing was changed." } : notice,
  });
}

/** Hands the selection's address to a field. */
export function takeSelection(set: (text: string) => void): void {
  selectedArea()
    .then(async (area) => nameOf(area, await tablesOn(area.sheet)))
    .then(set, complain);
}

export function showRange(text: string, label: string): void {
  findArea(text, label).then(show, complain);
}

/** Adds the active sheet's name to addresses that lack one, so that they mean the same cells from any sheet. */
export async function pinRanges(): Promise<void> {
  const { sheet } = await findArea("A1", "The active sheet");
  const pin = (text: string): string => {
    const [area, spill] = [parseAddress(text), parseSpill(text)];
    if (spill?.sheet === "") return spillReference({ ...spill, sheet });
    return area?.sheet === "" ? fullAddress({ ...area, sheet }) : text;
  };
  const { form, output } = current();
  const pinned = withRanges(form, pin);
  if (output.cell) update({ output: { ...output, cell: pin(output.cell) } });
  if (JSON.stringify(pinned) === JSON.stringify(form)) return;
  update({ form: pinned });
  if (!current().work) rereadSoon();
}
