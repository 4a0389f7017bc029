import { roughAmount } from "../amounts";
import type { SumLine } from "../body";
import type { Level } from "../levels";
import { span, type Range } from "../range";
import { groupOfSubtotal, hintsAtTotal, isTotalLabel } from "../vocabulary";

/** Labelled rows, and the columns in which they hold numbers. */
export interface Labelled {
  readonly range: Range;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly levels: readonly Level[];
  /** In a list a blank is a missing answer and Total may be an answer, so only a lone last row need not add up. */
  readonly isList?: boolean;
}

/** The key that a line's members share at each level; null where they may have any. */
type Pattern = readonly (string | null)[];

/**
 * The rows that hold sums: a last one labelled Total, a pivot table's subtotals, and any other whose label hints at a
 * total and whose cells add up.
 */
export function findSumLines(table: Labelled, last = table.rows.length - 1): SumLine[] {
  const { rows, levels } = table;
  const hints = levels.map(({ keys }, k) =>
    keys.map((key) => hintsAtTotal(key) || (key === "" && k > 0 && !table.isList)),
  );
  if (rows.length < 2 || !hints.some((level) => level.includes(true))) return [];

  let suspects = span(0, rows.length).filter((line) => levels.some(({ of }, k) => hints[k][of[line]]));
  // A suspect that proves to be data changes what the others must add up to; the last is judged after the rest.
  for (let round = 0; ; round++) {
    const found = judge(table, suspects, last);
    const marks = (line: number): string => levels.map(({ of }, k) => (hints[k][of[line]] ? of[line] : "")).join();
    const failed = new Set(table.isList ? suspects.filter((line, i) => !found[i] && line !== last).map(marks) : []);
    const kept = suspects.filter((line, i) => (found[i] || (round === 0 && line === last)) && !failed.has(marks(line)));
    if (round > 0 && (kept.length === suspects.length || round > 4))
      return suspects.flatMap((line, i) =>
        found[i] ? [{ index: rows[line], members: found[i].map((member) => rows[member]) }] : [],
      );
    suspects = kept;
  }
}

/** The members of each suspect, or null if it is data. */
function judge(table: Labelled, suspects: readonly number[], last: number): (number[] | null)[] {
  const isSuspect = new Set(suspects);
  const data = span(0, table.rows.length).filter((line) => !isSuspect.has(line));
  const membersOf = grouping(table, data);
  return suspects.map((line, i) => {
    const typed = table.levels.map(({ keys, of }) => keys[of[line]]);
    const zerosAreBlank =
      table.range.zeroMayBeBlank && typed.includes("0") && !addsUp(table, line, membersOf(patternOf(table, typed)));
    const opening = typed.findIndex(hintsAtTotal);
    const keys = zerosAreBlank
      ? typed.map((key, k) => (key === "0" && (k > opening || line === last) ? "" : key))
      : typed;
    const pattern = patternOf(table, keys);
    const group = membersOf(pattern);
    const isPlain = keys.some(isTotalLabel);
    const isSubtotal =
      group.length < data.length &&
      group.length > 0 &&
      (isPlain || keys.some((key, k) => pattern[k] !== null && pattern[k] !== key));
    const isGrand = line === last && isPlain && data.length > 0 && (!table.isList || group === data);
    if (isGrand && (suspects.length === 1 || !isSubtotal))
      return isSubtotal && addsUp(table, line, group) && !addsUp(table, line, data) ? group : data;
    if (isSubtotal && keys.length > 1 && !table.isList)
      return isGrand && !addsUp(table, line, group) && addsUp(table, line, data) ? data : group;

    const runs = [span((suspects[i - 1] ?? -1) + 1, line), span(line + 1, suspects[i + 1] ?? table.rows.length)];
    const guesses = keys.length === 1 ? [...runs, data] : line === last && !table.isList ? [group, data] : [group];
    const isNamedSum = keys.some((key) => /total/.test(key) && (keys.length > 1 || key.startsWith("sub")));
    const fewest = isNamedSum || (keys.includes("") && !table.isList) ? 1 : 2;
    return guesses.find((members) => members.length >= fewest && addsUp(table, line, members)) ?? null;
  });
}

function patternOf({ levels }: Labelled, keys: readonly string[]): Pattern {
  return keys.map((key, k) => {
    const group = keys.length > 1 ? groupOfSubtotal(key) : null;
    if (group !== null && levels[k].keys.includes(group)) return group;
    return key === "" || hintsAtTotal(key) ? null : key;
  });
}

/** Looks up the data lines that fit a pattern, grouping them once for each set of levels. */
function grouping({ levels }: Labelled, data: number[]): (pattern: Pattern) => number[] {
  const groupings = new Map<string, Map<string, number[]>>();
  return (pattern) => {
    const used = span(0, levels.length).filter((k) => pattern[k] !== null);
    if (used.length === 0) return data;
    let groups = groupings.get(used.join());
    if (!groups) {
      groupings.set(used.join(), (groups = new Map<string, number[]>()));
      for (const line of data) {
        const key = used.map((k) => levels[k].keys[levels[k].of[line]]).join("\n");
        if (!groups.get(key)?.push(line)) groups.set(key, [line]);
      }
    }
    return groups.get(used.map((k) => pattern[k]).join("\n")) ?? [];
  };
}

/** Published sums are of unrounded figures, so they may be a little off. */
const SLACK = 0.01;

export function addsUp(
  { range, rows, columns }: Omit<Labelled, "levels">,
  line: number,
  members: readonly number[],
): boolean {
  let seen = false;
  for (const column of columns) {
    const stated = roughAmount(range, rows[line], column);
    let [total, gross] = [0, 0];
    for (const member of members) {
      const amount = roughAmount(range, rows[member], column);
      total += amount;
      gross += Math.abs(amount);
    }
    if (!(Math.abs(total - stated) <= Math.max(SLACK * gross, gross >= 20 ? 1 : 0))) return false;
    seen ||= stated !== 0;
  }
  return seen;
}
