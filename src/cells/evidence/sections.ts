// Tables one below another. Each has a title, which becomes an outer label of its rows.
import type { Value } from "../grid";
import { countLabels, labelAt, levelOf, type Level } from "../levels";
import { span } from "../range";
import { isTotalLabel } from "../vocabulary";
import type { Frame } from "./frame";
import { holdsAmount, tally } from "./tally";

/** Tables that each have the header again. */
export interface Panels {
  /** The rows that repeat a header or hold a title. */
  readonly heads: ReadonlySet<number>;
  /** The column that the titles are in, and the title over each row of the range. */
  readonly titles?: { readonly column: number; readonly over: readonly Value[] };
}

/** How far above or below its header a title is looked for. */
const REACH = 5;

const ONE_TABLE: Panels = { heads: new Set() };

/** The rows that are the same as a header. */
function repeatsOf({ range, top, left, bottom, right }: Frame, header: number): number[] {
  let first = left;
  while (first < right && range.isEmpty(header, first)) first++;
  const repeats: number[] = [];
  const isRepeat = (row: number): boolean =>
    span(first, right).every(
      (column) => range.isEmpty(header, column) || range.value(row, column) === range.value(header, column),
    );
  for (let row = top, label = range.value(header, first); row < bottom && first < right; row++)
    if (range.value(row, first) === label && isRepeat(row)) repeats.push(row);
  // Numbers may equal a header's by chance, but then no table stands between them.
  return repeats.length > 0 && span(top, repeats[0]).some((row) => holdsAmount(range, row, left)) ? repeats : [];
}

export function panelsIn(frame: Frame): Panels {
  const { range, top, left, headerRows } = frame;
  if (headerRows.length === 0) return ONE_TABLE;
  const repeats = span(0, top).map((row) => (headerRows.includes(row) ? repeatsOf(frame, row) : []));
  const last = repeats.findLastIndex(({ length }) => length > 0);
  if (last < 0) return ONE_TABLE;

  const starts = [last, ...repeats[last]];
  const title = titlesOf(frame, starts);
  // Numbers that only happen to equal a header's have a label of their own.
  const isHeader = (row: number): boolean =>
    !holdsAmount(range, row, left) ||
    frame.labelColumns.every((column) => range.value(row, column) === range.value(last, column));
  if (!title) return { heads: new Set(repeats.flat().filter(isHeader)) };
  const [shift, column] = title;
  const over: Value[] = [];
  for (let row = 0, panel = 0; row < range.rows; row++) {
    if (row === starts[panel + 1]) panel++;
    over.push(range.value(starts[panel] + shift, column));
  }
  const isOwnRow = column >= left || frame.labelColumns.at(-1) === column;
  return {
    heads: new Set([...repeats.flat(), ...(isOwnRow ? starts.map((row) => row + shift) : [])]),
    titles: { column, over },
  };
}

/** The place, as rows from its header and a column, at which every table has a title of its own. */
function titlesOf(
  { range, left, right, labelColumns }: Frame,
  starts: readonly number[],
): [number, number] | undefined {
  const isTitle = (row: number, column: number, shift: number): boolean => {
    if (row < 0 || row >= range.rows || range.isEmpty(row, column)) return false;
    if (column < left && column !== labelColumns.at(-1)) return true;
    const { filled, amounts } = tally(range, row, left);
    return column < left
      ? shift === 0 || amounts === 0
      : filled === 1 && labelColumns.every((label) => range.isEmpty(row, label));
  };
  const shifts = [...span(1, REACH).map((up) => -up), ...span(0, starts[1] - starts[0] - 1).slice(0, 50)];
  for (const shift of shifts)
    for (let column = 0; column < right; column++) {
      if (!starts.every((start) => isTitle(start + shift, column, shift))) continue;
      if (new Set(starts.map((start) => range.key(start + shift, column))).size === starts.length)
        return [shift, column];
    }
  return undefined;
}

/**
 * The two levels of a column that holds each group's label, alone or with its subtotal, and next to it the labels of its
 * members, as a pivot table in compact form does. Null unless the members' labels repeat from group to group.
 */
export function compactLevels(level: Level, rows: readonly number[], columns: readonly number[]): Level[] | null {
  const { range, of, keys } = level;
  if (keys.length >= rows.length + Number(keys.includes(""))) return null;
  const counts = countLabels(level, rows);
  const isGrand = (row: number, i: number): boolean =>
    i === rows.length - 1 && isTotalLabel(keys[of[row]]) && counts[of[row]] === 1;
  const lines = rows.filter((row, i) => !isGrand(row, i));
  if (lines.length < 5 || !counts.some((count, label) => count > 1 && keys[label] !== "")) return null;

  const amountsOf = (row: number): number[] => columns.map((column) => range.amount(row, column));
  const isNil = (row: number): boolean => amountsOf(row).every((amount) => amount === 0);
  const all = span(0, range.rows).filter((row) => of[row] >= 0);
  const split = (order: readonly number[]): Level[] | null => {
    if (counts[of[order[0]]] > 1) return null;
    const outer = span(0, range.rows).map((row) => labelAt(level, row));
    const inner = outer.map((): Value => "");
    let groups = 0;
    for (let head = 0, end: number; head < order.length; head = end) {
      const [stated, left, isAlone] = [amountsOf(order[head]), amountsOf(order[head]), isNil(order[head])];
      const isSpent = (): boolean =>
        isAlone ||
        left.every(
          (amount, j) =>
            Math.abs(amount) <= Math.max(0.01 * Math.abs(stated[j]), stated[j] >= 20 ? (end - head) / 2 : 0),
        );
      const opens = (row: number): boolean => counts[of[row]] === 1 && (isAlone ? isNil(row) : isSpent());
      // A grand total has no members of its own.
      const isLone =
        !isAlone && (head + 1 === order.length || (head === 0 && counts[of[order[1]]] === 1 && order.length > 6));
      for (end = head + 1; end < order.length && !isLone && !opens(order[end]); end++) {
        amountsOf(order[end]).forEach((amount, j) => (left[j] -= amount));
        [outer[order[end]], inner[order[end]]] = [labelAt(level, order[head]), labelAt(level, order[end])];
      }
      if (!isLone && !isSpent()) return null;
      if (end > head + 1) groups++;
    }
    const levelFor = (cells: Value[], name: string): Level =>
      levelOf(
        range,
        all,
        level.column,
        name,
        all.map((row) => cells[row]),
      );
    return groups > 1 ? [levelFor(outer, ""), levelFor(inner, "")] : null;
  };
  return split(lines) ?? split([...lines].reverse());
}
