import type { Role } from "../../src/cells/reading";
import { selectedAreas } from "../excel/ranges";
import { Refusal } from "../model/fault";
import { type Line, withKept, withKnown, withRole } from "../model/marks";
import { type SeenTable, textsOf } from "../model/picture";
import { settledForm } from "./balancing";
import { editForm } from "./editing";
import { complain } from "./perform";
import { readingOf, rereadSoon } from "./reading";
import { current } from "./store";

export function setRole({ area, grid }: SeenTable, line: Line, role: Role | null): void {
  editForm((form) => withRole(form, area, line, textsOf(grid, line), role));
  rereadSoon(0);
}

async function markSelection(mark: typeof withKept): Promise<void> {
  const selection = await selectedAreas();
  const form = await settledForm();
  const fresh = await readingOf({ ...form, marks: form.marks.filter(({ option }) => option !== "known") });
  // A large table has been read only if it has been balanced.
  const { table, preview } = fresh.preview || fresh.isFault ? fresh : (current().reading ?? fresh);
  if (!table || !preview)
    throw new Refusal(fresh.isFault ? fresh.text : "Press Balance first, so that this large table is read.");
  editForm((old) => mark(old, selection, table.area, preview));
}

export const keepSelection = (): void => void markSelection(withKept).catch(complain);

export const knowSelection = (): void => void markSelection(withKnown).catch(complain);
