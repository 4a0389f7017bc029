import type { Block } from "./block";
import { areShares, sumOf } from "./figures";
import type { Candidate } from "./view";

const MOST_ROWS = 500;

/**
 * A list of labels and numbers that has none of the table's labels. It is mostly about something else. But if it has
 * the same grand total as the other totals, its labels are only spelt otherwise, and the user must be told.
 */
export function straysIn(block: Block): Candidate[] {
  if (block.columns !== 2 || block.rows > MOST_ROWS) return [];
  const headed = block.kind(0, 1) === "amount" ? 0 : 1;
  const rows = block.rowsWhere((row) => !/^total/.test(block.key(row, 0)), headed);
  const numbers = rows.map((row) => block.number(row, 1));
  if (rows.length < 2 || numbers.some(Number.isNaN)) return [];
  const figures = { total: sumOf(numbers), areShares: areShares(numbers), arePresent: false };
  const heading = block.text(headed - 1, 1);
  const cells = { block, numbers: block.part(headed, block.rows, 1, 2) };
  return [{ ...cells, ...figures, slots: [JSON.stringify(block.area)], heading, isStray: true, bits: 0 }];
}
