import { roughAmount } from "../amounts";
import { linesWith, usualLines, type Role, type Side } from "../frame/sides";
import { span } from "../range";
import { isNil, mayBeTotal, type Vector } from "./vector";

/** A line of the table, and the row of the vector that holds its total. */
type Pair = readonly [line: number, row: number];

/**
 * Pairs unlabelled totals with a side's lines. Their number shows whether they cover spacers, headings and Total
 * lines. Null if no reading fits, or two fit equally well.
 */
export function pairInOrder(side: Side, vector: Vector): Pair[] | null {
  const data = linesWith(side, "data");
  if (data.length === vector.rows.length && data.length === usualLines(side).length) return zip(data, vector.rows);

  const choices = lineChoices(side);
  const best = (runs: readonly (readonly number[])[], among: readonly number[][]): Pair[] | null | undefined =>
    cheapest(
      side,
      vector,
      runs.flatMap((rows) => among.filter(({ length }) => length === rows.length).map((lines) => zip(lines, rows))),
    );

  const exact = best([vector.rows], choices);
  if (exact && costOf(side, vector, exact) === 0) return kept(side, vector, exact);
  const trimmed =
    exact === undefined ? best(withoutEndZeros(vector, usualLines(side).length), [usualLines(side)]) : undefined;
  if (trimmed === null) return null;
  const [found] = [alongside(side, vector), exact, trimmed]
    .filter((pairs) => pairs !== null && pairs !== undefined)
    .sort((a, b) => costOf(side, vector, a) - costOf(side, vector, b));
  return found ? kept(side, vector, found) : null;
}

const zip = (lines: readonly number[], rows: readonly number[]): Pair[] => lines.map((line, i) => [line, rows[i]]);

/** The sets of lines that totals might be listed for, likeliest first. */
function lineChoices(side: Side): number[][] {
  const { roles } = side;
  const data = linesWith(side, "data");
  const inner = (line: number): boolean => line > data[0] && line < data[data.length - 1];
  const has = (role: Role): number[] => linesWith(side, role);
  const [zeros, bare, blanks, sums] = [has("zeros"), has("bare"), has("blank"), has("sum")];
  const notAfter = (line: number): boolean => line < data[data.length - 1];
  const quiet = [
    [...zeros, ...bare],
    zeros,
    zeros.filter(notAfter),
    zeros.filter(inner),
    [],
    [...zeros, ...bare, ...has("remark")],
  ];
  const beforeSums = blanks.filter((line) => line > data[0] && line < (sums.at(-1) ?? 0));
  const spacers = [
    [],
    blanks.filter(inner),
    beforeSums,
    blanks,
    blanks.filter(notAfter),
    blanks.filter((line) => line > data[0]),
  ];

  const distinct = (sets: number[][]): number[][] => [...new Map(sets.map((set) => [set.join(), set])).values()];
  return distinct(spacers).flatMap((spacer) =>
    distinct(quiet).flatMap((empty) =>
      distinct([[], sums, sums.slice(-1)]).map((summed) => {
        const extra = new Set([...spacer, ...empty, ...summed]);
        return span(0, roles.length).filter((line) => roles[line] === "data" || extra.has(line));
      }),
    ),
  );
}

/** How unlikely a pairing is: totals where there is nothing to scale, or none where there is. */
function costOf({ roles }: Side, vector: Vector, pairs: readonly Pair[]): number {
  const { range, column } = vector;
  const total = pairs.reduce(
    (all, [line, row]) => all + (roles[line] === "data" ? roughAmount(range, row, column) : 0),
    0,
  );
  const cost = ([line, row]: Pair): number => {
    if (roles[line] === "data") return range.isBlank(row, column) ? 4 : 0;
    if (isNil(vector, row)) return 0;
    if (roles[line] === "sum")
      return Math.abs(roughAmount(range, row, column) - total) <= 1e-6 * Math.abs(total) ? 0 : 1;
    return range.kind(row, column) === "free" ? 0 : roles[line] === "zeros" || roles[line] === "bare" ? 1 : 2;
  };
  return pairs.reduce((all, pair) => all + cost(pair), 0);
}

/** Undefined if there is no pairing, and null if the cheapest ones disagree about the data lines. */
function cheapest(side: Side, vector: Vector, pairings: readonly Pair[][]): Pair[] | null | undefined {
  const costs = pairings.map((pairs) => costOf(side, vector, pairs));
  const [first, ...others] = pairings.filter((_, i) => costs[i] === Math.min(...costs));
  const totalsOf = (pairs: readonly Pair[]): string =>
    pairs
      .flatMap(([line, row]) => (side.roles[line] === "data" ? [vector.range.value(row, vector.column)] : []))
      .join();
  return others.some((pairs) => totalsOf(pairs) !== totalsOf(first)) ? null : first;
}

/** Totals selected beside the whole table, titles and all. */
function alongside({ roles }: Side, vector: Vector): Pair[] | null {
  const { range, column } = vector;
  if (range.rows !== roles.length) return null;
  const fits = (role: Role, row: number): boolean =>
    role === "data"
      ? mayBeTotal(range, row, column)
      : !["head", "blank", "remark"].includes(role) || isNil(vector, row);
  const lines = span(0, roles.length).filter((line) => roles[line] !== "head");
  return roles.every(fits) ? zip(lines, lines) : null;
}

/** The runs of `count` totals that leave only zeros out, which may be blanks around the range. */
function withoutEndZeros({ range, column, rows }: Vector, count: number): number[][] {
  const first = rows.findIndex((row) => !range.isEmpty(row, column));
  const end = rows.length - [...rows].reverse().findIndex((row) => !range.isEmpty(row, column));
  const starts = first < 0 ? [0] : span(Math.max(end - count, 0), Math.min(first, rows.length - count) + 1);
  return starts.slice(0, 2).map((start) => rows.slice(start, start + count));
}

/** Without the Total lines, and without the empty lines that have no total either. */
function kept({ roles, levels }: Side, vector: Vector, pairs: readonly Pair[]): Pair[] {
  const { range, column } = vector;
  return pairs.filter(([line, row]) => {
    const role = roles[line];
    if (role === "data" || role === "zeros") return true;
    if (role === "sum" || !mayBeTotal(range, row, column)) return false;
    return !isNil(vector, row) || role === "bare" || (role === "blank" && levels.length === 0);
  });
}
