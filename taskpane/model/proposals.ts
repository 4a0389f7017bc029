import { type Area, columnAfter, contains, rowAfter } from "./area";
import type { Content } from "./cells";
import type { Form } from "./form";
import { nameOf } from "./references";
import { dataOf, type ExcelTable } from "./tables";

export type Ranges = Pick<Form, "kind" | "table" | "totals">;

/** What lies around the selected cell. */
export interface Surroundings {
  readonly block: Area;
  /** The first few cells of the block's last column and of its last row, where a heading would be. */
  readonly lastColumn: readonly Content[];
  readonly lastRow: readonly Content[];
  /** Whether the block's last cell alone is blank, as when totals run down its side and along its foot. */
  readonly hasOpenCorner: boolean;
  /** The blocks of numbers to the right and below, nearest first. */
  readonly beside: readonly Area[];
  /** The Excel tables on the sheet. Ranges in one are proposed by its name, so that they follow it. */
  readonly tables?: readonly ExcelTable[];
}

const TARGET = /^((row|column|new) )?(targets?|wanted)( totals?)?$|^(new|control|required) totals?$/i;
const TOTAL = /^((row|column|grand) )?(totals?|sum)$/i;

/** Totals may start up to this many lines after their table does, for its title, labels and Total line. */
const SLACK = 3;

const isHeaded = (line: readonly Content[], heading: RegExp): boolean =>
  line.some((cell) => typeof cell === "string" && heading.test(cell.trim()));

const runsAlong = (start: number, length: number, tableStart: number, tableLength: number): boolean =>
  start >= tableStart && start + length <= tableStart + tableLength && length >= tableLength - SLACK;

/** The table with the totals that line up with its rows and its columns: its own last lines, or blocks beside it. */
function aligned({ block, lastColumn, lastRow, hasOpenCorner, beside }: Surroundings) {
  const right = beside.find(
    (area) =>
      area.column >= columnAfter(block) && area.columns <= 2 && runsAlong(area.row, area.rows, block.row, block.rows),
  );
  const below = beside.find(
    (area) =>
      area.row >= rowAfter(block) &&
      area.rows <= 2 &&
      runsAlong(area.column, area.columns, block.column, block.columns),
  );
  const isBare = [...lastColumn, ...lastRow].every((cell) => typeof cell !== "string" || cell === "");
  const holdsTotals = (line: readonly Content[]): boolean =>
    isHeaded(line, TARGET) || (beside.length === 0 && (isHeaded(line, TOTAL) || (isBare && hasOpenCorner)));
  const [ownColumn, ownRow] = [holdsTotals(lastColumn) && block.columns > 2, holdsTotals(lastRow) && block.rows > 2];
  const table = { ...block, rows: block.rows - Number(ownRow), columns: block.columns - Number(ownColumn) };
  return {
    table,
    rows: ownColumn ? { ...table, column: columnAfter(table), columns: 1 } : right,
    columns: ownRow ? { ...table, row: rowAfter(table), rows: 1 } : below,
  };
}

/** An Excel table's totals row is no part of the list above it. */
function withoutTotalsRow(block: Area, tables: readonly ExcelTable[]): Area {
  const table = tables.find(({ area }) => contains(area, block) && contains(block, area));
  return table ? { ...block, rows: rowAfter(dataOf(table)) - block.row } : block;
}

/**
 * Guesses at the ranges from where the blocks lie, the likeliest first; the reader of tables judges between them.
 * No guess leaves out a block merely because it is unreadable: the user is told what is wrong with it.
 */
export function proposals(around: Surroundings): Ranges[] {
  const { tables = [] } = around;
  const ranges = (kind: Ranges["kind"], table: Area, totals: readonly (Area | undefined)[]): Ranges => ({
    kind,
    table: nameOf(table, tables),
    totals: totals.map((area) => (area ? nameOf(area, tables) : "")),
  });
  const { table, rows, columns } = aligned(around);
  const others = around.beside.filter((area) => area !== rows && area !== columns);
  const asList =
    around.beside.length > 0 ? [ranges("multi-way", withoutTotalsRow(around.block, tables), around.beside)] : [];
  if ((rows && columns) || others.length === 0) return [ranges("two-way", table, [rows, columns]), ...asList];
  if (others.length > (rows || columns ? 1 : 2)) return asList;
  const asTwoWay =
    rows || columns
      ? [[rows ?? others[0], columns ?? others[0]]]
      : [
          [others[0], others[1]],
          [others[1], others[0]],
        ];
  return [...asList, ...asTwoWay.map((totals) => ranges("two-way", table, totals))];
}
