import { sharedCombinations } from "../../problem/lines";
import type { Place } from "../../messages/diagnostic";
import { positionIn, readAmounts } from "../amounts";
import { entryLabel, type Level } from "../levels";
import { span } from "../range";
import type { Axes } from "./axis";
import { asksForMore, splitsOf } from "./entries";
import { faultAt, listedTwice, noTotal, totalName } from "./faults";
import { isVoid, type Listing } from "./listing";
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
  const listed = span(0, count).filter((entry) => isInTable(entry) || asksForMore(listing, entry, variables[0].range));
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
