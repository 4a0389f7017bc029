// Totals without labels. Their number shows whether they cover spacers, headings and sums.
import { atOnce } from "../../support/pace";
import type { TotalName } from "../../messages/subjects";
import { readAmounts } from "../amounts";
import { sumBits } from "../evidence/chance";
import { findSums } from "../evidence/sums";
import { span } from "../range";
import { BITS, linesWith, usualLines, type Content, type Evidence, type Side } from "../reading";
import { isYear } from "../vocabulary";
import { unusable, type Totals } from "./match";
import { mayBeTotal, type Vector } from "./vector";

/** A line of the table, and the row of the vector that holds its total. */
type Pair = readonly [line: number, row: number];

export const zip = (lines: readonly number[], rows: readonly number[]): Pair[] =>
  lines.map((line, i) => [line, rows[i]]);

/** Null if no pairing fits, or two fit equally well. */
export function pairInOrder(side: Side, vector: Vector): Pair[] | null {
  const usual = usualLines(side);
  const isPlain = side.evidence.size === 0 && usual.every((line) => side.contents[line] === "numbers");
  if (isPlain && usual.length === vector.rows.length) return zip(usual, vector.rows);

  const choices = lineChoices(side, vector.rows.length);
  const exact = choices.map((lines) => zip(lines, vector.rows));
  const others = exact.length > 0 ? [] : [...withoutEndZeros(vector, usual.length), withoutSums(vector)];
  const pairings = [
    ...exact,
    ...others.filter(({ length }) => length === usual.length).map((rows) => zip(usual, rows)),
  ];
  const costs = pairings.map((pairs) => costOf(side, vector, pairs));
  const least = Math.min(...costs);
  const beside = least > 0 ? alongside(side, vector) : null;
  if (beside && costOf(side, vector, beside) <= least) return kept(side, vector, beside);

  const [first, ...rivals] = pairings.filter((_, i) => costs[i] === least);
  const totalsOf = (pairs: readonly Pair[]): string =>
    pairs.flatMap(([line, row]) => (isPlainData(side, line) ? [vector.range.value(row, vector.column)] : [])).join();
  return !first || rivals.some((pairs) => totalsOf(pairs) !== totalsOf(first)) ? null : kept(side, vector, first);
}

const isPlainData = ({ contents, evidence }: Side, line: number): boolean =>
  contents[line] === "numbers" && !evidence.has(line);

const isNil = ({ range, column }: Vector, row: number): boolean =>
  range.kind(row, column) !== "free" && range.amount(row, column) === 0;

/** The sets of `count` lines that totals might be listed for, likeliest first. */
function lineChoices(side: Side, count: number): number[][] {
  const { contents, evidence } = side;
  const has = (a: Content, b?: Content, c?: Content): number[] =>
    linesWith(contents, a, b, c).filter((line) => !evidence.has(line));
  const [data, zeros, blanks] = [has("numbers"), has("zeros"), has("blank")];
  const [first, last] = [data[0], data[data.length - 1]];
  const within = (lines: number[], from: number, to: number): number[] =>
    lines.filter((line) => line > from && line < to);
  const quiet = [
    has("zeros", "bare"),
    zeros,
    within(zeros, -1, last),
    within(zeros, first, last),
    [],
    has("zeros", "bare", "remark"),
    within(has("zeros", "bare", "remark"), -1, last),
    within(has("zeros", "bare", "remark"), first, last),
  ];
  const all = [...evidence.values()];
  const [start, end] = [
    all.reduce((a, b) => Math.min(a, b.line), first),
    all.reduce((a, b) => Math.max(a, b.line), last),
  ];
  const spacers = [
    [],
    within(blanks, first, last),
    within(blanks, start, end),
    blanks,
    within(blanks, -1, last),
    within(blanks, first, Infinity),
  ];

  const sizeOf = ({ role, members }: Evidence): number => (role === "sum" ? (members?.length ?? Infinity) : 0);
  const largest = all.reduce((most, one) => Math.max(most, sizeOf(one)), 0);
  const listed = [
    () => false,
    () => true,
    ({ role }: Evidence) => role === "sum",
    ({ role }: Evidence) => role !== "sum",
    (one: Evidence) => sizeOf(one) === largest,
    (one: Evidence) => one.role === "sum" && sizeOf(one) < largest,
  ];
  const suspects = [BITS.sure, BITS.doubt, 0].flatMap((bits) =>
    listed.map((isListed) => all.filter((one) => one.bits < bits || isListed(one)).map(({ line }) => line)),
  );
  const distinct = (sets: number[][]): number[][] => [...new Map(sets.map((set) => [set.join(), set])).values()];
  const [byQuiet, bySuspects] = [distinct(quiet), distinct(suspects)];
  return distinct(spacers)
    .flatMap((spacer) => byQuiet.flatMap((empty) => bySuspects.map((suspect) => [data, spacer, empty, suspect])))
    .filter((parts) => parts.reduce((all, { length }) => all + length, 0) === count)
    .map((parts) => parts.flat().sort((a, b) => a - b));
}

/** How unlikely a pairing is: totals where there is nothing to scale, none where there is, and sums that do not add up. */
function costOf(side: Side, vector: Vector, pairs: readonly Pair[]): number {
  const { range, column } = vector;
  const amounts = new Map(pairs.map(([line, row]) => [line, range.amount(row, column)]));
  const isFree = (row: number): boolean => range.kind(row, column) === "free";
  const free = new Set(pairs.flatMap(([line, row]) => (isFree(row) ? [line] : [])));

  const cost = ([line, row]: Pair): number => {
    const [evidence, content] = [side.evidence.get(line), side.contents[line]];
    if (isPlainData(side, line)) return range.isBlank(row, column) ? 4 : 0;
    if (evidence && evidence.bits < BITS.doubt) return 0;
    // Nobody types free beside a gap or a footnote.
    if (isFree(row)) return evidence ? 0 : 0.25;
    if (isNil(vector, row)) return 0;
    if (!evidence) return content === "zeros" || content === "bare" ? 1 : 2;
    if (evidence.role !== "sum") return 1;
    const members = evidence.members ?? usualLines(side);
    if (members.some((member) => free.has(member))) return 0;
    return sumBits(
      range.amount(row, column),
      members.map((member) => amounts.get(member) ?? 0),
    ) === null
      ? 1
      : 0;
  };
  const unlisted = [...side.evidence.values()].filter(({ line, bits }) => bits < BITS.doubt && !amounts.has(line));
  return pairs.reduce((all, pair) => all + cost(pair), unlisted.length / 2);
}

/** Totals selected beside the whole table, titles and all. A year beside the header is their heading. */
function alongside(side: Side, vector: Vector): Pair[] | null {
  const { range, column } = vector;
  const fits = (content: Content, row: number): boolean =>
    isPlainData(side, row)
      ? mayBeTotal(range, row, column)
      : !["head", "blank", "remark"].includes(content) ||
        isNil(vector, row) ||
        (content === "head" && isYear(range.value(row, column)));
  const lines = span(0, range.rows).filter((line) => side.contents[line] !== "head");
  return range.rows === side.contents.length && side.contents.every(fits) ? zip(lines, lines) : null;
}

/** The runs of `count` totals that leave only zeros out, which may be blanks around the range. */
function withoutEndZeros({ range, column, rows }: Vector, count: number): number[][] {
  const first = rows.findIndex((row) => !range.isEmpty(row, column));
  const end = rows.findLastIndex((row) => !range.isEmpty(row, column)) + 1;
  const starts = first < 0 ? [0] : span(Math.max(end - count, 0), Math.min(first, rows.length - count) + 1);
  return starts.slice(0, 2).map((start) => rows.slice(start, start + count));
}

/** The totals without those that add up others, for a table that has no such lines. */
export function withoutSums({ range, column, rows }: Vector): number[] {
  const matrix = { values: range.amounts, lines: rows.map((row) => range.index(row, column)), positions: [0] };
  const addsUp = ({ line, members = [] }: Evidence): boolean =>
    sumBits(
      range.amount(rows[line], column),
      members.map((i) => range.amount(rows[i], column)),
    ) !== null;
  const sums = new Set(
    atOnce(findSums(matrix, () => 0))
      .filter((sum) => sum.bits >= BITS.doubt && addsUp(sum))
      .map(({ line }) => line),
  );
  return rows.filter((_, i) => !sums.has(i));
}

/** Without the empty lines that have no total either. */
function kept(side: Side, vector: Vector, pairs: readonly Pair[]): Pair[] {
  return pairs.filter(([line, row]) => {
    const content = side.contents[line];
    if (isPlainData(side, line)) return true;
    if (!mayBeTotal(vector.range, row, vector.column)) return false;
    // A blank that arrives as 0 is no total for a sum.
    if ((side.evidence.get(line)?.bits ?? 0) >= BITS.doubt) return !vector.range.isEmpty(row, vector.column);
    return !isNil(vector, row) || (content !== "remark" && (content !== "blank" || side.levels.length === 0));
  });
}

/** The totals of some pairs, among `count` lines. */
export function totalsInOrder(
  vector: Vector,
  pairs: readonly Pair[],
  count: number,
  nameOf: (line: number) => TotalName,
  side: Totals["side"] = null,
): Totals {
  const { range, column } = vector;
  const subject = (i: number) => ({ total: nameOf(pairs[i][0]), at: range.positionOf(pairs[i][1], column) });
  const area = { range, rows: pairs.map((pair) => pair[1]), columns: [column] };
  const blank = area.rows.findIndex((row) => range.isBlank(row, column));
  if (blank >= 0) throw unusable(area, blank, subject(blank));
  const totalOf = new Int32Array(count).fill(-1);
  for (let i = 0; i < pairs.length; i++) totalOf[pairs[i][0]] = i;
  return {
    range,
    by: range.isSingle ? "one number" : "order",
    side,
    variables: [],
    totalOf,
    amounts: readAmounts(area, { subject, mayBeFree: true }).slice(),
    lacking: [],
    ignored: [],
    labels: () => [],
    place: (total) => range.place(area.rows[total], column),
    missing: (line) =>
      range.fault("combinationWithoutTotal", { label: nameOf(line).label ?? `${line + 1}`, totals: range.source.name }),
  };
}
