import { closest, distance } from "fastest-levenshtein";
import { combinations, sharedCombinations } from "../../problem/lines";
import type { Place } from "../../support/errors";
import { capitalise } from "../../support/words";
import { positionIn, readAmounts, roughAmount } from "../amounts";
import { isEmptyLine } from "../frame/tally";
import { labelAt, type Level } from "../levels";
import { span } from "../range";
import { keyOf, quoted, shown, tidy } from "../text";
import { hintsAtTotal } from "../vocabulary";
import type { Axes, Splits } from "./axis";
import { isWanted, type Listing } from "./listing";
import { blankTotal } from "./vector";

/** Labelled totals set against the lines of a table. */
export interface Match {
  /** Indexes into the problem's axes. */
  readonly axes: readonly number[];
  /** For each axis, the category of each total. */
  readonly coordinates: readonly Int32Array[];
  /** NaN for a free line. */
  readonly totals: Float64Array;
  /** For each line of the table, the index of its total; -1 if it has none. */
  readonly totalOf: Int32Array;
  label(total: number): string;
  place(total: number): Place;
}

/**
 * Matches totals to `variables`, one for each of the listing's levels. A total that the table has no line for is kept if
 * it asks for something. `mayLack` says which lines need no total.
 */
export function matchTotals(
  listing: Listing,
  variables: readonly Level[],
  all: Axes,
  mayLack: (line: number) => boolean,
): Match {
  const { range, levels } = listing;
  const splits = splitsOf(listing, variables);
  const axes = variables.map((variable, k) => all.indexOf(variable, splits[k]));
  const isKnown = levels.map(({ labels, keys }, k) => labels.map((label, i) => all.all[axes[k]].has(label, keys[i])));
  const isInTable = (entry: number): boolean => levels.every(({ of }, k) => isKnown[k][of[entry]]);
  for (const [k, { keys, of }] of levels.entries()) {
    const misspelt = of.findIndex((label) => splits[k].has(keys[label]) && !isKnown[k][label]);
    if (misspelt >= 0) throw listedTwice(listing, misspelt);
  }

  const coordinatesOf = (entries: readonly number[]): Int32Array[] =>
    levels.map(({ labels, keys, of }, k) =>
      Int32Array.from(entries, (entry) => all.all[axes[k]].add(labels[of[entry]], keys[of[entry]])),
    );
  const linesOf = (entries: readonly number[]): Int32Array[] =>
    sharedCombinations(
      [coordinatesOf(entries), axes.map((axis) => all.all[axis].of)],
      [entries.length, variables[0].of.length],
    ).ids;

  // Rows of zeros may be blank rows, so they count only after the rest.
  const count = levels[0].of.length;
  const listed = span(0, count).filter((entry) => isInTable(entry) || asksForMore(listing, entry));
  const ordered = [
    ...listed.filter((entry) => !isVoid(listing, entry)),
    ...listed.filter((entry) => isVoid(listing, entry)),
  ];
  const [ids, lineIds] = linesOf(ordered);
  const isNeeded = new Uint8Array(ordered.length + lineIds.length);
  lineIds.forEach((id, line) => (isNeeded[id] ||= mayLack(line) ? 0 : 1));
  const seen = new Set<number>();
  const entries = ordered.filter((entry, i) => {
    const isBlank = range.isBlank(...positionIn(listing, entry));
    if (isBlank && isNeeded[ids[i]] && !seen.has(ids[i]))
      throw faultAt(listing, entry, blankTotal(totalName(listing, entry)));
    return !isBlank && seen.size < seen.add(ids[i]).size;
  });

  const totalOf = linesOf(entries)[1].map((id) => (id < entries.length ? id : -1));
  const lacking = totalOf.findIndex((total, line) => total < 0 && !mayLack(line));
  if (lacking >= 0) throw noTotal(listing, variables, lacking);
  const amounts = readListed(listing, entries);
  return {
    axes,
    totalOf,
    totals: amounts,
    coordinates: coordinatesOf(entries),
    label: (total) => entryLabel(levels, entries[total]),
    place: (total) => range.place(...positionIn(listing, entries[total])),
  };
}

function readListed(listing: Listing, entries: readonly number[]): Float64Array {
  const { range, rows, columns } = listing;
  if (columns.length > 1) {
    const amounts = readAmounts(listing, { name: (entry) => totalName(listing, entry), mayBeFree: true });
    return Float64Array.from(entries, (entry) => amounts[entry]);
  }
  const area = { range, columns, rows: entries.map((entry) => rows[entry]) };
  return readAmounts(area, { name: (i) => totalName(listing, entries[i]), mayBeFree: true });
}

const isVoid = (listing: Listing, entry: number): boolean =>
  listing.columns.length === 1 && isEmptyLine(listing.range, listing.rows[entry]);

/** Whether an entry with a label that the table lacks is a real total, and not a sum of others or a remark. */
function asksForMore(listing: Listing, entry: number): boolean {
  const { range, levels } = listing;
  const keys = levels.map((level) => level.keys[level.of[entry]]);
  if (
    range.zeroMayBeBlank &&
    keys.every((key) => key === "0") &&
    isSum(
      listing,
      entry,
      keys.map(() => ""),
    )
  )
    return false;
  if (keys.some(hintsAtTotal)) return !isSum(listing, entry, keys);
  if (range.kind(...positionIn(listing, entry)) === "error") return true;
  if (!isWanted(listing, entry)) return false;
  if (keys.every((key) => key !== "")) return true;
  if (isSum(listing, entry, keys)) return false;
  throw faultAt(
    listing,
    entry,
    `${capitalise(range.position(...positionIn(listing, entry)))} has no label beside it. Label it, or leave it out of the range.`,
  );
}

function isSum(listing: Listing, entry: number, keys: readonly string[]): boolean {
  if (!isWanted(listing, entry) || keys.some((key) => /total|^sum:?$/.test(key))) return true;
  const { levels, range } = listing;
  const isOpen = (key: string): boolean => key === "" || hintsAtTotal(key);
  const amount = (other: number): number => roughAmount(range, ...positionIn(listing, other));
  const isMember = (other: number): boolean =>
    other !== entry &&
    levels.every((level, k) =>
      isOpen(keys[k]) ? !isOpen(level.keys[level.of[other]]) : level.keys[level.of[other]] === keys[k],
    );
  const total = span(0, levels[0].of.length).reduce((all, other) => all + (isMember(other) ? amount(other) : 0), 0);
  return Math.abs(total - amount(entry)) <= 0.01 * Math.abs(total);
}

/** For each level, the labels that the totals list in more than one spelling. */
function splitsOf(listing: Listing, variables: readonly Level[]): Splits[] {
  const { levels, range } = listing;
  const count = levels[0].of.length;
  const loose = levels.map(({ keys, of }) => {
    const first = new Map(keys.map((key, label) => [key, label]));
    return of.map((label) => first.get(keys[label]) as number);
  });
  const { ids } = combinations(loose, count);
  const own = variables.map(({ keys }) => new Set(keys));
  const splits = levels.map(() => new Map<string, "tidy" | "exact">());
  const earlier = new Map<number, number[]>();
  for (let entry = 0; entry < count; entry++) {
    const isIdle = !levels.every(({ keys, of }, k) => own[k].has(keys[of[entry]])) && !asksForMore(listing, entry);
    if (isIdle || isVoid(listing, entry) || range.isBlank(...positionIn(listing, entry))) continue;
    for (const twin of earlier.get(ids[entry]) ?? []) {
      const differing = span(0, levels.length).filter((k) => levels[k].of[twin] !== levels[k].of[entry]);
      if (differing.length === 0) throw listedTwice(listing, entry);
      for (const k of differing) {
        const [a, b] = [labelAt(levels[k], twin), labelAt(levels[k], entry)];
        if (splits[k].get(keyOf(a)) !== "exact") splits[k].set(keyOf(a), tidy(a) === tidy(b) ? "exact" : "tidy");
      }
    }
    earlier.set(ids[entry], [...(earlier.get(ids[entry]) ?? []), entry]);
  }
  return splits;
}

export const entryLabel = (levels: readonly Level[], line: number): string =>
  levels.map((level) => shown(labelAt(level, line))).join(" / ");

const totalName = (listing: Listing, entry: number): string =>
  `the total for ${entryLabel(listing.levels, entry)}${listing.range.at(...positionIn(listing, entry))}`;

const faultAt = (listing: Listing, entry: number, message: string): Error =>
  listing.range.fault(message, ...positionIn(listing, entry));

function listedTwice(listing: Listing, entry: number): Error {
  const { range, levels } = listing;
  const at = range.at(...positionIn(listing, entry));
  return faultAt(
    listing,
    entry,
    `${entryLabel(levels, entry)} is listed twice in ${range.title}${at}. Keep one total for it.`,
  );
}

function noTotal({ range, levels }: Listing, variables: readonly Level[], line: number): Error {
  const missing = variables.findIndex(({ keys, of }, k) => !levels[k].keys.includes(keys[of[line]]));
  const { range: table, column, firstRows, of, keys, name } = variables[Math.max(missing, 0)];
  const row = firstRows[of[line]];
  const fault = (message: string): Error => table.fault(message, row, column);
  if (missing < 0)
    return range.fault(
      `There is no total for ${entryLabel(variables, line)} in ${range.title}. Add one; type 0 or free if it has no target.`,
    );

  const key = keys[of[line]];
  const where = capitalise(table.position(row, column));
  if (table.kind(row, column) === "error")
    return fault(`${where} holds the error ${shown(table.value(row, column))} in place of a label. Mend that cell.`);
  if (key === "")
    return fault(
      `${where} has no ${name === "" ? "label" : shown(name)}. Fill it in, or add a total labelled (blank) to ${range.title}; it may be free.`,
    );
  const spare = levels[missing].keys.filter((other) => other !== "" && other.length < 100 && !keys.includes(other));
  const near = spare.length > 0 && key.length < 100 ? closest(key, spare) : null;
  const isNear = near !== null && distance(key, near) <= Math.max(1, key.length / 3);
  const advice = isNear
    ? `If ${quoted(levels[missing].labels[levels[missing].keys.indexOf(near)])} there means the same, spell them alike.`
    : "Add one; type 0 or free if it has no target.";
  return fault(
    `The table's label ${quoted(labelAt(variables[missing], line))}${table.at(row, column)} has no total in ${range.title}. ${advice}`,
  );
}
