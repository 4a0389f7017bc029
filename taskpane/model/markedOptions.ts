// Marks as the options of a formula: a value for the engine, and an expression that a live formula can hold.
import { toGrid } from "../../src/cells/convert";
import type { Grid, Value } from "../../src/cells/grid";
import { positionsOf } from "../../src/cells/positions";
import { KNOWN_ZERO } from "../../src/cells/vocabulary";
import { fullAddress, localAddress, parseAddress } from "./address";
import { type Area, cellOf, intersection, SHEET_COLUMNS } from "./area";
import { byRow } from "./cells";
import { Refusal } from "./fault";
import { markLabel } from "./fields";
import type { Mark } from "./form";
import { quoted } from "./formula";
import { isCellOption, isLineOption, markName, strayMark } from "./marks";
import { typedNumber } from "./numbers";
import type { Option } from "./run";

/** The table's cells, and how a formula refers to them. */
interface Table {
  readonly area: Area;
  readonly reference: string;
}

/** A mark with its part of the table. */
interface Placed extends Mark {
  readonly part: Area;
  readonly isWholeRows: boolean;
}

function placed(mark: Mark, table: Area): Placed {
  const area = parseAddress(mark.cells);
  const part = area && intersection(area, table);
  if (part) return { ...mark, part, isWholeRows: area.columns === SHEET_COLUMNS };
  const why = area ? `${fullAddress(area)} lies outside the table` : "its cells have been deleted";
  throw strayMark(mark, `${markLabel(mark)}: ${why}.`);
}

const absolute = (area: Area, row = 0, column = 0): string => fullAddress(cellOf(area, row, column), "$");

/** Positions are worked out from references, so that in a live formula they follow inserted lines. */
function linesOption(marks: readonly Mark[], { area }: Table): Pick<Option, "source" | "built"> {
  const labels = marks.filter(({ cells }) => !cells).map(({ value }) => value);
  const lines = marks.filter(({ cells }) => cells).map((mark) => placed(mark, area));
  const rows = lines.filter(({ isWholeRows }) => isWholeRows).map(({ part }) => part.row - area.row);
  const columns = lines.filter(({ isWholeRows }) => !isWholeRows).map(({ part }) => part.column - area.column);
  const texts = [...labels, positionsOf([rows, columns].map((some) => some.sort((a, b) => a - b)))].filter(Boolean);
  const positions = lines.map(({ part, isWholeRows }, k) => {
    const side = isWholeRows ? "row" : "column";
    const count = `${side.toUpperCase()}S(${absolute(area)}:${localAddress(cellOf(part, 0, 0), "$")})`;
    return `"${k > 0 ? "; " : ""}${side} "&${count}`;
  });
  const formula = texts.length > 1 ? null : labels.length > 0 ? quoted(labels[0]) : positions.join("&");
  return { source: texts.join("; "), built: { grid: toGrid(texts.map((text) => [text])) as Grid, formula } };
}

function valueOf(mark: Placed, decimalMark: string): number {
  const value = mark.option === "known" ? typedNumber(mark.value, decimalMark) : 1;
  if (value !== null) return value;
  const cell = markName(mark.cells);
  throw new Refusal(
    mark.value.trim() ? `The value of ${cell} must be a number, not “${mark.value}”.` : `Type the value of ${cell}.`,
  );
}

/** An array shaped like the table, or like one of a list's columns, that is 1 in a mark's cells and 0 elsewhere. */
function maskOf({ part, isWholeRows }: Placed, { reference }: Table): string {
  const [first, last] = [absolute(part), absolute(part, part.rows - 1, part.columns - 1)];
  const along = (side: string, count: number): string =>
    count === 1
      ? `(${side}(${reference})=${side}(${first}))`
      : `(${side}(${reference})>=${side}(${first}))*(${side}(${reference})<=${side}(${last}))`;
  return isWholeRows ? along("ROW", part.rows) : `${along("ROW", part.rows)}*${along("COLUMN", part.columns)}`;
}

function cellsOption(marks: readonly Mark[], table: Table, decimalMark: string): Pick<Option, "source" | "built"> {
  const { area } = table;
  const cells = marks.map((mark) => placed(mark, area));
  const values = cells.map((mark) => valueOf(mark, decimalMark));
  const width = cells.every(({ isWholeRows }) => isWholeRows) ? 1 : area.columns;
  const overlay = byRow<Value>(area.rows, width, () => "");
  cells.forEach(({ part }, k) => {
    const left = part.column - area.column;
    for (let row = part.row - area.row, end = row + part.rows; row < end; row++)
      overlay[row].fill(values[k] || KNOWN_ZERO, left, left + part.columns);
  });
  const isKnown = marks[0].option === "known";
  const terms = cells.map((mark, k) => `${maskOf(mark, table)}*${String(values[k]).toUpperCase()}`);
  // Kept blocks may overlap, and a 2 would look like a value. A 0 would be taken for a cell that is not known.
  const formula = !isKnown ? `SIGN(${terms.join("+")})` : values.includes(0) ? null : terms.join("+");
  const listed = cells.map(({ cells: address, value }) => (isKnown ? `${address} = ${value}` : address));
  return { source: listed.join("; "), built: { grid: toGrid(overlay) as Grid, formula } };
}

/** One option for each kind of mark. */
export function markedOptions(marks: readonly Mark[], table: Table, decimalMark: string): Option[] {
  return [...new Set(marks.map(({ option }) => option))].map((name) => {
    const own = marks.filter(({ option }) => option === name);
    if (!isLineOption(name) && !isCellOption(name))
      throw strayMark(own[0], `This Table Balancer cannot apply “${name}” to cells. Update the add-in.`);
    const value = isLineOption(name) ? linesOption(own, table) : cellsOption(own, table, decimalMark);
    return { name, label: markLabel(own[0]), ...value };
  });
}
