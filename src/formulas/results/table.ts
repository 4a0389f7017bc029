import { arraysOf, type Grid } from "../../cells/grid";
import { errorOf } from "../../messages/errors";
import { MOST_ITEMS } from "../../messages/subjects";
import { giveBack } from "../../support/spare";
import type { Solved } from "../family";

/** The balanced table in the layout of its range. Its memory may be reused once the formula's call has ended. */
export function tableOf(solved: Solved): Grid {
  const { reading, outcome } = solved;
  if (!outcome.values) throw notBalanced(solved);
  const grid = reading.write(outcome.values);
  const held = [outcome.values, ...arraysOf([reading.body.range.grid])];
  giveBack(arraysOf([grid]).filter((array) => !held.includes(array)));
  return reading.onlyColumn === undefined ? grid : columnOf(grid, reading.onlyColumn);
}

export function notBalanced({ reading, outcome }: Solved): Error {
  const { conflict } = outcome.feasibility;
  const places = conflict.slice(0, MOST_ITEMS).flatMap(({ margin, line }) => reading.totals[margin]?.place(line) ?? []);
  return errorOf("#N/A", { ...outcome.message, places });
}

function columnOf({ rows, columns, numbers, codes, words }: Grid, column: number): Grid {
  const at = (_: unknown, row: number): number => row * columns + column;
  const cells = Array.from({ length: rows }, at);
  return {
    rows,
    columns: 1,
    words,
    numbers: Float64Array.from(cells, (cell) => numbers[cell]),
    codes: codes && Int32Array.from(cells, (cell) => codes[cell]),
  };
}

/** Shaped like the table's result: result ÷ original in each non-zero data cell, NaN elsewhere. */
export function ratiosOf({ reading }: Solved, table: Grid): Float64Array {
  const { body, onlyColumn = 0 } = reading;
  const ratios = new Float64Array(table.numbers.length).fill(NaN);
  const original = reading.original ?? reading.problem.values;
  let cell = 0;
  for (const row of body.rows)
    for (const column of body.columns) {
      const index = row * table.columns + column - onlyColumn;
      if (original[cell] !== 0) ratios[index] = table.numbers[index] / original[cell];
      cell++;
    }
  return ratios;
}
