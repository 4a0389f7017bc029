import {
  type Area,
  cellCount,
  cellOf,
  columnAfter,
  contains,
  overlap,
  rowAfter,
  SHEET_COLUMNS,
  SHEET_ROWS,
} from "../model/area";
import type { Surroundings } from "../model/proposals";
import { batch, rangeAt } from "./batch";
import { loadArea } from "./ranges";
import { readValues } from "./read";
import { tablesOn } from "./tables";

/** How many lines beyond a block, and how far along it, a neighbour is looked for. */
const REACH = 4;
const ALONG = 200;
const MOST_BLOCKS = 33;

/** The cells around a filled one, as far as the nearest blank rows and columns. */
const blockAround = (cell: Area): Promise<Area> =>
  batch(async (context) => (await loadArea(context, rangeAt(context, cell).getSurroundingRegion())) ?? cell);

async function filledCells(area: Area): Promise<Area[]> {
  const values = await readValues(area);
  return values.flatMap((line, row) => line.flatMap((value, k) => (value === "" ? [] : cellOf(area, row, k))));
}

/** The block that a cell is in or touches. Around a blank cell Excel would join the blocks on either side of it. */
export async function blockAt(cell: Area): Promise<Area | null> {
  const [row, column] = [cell.row, cell.column].map((line) => Math.max(0, line - 1));
  const rows = Math.min(cell.row + 2, SHEET_ROWS) - row;
  const columns = Math.min(cell.column + 2, SHEET_COLUMNS) - column;
  const filled = await filledCells({ sheet: cell.sheet, row, column, rows, columns });
  const start = filled.find((near) => near.row === cell.row && near.column === cell.column) ?? filled[0];
  return start ? blockAround(start) : null;
}

function stripsBeside(block: Area): Area[] {
  const right = { ...block, column: columnAfter(block), columns: REACH, rows: Math.min(block.rows, ALONG) };
  const below = { ...block, row: rowAfter(block), rows: REACH, columns: Math.min(block.columns, ALONG) };
  return [right, below].filter((strip) => rowAfter(strip) <= SHEET_ROWS && columnAfter(strip) <= SHEET_COLUMNS);
}

/** The blocks to the right of and below a table, and those beyond them in turn, nearest first. */
async function blocksBeside(table: Area): Promise<Area[]> {
  const blocks = [table];
  for (const block of blocks)
    for (const strip of stripsBeside(block))
      for (const cell of await filledCells(strip))
        if (blocks.length < MOST_BLOCKS && !blocks.some((known) => overlap(known, cell)))
          blocks.push(await blockAround(cell));
  return blocks.slice(1);
}

/** How many lines of a block are looked at for a heading, or for any number. */
const GLANCE = 4;

const glanceAt = async (area: Area, rows: number, columns: number): Promise<Surroundings["lastRow"]> =>
  (await readValues({ ...area, rows: Math.min(area.rows, rows), columns: Math.min(area.columns, columns) })).flat();

/** What `proposals` goes by. Blocks without numbers, such as notes, are left out. */
export async function surroundingsOf(found: Area): Promise<Surroundings> {
  const tables = await tablesOn(found.sheet);
  // A title that touches an Excel table from above is no part of it.
  const isUnderTitle = (area: Area): boolean =>
    contains(found, area) &&
    area.columns === found.columns &&
    rowAfter(area) === rowAfter(found) &&
    area.row <= found.row + 1;
  const block = tables.map(({ area }) => area).find(isUnderTitle) ?? found;
  const beside: Area[] = [];
  for (const area of await blocksBeside(block)) {
    const cells = cellCount(area) > 1 ? await glanceAt(area, 10 * GLANCE, 10 * GLANCE) : [];
    if (cells.some((cell) => typeof cell === "number" || /^[\d\s.,%]+$/.test(String(cell).trim()))) beside.push(area);
  }
  const corner = await glanceAt({ ...cellOf(block, block.rows - 2, block.columns - 2), rows: 2, columns: 2 }, 2, 2);
  return {
    block,
    beside,
    tables,
    lastColumn: await glanceAt({ ...block, column: block.column + block.columns - 1, columns: 1 }, GLANCE, 1),
    lastRow: await glanceAt({ ...block, row: block.row + block.rows - 1, rows: 1 }, 1, GLANCE),
    hasOpenCorner: corner[3] === "" && corner[1] !== "" && corner[2] !== "",
  };
}
