import { heightOf, isWholeColumns, isWholeRows, widthOf } from "../../grid/area";
import type { Shift } from "../../grid/changes";
import { grow, type Region, stayingOnSheet } from "../../grid/sheets";
import { refuse } from "../errors";

export function shiftLines(region: Region, change: Shift["change"]): void {
  const { sheet, area } = region;
  if (!isWholeRows(area) && !isWholeColumns(area))
    refuse("ApiNotFound", "The sandbox inserts and deletes only whole rows and columns.");
  grow(region);
  stayingOnSheet(() =>
    isWholeRows(area)
      ? sheet[change === "Inserted" ? "insertRowsBefore" : "deleteRows"](area.top, heightOf(area))
      : sheet[change === "Inserted" ? "insertColumnsBefore" : "deleteColumns"](area.left, widthOf(area)),
  );
}
