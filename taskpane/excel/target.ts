import { fullAddress, parseAddress } from "../model/address";
import { type Area, columnAfter, contains, overlap, rowAfter } from "../model/area";
import { byRow, type Cells } from "../model/cells";
import { Refusal } from "../model/fault";
import type { Task } from "../model/task";
import { batch, rangeAt } from "./batch";
import { supports } from "./host";
import { spillFrom } from "./ranges";
import { readCells } from "./read";

/** Excel finds a merged area only by its top left cell, so the search starts this many lines before the target. */
const MERGE_REACH = 50;

async function firstMerged(context: Excel.RequestContext, area: Area): Promise<Area | null> {
  if (!supports("1.13")) return null;
  const [row, column] = [area.row, area.column].map((line) => Math.max(0, line - MERGE_REACH));
  const around = { ...area, row, column, rows: rowAfter(area) - row, columns: columnAfter(area) - column };
  const merged = rangeAt(context, around).getMergedAreasOrNullObject().load("address");
  await context.sync();
  const addresses = merged.isNullObject ? [] : (merged.address.match(/[A-Z$]+\d+(:[A-Z$]+\d+)?(?=[,;]|$)/g) ?? []);
  const areas = addresses.flatMap((address) => parseAddress(address) ?? []);
  return areas.map((found) => ({ ...found, sheet: area.sheet })).find((found) => overlap(found, area)) ?? null;
}

/** Refuses an area that cannot safely be written to. A spilled result can be replaced only through its formula. */
export const checkTarget = (area: Area, mayReplaceSpill: boolean): Promise<void> =>
  batch(async (context) => {
    const refuse = (why: string, at = area): never => {
      throw new Refusal(`${why}, or write to a new sheet.`, at);
    };
    const { protection } = context.workbook.worksheets.getItem(area.sheet);
    protection.load("protected");
    const range = rangeAt(context, area).load(supports("1.12") ? "rowHidden, hasSpill" : "rowHidden");
    await context.sync();
    if (protection.protected) refuse(`The sheet “${area.sheet}” is protected. Unprotect it`);
    if (range.rowHidden !== false) refuse(`${fullAddress(area)} has filtered or hidden rows. Show them`);
    const merged = await firstMerged(context, area);
    if (merged) refuse(`${fullAddress(merged)} is merged. Unmerge it`, merged);
    if (!supports("1.12") || range.hasSpill === false) return;
    const spill = mayReplaceSpill ? await spillFrom(context, area) : null;
    if (!spill || !contains(spill, area))
      refuse(`${fullAddress(area)} holds a formula’s spilled result. Choose other cells`);
  });

/** What an area holds. Cells that only show a result spilled from its first cell hold nothing. */
export async function readTarget(area: Area, task: Task, patient = false): Promise<Cells> {
  const cells = await readCells(area, task, patient);
  const spill = await batch((context) => spillFrom(context, area), patient);
  if (!spill) return cells;
  const contents = byRow(area.rows, area.columns, (row, column) =>
    row + column > 0 && row < spill.rows && column < spill.columns ? "" : cells.contents[row][column],
  );
  return { ...cells, contents };
}
