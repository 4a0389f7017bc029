import type { Area } from "../amounts";
import { keyAt, type Level } from "../levels";
import { span } from "../range";
import { BITS, type Evidence } from "../reading";
import { groupOfSubtotal, hintsAtTotal, isTotalLabel, saysTotal } from "../vocabulary";
import { agreementOf, type Matrix } from "./chance";
import { apart } from "./figures";

/** Rows that may hold sums, and the columns in which they hold numbers. */
export interface Table extends Area {
  readonly levels: readonly Level[];
  /** The row that is a sum if it is labelled Total, whatever it holds. */
  readonly last?: number;
  /** Whether a row is a sum, for those that the user or other evidence has settled. */
  readonly declared: ReadonlyMap<number, boolean>;
  /** In a list order means nothing, a blank is a missing answer and Total may be an answer. */
  readonly isList?: boolean;
}

export type Found = Map<number, Evidence>;

export const matrixOf = ({ range, rows, columns }: Area): Matrix => ({
  values: range.amounts,
  lines: range.isFlipped ? rows : rows.map((row) => row * range.rowStep),
  positions: range.isFlipped ? columns.map((column) => column * range.columnStep) : columns,
  isWithheld: range.source.nil && ((index) => range.isNil(index)),
});

/** For each level, which labels hint at a total. A word that every row has, such as the unit Persons, says nothing of any. */
export function hintsAmong(levels: readonly Level[], rows: readonly number[]): boolean[][] {
  const varies = ({ of }: Level): boolean => rows.some((row) => of[row] !== of[rows[0]]);
  return levels.map((level) => level.keys.map(varies(level) ? hintsAtTotal : () => false));
}

/**
 * Rows such as "North Total", "North / All" or "All / Men", whose members are the rows that share their other labels. It
 * returns those that do not add up, but that a pivot table would hold sums in.
 */
export function addSubtotals(table: Table, hints: readonly boolean[][], found: Found): Evidence[] {
  const { range, rows, levels, isList } = table;
  const isOpen = (row: number, k: number): boolean =>
    hints[k][levels[k].of[row]] || (k > 0 && !isList && keyAt(levels[k], row) === "");
  const mayOpen = hints.some((level, k) => level.includes(true) || (k > 0 && !isList && levels[k].keys.includes("")));
  let suspects = (mayOpen ? rows : []).filter(
    (row) => table.declared.get(row) !== false && levels.some((_, k) => isOpen(row, k)),
  );
  const patternOf = (row: number): (string | null)[] => {
    const opening = levels.findIndex((level, k) => hints[k][level.of[row]] && !isTotalLabel(keyAt(level, row)));
    return levels.map((level, k) => {
      const [key, group] = [keyAt(level, row), groupOfSubtotal(keyAt(level, row))];
      if (group !== null && level.keys.includes(group)) return group;
      const isBlank = key === "" || (key === "0" && range.zeroMayBeBlank && opening >= 0 && k > opening);
      return isBlank || isOpen(row, k) ? null : key;
    });
  };

  // A suspect that proves to be data is a member of the others, so they are judged again.
  const stale: Evidence[] = [];
  const matrix = suspects.length > 0 ? matrixOf({ ...table, rows: span(0, range.rows) }) : null;
  for (let round = 0; matrix && round < 2; round++) {
    const isSuspect = new Set(suspects);
    const data = rows.filter((row) => !isSuspect.has(row));
    const membersOf = grouping(levels, data);
    const failed = new Set<string>();
    const markOf = (row: number): string => levels.map(({ of }, k) => (isOpen(row, k) ? of[row] : "")).join();
    stale.length = 0;
    for (const row of suspects) {
      const [keys, pattern] = [levels.map((level) => keyAt(level, row)), patternOf(row)];
      const evidence = {
        line: row,
        role: "sum",
        because: "label",
        bits: 2 * BITS.sure,
        members: membersOf(pattern),
      } as const;
      const { members } = evidence;
      const isNamed = keys.some((key, k) => isTotalLabel(key) || (pattern[k] ?? key) !== key);
      const fewest = keys.some((key) => saysTotal(key) || (key === "" && !isList)) ? 1 : 2;
      const agreement = members.length >= fewest ? agreementOf(matrix, row, members) : null;
      const isEmpty = !agreement?.isNear && agreement?.bits === 0 && keys.some(hintsAtTotal);
      found.delete(row);
      if (agreement && (agreement.isNear || agreement.bits >= 2 || isEmpty)) found.set(row, evidence);
      else if (isNamed && !isList && members.length > 0 && members.length < data.length && row !== table.last)
        stale.push(evidence);
      else if (isNamed && !isList && row === table.last && pattern.some((key, k) => key !== null && key !== keys[k]))
        stale.push(evidence);
      else if (isList && row !== table.last && members.length < data.length) failed.add(markOf(row));
    }
    for (const row of suspects) if (failed.has(markOf(row))) found.delete(row);
    const isStale = new Set(stale.map(({ line }) => line));
    const kept = suspects.filter(
      (row) => found.has(row) || isStale.has(row) || patternOf(row).every((key) => key === null),
    );
    if (kept.length === suspects.length) break;
    suspects = kept;
  }
  // Totals that each stand beside just one of their parts have not gone stale. Working them out afresh would lose the rest.
  return stale.length > 1 && stale.every((sum) => exceedsOnlyMember(table, sum))
    ? stale.map(({ line }) => apart(line, "label"))
    : stale;
}

const exceedsOnlyMember = ({ range, columns }: Table, { line, members = [] }: Evidence): boolean =>
  members.length === 1 &&
  columns.every((column) => range.amount(line, column) > Math.abs(range.amount(members[0], column)));

/** Looks up the rows that have a pattern's keys, grouping them once for each set of levels. Null fits any key. */
export function grouping(levels: readonly Level[], rows: number[]): (pattern: readonly (string | null)[]) => number[] {
  const groupings = new Map<string, Map<string, number[]>>();
  return (pattern) => {
    const used = span(0, levels.length).filter((k) => pattern[k] !== null);
    let groups = groupings.get(used.join());
    if (!groups) {
      groupings.set(used.join(), (groups = new Map<string, number[]>()));
      for (const row of rows) {
        const key = used.map((k) => keyAt(levels[k], row)).join("\n");
        if (!groups.get(key)?.push(row)) groups.set(key, [row]);
      }
    }
    return groups.get(used.map((k) => pattern[k]).join("\n")) ?? [];
  };
}
