import { diagnostic, type Diagnostic } from "../messages/diagnostic";
import { some } from "../messages/subjects";
import { indicesBelow, picked } from "../numerics/vectors";
import { sum } from "../problem/sums";
import type { Margin } from "../problem/types";
import { positionIn, type Area } from "./amounts";
import type { Body } from "./compile/body";
import type { Value } from "./grid";
import type { Level } from "./levels";
import { overlay } from "./overlay";
import { span, type Range } from "./range";
import type { TotalsSource } from "./sheet";
import { shown } from "./text";
import { isVoid, listOf, type Listing } from "./totals/listing";
import { matchTotals, type Totals } from "./totals/match";
import { pairWith } from "./totals/pairing";

/** The totals of groups of cells. The cells that are in no group, if there are any, make a last line, which is free. */
export interface GroupTotals {
  readonly margin: Margin;
  /** What the groups are called together, and the label of each. */
  readonly header: string;
  readonly labels: readonly Value[];
  readonly source: TotalsSource;
  readonly notes: readonly Diagnostic[];
}

/** The distinct names in an area. As a level, it has one line for each name. */
interface DistinctNames {
  readonly level: Level;
  readonly ofCell: Int32Array;
  readonly firstCells: readonly number[];
}

/** Reads a range that names the group of each of a table's cells, and the labelled totals of those groups. */
export function readGroups(range: Range, totalsRange: Range, body: Body, values: ArrayLike<number>): GroupTotals {
  const area = overlay(range, body);
  const { level, ofCell, firstCells } = namesIn(area);
  const listing = listingFor(totalsRange, level);
  const totals = matchTotals(listing, [level], null);
  const isInUse = new Uint8Array(firstCells.length);
  for (let cell = 0; cell < ofCell.length; cell++) if (values[cell] !== 0) isInUse[ofCell[cell]] = 1;

  const totalOf = firstCells.map((cell, name) => {
    const [row, column] = positionIn(area, cell);
    const total = totals.totalOf[name];
    const isUnnamed = ["", "0"].includes(level.keys[name]) || area.range.kind(row, column) === "dash";
    if (isUnnamed) return total >= 0 && isBlankRow(listing, totals, total, range) ? -1 : total;
    if (total >= 0 || !isInUse[name]) return total;
    if (listing.levels[0].keys.includes(level.keys[name])) throw totals.missing(name);
    const facts = { label: shown(level.labels[name]), at: area.range.positionOf(row, column) };
    throw area.range.fault("groupWithoutTotal", facts, row, column);
  });

  const entries = [...new Set([...totalOf, ...totals.lacking])].filter((total) => total >= 0).sort((a, b) => a - b);
  const lineOf = new Map(entries.map((total, line) => [total, line]));
  const hasRest = totalOf.some((total, name) => total < 0 && isInUse[name]);
  // Without a last line, the cells in no group are all 0, and may count in any line.
  const lines = Int32Array.from(totalOf, (total) => lineOf.get(total) ?? (hasRest ? entries.length : 0));
  const target = entries.map((total) => (Number.isNaN(totals.amounts[total]) ? null : totals.amounts[total]));
  const labels = entries.map((total) => totals.labels(total)[0]);
  return {
    margin: {
      axes: [],
      groups: picked(lines, ofCell),
      target: hasRest || entries.length === 0 ? [...target, null] : target,
    },
    header: listing.levels[0].name || "Group",
    labels: [...labels, ""],
    source: {
      place: (line) => (line < entries.length ? totals.place(entries[line]) : null),
      typedLabel: (line) => labels[line],
      order: span(0, entries.length),
    },
    notes: notesOn(totals, target),
  };
}

function namesIn(area: Area): DistinctNames {
  const { range, rows, columns } = area;
  const known = new Map<Value, number>();
  const firstCells: number[] = [];
  const ofCell = new Int32Array(rows.length * columns.length);
  let cell = 0;
  for (const row of rows)
    for (const column of columns) {
      const name = range.value(row, column);
      if (!known.has(name)) known.set(name, firstCells.push(cell) - 1);
      ofCell[cell++] = known.get(name) as number;
    }
  const firsts = firstCells.map((first) => positionIn(area, first));
  const level = {
    name: "",
    labels: [...known.keys()],
    keys: firsts.map(([row, column]) => range.key(row, column)),
    of: indicesBelow(firsts.length),
    range,
    column: columns[0],
    firstRows: firsts.map(([row]) => row),
  };
  return { level, ofCell, firstCells };
}

function listingFor(range: Range, level: Level): Listing {
  const pairing = pairWith(range, [{ name: "", level: () => level }]);
  if (pairing?.fault) throw pairing.fault();
  if (pairing && pairing.listing.columns.length === 1) return pairing.listing;
  // Two numbers are no list by their looks, but here the first must be a label.
  if (range.rows * range.columns === 2 && level.keys.includes(range.key(0, 0)))
    return listOf({ range: range.rows === 1 ? range : range.flipped, rows: [0], columns: [1] }, [0], [""]);
  const names = level.labels.filter((_, name) => level.keys[name] !== "");
  throw range.fault("groupsUnmatched", { names: some(names, shown) });
}

/**
 * Whether a total of 0 for the group 0 is a blank row, from a host that delivers blanks so. If every other group has a
 * total, those leave nothing for a group that must be empty, so it does no harm to take such a row for blank.
 */
function isBlankRow(listing: Listing, { amounts }: Totals, total: number, groups: Range): boolean {
  if (!isVoid(listing, total)) return false;
  if (listing.levels[0].keys[listing.levels[0].of[total]] === "") return true;
  const isLast = span(total, amounts.length).every((later) => isVoid(listing, later));
  return groups.zeroMayBeBlank && (isLast || !amounts.includes(NaN));
}

/** A total labelled Total is ignored, with a note if the groups do not add up to it. */
function notesOn({ ignored, amounts, range, place }: Totals, target: readonly (number | null)[]): Diagnostic[] {
  const reached = sum(target.map((total) => total ?? 0));
  return ignored
    .filter(({ total }) => !target.includes(null) && Math.abs(reached - amounts[total]) > 1e-6 * Math.abs(reached))
    .map(({ total }) =>
      diagnostic(
        "totalIgnored",
        { range: range.source.name, total: amounts[total], reached },
        { places: [place(total)] },
      ),
    );
}
