// The groups that are weighted one by one: parts of the list, or zones for the whole of it.
import { positionIn } from "../cells/amounts";
import type { Column, Records } from "../cells/evidence/records";
import type { Value } from "../cells/grid";
import { span } from "../cells/range";
import { keyOf, shown } from "../cells/text";
import type { Listing } from "../cells/totals/listing";
import { unbalanced } from "../messages/errors";
import { Sample } from "./sample";
import type { By, Found } from "./targets/types";

export interface Group {
  /** As typed. Without `by` there is one group, which has neither this nor a name. */
  readonly label: Value | null;
  /** As a message names it: "France", "Wave 2". */
  readonly name: string | null;
  readonly sample: Sample;
  /** Its totals in each set, if it has any there. */
  readonly listings: readonly (Listing | undefined)[];
}

export function groupsOf(list: Records, sets: readonly Found[], by: By | null, column?: Column): Group[] {
  const everyone = new Sample(list, span(0, list.rows.length));
  if (!by) return [{ label: null, name: null, sample: everyone, listings: sets.map(({ listing }) => listing) }];

  const parts = column ? partsOf(list, column) : new Map<string, { label: Value; members?: number[] }>();
  for (const [key, { label, listing }] of sets.flatMap(({ byGroup }) => [...(byGroup ?? [])])) {
    if (parts.has(key)) continue;
    const place = listing.range.place(...positionIn(listing, 0));
    if (key === "")
      throw listing.range.fault(
        "totalWithoutGroup",
        { name: by.name, at: listing.range.positionOf(...positionIn(listing, 0)) },
        ...positionIn(listing, 0),
      );
    if (column)
      throw unbalanced(
        "groupWithoutRespondents",
        { group: nameOf(label, by), totals: listing.range.source.name },
        { places: [place] },
      );
    parts.set(key, { label });
  }
  const ranges = rangesByGroup(sets);
  return [...parts].map(([key, { label, members }]): Group => {
    const name = nameOf(label, by);
    const listings = sets.map(({ listing, byGroup }) => (byGroup ? byGroup.get(key)?.listing : listing));
    const lacking = column ? rangeLacking(key, ranges) : sets.find((_, k) => !listings[k]);
    if (lacking)
      throw lacking.listing.range.fault("groupWithoutTotals", {
        group: name,
        totals: lacking.listing.range.source.name,
      });
    return { label, name, sample: members ? new Sample(list, members) : everyone, listings };
  });
}

/** The list's groups, by key, in order of first appearance. */
function partsOf({ range, rows }: Records, column: Column): Map<string, { label: Value; members?: number[] }> {
  const { labels, keys, of } = column.level();
  const parts = new Map<string, { label: Value; members: number[] }>();
  const isTextual = labels.every((label) => typeof label !== "number" || label === 0) && labels.length > 1;
  rows.forEach((row, member) => {
    const [key, label] = [keys[of[row]], labels[of[row]]];
    if (!parts.has(key)) {
      const isBlank = key === "" || (label === 0 && isTextual && range.zeroMayBeBlank);
      if (isBlank || range.kind(row, column.index) === "error")
        throw range.fault(
          "respondentWithoutGroup",
          { name: column.name, at: range.positionOf(row, column.index) },
          row,
          column.index,
        );
      parts.set(key, { label, members: [] });
    }
    parts.get(key)?.members.push(member);
  });
  return parts;
}

/** A code needs its header to be understood. */
function nameOf(label: Value, by: By): string {
  const isClear = /\p{L}{2}/u.test(shown(label)) && typeof label === "string";
  return isClear || keyOf(label).startsWith(keyOf(by.name)) ? shown(label) : `${by.name} ${shown(label)}`;
}

interface Listed {
  readonly first: Found;
  readonly keys: Set<string>;
}

/** The ranges whose totals are given by group, with the groups that each has. */
function rangesByGroup(sets: readonly Found[]): Listed[] {
  const ranges = new Map<number, Listed>();
  for (const set of sets.filter(({ byGroup }) => byGroup)) {
    const { argument } = set.listing.range.source;
    if (!ranges.has(argument)) ranges.set(argument, { first: set, keys: new Set() });
    for (const key of set.byGroup?.keys() ?? []) ranges.get(argument)?.keys.add(key);
  }
  return [...ranges.values()];
}

/**
 * A range that has forgotten a group. Groups may have different variables in one range, and each may have a range of its own;
 * but ranges that share some groups are taken to be for the same ones.
 */
function rangeLacking(key: string, ranges: readonly Listed[]): Found | undefined {
  const having = ranges.filter(({ keys }) => keys.has(key));
  if (having.length === ranges.length) return undefined;
  const overlaps = ({ keys }: Listed): boolean => having.some((other) => [...keys].some((own) => other.keys.has(own)));
  return ranges.find((range) => !having.includes(range) && (having.length === 0 || overlaps(range)))?.first;
}
