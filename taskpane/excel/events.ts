import type { Shift } from "../model/shift";
import { batch } from "./batch";
import { supports } from "./host";

/** A change to some cells: to their contents or, with `shift`, by their being inserted or deleted. */
export interface Edit {
  readonly sheetId: string;
  readonly address: string;
  readonly shift?: Omit<Shift, "area">;
}

function shiftOf({ changeType, changeDirectionState }: Excel.WorksheetChangedEventArgs): Edit["shift"] {
  const [, what, how] = /^(Row|Column|Cell)(Inserted|Deleted)$/.exec(changeType) ?? [];
  // Which way single cells moved is told from ExcelApi 1.14.
  const way =
    what === "Cell" ? (changeDirectionState?.insertShiftDirection ?? changeDirectionState?.deleteShiftDirection) : what;
  if (!way) return undefined;
  return { moves: ["Row", "Down", "Up"].includes(way) ? "rows" : "columns", isInsertion: how === "Inserted" };
}

export const onEdit = (handler: (edit: Edit) => void): Promise<void> =>
  batch(async (context) => {
    if (!supports("1.9")) return;
    context.workbook.worksheets.onChanged.add(async (event) =>
      handler({ sheetId: event.worksheetId, address: event.address, shift: shiftOf(event) }),
    );
    await context.sync();
  }, true);

export const onSelectionChanged = (handler: () => void): Promise<void> =>
  batch(async (context) => {
    const { worksheets } = context.workbook;
    worksheets.onSelectionChanged.add(async () => handler());
    worksheets.onActivated.add(async () => handler());
    await context.sync();
  }, true);
