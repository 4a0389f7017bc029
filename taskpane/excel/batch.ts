import { localAddress } from "../model/address";
import type { Area } from "../model/area";
import { Refusal } from "../model/fault";
import type { Task } from "../model/task";

const EXPLAINED = new Map([
  ["InvalidOperationInCellEditMode", "A cell is still being edited. Press Enter or Esc in the sheet, then try again."],
  ["InvalidSelection", "Select one block of cells: not several, and not a chart or a shape."],
]);

const TOO_LARGE = /PayloadSizeLimitExceeded|RangeExceedsLimit/;

const codeOf = (error: unknown): string => String((error as { code?: unknown } | null)?.code);

/** Runs Excel calls. `patient` ones wait until a cell's edit ends: for work that must not stop half-way. */
export async function batch<T>(work: (context: Excel.RequestContext) => Promise<T>, patient = false): Promise<T> {
  try {
    return await (patient ? Excel.run({ delayForCellEdit: true }, work) : Excel.run(work));
  } catch (error) {
    const explained = EXPLAINED.get(codeOf(error));
    throw explained ? new Refusal(explained) : error;
  }
}

export const rangeAt = (context: Excel.RequestContext, area: Area): Excel.Range =>
  context.workbook.worksheets.getItem(area.sheet).getRange(localAddress(area));

/** Works through an area in bands of about `cells` cells, halving them whenever Excel finds one too large. */
export async function inChunks(
  area: Area,
  { cells, doing, task }: { cells: number; doing: string; task: Task },
  work: (chunk: Area, firstRow: number) => Promise<void>,
): Promise<void> {
  let band = Math.max(1, Math.floor(cells / area.columns));
  for (let done = 0; done < area.rows;) {
    if (task.signal?.aborted) throw task.signal.reason;
    const rows = Math.min(band, area.rows - done);
    if (rows < area.rows) task.report?.(doing, done / area.rows);
    try {
      await work({ ...area, row: area.row + done, rows }, done);
      done += rows;
    } catch (error) {
      if (rows === 1 || !TOO_LARGE.test(codeOf(error))) throw error;
      band = Math.ceil(rows / 2);
    }
  }
}
