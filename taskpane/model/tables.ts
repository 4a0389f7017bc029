import { type Area, columnAfter, overlap, rowAfter } from "./area";
import type { Cells } from "./cells";

/** A range that has been made a table with Insert > Table. Its area includes its header and totals rows. */
export interface ExcelTable {
  readonly id: string;
  readonly name: string;
  readonly area: Area;
  readonly hasHeaders: boolean;
  readonly hasTotals: boolean;
  readonly columns: readonly string[];
}

export function dataOf({ area, hasHeaders, hasTotals }: ExcelTable): Area {
  return { ...area, row: area.row + Number(hasHeaders), rows: area.rows - Number(hasHeaders) - Number(hasTotals) };
}

/** Whether writing to an area may give the table more columns, as Excel takes in cells just right of it. */
const widens = ({ area: table }: ExcelTable, area: Area): boolean =>
  overlap({ ...table, column: columnAfter(table), columns: 1 }, area);

/** The same for rows. A table with a totals row takes in none. */
const lengthens = ({ area: table, hasTotals }: ExcelTable, area: Area): boolean =>
  !hasTotals && overlap({ ...table, row: rowAfter(table), rows: 1 }, area);

export const mayExtend = (table: ExcelTable, area: Area): boolean => widens(table, area) || lengthens(table, area);

export const isAffected = (table: ExcelTable, area: Area): boolean =>
  overlap(table.area, area) || mayExtend(table, area);

/** All the cells that a write to an area can change: Excel fills a table's columns, new headers and new rows unasked. */
export function reachOf(area: Area, tables: readonly ExcelTable[]): Area {
  const tall = [area, ...tables.filter((t) => overlap(t.area, area) || widens(t, area)).map((t) => t.area)];
  const wide = [area, ...tables.filter((t) => lengthens(t, area)).map((t) => t.area)];
  const row = Math.min(...tall.map((part) => part.row));
  const column = Math.min(...wide.map((part) => part.column));
  const [rows, columns] = [Math.max(...tall.map(rowAfter)) - row, Math.max(...wide.map(columnAfter)) - column];
  return { sheet: area.sheet, row, column, rows, columns };
}

/** Whether an area adds whole columns to a table: it starts at the header row, and ends with the data or the totals. */
export const addsColumns = (table: ExcelTable, area: Area): boolean =>
  table.hasHeaders &&
  widens(table, area) &&
  area.row === table.area.row &&
  [rowAfter(dataOf(table)), rowAfter(table.area)].includes(rowAfter(area));

/** The cells with a free name for each column that they add to a table, whose headers must differ. */
export function withFreeHeaders(cells: Cells, area: Area, table: Pick<ExcelTable, "area" | "columns">): Cells {
  const taken = new Set(table.columns.map((name) => name.toLowerCase()));
  const headers = cells.contents[0].map((content, k) => {
    if (area.column + k < columnAfter(table.area) || typeof content === "object") return content;
    const wanted = String(content) || "Column";
    let free = wanted;
    for (let n = 2; taken.has(free.toLowerCase()); n++) free = `${wanted} ${n}`;
    taken.add(free.toLowerCase());
    return free;
  });
  return { ...cells, contents: [headers, ...cells.contents.slice(1)] };
}

/** A table before and after a write. `after` is unknown if the write failed. */
export interface Growth {
  readonly before: ExcelTable;
  readonly after?: ExcelTable;
}

/** The area that undoes a table's growth and keeps what the user has added since. Null if the two cannot be parted. */
export function withoutGrowth(now: ExcelTable, { before, after = now }: Growth): Area | null {
  if (now.area.row !== before.area.row || now.area.column !== before.area.column) return null;
  const [rows, columns] = (["rows", "columns"] as const).map((size) => {
    const [was, became, is] = [before, after, now].map(({ area }) => area[size]);
    return was === became ? is : is === became || is === was ? was : null;
  });
  return rows && columns ? { ...now.area, rows, columns } : null;
}
