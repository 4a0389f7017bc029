import { toGrid } from "../../cells/convert";
import type { Grid, Value } from "../../cells/grid";

/** Rows as a result. What has no value here shows as "n/a", and what overflows as the largest number. */
export function resultGrid(rows: readonly (readonly (Value | null)[])[]): Grid {
  return toGrid(rows.map((row) => row.map(finite))) as Grid;
}

function finite(cell: Value | null): Value {
  if (cell === null || Number.isNaN(cell)) return "n/a";
  return typeof cell === "number" ? Math.max(-LARGEST, Math.min(cell, LARGEST)) : cell;
}

const LARGEST = 9.99999999999999e307;
