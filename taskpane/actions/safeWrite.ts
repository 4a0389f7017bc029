import { select } from "../excel/ranges";
import { addSheet, deleteSheet, tidy } from "../excel/sheets";
import { writeCells } from "../excel/write";
import { type Area, columnAfter, rowAfter, SHEET_COLUMNS, SHEET_ROWS } from "../model/area";
import { messageOf, Refusal } from "../model/fault";
import type { NewSheet } from "../model/newSheet";
import type { Task } from "../model/task";

export function areaFrom(corner: Pick<Area, "sheet" | "row" | "column">, rows: number, columns: number): Area {
  const area = { ...corner, rows, columns };
  if (rowAfter(area) > SHEET_ROWS || columnAfter(area) > SHEET_COLUMNS)
    throw new Refusal(`The ${rows} × ${columns} cells to be written would run off the edge of the sheet.`);
  return area;
}

/** The error to report for a failed write, with what became of the workbook. A clean Cancel needs no more words. */
export function failure(error: unknown, task: Task, aftermath: string, isClean: boolean): unknown {
  if (isClean && error === task.signal?.reason) return error;
  const cause = messageOf(error).replace(/([^.])$/, "$1.");
  return new Refusal(`Writing failed: ${cause} ${aftermath}`, error instanceof Refusal && isClean ? error.area : null);
}

export const succeeds = (work: Promise<unknown>): Promise<boolean> =>
  work.then(
    () => true,
    () => false,
  );

/** Shows what was written. The write stands even if this fails, as it does on a hidden sheet. */
export const reveal = (area: Area): Promise<boolean> => succeeds(select(area));

/** Writes to a sheet of its own, which is deleted again if the write fails. */
export async function writeNewSheet(sheet: NewSheet, task: Task): Promise<Area> {
  const { contents } = sheet.cells;
  const extent = areaFrom({ sheet: "", row: 0, column: 0 }, contents.length, contents[0].length);
  const area = { ...extent, sheet: await addSheet(sheet.name) };
  try {
    await writeCells({ area, wanted: sheet.cells, present: null }, task);
    await tidy(area, sheet);
  } catch (error) {
    const isClean = await succeeds(deleteSheet(area.sheet));
    throw failure(
      error,
      task,
      isClean ? "Nothing was changed." : `The sheet “${area.sheet}” is incomplete: delete it.`,
      isClean,
    );
  }
  await reveal({ ...area, rows: 1, columns: 1 });
  return area;
}
