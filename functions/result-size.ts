import { toRows } from "../src/cells/convert";
import type { Grid, Value } from "../src/cells/grid";
import { unreadable } from "../src/messages/errors";

/** Excel drops a result over 5 MB without a word, and the cell stays #BUSY!. This leaves room for the envelope. */
export const MAX_FORMULA_BYTES = 4_900_000;

/** The rows of a result, if a formula can carry them. They travel as JSON. */
export function rowsForExcel(result: Grid): Value[][] {
  const cells = result.rows * result.columns;
  // Every cell takes at least a character and a comma.
  const rows = 2 * cells <= MAX_FORMULA_BYTES ? toRows(result) : null;
  if (rows && fits(rows)) return rows;
  throw unreadable("resultTooLarge", { cells });
}

/** A quick upper bound on the length of the rows as JSON. */
function mostBytes(rows: Value[][]): number {
  const LONGEST_NUMBER = 25;
  const LONGEST_CHARACTER = 6;
  let most = 2;
  for (const row of rows) {
    most += 2;
    for (const value of row)
      most += 1 + (typeof value === "string" ? 2 + LONGEST_CHARACTER * value.length : LONGEST_NUMBER);
  }
  return most;
}

/** The most that rows from `rowsForExcel` take to send. */
export const bytesToSend = (rows: Value[][]): number => Math.min(mostBytes(rows), MAX_FORMULA_BYTES);

/** Printing the numbers takes longer than balancing them, so it is done only when the bound does not settle it. */
const fits = (rows: Value[][]): boolean =>
  mostBytes(rows) <= MAX_FORMULA_BYTES || new TextEncoder().encode(JSON.stringify(rows)).length <= MAX_FORMULA_BYTES;
