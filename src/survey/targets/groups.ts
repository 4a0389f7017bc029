// Totals that are given by group. Their labels are paired with the answers once, in a template that hides the groups.
import type { Column } from "../../cells/evidence/records";
import { extent, holdsAmount, isEmptyLine } from "../../cells/evidence/tally";
import type { Value } from "../../cells/grid";
import { labelsIn } from "../../cells/levels";
import { span, type Range } from "../../cells/range";
import { keyOf, shown } from "../../cells/text";
import { byEntry, isVoid, type Listing } from "../../cells/totals/listing";
import { namedBy } from "../../cells/totals/pairing";
import { mayBeTotal } from "../../cells/totals/vector";
import { isRemark, isTotalLabel } from "../../cells/vocabulary";
import type { By, Found, GroupTotals } from "./types";

/** How far into a range the groups' labels, and their header, are looked for. */
const REACH = 12;

/** One way in which a range might be divided into groups. It is turned so that their labels run down a column. */
export interface Grouping {
  readonly range: Range;
  readonly column: number;
  readonly by: By;
  /** The label of each row that belongs to a group. */
  readonly labels: ReadonlyMap<number, Value>;
  /** The range as it would be without groups. */
  readonly template: Range;
  /** Where each group has one row: the row of the template that stands for them all. */
  readonly model?: number;
  /** Whether the labels are headed by the groups' name. */
  readonly isHeaded: boolean;
  /** Whether they are so headed, or are words. Numbers might be coded answers. */
  readonly isPlainlyGroups: boolean;
}

/** What the list calls a group: "Wave 2" in the totals may be 2 there. */
function groupKey(label: Value, { name, keys }: By): string {
  const [key, prefix] = [keyOf(label), keyOf(name)];
  const bare = key.startsWith(prefix) ? key.slice(prefix.length).replace(/^[ _:=.-]+/, "") : key;
  return keys && !keys.has(key) ? ([bare, `${prefix} ${key}`].find((other) => keys.has(other)) ?? key) : key;
}

function headerOf(range: Range, by: By): [row: number, column: number] | undefined {
  const key = keyOf(by.name);
  for (let row = 0; row < range.rows; row++)
    for (let column = 0; column < (row < REACH ? range.columns : Math.min(REACH, range.columns)); column++)
      if (range.kind(row, column) === "text" && range.key(row, column) === key) return [row, column];
  return undefined;
}

export const isHeadedBy = (range: Range, by: By): boolean => headerOf(range, by) !== undefined;

/** The ways to divide a range into groups, likeliest first. */
export function* groupingsOf(range: Range, by: By, columns: readonly Column[]): Generator<Grouping> {
  const views = [range, range.flipped];
  for (const view of views) {
    const [row, column] = headerOf(view, by) ?? [];
    if (row === undefined || column === undefined) break;
    const [first] = extent(view, (below) => below > row && !isEmptyLine(view, below)) ?? [view.rows];
    // Above a further row of headers, the name is a title over the groups' columns.
    if (first < view.rows && holdsAmount(view, first)) yield* groupingsAt(view, row + 1, column, by, true);
  }
  for (const view of views.reverse())
    for (const column of span(0, Math.min(REACH, view.columns))) {
      const first = span(1, Math.min(REACH, view.rows)).find((row) => opensGroups(view, row, column, by, columns));
      if (first !== undefined) yield* groupingsAt(view, first, column, by, false);
    }
}

/** Whether a cell is the first of some groups' labels that have no header of their own. */
function opensGroups(range: Range, row: number, column: number, by: By, columns: readonly Column[]): boolean {
  if (range.isEmpty(row, column) || holdsAmount(range.flipped, column, 0, row)) return false;
  const [key, name] = [range.key(row, column), keyOf(by.name)];
  // Numbers under the name of a variable that has them are its answers; nor are the totals of a column its header.
  const isAnswer = namedBy(range.key(row - 1, column), columns).some(({ level }) => level().keys.includes(key));
  const isCoded = range.kind(row, column) !== "text";
  if (
    isCoded &&
    column > 0 &&
    !isEmptyLine(range, row, 0, column) &&
    range.key(row, column - 1) !== name &&
    holdsAmount(range, row, 0, column)
  )
    return false;
  if (by.keys) return by.keys.has(groupKey(range.value(row, column), by)) && !(isAnswer && isCoded && !range.isFlipped);
  return (key !== name && key.startsWith(name)) || (column > 0 && range.key(row, column - 1) === name);
}

function* groupingsAt(range: Range, first: number, column: number, by: By, isHeaded: boolean): Generator<Grouping> {
  const all = span(first, range.rows);
  const isFootnote = (row: number): boolean => isRemark(range.key(row, column)) && !holdsAmount(range, row);
  const rows = all.filter((row) => !isEmptyLine(range, row) && !isFootnote(row));
  const isCoded = rows.some((row) => range.kind(row, column) === "number" && range.value(row, column) !== 0);
  // A 0 after a larger code is a blank under a label that is typed once.
  const labels = labelsIn(
    range,
    rows,
    column,
    by.keys ? by.keys.has("0") : isCoded && range.value(rows[0], column) === 0,
  );
  const common = { range, column, by, isHeaded, isPlainlyGroups: isHeaded || !isCoded };

  if (labels.every((label) => label !== "")) {
    const [model, others] = [rows[0], all.filter((row) => row !== rows[0])];
    const template = range.without(others, []).edited((set) => {
      for (let at = 0; at < range.columns; at++) set(model, at, standIn(range, rows, at, column));
    });
    yield { ...common, labels: new Map(rows.map((row, i) => [row, labels[i]])), template, model };
  }
  if (!common.isPlainlyGroups) return;
  let latest: Value = "";
  const filled = labels.map(
    (label) =>
      (latest =
        label === "" || (label === 0 && !by.keys?.has("0") && latest !== "" && latest !== 0 && range.zeroMayBeBlank)
          ? latest
          : label),
  );
  yield { ...common, labels: new Map(rows.map((row, i) => [row, filled[i]])), template: range.without([], [column]) };
}

/** One cell for all the groups' cells in a column: 1 if any asks for something, and a header if they repeat the labels. */
function standIn(range: Range, rows: readonly number[], at: number, labels: number): number | string {
  if (rows.every((row) => range.key(row, at) === range.key(row, labels))) return "Total";
  const totals = rows.filter((row) => mayBeTotal(range, row, at));
  if (totals.length === 0) return rows.some((row) => !range.isBlank(row, at)) ? "Text" : "";
  return totals.some((row) => range.value(row, at) !== 0) ? 1 : 0;
}

/** Wave, Total: a grand total for each group, and nothing else. */
export function grandTotalsIn({ template, model, column, isHeaded }: Grouping): Found[] {
  if (model === undefined || !isHeaded) return [];
  const rows = span(0, template.columns).filter(
    (at) => at !== column && mayBeTotal(template, model, at) && !isEmptyLine(template.flipped, at),
  );
  const isTotal = (at: number): boolean => span(0, model).some((row) => GRAND_TOTAL.test(template.key(row, at)));
  const listing = { range: template.flipped, rows, columns: [model], levels: [] };
  return rows.length === 1 && isTotal(rows[0]) ? [{ listing, candidates: [], isNamed: true, score: 2 }] : [];
}

const GRAND_TOTAL = /\b(totals?|targets?|pop|population|people|persons|adults|households|universe|base|size|count|n)\b/;

/** The template's sets, with their totals for each group. Null if they do not lie as the groups do. */
export function splitByGroup(sets: readonly Found[], grouping: Grouping): Found[] | null {
  const { range, model, labels, column } = grouping;
  const isAcross = ({ listing }: Found): boolean => listing.range.isFlipped !== range.isFlipped;
  const isModel = (set: Found): boolean => isAcross(set) && set.listing.columns.join() === `${model}`;
  // A column of text among the totals holds labels, so a group has several rows.
  const isOneRowEach = (set: Found): boolean =>
    isModel(set) && new Set([...labels.values()].map(keyOf)).size === labels.size;
  if (model !== undefined && !sets.every(isModel)) return null;
  if (model === undefined && sets.some((set) => isAcross(set) && set.listing.columns.length === 1)) return null;
  const twin = model !== undefined && !sets.every(isOneRowEach) ? repeatedRow(labels) : undefined;
  if (twin !== undefined && span(0, range.columns).some((at) => at !== column && range.kind(twin, at) === "text"))
    return null;

  return sets.map((set) => {
    const byGroup = new Map<string, GroupTotals>();
    for (const [key, rows] of rowsByGroup(set.listing, grouping)) {
      const listing =
        model === undefined
          ? partOf(set.listing, rows, isAcross(set))
          : { ...set.listing, range: range.flipped, columns: rows };
      byGroup.set(key, {
        label: labels.get(model === undefined ? linesOf(set.listing, isAcross(set))[rows[0]] : rows[0]) ?? "",
        listing,
      });
    }
    if (twin === undefined) return { ...set, byGroup };
    const facts = { label: shown(labels.get(twin) as Value), at: range.positionOf(twin, column) };
    return { ...set, byGroup, fault: () => range.fault("listedTwice", facts, twin, column) };
  });
}

function repeatedRow(labels: Grouping["labels"]): number | undefined {
  const seen = new Set<string>();
  return [...labels].find(([, label]) => seen.size === seen.add(keyOf(label)).size)?.[0];
}

const linesOf = (listing: Listing, isAcross: boolean): readonly number[] => (isAcross ? listing.columns : listing.rows);

/** Each group's row of the range or, where groups have several, its positions among the listing's lines. */
function rowsByGroup(listing: Listing, { range, labels, model, by }: Grouping): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  const isAcross = listing.range.isFlipped !== range.isFlipped;
  const lines = model === undefined ? linesOf(listing, isAcross) : [...labels.keys()];
  lines.forEach((row, i) => {
    const key = groupKey(labels.get(row) ?? "", by);
    const isHeader = key === keyOf(by.name) && !holdsAmount(range, row);
    const isGap = model === undefined && !isAcross && isVoid(listing, i);
    if (isHeader || isGap || (isTotalLabel(key) && !by.keys?.has(key))) return;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(model === undefined ? i : row);
  });
  return groups;
}

/** Some of a listing's rows, or of its columns, by their positions in it. */
function partOf(listing: Listing, positions: readonly number[], ofColumns: boolean): Listing {
  const width = listing.columns.length;
  const [down, across] = ofColumns ? [span(0, listing.rows.length), positions] : [positions, span(0, width)];
  const entries = down.flatMap((i) => across.map((j) => i * width + j));
  return {
    range: listing.range,
    rows: down.map((i) => listing.rows[i]),
    columns: across.map((j) => listing.columns[j]),
    levels: listing.levels.map((level) => byEntry(level, entries)),
  };
}
