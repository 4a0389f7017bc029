// Totals without labels, in the order of a crosstab's lines: its own last lines, or a line of numbers elsewhere.
import { span } from "../../src/cells/range";
import type { Block } from "./block";
import type { Line } from "./edges";
import { bitsOfPlace, compare, titleOf, unlessPresent, yearIn } from "./evidence";
import { areSerial, isNear, sumOf } from "./figures";
import type { Frame } from "./frame";
import type { Candidate, View } from "./view";
import { senseOf, sideNamedBy } from "./words";

/** The rows of a crosstab, or its columns if the frame is flipped. */
export interface Side {
  readonly slot: "rows" | "columns";
  readonly frame: Frame;
  /** Its lines of numbers, and those of them that are no sums, with their own sums. */
  readonly lines: readonly number[];
  readonly data: readonly number[];
  readonly sums: readonly number[];
}

/** The evidence from a last line's heading, place and size. A line that touches the data needs more than its size. */
export function bitsOfLine({ heading, sense, isApart, isUnlabelled, likeness, members }: Line): number {
  const size = isNear(likeness) ? (isApart || sense ? 3 : Math.min(3, members - 1)) : 0;
  // Typed over the table's own sums, these serve only if there are no other totals.
  if (sense === "total" && !isApart) return 6;
  // Of the targets of several years, the latest are meant.
  const words =
    sense === "target" ? 6 + yearIn(heading) / 10_000 : sense === "total" ? 3 : sense === "present" ? -4 : 0;
  return words + size + (isApart ? 3 : 0) + (isUnlabelled ? 2 : 0);
}

/** The cells of a column beside a side's lines. With blanks for its sum lines, only all its lines show which is which. */
function cellsBeside({ frame: { block }, lines, data }: Side, column: number): Block {
  const ofData = new Set(data);
  const isWanted = (row: number): boolean => ofData.has(row) || block.kind(row, column) !== "blank";
  const wanted = lines.filter(isWanted);
  const hasGaps = lines.some((row) => !isWanted(row) && row > wanted[0] && row < wanted[wanted.length - 1]);
  return hasGaps
    ? block.part(0, block.rows, column, column + 1)
    : block.part(wanted[0], wanted[wanted.length - 1] + 1, column, column + 1);
}

/** A line of the other side, as the totals of this one. `leftOut` are the lines of this side that the table lacks. */
export function ownTotals(view: View, side: Side, line: Line, leftOut: readonly number[]): Candidate {
  const { block } = side.frame;
  const numbers = side.data.map((row) => block.number(row, line.row));
  const figures = compare(view, numbers, side.sums);
  const isFilled = (row: number): boolean => block.kind(row, line.row) !== "blank";
  // Totals are given for each line of data, and for no other.
  const misfits = side.data.filter((row) => !isFilled(row)).length + leftOut.filter(isFilled).length;
  const cells = cellsBeside(side, line.row);
  const arePresent = figures.arePresent || line.isSum;
  const bits = bitsOfLine(line) + (figures.areShares && !line.sense ? 1 : 0);
  return {
    ...figures,
    block: cells,
    numbers: cells,
    slots: [side.slot],
    heading: line.heading,
    total: view.block.isWhole ? sumOf(numbers) : NaN,
    arePresent,
    isOwnLine: true,
    bits: (arePresent && line.sense !== "target" ? 0 : bits) - Math.min(5, misfits * 2.5),
  };
}

/** Whether a block runs along the side of another table, and so is that one's. */
export function isSpokenFor(block: Block, others: readonly Block[]): boolean {
  const runsAlong = (line: Block, table: Block): boolean =>
    line.rows > line.columns && line.top >= table.top && line.top + line.rows <= table.top + table.rows + 1;
  const isTable = (other: Block): boolean => other !== block && other.rows > 2 && other.columns > 2;
  return others.some(
    (other) =>
      isTable(other) &&
      block.distanceTo(other) <= 3 &&
      (runsAlong(block, other) || runsAlong(block.flipped, other.flipped)),
  );
}

/** The columns of a narrow block that have a number for each line of a side, and no labels. */
export function totalsElsewhere(view: View, side: Side, block: Block): Candidate[] {
  const rows = block.rowsWhere((row) => block.count("amount", row) > 0);
  const isNumbered = block.columns > 1 && areSerial(rows.map((row) => block.number(row, 0)).sort((a, b) => a - b));
  const isLabelled = isNumbered || rows.filter((row) => block.count("text", row) > 0).length > 1;
  if (block.columns > 3 || isLabelled || ![side.data.length, side.lines.length].includes(rows.length)) return [];
  const lines = rows.length === side.data.length ? side.data : side.lines;
  const kept = rows.filter((_, k) => side.data.includes(lines[k]));
  const own = side.frame.block;
  const isInLine =
    block.excerpt === own.excerpt && block.isFlipped === own.isFlipped && block.top + rows[0] === own.top + lines[0];
  return span(0, block.columns).flatMap((column) => {
    if (!rows.every((row) => block.kind(row, column) === "amount")) return [];
    const cells = block.part(rows[0], rows[rows.length - 1] + 1, column, column + 1);
    const numbers = kept.map((row) => block.number(row, column));
    const heading = block.text(rows[0] - 1, column) || block.text(rows[0], column - 1).replace(/^[\d.-]+$/, "");
    const title = titleOf(block, cells);
    const named = sideNamedBy(`${heading} ${title}`);
    const isRows = side.slot === "rows";
    const way = named >= 0 ? (named === Number(!isRows) ? 1.5 : -3) : block.isFlipped === isRows ? 0 : 0.5;
    const figures = compare(view, numbers, side.sums);
    const place = bitsOfPlace(view, cells, heading, senseOf(heading) ? "" : title);
    const bits = unlessPresent(place + figures.bits + way + (isInLine ? 2 : -0.75), figures, `${heading} ${title}`);
    const total = view.block.isWhole ? sumOf(numbers) : NaN;
    return { ...figures, block: cells, numbers: cells, slots: [side.slot], heading, total, bits };
  });
}
