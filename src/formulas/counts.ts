import type { Cells } from "../cells/compile/sheet";
import { unreadable } from "../messages/errors";

/** A test or a standard error takes the table's cells for counts. */
export function refuseNegativeCounts(
  counts: ArrayLike<number>,
  { names, placeOf }: Pick<Cells, "names" | "placeOf">,
): void {
  for (let cell = 0; cell < counts.length; cell++)
    if (counts[cell] < 0)
      throw unreadable("countNegative", { cell: names.cell(cell), value: counts[cell] }, { places: [placeOf(cell)] });
}
