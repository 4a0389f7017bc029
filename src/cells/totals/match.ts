import { closest, distance } from "fastest-levenshtein";
import type { TableError } from "../../messages/errors";
import type { Subject } from "../../messages/subjects";
import { sharedCombinations } from "../../problem/lines";
import { positionIn, readAmounts } from "../amounts";
import type { Value } from "../grid";
import { jointLabel, keyAt, labelAt, type Level } from "../levels";
import { span } from "../range";
import type { TotalsReading } from "../reading";
import { shown, tidy } from "../text";
import { hintsAtTotal } from "../vocabulary";
import { isVoid, type Listing } from "./listing";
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
  const entries = span(0, levels[0].of.length);
  const isUsable = entries.map((entry) => mayBeTotal(range, ...positionIn(listing, entry)));
  // Rows of zeros may be blank rows, so they count only after the rest.
  const [filled, voids] = [false, true].map((wanted) =>
    entries.filter((entry) => isUsable[entry] && isVoid(listing, entry) === wanted),
  );

  let { ofEntry, ofLine, lines } = identify(listing, variables, []);
  const isRepeatable = (entry: number): boolean =>
    levels.some((level) => hintsAtTotal(keyAt(level, entry)) || keyAt(level, entry) === "");
  const twins = twinsAmong(
    filled.filter((entry) => lines[ofEntry[entry]] > 0 || range.amount(...positionIn(listing, entry)) !== 0),
    ofEntry,
  );
  const spelt = twins.filter(([a, b]) => levels.some(({ of }) => of[a] !== of[b]));
  if (spelt.length > 0) ({ ofEntry, ofLine, lines } = identify(listing, variables, spelt));
  for (const [a, b] of twins) {
    const isApart = ofEntry[a] !== ofEntry[b] && lines[ofEntry[a]] > 0 && lines[ofEntry[b]] > 0;
    // Each of several lines labelled Subtotal may have a total of its own.
    if (
      isApart ||
      (isRepeatable(b) && lines[ofEntry[b]] !== 1 && side !== null) ||
      (isRepeatable(b) && lines[ofEntry[b]] === 0)
    )
      continue;
    const [row, column] = positionIn(listing, b);
    throw range.fault("listedTwice", { label: jointLabel(levels, b), at: range.positionOf(row, column) }, row, column);
  }

  const firstOf = new Int32Array(lines.length).fill(-1);
  const next = new Map(twins.filter(([a, b]) => ofEntry[a] === ofEntry[b]));
  for (const entry of [...filled, ...voids].reverse()) firstOf[ofEntry[entry]] = entry;
  const totalOf = new Int32Array(ofLine.length);
  for (let line = 0; line < totalOf.length; line++) {
    totalOf[line] = variables[0].of[line] < 0 ? -1 : firstOf[ofLine[line]];
    if (next.size > 0 && totalOf[line] >= 0) firstOf[ofLine[line]] = next.get(totalOf[line]) ?? totalOf[line];
  }

  const amounts = amountsOf(
    listing,
    entries.filter((entry) => isUsable[entry]),
  );
  const extra = filled.filter((entry) => lines[ofEntry[entry]] === 0 && Math.abs(amounts[entry]) > 0);
  return {
    range,
    by: "label",
    side,
    variables,
    totalOf,
    amounts,
    ...sortUnmatched(listing, variables, { amounts, extra, filled, sums }),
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

/** A number for each combination of labels, and how many lines have it. The labels of `spelt` are told apart by spelling. */
function identify(
  { levels }: Listing,
  variables: readonly Level[],
  spelt: readonly number[][],
): Record<"ofEntry" | "ofLine" | "lines", Int32Array> {
  const columns = levels.map((level, k) => {
    const spelling = new Map<string, (label: Value) => string>();
    for (const [a, b] of spelt.filter(([a, b]) => level.of[a] !== level.of[b])) {
      const isAlike = tidy(labelAt(level, a)) === tidy(labelAt(level, b));
      if (isAlike || !spelling.has(keyAt(level, a)))
        spelling.set(keyAt(level, a), isAlike ? (label) => `${typeof label} ${label}` : tidy);
    }
    const known = new Map<string, number>();
    return [level, variables[k]].map(({ labels, keys, of }) => {
      const ids = keys.map((key, i) => {
        const identity = spelling.has(key) ? `${key}\n${spelling.get(key)?.(labels[i])}` : key === "(blank)" ? "" : key;
        return known.get(identity) ?? known.set(identity, known.size + 1).size;
      });
      const column = new Int32Array(of.length);
      for (let i = 0; i < of.length; i++) column[i] = of[i] < 0 ? 0 : ids[of[i]];
      return column;
    });
  });
  const { ids, count } = sharedCombinations(
    [0, 1].map((k) => columns.map((pair) => pair[k])),
    [levels[0].of.length, variables[0].of.length],
  );
  const lines = new Int32Array(count);
  for (const id of ids[1]) lines[id]++;
  return { ofEntry: ids[0], ofLine: ids[1], lines };
}

/** Each entry that repeats an earlier one's labels, after the latest such. */
function twinsAmong(entries: readonly number[], ids: Int32Array): [number, number][] {
  const latest = new Map<number, number>();
  const twins: [number, number][] = [];
  for (const entry of entries) {
    const earlier = latest.get(ids[entry]);
    if (earlier !== undefined) twins.push([earlier, entry]);
    latest.set(ids[entry], entry);
  }
  return twins;
}

const subjectOf = (listing: Listing, entry: number): Subject => ({
  total: { variables: [], label: jointLabel(listing.levels, entry), line: entry },
  at: listing.range.positionOf(...positionIn(listing, entry)),
});

function amountsOf(listing: Listing, usable: readonly number[]): Float64Array {
  const { range, rows, columns } = listing;
  const amounts = new Float64Array(rows.length * columns.length);
  const manner = { mayBeFree: true, subject: (i: number) => subjectOf(listing, columns.length > 1 ? i : usable[i]) };
  if (columns.length > 1) return readAmounts(listing, manner);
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
