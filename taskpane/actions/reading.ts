import { engine } from "../../functions/engine";
import { toGrid } from "../../src/cells/convert";
import type { Grid } from "../../src/cells/grid";
import type { Preview } from "../../src/formulas/types";
import { counted } from "../../src/support/words";
import { readValues } from "../excel/read";
import type { Form } from "../model/form";
import { checkCellsAreData } from "../model/marks";
import { lackOfTotals, type Remark, remarkOn } from "../model/mends";
import { textsOf } from "../model/picture";
import { type Request, tableIn } from "../model/run";
import { voiceOf } from "../model/voice";
import { callOf, cellsIn, readGrids, requestOf } from "./inputs";
import { remarkOnError } from "./remarks";
import { current, type Reading, update } from "./store";

/** Larger tables are read only when the user asks, not at each key press. */
const MOST_PREVIEWED = 100_000;
const TYPING_PAUSE_MS = 400;

type Grids = readonly (Grid | null)[];

function seenIn(request: Request, grids: Grids): Pick<Reading, "table" | "headers"> {
  const [grid, ...totals] = grids.slice(0, request.inputs.length) as [Grid, ...Grids];
  const headersOf = (one: Grid | null, most: number): string[] =>
    one ? textsOf(one, { side: 0, index: 0 }, most).filter(Boolean) : [];
  return {
    table: { area: tableIn(request), grid },
    headers: { own: headersOf(grid, Infinity), totals: totals.flatMap((one) => headersOf(one, 1)) },
  };
}

/** How cells that have been read are shown: with the question that they raise, or a reason to doubt them. */
export function readingFrom(form: Form, request: Request, grids: Grids, preview: Preview): Reading {
  const seen = { preview, ...seenIn(request, grids) };
  const voice = voiceOf({ ...current(), form });
  const obstacle = preview.question ?? preview.fault;
  if (obstacle) return { ...seen, ...remarkOn(obstacle, request, voice), isFault: true };
  const [lack, doubt] = [lackOfTotals(form), preview.outline?.doubts[0]];
  const warning: Remark | undefined = lack ? remarkOnError(lack) : doubt && remarkOn(doubt, request, voice);
  return { ...seen, text: `Read as ${preview.description}.`, warning };
}

/** Of a large table only the first row is read, for its headers. */
async function glanceAt(request: Request): Promise<Reading> {
  const area = tableIn(request);
  return {
    text: `${counted(area.rows, "row")} by ${counted(area.columns, "column")}, to be read when you press Balance.`,
    ...seenIn(request, [toGrid(await readValues({ ...area, rows: 1 }))]),
  };
}

async function read(form: Form, request: Request): Promise<Reading> {
  const grids = await readGrids(request);
  try {
    const lack = form.kind !== "two-way" && lackOfTotals(form);
    if (lack) throw lack;
    const preview = await engine.preview(callOf(request, grids));
    if (!preview.question) checkCellsAreData(form, tableIn(request), preview);
    return readingFrom(form, request, grids, preview);
  } catch (error) {
    return { ...remarkOnError(error, request), isFault: true, ...seenIn(request, grids) };
  }
}

/** How a form's ranges read, without balancing them. */
export async function readingOf(form: Form, mostCells = MOST_PREVIEWED): Promise<Reading> {
  try {
    // A known cell whose value is still to be typed is no fault yet.
    const typed = { ...form, marks: form.marks.filter(({ option, value }) => option !== "known" || value.trim()) };
    const request = await requestOf(typed);
    return await (cellsIn(request) > mostCells ? glanceAt(request) : read(typed, request));
  } catch (error) {
    return { ...remarkOnError(error), isFault: true };
  }
}

let timer: ReturnType<typeof setTimeout> | undefined;

export const cancelRereading = (): void => clearTimeout(timer);

/** Brings the reading up to date once the user pauses. A click needs no pause. */
export function rereadSoon(pause = TYPING_PAUSE_MS): void {
  cancelRereading();
  timer = setTimeout(async () => {
    const { form } = current();
    const reading = form.table.trim() ? await readingOf(form) : null;
    if (current().form === form) update({ reading });
  }, pause);
}
