// From the sets that a grouping's template holds to each group's own totals.
import { holdsAmount, isEmptyLine } from "../../cells/evidence/tally";
import { span } from "../../cells/range";
import { keyOf, shown } from "../../cells/text";
import { byEntry, isVoid, type Listing } from "../../cells/totals/listing";
import { mayBeTotal } from "../../cells/totals/vector";
import { isTotalLabel } from "../../cells/vocabulary";
import { groupKey, type Grouping } from "./groupings";
import type { By, Found, GroupTotals } from "./types";

const GRAND_TOTAL = /\b(totals?|targets?|pop|population|people|persons|adults|households|universe|base|size|count|n)\b/;

/** Country, Population: a grand total for each group, and nothing else. */
export function grandTotalsIn({ template, model, column, isHeaded }: Grouping): Found[] {
  if (model === undefined || !isHeaded) return [];
  const rows = span(0, template.columns).filter(
    (at) => at !== column && !template.isBlank(model, at) && !isEmptyLine(template.flipped, at),
  );
  const isGrand =
    rows.length === 1 &&
    mayBeTotal(template, model, rows[0]) &&
    span(0, model).some((row) => GRAND_TOTAL.test(template.key(row, rows[0])));
  const listing = { range: template.flipped, rows, columns: [model], levels: [] };
  return isGrand ? [{ listing, candidates: [], isNamed: true, score: 2 }] : [];
}

/** The template's sets, with their totals for each group. Null if they do not lie as the groups do. */
export function splitByGroup(sets: readonly Found[], grouping: Grouping, by: By): Found[] | null {
  const split = sets.map((set) =>
    grouping.model === undefined ? bySeveralRows(set, grouping, by) : byOneRow(set, grouping, by),
  );
  return split.every((set) => set?.byGroup?.size) ? (split as Found[]) : null;
}

/** The key of a row's group. A repeated header and the groups' Total have none. */
function keyOfRow(row: number, { range, labels }: Grouping, by: By): string | null {
  const key = groupKey(labels.get(row) ?? "", by);
  const isHeader = key === keyOf(by.name) && !holdsAmount(range, row);
  return isHeader || (isTotalLabel(key) && !by.keys?.has(key)) ? null : key;
}

function byOneRow(set: Found, grouping: Grouping, by: By): Found | null {
  const { range, model, labels, column } = grouping;
  const { range: template, rows, columns } = set.listing;
  if (template.isFlipped === range.isFlipped || columns.join() !== `${model}`) return null;
  // A line that the template has lost is another set's.
  const listing = partOf(
    set.listing,
    span(0, rows.length).filter((i) => !template.isBlank(rows[i], columns[0]) || !isEmptyLine(template, rows[i])),
    [0],
  );
  const byGroup = new Map<string, GroupTotals>();
  let twin: number | undefined;
  for (const [row, label] of labels) {
    const key = keyOfRow(row, grouping, by);
    if (key !== null && byGroup.has(key)) twin ??= row;
    if (key !== null) byGroup.set(key, { label, listing: { ...listing, range: range.flipped, columns: [row] } });
  }
  if (twin === undefined) return { ...set, byGroup, fault: set.fault ?? grouping.fault };
  const facts = { label: shown(labels.get(twin) ?? ""), at: range.positionOf(twin, column) };
  return { ...set, byGroup, fault: () => range.fault("listedTwice", facts, twin, column) };
}

function bySeveralRows(set: Found, grouping: Grouping, by: By): Found | null {
  const { listing } = set;
  const isAcross = listing.range.isFlipped !== grouping.range.isFlipped;
  if (isAcross && listing.columns.length === 1) return null;
  const [lines, others] = isAcross ? [listing.columns, listing.rows] : [listing.rows, listing.columns];
  const positions = new Map<string, number[]>();
  lines.forEach((row, i) => {
    const key = !isAcross && isVoid(listing, i) ? null : keyOfRow(row, grouping, by);
    if (key !== null) (positions.get(key) ?? positions.set(key, []).get(key))?.push(i);
  });
  const all = span(0, others.length);
  const totalsAt = (own: readonly number[]): GroupTotals => ({
    label: grouping.labels.get(lines[own[0]]) ?? "",
    listing: isAcross ? partOf(listing, all, own) : partOf(listing, own, all),
  });
  return { ...set, byGroup: new Map([...positions].map(([key, own]) => [key, totalsAt(own)])) };
}

/** Some of a listing's rows and columns, by their positions in it. */
function partOf(
  { range, rows, columns, levels }: Listing,
  down: readonly number[],
  across: readonly number[],
): Listing {
  const entries = down.flatMap((i) => across.map((j) => i * columns.length + j));
  return {
    range,
    rows: down.map((i) => rows[i]),
    columns: across.map((j) => columns[j]),
    levels: levels.map((level) => byEntry(level, entries)),
  };
}

/** How much some sets' groups look like groups, above 0: 1 if the list has them all or, for zones, if each has several totals. */
export function likenessOf(sets: readonly Found[], { keys }: By): number {
  const groups = sets.flatMap(({ byGroup }) => [...(byGroup ?? [])]);
  const isLikely = ([key, { listing }]: (typeof groups)[number]): boolean =>
    keys ? keys.has(key) : listing.levels.length === 0 || listing.levels[0].of.length > 1;
  return Math.max(groups.filter(isLikely).length / groups.length, 0.01);
}
