import { closest, distance } from "fastest-levenshtein";
import type { TableError } from "../../messages/errors";
import type { Subject } from "../../messages/subjects";
import { columnIn, positionIn, readAmounts, rowIn } from "../amounts";
import { jointLabel, keyAt, labelAt, type Level } from "../levels";
import type { TotalsReading } from "../reading";
import { shown, tidy } from "../text";
import { hintsAtTotal } from "../vocabulary";
import { identify, type Identities } from "./identify";
import { amountOf, isVoid, type Listing } from "./listing";
import { sortUnmatched } from "./unmatched";
import { mayBeTotal } from "./vector";

/** A set of totals before the lines have their roles. */
export interface Totals extends TotalsReading {
  /** The fault of a line, or a cell, that needs a total and has none. */
  missing(line: number): TableError;
}

/**
 * Matches a listing's entries to the table, level by level. `variables` label its lines or its cells, and `sums` has the
 * labels that the user says are those of sums.
 */
export function matchTotals(
  listing: Listing,
  variables: readonly Level[],
  side: Totals["side"],
  sums?: ReadonlySet<string>,
): Totals {
  const { range, levels } = listing;
  const { usable, filled, voids } = entriesOf(listing);
  let ids = identify(listing, variables, []);
  const twins = twinsAmong(listing, filled, ids);
  const spelt = twins.filter(([a, b]) => levels.some(({ of }) => of[a] !== of[b]));
  if (spelt.length > 0) ids = identify(listing, variables, spelt);
  if (twins.length > 0) refuseTwins(listing, twins, ids, side);

  const { ofEntry, ofLine, lines } = ids;
  const totalOf = entryOfEachLine(variables[0], filled.concat(voids), twins, ids);
  const amounts = amountsOf(listing, usable);
  const extra = filled.filter((entry) => lines[ofEntry[entry]] === 0 && Math.abs(amounts[entry]) > 0);
  const { lacking, ignored } = sortUnmatched(listing, variables, { amounts, extra, filled, sums });
  return {
    range,
    by: "label",
    side,
    variables,
    totalOf,
    amounts,
    lacking,
    ignored,
    isApart: spelt.length > 0,
    headers: levels.map(({ name }) => name),
    labels: (total) => levels.map((level) => labelAt(level, total)),
    place: (total) => range.place(...positionIn(listing, total)),
    missing(line) {
      const entry = ofEntry.indexOf(ofLine[line]);
      return entry < 0 ? noTotal(listing, variables, line) : unusable(listing, entry, subjectOf(listing, entry));
    },
  };
}

/** The entries that hold a total. Rows of zeros may be blank rows, so those are `voids`, and count only after the rest. */
function entriesOf(listing: Listing): Record<"usable" | "filled" | "voids", number[]> {
  const entries: ReturnType<typeof entriesOf> = { usable: [], filled: [], voids: [] };
  for (let entry = 0; entry < listing.levels[0].of.length; entry++) {
    if (!mayBeTotal(listing.range, rowIn(listing, entry), columnIn(listing, entry))) continue;
    entries.usable.push(entry);
    (isVoid(listing, entry) ? entries.voids : entries.filled).push(entry);
  }
  return entries;
}

type Twins = readonly (readonly [earlier: number, later: number])[];

/** Each entry that repeats an earlier one's labels, after the latest such. A 0 for no line repeats nothing. */
function twinsAmong(listing: Listing, entries: readonly number[], { ofEntry, lines }: Identities): Twins {
  const latest = new Int32Array(lines.length).fill(-1);
  const twins: [number, number][] = [];
  for (let i = 0; i < entries.length; i++) {
    const id = ofEntry[entries[i]];
    if (lines[id] === 0 && amountOf(listing, entries[i]) === 0) continue;
    if (latest[id] >= 0) twins.push([latest[id], entries[i]]);
    latest[id] = entries[i];
  }
  return twins;
}

function refuseTwins(listing: Listing, twins: Twins, { ofEntry, lines }: Identities, side: Totals["side"]): void {
  const { range, levels } = listing;
  for (const [a, b] of twins) {
    const count = lines[ofEntry[b]];
    if (ofEntry[a] !== ofEntry[b] && lines[ofEntry[a]] > 0 && count > 0) continue;
    // Each of several lines labelled Subtotal may have a total of its own.
    const isRepeatable = levels.some((level) => hintsAtTotal(keyAt(level, b)) || keyAt(level, b) === "");
    if (isRepeatable && (count === 0 || (count > 1 && side !== null))) continue;
    const [row, column] = positionIn(listing, b);
    throw range.fault("listedTwice", { label: jointLabel(levels, b), at: range.positionOf(row, column) }, row, column);
  }
}

/** Lines with the same labels take the entries that have those in turn, and share the last. -1 stands for none. */
function entryOfEachLine({ of }: Level, entries: readonly number[], twins: Twins, ids: Identities): Int32Array {
  const { ofEntry, ofLine, lines } = ids;
  const firstOf = new Int32Array(lines.length).fill(-1);
  const next = twins.length > 0 ? new Map(twins.filter(([a, b]) => ofEntry[a] === ofEntry[b])) : null;
  for (let i = entries.length - 1; i >= 0; i--) firstOf[ofEntry[entries[i]]] = entries[i];
  const totalOf = new Int32Array(ofLine.length);
  for (let line = 0; line < totalOf.length; line++) {
    totalOf[line] = of[line] < 0 ? -1 : firstOf[ofLine[line]];
    if (next && totalOf[line] >= 0) firstOf[ofLine[line]] = next.get(totalOf[line]) ?? totalOf[line];
  }
  return totalOf;
}

const subjectOf = (listing: Listing, entry: number): Subject => ({
  total: { variables: [], label: jointLabel(listing.levels, entry), line: entry },
  at: listing.range.positionOf(...positionIn(listing, entry)),
});

function amountsOf(listing: Listing, usable: readonly number[]): Float64Array {
  const { range, rows, columns } = listing;
  const manner = { mayBeFree: true, subject: (i: number) => subjectOf(listing, columns.length > 1 ? i : usable[i]) };
  if (columns.length > 1 || usable.length === rows.length) return readAmounts(listing, manner);
  const amounts = new Float64Array(rows.length);
  readAmounts({ range, columns, rows: usable.map((entry) => rows[entry]) }, manner).forEach(
    (amount, i) => (amounts[usable[i]] = amount),
  );
  return amounts;
}

/** The fault of a total that is blank, or text. */
export function unusable(area: Omit<Listing, "levels">, entry: number, subject: Subject): TableError {
  const [row, column] = positionIn(area, entry);
  const { range } = area;
  if (range.isBlank(row, column)) return range.fault("blankTotal", { subject }, row, column);
  return range.fault("textInCell", { subject, typed: tidy(range.value(row, column)), mayBeFree: true }, row, column);
}

function noTotal({ range, levels }: Listing, variables: readonly Level[], line: number): TableError {
  const totals = range.source.name;
  const k = variables.findIndex((variable, k) => !levels[k].keys.includes(keyAt(variable, line)));
  if (k < 0) return range.fault("combinationWithoutTotal", { label: jointLabel(variables, line), totals });

  const { range: table, column, firstRows, of, keys, name } = variables[k];
  const [row, key] = [firstRows[of[line]], keys[of[line]]];
  const facts = { at: table.positionOf(row, column), label: shown(labelAt(variables[k], line)), totals };
  if (table.kind(row, column) === "error") return table.fault("errorForLabel", facts, row, column);
  if (key === "") return table.fault("blankLabel", { ...facts, name }, row, column);
  return table.fault("labelWithoutTotal", { ...facts, like: nearestLabel(key, levels[k], keys) }, row, column);
}

/** The label of some totals that a key may be a slip for. The table's own `keys` are taken already. */
export function nearestLabel(key: string, listed: Level, keys: readonly string[]): string | undefined {
  const spare = listed.keys.filter((other) => other !== "" && other.length < 100 && !keys.includes(other));
  const near = spare.length > 0 && key.length < 100 ? closest(key, spare) : null;
  const isNear = near !== null && distance(key, near) <= key.length / 3 + (key.length > 1 ? 0.5 : 0);
  return isNear ? shown(listed.labels[listed.keys.indexOf(near)]) : undefined;
}
