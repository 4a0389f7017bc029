import { picked } from "../../numerics/vectors";
import type { Steps } from "../../support/pace";
import { combinations } from "../../problem/lines";
import { countLabels, keyAt, type Level } from "../levels";
import { span } from "../range";
import { BITS, isLabelledTotal, type Evidence, type Role } from "../reading";
import { hintsAtTotal } from "../vocabulary";
import { agreementOf } from "./chance";
import { findAllSums } from "./overlapping";
import { addSubtotals, hintsAmong, matrixOf, type Found, type Table } from "./subtotals";

/** The most figures of each category that are compared with those of the others. */
const MOST_POSITIONS = 2000;

/** For `Table`: the rows that the user has given a role, and those that are set `apart` and so are no sums. */
export function settledSums(roles: ReadonlyMap<number, Role>, apart?: Found): Table["declared"] {
  const settled = new Map<number, boolean>();
  apart?.forEach((_, row) => settled.set(row, false));
  roles.forEach((role, row) => settled.set(row, role === "sum"));
  return settled;
}

/** The evidence that rows hold sums: from their labels and arithmetic together, then from arithmetic, then from labels. */
export function* findSumLines(table: Table): Steps<Found> {
  const found: Found = new Map();
  const rest = (): Table => (found.size > 0 ? { ...table, rows: table.rows.filter((row) => !found.has(row)) } : table);
  const hints = hintsAmong(table.levels, table.rows);
  const hasHints = hints.some((level) => level.includes(true));
  const isHinted = (row: number): boolean => hasHints && table.levels.some(({ of }, k) => hints[k][of[row]]);

  const stale = table.levels.length > 1 ? addSubtotals(table, hints, found) : [];
  if (table.levels.length > 1) for (const level of table.levels) yield* addCategories(rest(), level, found);
  yield* addLines(rest(), isHinted, found);
  for (const evidence of stale)
    if ((found.get(evidence.line)?.bits ?? 0) < BITS.sure) found.set(evidence.line, evidence);

  addLastTotal(table, found);
  addDeclared(table, found);
  return found.size > 0 ? withPlainMembers(found) : found;
}

/** Puts in the place of each sum among the members its own members. */
export function withPlainMembers(found: Found): Found {
  const leavesOf = (row: number, depth: number): readonly number[] => {
    const within = depth < 20 && found.get(row);
    if (!within || within.bits < BITS.doubt || !within.members) return [row];
    return within.members.flatMap((member) => leavesOf(member, depth + 1));
  };
  const flattened = (evidence: Evidence): Evidence => ({
    ...evidence,
    members: evidence.members?.flatMap((member) => leavesOf(member, 0)),
  });
  return new Map([...found].map(([row, evidence]) => [row, flattened(evidence)]));
}

/** The labels of one level whose rows are the sums of other labels' rows, as those of a country are of its regions'. */
function* addCategories(table: Table, level: Level, found: Found): Steps<void> {
  const { rows, columns, levels } = table;
  const count = level.labels.length;
  if (count < 3 || 2 * count > rows.length + 2 || levels.length > 8 || columns.length === 0) return;
  const own = picked(level.of, rows);
  const others = levels
    .filter((other) => other !== level && !followsFrom(level, other, rows))
    .map(({ of }) => picked(of, rows));
  const { ids, count: width } = combinations(others, rows.length);
  if (count * width > 4 * rows.length) return;
  const rowAt = new Int32Array(count * width).fill(-1);
  for (let i = 0; i < rows.length; i++) {
    if (rowAt[own[i] * width + ids[i]] >= 0) return;
    rowAt[own[i] * width + ids[i]] = rows[i];
  }

  const positions = span(0, Math.min(width * columns.length, MOST_POSITIONS));
  const values = new Float64Array(count * positions.length);
  for (let label = 0; label < count; label++) {
    const figures = values.subarray(label * positions.length, (label + 1) * positions.length);
    copyRows(table, rowAt.subarray(label * width), figures);
  }
  const matrix = { values, positions, lines: span(0, count).map((label) => label * positions.length) };
  const prior = (label: number): number => priorOf(table, level.firstRows[label], hintsAtTotal(level.keys[label]));
  for (const sum of yield* findAllSums(matrix, prior, !table.isList))
    for (let k = 0; k < width && sum.bits >= BITS.doubt && sum.members; k++) {
      const line = rowAt[sum.line * width + k];
      const members = sum.members.map((label) => rowAt[label * width + k]).filter((row) => row >= 0);
      if (line >= 0 && members.length > 0 && table.declared.get(line) !== false)
        found.set(line, { ...sum, line, members });
    }
}

/** Whether the rows that share a label of one level share their label of another, as codes and their names do. */
function followsFrom(level: Level, other: Level, rows: readonly number[]): boolean {
  const firstRows = new Int32Array(level.labels.length).fill(-1);
  for (let i = 0; i < rows.length; i++) {
    const label = level.of[rows[i]];
    if (firstRows[label] < 0) firstRows[label] = rows[i];
    else if (other.of[firstRows[label]] !== other.of[rows[i]]) return false;
  }
  return true;
}

/** Fills `figures` with the numbers of one row after another. The row -1 leaves zeros. */
function copyRows({ range, columns }: Table, rows: Int32Array, figures: Float64Array): void {
  for (let k = 0, p = 0; p < figures.length; k++)
    for (let j = 0; j < columns.length && p < figures.length; j++, p++)
      if (rows[k] >= 0) figures[p] = range.amount(rows[k], columns[j]);
}

function priorOf({ declared }: Table, row: number, isHinted: boolean): number {
  const isSum = declared.get(row);
  return isSum === false ? -Infinity : isHinted || isSum ? BITS.sure : 0;
}

/** Rows that add up other rows, whatever their labels. In a list, such a row has a label that no other row has. */
function* addLines(table: Table, isHinted: (row: number) => boolean, found: Found): Steps<void> {
  const { rows, levels, isList } = table;
  const counts = isList ? levels.map((level) => countLabels(level, rows)) : [];
  const isOdd = (row: number): boolean =>
    levels.some(
      ({ of, keys }, k) => counts[k][of[row]] === 1 && (levels.length === 1 || 2 * keys.length <= rows.length + 2),
    );
  if (isList && !(counts.some((level) => level.includes(1)) && rows.some(isOdd))) return;
  const prior = (i: number): number => {
    const row = rows[i];
    if (isList && !isOdd(row) && !table.declared.get(row)) return -Infinity;
    // A bare block of numbers seldom has sums in it, and a line without a label among lines with labels often is one.
    const unnamed = levels.length === 0 ? -BITS.hint : keyAt(levels[levels.length - 1], row) === "" ? BITS.hint : 0;
    return priorOf(table, row, isHinted(row)) || unnamed;
  };
  for (const sum of yield* findAllSums(matrixOf(table), prior, !isList))
    found.set(rows[sum.line], { ...sum, line: rows[sum.line], members: sum.members?.map((i) => rows[i]) });
}

/** A last row labelled Total is a sum whatever it holds: of all the data, unless it is shown to be that of less. */
function addLastTotal(table: Table, found: Found): void {
  const { last = -1, rows, levels, declared } = table;
  if (rows.length < 2 || !isLabelledTotal(table, last) || declared.get(last) === false) return;
  // In a list, Total beside other labels is an answer, unless those are blanks.
  const isAnswer = (level: Level): boolean => !/^0?$/.test(keyAt(level, last)) && !hintsAtTotal(keyAt(level, last));
  const known = found.get(last);
  if ((table.isList && levels.some(isAnswer)) || known?.because === "overlap") return;

  const isShown = (members: readonly number[]): boolean => {
    const grouped = new Set(
      [...found.values()].flatMap(({ line, bits, members = [] }) => (bits >= BITS.doubt ? [line, ...members] : [])),
    );
    if (rows.every((row) => grouped.has(row)) || known?.because === "label") return true;
    const agreement = agreementOf(matrixOf({ ...table, rows: [last, ...members] }), 0, span(1, members.length + 1));
    return agreement?.misses === 0 && agreement.bits >= BITS.sure + BITS.doubt;
  };
  const members = known?.members && isShown(known.members) ? known.members : undefined;
  found.set(last, { line: last, role: "sum", because: "label", bits: Infinity, members });
}

/** A declared sum that does not add up is taken for that of the rows since the last one, or up to the next. */
function addDeclared({ rows, declared }: Table, found: Found): void {
  const at = declared.size > 0 ? span(0, rows.length).filter((i) => declared.get(rows[i])) : [];
  at.forEach((i, k) => {
    const run = at[0] === 0 ? rows.slice(i + 1, at[k + 1]) : rows.slice((at[k - 1] ?? -1) + 1, i);
    const known = found.get(rows[i]);
    if (known?.because === "overlap") return;
    const members = known ? known.members : at.length > 1 && run.length > 0 ? run : undefined;
    found.set(rows[i], { line: rows[i], role: "sum", because: "option", bits: Infinity, members });
  });
}
