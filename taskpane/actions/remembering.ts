import { listInWords } from "../../src/support/words";
import { findRange, type FoundRange } from "../excel/ranges";
import { discard, findName, readSettings, store } from "../excel/storage";
import { fullAddress } from "../model/address";
import { Refusal } from "../model/fault";
import { fromStored, toStored } from "../model/setups";
import { KEY_PREFIX, NAME_PREFIX, namesIn, type Saved, shelfOf, type StoredSetup } from "../model/stored";
import { perform, question } from "./perform";
import { rereadSoon } from "./reading";
import { current, type Notice, outputOf, update } from "./store";

export async function loadShelf(): Promise<void> {
  update({ shelf: shelfOf(await readSettings()) });
}

const newId = (): string => [...crypto.getRandomValues(new Uint32Array(2))].map((n) => n.toString(36)).join("");

/** The form as it is stored, and the hidden names that this needs. */
async function setupOf(title: string, id: string): Promise<{ setup: StoredSetup; names: Map<string, FoundRange> }> {
  const { form, decimalMark } = current();
  const output = outputOf(current());
  const names = new Map<string, FoundRange>();
  const setup = await toStored({ title, form, output }, decimalMark, async (range, label) => {
    const name = `${NAME_PREFIX}${id}_${names.size + 1}`;
    const found = await findRange(range, label);
    names.set(name, found);
    return { name, address: fullAddress(found.area) };
  });
  return { setup, names };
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

async function restore(setup: StoredSetup): Promise<Notice> {
  const { title, form, output, lost } = await fromStored(setup, current().decimalMark, findName);
  update({ form, output, following: false, run: null, reading: null });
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
