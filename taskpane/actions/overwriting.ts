import { restoreCells } from "../excel/restore";
import { identifySheet } from "../excel/sheets";
import { resizeTables, tablesAffected, tablesOn } from "../excel/tables";
import { readTarget } from "../excel/target";
import { writeCells } from "../excel/write";
import { fullAddress } from "../model/address";
import { type Area, cellCount, columnAfter } from "../model/area";
import { type Cells, RICH_VALUE, sameContent } from "../model/cells";
import { keeping, overlaid, padded, undoing } from "../model/change";
import { addsColumns, type ExcelTable, reachOf } from "../model/tables";
import type { Task } from "../model/task";
import { failure, succeeds } from "./safeWrite";
import { type Change, current, update } from "./store";

/** Cells of an existing sheet that are to be written: what they hold now, and the tables that this affects. */
export interface Target {
  readonly area: Area;
  readonly present: Cells;
  readonly tables: readonly ExcelTable[];
}

export const targetAt = async (area: Area, task: Task): Promise<Target> => ({
  area,
  present: await readTarget(area, task),
  tables: await tablesAffected(area),
});

/** The record of a write that is about to be made. It covers every cell that Excel may change along with it. */
async function plan({ area, present, tables }: Target, written: Cells, task: Task): Promise<Change> {
  const reach = reachOf(area, tables);
  return {
    target: area,
    area: reach,
    sheetId: (await identifySheet(area.sheet))?.id ?? area.sheet,
    before: cellCount(reach) > cellCount(area) ? await readTarget(reach, task) : present,
    written: padded(written, area, reach),
    tables: tables.map((before) => ({ before })),
  };
}

/** The record with what Excel changed unasked, given what the cells hold now. */
function withSideEffects(change: Change, found: Cells): Change {
  const changed = keeping(found, (content, row, k) => !sameContent(content, change.before.contents[row][k]));
  return change.tables.length > 0 ? { ...change, written: overlaid(changed, change.written) } : change;
}

async function withGrowth(change: Change, task: Task): Promise<Change> {
  if (change.tables.length === 0) return change;
  const now = await tablesOn(change.area.sheet, true);
  const tables = change.tables.map(({ before }) => ({ before, after: now.find(({ id }) => id === before.id) }));
  const hasGrown = tables.some(({ before, after }) => after && cellCount(after.area) !== cellCount(before.area));
  return hasGrown
    ? withSideEffects({ ...change, tables }, await readTarget(change.area, task, true))
    : { ...change, tables };
}

async function rollBack(change: Change, { report }: Task): Promise<void> {
  const task: Task = { report: (_, share) => report?.("Putting back", share) };
  const present = await readTarget(change.area, task, true);
  const { area, before, written, tables } = withSideEffects(change, present);
  await restoreCells(
    { area, wanted: undoing(written, before), present, tables: tables.map((table) => table.before) },
    task,
  );
}

/** Makes a change, all or nothing. What cannot be rolled back now is kept for Put back. */
async function allOrNothing(change: Change, task: Task, work: () => Promise<void>): Promise<Change> {
  try {
    await work();
    return await withGrowth(change, task);
  } catch (error) {
    const address = fullAddress(change.target);
    if (await succeeds(rollBack(change, task))) throw failure(error, task, `${address} is as it was.`, true);
    // What Excel changed unasked is not known, so near a table every cell that it could have changed is put back.
    const written =
      change.tables.length > 0
        ? overlaid(
            keeping(change.before, (content) => content !== RICH_VALUE),
            change.written,
          )
        : change.written;
    update({ changes: [...current().changes, { ...change, written }] });
    throw failure(error, task, `${address} may be partly overwritten: press Put back.`, false);
  }
}

/** Writes over cells. Whole columns beside a table join it, even if Excel has been told not to extend tables. */
export async function overwrite(target: Target, wanted: Cells, task: Task): Promise<Change> {
  const { area, present, tables } = target;
  const joined = tables
    .filter((table) => addsColumns(table, area))
    .map(({ id, area: old }) => ({ id, area: { ...old, columns: columnAfter(area) - old.column } }));
  return allOrNothing(await plan(target, wanted, task), task, async () => {
    await writeCells({ area, wanted, present }, task);
    await resizeTables(joined);
  });
}

/** Puts back earlier cells, and gives the affected tables the areas in `resized` or else those that they have. */
export async function restore(
  target: Target,
  wanted: Cells,
  resized: ReadonlyMap<string, Area>,
  task: Task,
): Promise<Change> {
  const change = await plan(target, wanted, task);
  const tables = target.tables.map(({ id, area }) => ({ id, area: resized.get(id) ?? area }));
  const { area, written, before } = change;
  return allOrNothing(change, task, () => restoreCells({ area, wanted: written, present: before, tables }, task));
}
