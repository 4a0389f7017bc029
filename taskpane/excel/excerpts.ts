// Reads as much of a workbook as Find my table needs, and no more than a fixed number of cells.
import { span } from "../../src/cells/range";
import type { Excerpt } from "../find/block";
import { linesToRead, type Stretch } from "../find/sampling";
import { parseAddress } from "../model/address";
import { type Area, cellCount, cellOf } from "../model/area";
import type { Task } from "../model/task";
import { batch, rangeAt } from "./batch";
import { loadArea } from "./ranges";
import { readValues } from "./read";
import { tablesOn } from "./tables";

/** The most cells that are read of the selected sheet, of any other, and of all the others together. */
const BUDGET = { selected: 200_000, other: 40_000, others: 200_000 };
const MOST_OTHER_SHEETS = 30;

const linesIn = (stretches: readonly Stretch[]): number[] => stretches.flatMap(([first, end]) => span(first, end));

async function excerptOf(used: Area, region: Area | null, budget: number, task: Task): Promise<Excerpt> {
  const { sheet } = used;
  const { rows, columns } = linesToRead(used, region, budget);
  const bands: Excerpt["values"][] = [];
  for (const [row, rowEnd] of rows) {
    const parts: Excerpt["values"][] = [];
    for (const [column, columnEnd] of columns)
      parts.push(await readValues({ sheet, row, column, rows: rowEnd - row, columns: columnEnd - column }, task));
    bands.push(parts.length === 1 ? parts[0] : parts[0].map((_, k) => parts.flatMap((part) => part[k])));
  }
  return { sheet, rows: linesIn(rows), columns: linesIn(columns), values: bands.flat(), tables: await tablesOn(sheet) };
}

/** The sheet of a selection; null if nothing is in the selection or touches it. */
export async function excerptAt(selection: Area, task: Task): Promise<Excerpt | null> {
  const [used, region] = await batch(async (context) => [
    await loadArea(context, context.workbook.worksheets.getItem(selection.sheet).getUsedRangeOrNullObject(true)),
    await loadArea(context, rangeAt(context, cellOf(selection, 0, 0)).getSurroundingRegion()),
  ]);
  if (!used || !region || cellCount(region) + cellCount(selection) === 2) return null;
  return excerptOf(used, region, BUDGET.selected, task);
}

/** The used ranges of the other sheets that can be seen, with the nearest tabs first. */
const otherRanges = (sheet: string): Promise<Area[]> =>
  batch(async (context) => {
    const sheets = context.workbook.worksheets.load("items/name, items/visibility");
    await context.sync();
    const own = sheets.items.findIndex(({ name }) => name === sheet);
    const ranges = sheets.items
      .map((item, position) => ({ item, away: Math.abs(position - own) }))
      .filter(({ item, away }) => away > 0 && item.visibility === "Visible")
      .sort((a, b) => a.away - b.away)
      .slice(0, MOST_OTHER_SHEETS)
      .map(({ item }) => item.getUsedRangeOrNullObject(true).load("address"));
    await context.sync();
    return ranges.flatMap((range) => (range.isNullObject ? [] : (parseAddress(range.address) ?? [])));
  });

/** The other sheets. Small ones, where totals mostly are, are read whole, and large ones share what is left. */
export async function otherExcerpts(sheet: string, task: Task): Promise<Excerpt[]> {
  const ranges = await otherRanges(sheet);
  const excerpts = new Map<Area, Excerpt>();
  let left = BUDGET.others;
  for (const used of [...ranges].sort((a, b) => cellCount(a) - cellCount(b))) {
    const budget = Math.min(BUDGET.other, Math.floor(left / (ranges.length - excerpts.size)));
    excerpts.set(used, await excerptOf(used, null, budget, task));
    left -= Math.min(budget, cellCount(used));
  }
  return ranges.map((used) => excerpts.get(used) as Excerpt);
}
