// The last lines of a crosstab, which may be data, its own sums, its targets, or workings such as differences.
import { span } from "../../src/cells/range";
import { keyOf } from "../../src/cells/text";
import { hintsAtTotal, isRemark, namesMeasure } from "../../src/cells/vocabulary";
import { addUp, areShares, isNear, type Likeness, likenessOf, sumOf } from "./figures";
import { flip, type Frame, labelsOf, numericRows } from "./frame";
import { isPlain, type Sense, senseOf } from "./words";

/** A row of numbers, as it compares with the rows of data above it. */
export interface Line {
  readonly row: number;
  readonly heading: string;
  /** What the heading says, if the numbers allow it. */
  readonly sense: Sense | null;
  readonly numbers: readonly number[];
  /** Whether it adds up the rows above it: all of them, or those since the last subtotal. */
  readonly isSum: boolean;
  /** Whether the table would scale it, and whether its heading says nothing against that. */
  readonly isAmount: boolean;
  readonly isData: boolean;
  /** How many rows of data are above it, and how it compares with their sums. */
  readonly members: number;
  readonly likeness: Likeness;
  /** Whether it stands in a short group of its own, after a blank row. */
  readonly isApart: boolean;
  readonly isUnlabelled: boolean;
}

/** One way to end a side: the rows that the table keeps, the line that holds its totals, and the evidence for the rest. */
export interface Ending {
  readonly end: number;
  readonly totals: Line | null;
  readonly bits: number;
}

/** How many last lines may be something other than data. */
const TAIL = 6;
/** The evidence that it takes to leave a line out of the table. */
const TO_LEAVE_OUT = 4;

/** A shop called Target is as large as the other shops, and "Target audience" is a label like any other. */
function senseOfLine(heading: string, numbers: number[], isPeer: boolean, isApart: boolean): Sense | null {
  const sense = senseOf(heading) ?? (namesMeasure(keyOf(heading)) ? "measure" : null);
  if (sense === "amount") return null;
  if (isApart || sense === null) return sense;
  if (sense === "total") return isPlain(heading) ? sense : null;
  if (sense === "measure") return isPeer ? null : sense;
  return isPeer && !areShares(numbers) ? null : sense;
}

/** Percentages and the like stand among the data, but add to nothing. */
const isMeasure = (frame: Frame, row: number): boolean => labelsOf(frame, row).map(keyOf).some(namesMeasure);

/** Whether the first row is headed as targets, and is larger than any row of data, or holds shares. */
function leadsWithTargets(frame: Frame, rows: readonly number[], columns: readonly number[]): boolean {
  const heading = labelsOf(frame, rows[0]).join(" ");
  if (rows.length < 3 || senseOf(heading) !== "target" || !isPlain(heading)) return false;
  const [first, ...rest] = rows.map((row) => sumOf(columns.map((column) => frame.block.number(row, column))));
  return first > 0.6 * sumOf(rest) || first <= 100;
}

/** The rows of numbers of a frame. They are compared under `columns`, which should leave out other totals. */
export function linesOf(frame: Frame, columns: readonly number[]): Line[] {
  const { block, labels } = frame;
  const rows = numericRows(frame);
  const gaps = rows.map((row, k) => k > 0 && span(rows[k - 1], row).some((between) => block.filled(between) === 0));
  const firstGap = gaps.indexOf(true);
  const [all, group] = [columns.map(() => 0), columns.map(() => 0)];
  let [members, inGroup] = [0, 0];
  return rows.map((row, k): Line => {
    const numbers = columns.map((column) => block.number(row, column));
    const heading = labelsOf(frame, row).join(" ") || headingAbove(frame, row);
    const isTail = k >= rows.length - TAIL;
    const likeness = isTail ? likenessOf(numbers, all) : { ratio: NaN, steady: 0 };
    const isCalledSum = hintsAtTotal(keyOf(heading));
    const least = isCalledSum ? 1 : 2;
    const isSum =
      (members >= least && addUp(numbers, all, members)) || (inGroup >= least && addUp(numbers, group, inGroup));
    // Where blank rows part the data into groups, only a last row by itself stands apart.
    const isApart =
      isTail && firstGap > 0 && (firstGap >= rows.length - TAIL ? k >= firstGap : gaps.slice(k).every(Boolean));
    const isPeer = members > 2 && likeness.ratio < 0.5 && likeness.ratio * members > 0.1;
    const isLeading = k === 0 && leadsWithTargets(frame, rows, columns);
    const sense = isLeading ? "target" : isTail && k > 0 ? senseOfLine(heading, numbers, isPeer, isApart) : null;
    const isAmount = !isLeading && !isSum && !isCalledSum && !isMeasure(frame, row);
    const isData = isAmount && sense === null;
    const isUnlabelled = labels > 0 && heading === "";
    const line = { row, heading, sense, numbers, isSum, isAmount, isData, members, likeness, isApart, isUnlabelled };
    if (isData) numbers.forEach((number, j) => ((all[j] += number || 0), (group[j] += number || 0)));
    else group.fill(0);
    [members, inGroup] = isData ? [members + 1, inGroup + 1] : [members, 0];
    return line;
  });
}

/** The heading of a row that has no label: a lone text above it, or one just outside a table of bare numbers. */
function headingAbove({ block, heads, labels }: Frame, row: number): string {
  if (labels === 0 && block.kind(row, -1) === "text") return block.text(row, -1);
  if (row <= heads || block.filled(row - 1) !== 1 || block.count("text", row - 1) !== 1) return "";
  return block.text(row - 1, span(0, block.columns).find((column) => block.kind(row - 1, column) === "text") ?? 0);
}

/** The columns that are data for certain, under which the rows can be compared. */
export function safeColumns(frame: Frame): number[] {
  const other = flip(frame);
  const senseAt = (row: number): Sense | null => senseOf(labelsOf(other, row).join(" "));
  const isData = (row: number, k: number, rows: number[]): boolean =>
    (k === 0 && senseAt(row) !== "target") ||
    k === 1 ||
    (k > 0 && k < rows.length - TAIL) ||
    (k < rows.length - 1 && senseAt(row) === null);
  return numericRows(other).filter(isData);
}

/** Whether a line is the difference, the ratio or the growth between two others. */
function isWorkedOut({ numbers }: Line, earlier: readonly Line[]): boolean {
  const isBetween = (a: Line, b: Line): boolean =>
    [(x: number, y: number) => x - y, (x: number, y: number) => x / y, (x: number, y: number) => x / y - 1].some(
      (work) => numbers.every((number, k) => Math.abs(number - work(a.numbers[k], b.numbers[k])) < 1e-6),
    );
  return earlier.some((a) => earlier.some((b) => a !== b && (!a.isData || !b.isData) && isBetween(a, b)));
}

/** The evidence that a line is no part of the table. */
function oddness(line: Line, earlier: readonly Line[], isColumn: boolean): number {
  const { sense, isSum, isApart, isUnlabelled, likeness, members } = line;
  const followsTotals = earlier.some((other) => other.isSum || other.sense === "target" || other.sense === "total");
  if (isWorkedOut(line, earlier)) return 10;
  if (sense === "target") return TO_LEAVE_OUT + 0.5;
  // The table keeps its own sums, so that the result has the new ones.
  if (isSum || sense === "total") return isApart && isUnlabelled ? 5 : 3.5;
  const size = likeness.ratio * members;
  const isOutsize = members > 2 && (isNear(likeness) || size > 30 || size < 1 / 100);
  const apart = isApart ? (isColumn ? 3.5 : 2) : 0;
  return (sense ? 5 : 0) + apart + (isUnlabelled ? 3 : 0) + (followsTotals ? 1.5 : 0) + (isOutsize ? 2.25 : 0);
}

/** After its last numbers a table keeps labels with blank cells, which may be lines of zeros, but no footnotes. */
function endAfter(frame: Frame, last: Line, limit: number): number {
  const isBareLabel = (row: number): boolean => {
    const label = labelsOf(frame, row).join(" ");
    const isShort = label !== "" && label.split(" ").length < 4;
    return isShort && !isRemark(keyOf(label)) && !senseOf(label) && frame.block.filled(row, frame.labels) === 0;
  };
  let end = last.row + 1;
  while (last.isData && end < limit && isBareLabel(end)) end++;
  return end;
}

/** The ways in which the rows of a frame may end: with no totals among them, or with each line that could hold them. */
export function endingsOf(frame: Frame, lines: readonly Line[], limit: number): Ending[] {
  const first = Math.max(Math.min(2, lines.length), lines.length - TAIL);
  const gains = lines.map((line, k) =>
    k < first || line.row >= limit
      ? 0
      : oddness(line, lines.slice(Math.max(0, k - TAIL), k), frame.block.isFlipped) - TO_LEAVE_OUT,
  );
  const ending = (cut: number, totals: number): Ending => ({
    end: endAfter(frame, lines[cut - 1], Math.min(limit, lines[cut]?.row ?? limit)),
    totals: lines[totals] ?? (lines[0].sense === "target" ? lines[0] : null),
    bits: sumOf(gains.slice(cut)) - (gains[totals] ?? 0),
  });
  const mayBeTotals = ({ sense }: Line): boolean => sense !== "measure";
  return [-1, ...span(first, lines.length).filter((k) => mayBeTotals(lines[k]))].flatMap((totals) => {
    const cuts = span(first, (totals < 0 ? lines.length : totals) + 1)
      .filter((cut) => lines[cut - 1].row < limit)
      .map((cut) => ending(cut, totals));
    const best = Math.max(...cuts.map(({ bits }) => bits));
    // The other side's totals may yet show a close call to be wrong.
    return cuts.filter(({ bits }) => bits > Math.max(best - 3, -5)).reverse();
  });
}
