// How far a crosstab reaches: over its spacer lines, and as far as the lines of totals that line up with it.
import { span } from "../../src/cells/range";
import type { Block } from "./block";
import { flip, type Frame, frameOf, numericRows, startsAnother } from "./frame";
import { regionAt } from "./regions";

/** The most blank lines within a table, or between it and the totals that line up with it. */
const WIDEST_GAP = 3;
const MOST_PARTS = 200;
const MOST_BEYOND = 4;

/** Of tables that touch one above another, the rows of the one that has this row. */
function panelAt(frame: Frame, row: number): Block {
  const { block, heads, labels } = frame;
  const headers = block.rowsWhere((k) => startsAnother(frame, k) && !startsAnother(frame, k - 1), heads + 1);
  // A title belongs to the table under it.
  const starts = headers.map((header) => {
    while (block.filled(header - 1) > 0 && block.count("amount", header - 1, labels) === 0) header--;
    return header;
  });
  return block.part(
    starts.filter((start) => start <= row).at(-1) ?? 0,
    starts.find((start) => start > row) ?? block.rows,
  );
}

/** The next rows that hold anything under a block, or above it; null if there are none within reach. */
function nextRows(block: Block, from: number, step: 1 | -1): [nearest: number, furthest: number] | null {
  const nearest = span(0, WIDEST_GAP + 1)
    .map((gap) => from + step * gap)
    .find((row) => block.filled(row) > 0);
  if (nearest === undefined) return null;
  let furthest = nearest;
  while (block.filled(furthest + step) > 0) furthest += step;
  return [nearest, furthest];
}

/** Whether rows have numbers under most of a table's, and are no part of something wider. */
function linesUp(frame: Frame, rows: readonly number[]): boolean {
  const { block, labels } = frame;
  const columns = numericRows(flip(frame));
  const covered = columns.filter((column) => rows.some((row) => block.kind(row, column) === "amount"));
  const juts = (row: number): boolean =>
    [-1, block.columns, block.columns + 1].filter((column) => block.kind(row, column) === "amount").length > 1 ||
    (block.kind(row, -1) === "amount" && block.kind(row, 0) === "amount" && labels > 0);
  return covered.length > 1 && covered.length >= columns.length / 2 && !rows.some(juts);
}

/** The frame with the rows under it that have no header of their own. Notes and headings between are passed over. */
function grownDown(frame: Frame): Frame {
  const { block, labels } = frame;
  let end = block.rows;
  for (let [from, parts, notes] = [end, 0, 0]; parts < MOST_PARTS && notes < 3; parts++) {
    const next = nextRows(block, from, 1);
    if (!next) break;
    const rows = span(next[0], next[1] + 1);
    const header = rows.findIndex((row) => startsAnother(frame, row));
    const numeric = rows.slice(0, header < 0 ? undefined : header).filter((row) => block.count("amount", row, labels));
    if (numeric.length > 0 && !linesUp(frame, numeric)) break;
    if (numeric.length > 0) end = numeric[numeric.length - 1] + 1;
    if (header >= 0) break;
    [from, notes] = [next[1] + 1, numeric.length > 0 ? 0 : notes + 1];
  }
  return { ...frame, block: block.part(0, end) };
}

/** The region above one that has no header, if that lines up with it: its header, or more of its table. */
function regionAbove(frame: Frame): Block | null {
  const { block, labels } = frame;
  for (let [from, notes] = [-1, 0]; notes < 2; notes++) {
    const next = nextRows(block, from, -1);
    if (!next) return null;
    const row = span(next[1], next[0] + 1).find((k) => block.filled(k, labels) > (block.columns - labels) / 2);
    const column = row === undefined ? -1 : span(labels, block.columns).find((k) => block.kind(row, k) !== "blank");
    if (row !== undefined && column !== undefined) {
      const { top, left } = block.part(row, row + 1, column, column + 1).upright;
      const region = regionAt(block.excerpt, top, left);
      const { left: start, columns } = block.isFlipped ? region.flipped : region;
      const endsAlike = Math.abs(start + columns - block.left - block.columns) <= 2;
      return endsAlike && Math.abs(start - block.left) <= 3 ? region : null;
    }
    from = next[1] - 1;
  }
  return null;
}

/** The selected region with those above it and to its left, as far as its header and its labels. */
function withLabels(region: Block): Block {
  let block = region;
  for (let parts = 0; parts < MOST_PARTS; parts++) {
    const frame = frameOf(block);
    const before = [flip(frame), frame].map((side) => (side.heads === 0 ? regionAbove(side) : null)).find(Boolean);
    if (!before) break;
    block = block.joined(before);
  }
  return block;
}

/** The crosstab that a cell belongs to, with any lines of totals to its right and under it. */
export function extentAt(cell: Block, region = regionAt(cell.excerpt, cell.top, cell.left)): Frame {
  const whole = frameOf(withLabels(region));
  const band = frameOf(panelAt(whole, cell.top - whole.block.top));
  const panel = panelAt(flip(band), cell.left - band.block.left).flipped;
  // A column of notes at the right points at the table beside it.
  const frame = numericRows(frameOf(panel)).length > 0 ? frameOf(panel) : band;
  return grownDown(flip(grownDown(flip(grownDown(frame)))));
}

/** A crosstab whose extent the user has given, with the few lines beyond it that could be its totals. */
export function extentOf(table: Block): Frame {
  const grown = (frame: Frame): Frame => {
    const longer = grownDown(frame);
    return numericRows(longer).length - numericRows(frame).length > MOST_BEYOND ? frame : longer;
  };
  return flip(grown(flip(grown(frameOf(table)))));
}
