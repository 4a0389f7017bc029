import { fullAddress } from "../model/address";
import { type Area, cellOf, overlap } from "../model/area";
import { type Cells, isFormula, RICH_VALUE } from "../model/cells";
import { Refusal } from "../model/fault";
import { dataOf, type ExcelTable, mayExtend, reachOf } from "../model/tables";
import type { Task } from "../model/task";
import { readCells, readRelativeFormulas } from "./read";
import { canResizeTables } from "./tables";
import { checkTarget } from "./target";

/** Refuses a live formula whose result would lie in a table, or which a table would take in. */
export function checkCanSpill(area: Area, tables: readonly ExcelTable[]): void {
  const table = tables.find((near) => overlap(near.area, area) || mayExtend(near, cellOf(area, 0, 0)));
  if (table)
    throw new Refusal(
      `A formula cannot spill inside a table, and ${fullAddress(area)} would be part of ${table.name}. Write values, or choose a cell further from it.`,
      area,
    );
}

/** Writing a formula back fills its table column with it, so the column may hold no other formula and no picture. */
async function checkColumn(column: Area, { name }: ExcelTable, task: Task): Promise<void> {
  const contents = (await readCells(column, task)).contents.flat();
  const formulas = (await readRelativeFormulas(column, task)).flat().filter((_, row) => isFormula(contents[row]));
  if (new Set(formulas).size > 1 || contents.includes(RICH_VALUE))
    throw new Refusal(
      `The formulas in ${fullAddress(column)} could not be put back, since Excel would fill that whole column of ${name} with one of them. Write somewhere else.`,
      column,
    );
}

/** Refuses a write in or beside tables that could not be undone. */
export async function checkTablesCanBeRestored(
  { area, present, tables }: { area: Area; present: Cells; tables: readonly ExcelTable[] },
  wanted: Cells,
  task: Task,
): Promise<void> {
  if (tables.length === 0) return;
  await checkTarget(reachOf(area, tables), false);
  for (const table of tables) {
    if (mayExtend(table, area) && !canResizeTables())
      throw new Refusal(
        `Writing to ${fullAddress(area)} would extend the table ${table.name}, which this version of Excel could not undo. Choose a cell further from it.`,
        area,
      );
    const data = dataOf(table);
    for (let k = 0; k < area.columns; k++) {
      const losesFormula = (line: Cells["contents"][number], row: number): boolean =>
        isFormula(line[k]) && wanted.contents[row][k] !== null && overlap(data, cellOf(area, row, k));
      if (present.contents.some(losesFormula))
        await checkColumn({ ...data, column: area.column + k, columns: 1 }, table, task);
    }
  }
}
