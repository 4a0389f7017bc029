import { fullAddress } from "../model/address";
import { type Area, cellOf } from "../model/area";
import { type Cells, isFormula, keptAs } from "../model/cells";
import { keeping, overlaid } from "../model/change";
import { Refusal } from "../model/fault";
import type { ExcelTable } from "../model/tables";
import type { Task } from "../model/task";
import { resizeTables } from "./tables";
import { readTarget } from "./target";
import { writeCells } from "./write";

interface Restoration {
  readonly area: Area;
  readonly wanted: Cells;
  readonly present: Cells;
  /** The areas that tables are to have afterwards. */
  readonly tables: readonly Pick<ExcelTable, "id" | "area">[];
}

/**
 * Puts back cells that were read earlier, and reads back their formulas too. In a table, a formula fills its whole
 * column, so formulas go first and the other cells after them. A cell beside a table extends it again, which may add
 * headers and formulas, so those are written twice if need be.
 */
export async function restoreCells({ area, wanted, present, tables }: Restoration, task: Task): Promise<void> {
  const expected = overlaid(present, wanted);
  const formulas = keeping(wanted, isFormula);
  let found = present;
  await resizeTables(tables);
  const write = async (cells: Cells): Promise<void> => {
    await writeCells({ area, wanted: cells, present: found }, task);
    await resizeTables(tables);
    found = await readTarget(area, task, true);
  };
  const isWrong: Parameters<typeof keeping>[1] = (content, row, column) =>
    !keptAs(content, found.contents[row][column]);
  const firstWrong = (): Area | null => {
    const row = expected.contents.findIndex((line, r) => line.some((content, k) => isWrong(content, r, k)));
    return row < 0
      ? null
      : cellOf(
          area,
          row,
          expected.contents[row].findIndex((content, k) => isWrong(content, row, k)),
        );
  };
  const hasTables = tables.length > 0;
  if (hasTables && formulas.contents.some((line) => line.some(isFormula))) await write(formulas);
  await write(overlaid(keeping(expected, isWrong), wanted));
  if (hasTables && firstWrong()) await write(keeping(expected, isWrong));
  const wrong = firstWrong();
  if (wrong) throw new Refusal(`${fullAddress(wrong)} did not keep what was put back in it.`, wrong);
}
