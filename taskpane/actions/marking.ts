import type { Role } from "../../src/cells/reading";
import { selectedAreas } from "../excel/ranges";
import { Refusal } from "../model/fault";
import { isCellOption, type Line, withKept, withKnown, withoutMarks, withRole } from "../model/marks";
import { type SeenTable, textsOf } from "../model/picture";
import { refusalOf, settledForm } from "./balancing";
import { editForm } from "./editing";
import { perform } from "./perform";
import { readingOf, rereadSoon } from "./reading";
import type { Notice } from "./store";

export function setRole({ area, grid }: SeenTable, line: Line, role: Role | null): void {
  editForm((form) => withRole(form, area, line, textsOf(grid, line), role));
  rereadSoon(0);
}

async function markSelection(mark: typeof withKept): Promise<void> {
  const selection = await selectedAreas();
  const form = await settledForm();
  const unheld = withoutMarks(form, ({ option }) => isCellOption(option));
  const { table, preview, text, cell, mends } = await readingOf(unheld, Infinity);
  if (!table || !preview) throw new Refusal(text, cell, mends);
  editForm((old) => mark(old, selection, table.area, preview));
}

const marking = (mark: typeof withKept, text: string) => (): Promise<void> =>
  perform(
    "Reading the selection…",
    () =>
      markSelection(mark).then(
        (): Notice => ({ tone: "info", text }),
        (error: unknown) => refusalOf(error),
      ),
    false,
  );

export const keepSelection = marking(withKept, "Those cells will keep their values. Press Balance.");

export const knowSelection = marking(withKnown, "Type the value of each cell, then press Balance.");
