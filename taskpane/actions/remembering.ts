import { listInWords } from "../../src/support/words";
import { findRange, type FoundRange } from "../excel/ranges";
import { discard, findName, readSettings, store } from "../excel/storage";
import { fullAddress } from "../model/address";
import { Refusal } from "../model/fault";
import { type Field, fieldsOf, optionLabel } from "../model/fields";
import { BLANK_FORM, KINDS, totalsLabel } from "../model/form";
import { textOf } from "../model/numbers";
import {
  FORMAT_VERSION,
  KEY_PREFIX,
  NAME_PREFIX,
  namesIn,
  type Saved,
  shelfOf,
  type StoredField,
  type StoredSetup,
} from "../model/stored";
import { perform, question } from "./perform";
import { rereadSoon } from "./reading";
import { current, type Notice, update } from "./store";

export async function loadShelf(): Promise<void> {
  update({ shelf: shelfOf(await readSettings()) });
}

const newId = (): string => [...crypto.getRandomValues(new Uint32Array(2))].map((n) => n.toString(36)).join("");

/** The form as it is stored, and the hidden names that this needs. */
async function setupOf(title: string, id: string): Promise<{ setup: StoredSetup; names: Map<string, FoundRange> }> {
  const { form, output, decimalMark } = current();
  const names = new Map<string, FoundRange>();
  const stored = async (field: Field | null): Promise<StoredField> => {
    if (typeof field?.entry !== "object") return field?.entry ?? "";
    const name = `${NAME_PREFIX}${id}_${names.size + 1}`;
    const found = await findRange(field.entry.range, field.label);
    names.set(name, found);
    return { name, address: fullAddress(found.area) };
  };
  const fields = fieldsOf(form, decimalMark);
  const inputs: StoredField[] = [];
  for (const field of fields.inputs) inputs.push(await stored(field));
  const options: Record<string, StoredField> = {};
  for (const field of fields.options) options[field.name] = await stored(field);
  const cell = await stored(
    output.to === "cell" && output.cell.trim() ? { label: "First cell", entry: { range: output.cell } } : null,
  );
  const [table, ...totals] = inputs;
  return {
    setup: { version: FORMAT_VERSION, title, kind: form.kind, table, totals, options, output: { ...output, cell } },
    names,
  };
}

const remove = ({ key, setup }: Saved): Promise<void> => discard(key, namesIn(setup));

/** The new set-up is stored whole before the one that it replaces is removed. */
export const saveSetup = (typed: string, mayReplace = false): Promise<void> =>
  perform(
    "Saving…",
    async () => {
      const title = typed.trim();
      if (!title) throw new Refusal("Type a name for the set-up first.");
      await loadShelf();
      const old = current().shelf.saved.find(({ setup }) => setup.title.toLowerCase() === title.toLowerCase());
      if (old && !mayReplace)
        return question(
          `There is already a set-up called “${old.setup.title}”.`,
          { label: "Replace it", run: () => void saveSetup(title, true) },
          "Keep it",
        );
      const id = newId();
      const { setup, names } = await setupOf(title, id);
      const key = KEY_PREFIX + id;
      await store(key, JSON.stringify(setup), names).catch(async (error: unknown) => {
        await remove({ key, setup }).catch(() => undefined);
        throw error;
      });
      if (old) await remove(old);
      await loadShelf();
      return { tone: "success", text: `Saved “${title}”. It is kept when you save the workbook.` };
    },
    false,
  );

/** A deleted range becomes #REF!, not a blank: a blank would quietly leave those totals out. */
async function restore({ title, kind, table, totals, options, output }: StoredSetup): Promise<Notice> {
  const lost: string[] = [];
  const text = async (field: StoredField, label: string): Promise<string> => {
    if (typeof field !== "object") return textOf(field, current().decimalMark);
    const found = await findName(field.name);
    if (!found) lost.push(`${label} (once ${field.address})`);
    return found ?? "#REF!";
  };
  const form = {
    kind,
    table: await text(table, KINDS[kind].table),
    totals: [] as string[],
    options: { ...BLANK_FORM.options },
  };
  for (const [index, field] of totals.entries()) form.totals.push(await text(field, totalsLabel(kind, index)));
  for (const [name, field] of Object.entries(options)) form.options[name] = await text(field, optionLabel(name));
  update({
    form,
    output: { ...output, cell: await text(output.cell, "First cell") },
    following: false,
    run: null,
    reading: null,
  });
  rereadSoon();
  return lost.length > 0
    ? {
        tone: "error",
        text: `Opened “${title}”, but the cells of ${listInWords(lost, 3)} have been deleted. Choose them again.`,
      }
    : { tone: "info", text: `Opened “${title}”. Press Balance.` };
}

export const openSetup = ({ setup }: Saved): Promise<void> => perform("Opening…", () => restore(setup), false);

export function askToDelete(saved: Saved): void {
  const { title } = saved.setup;
  const run = (): void =>
    void perform(
      "Deleting…",
      async () => {
        await remove(saved);
        await loadShelf();
        return { tone: "success", text: `Deleted the set-up “${title}”.` };
      },
      false,
    );
  update({
    notice: question(`Delete the set-up “${title}”? No cell is changed.`, { label: "Delete it", run }, "Keep it"),
  });
}
