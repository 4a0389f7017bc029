import { type Area, areaAt, heightOf, span } from "../../grid/area";
import { contentReader, valueOf } from "../../grid/read";
import { grow, type Region, stayingOnSheet } from "../../grid/sheets";
import type { Sheet } from "../../grid/univer";
import { refuse } from "../errors";

/** The rows that a filter hides, by sheet id. */
const filtered = new Map<string, Set<number>>();

export function filterOut(region: Region): void {
  const { sheet, area } = region;
  stayingOnSheet(() => sheet.hideRows(grow(region).top, heightOf(area)));
  filtered.set(
    sheet.getSheetId(),
    new Set([...(filtered.get(sheet.getSheetId()) ?? []), ...span(area.top, area.bottom)]),
  );
}

/**
 * Which row of a written array lands in each row of an area. Excel for Windows has been seen to misplace data across
 * filtered rows; here they get nothing, and each run of visible rows starts again from the top of the array.
 */
export function sourceRows(sheet: Sheet, area: Area): (number | null)[] {
  const hidden = filtered.get(sheet.getSheetId());
  let next = 0;
  return Array.from({ length: heightOf(area) }, (_, i) => {
    if (!hidden?.has(area.top + i) || sheet.getSheet().getRowRawVisible(area.top + i)) return next++;
    next = 0;
    return null;
  });
}

export class AutoFilter {
  readonly kind = "AutoFilter";

  constructor(private readonly sheet: Sheet) {}

  get Enabled(): boolean {
    return filtered.has(this.sheet.getSheetId());
  }

  get IsDataFiltered(): boolean {
    return this.Enabled;
  }

  Apply({ region: { area } }: { region: Region }, column: number, criteria?: { values?: string[] }): void {
    const shown = criteria?.values ?? refuse("ApiNotFound", "The sandbox filters only by a list of values.");
    const read = contentReader(this.sheet);
    for (const row of span(area.top + 1, area.bottom))
      if (!shown.includes(String(valueOf(read(row, area.left + column)))))
        filterOut({ sheet: this.sheet, area: areaAt(row, 0) });
  }

  Remove(): void {
    for (const row of filtered.get(this.sheet.getSheetId()) ?? []) stayingOnSheet(() => this.sheet.showRows(row));
    filtered.delete(this.sheet.getSheetId());
  }
}
