import { type Area, cellOf, columnAfter, overlap, rowAfter, SHEET_COLUMNS, SHEET_ROWS } from "../model/area";
import { batch, rangeAt } from "./batch";
import { loadArea } from "./ranges";
import { readValues } from "./read";

/** How many lines beyond a block, and how far along it, a neighbour is looked for. */
const REACH = 4;
const ALONG = 200;
const MOST_BLOCKS = 33;

/** The cells around one, as far as the nearest blank rows and columns. */
export const blockAround = (cell: Area): Promise<Area> =>
  batch(async (context) => (await loadArea(context, rangeAt(context, cell).getSurroundingRegion())) ?? cell);

function stripsBeside(block: Area): Area[] {
  const right = { ...block, column: columnAfter(block), columns: REACH, rows: Math.min(block.rows, ALONG) };
  const below = { ...block, row: rowAfter(block), rows: REACH, columns: Math.min(block.columns, ALONG) };
  return [right, below].filter((strip) => rowAfter(strip) <= SHEET_ROWS && columnAfter(strip) <= SHEET_COLUMNS);
}

/** The blocks to the right of and below a table, and those beyond them in turn, nearest first. */
export async function blocksBeside(table: Area): Promise<Area[]> {
  const blocks = [table];
  for (const block of blocks)
    for (const strip of stripsBeside(block)) {
      const values = await readValues(strip);
      const filled = values.flatMap((line, row) =>
        line.flatMap((value, k) => (value === "" ? [] : cellOf(strip, row, k))),
      );
      for (const cell of filled)
        if (blocks.length < MOST_BLOCKS && !blocks.some((known) => overlap(known, cell)))
          blocks.push(await blockAround(cell));
    }
  return blocks.slice(1);
}
