// Whether a table is a list or a crosstab, as it and its totals show.
import { TableError, unreadable } from "../../messages/errors";
import type { Pace } from "../../support/pace";
import type { Hint } from "../evidence/labels";
import { findRecords, recordsIn, type Records } from "../evidence/records";
import { sidesOf } from "../evidence/sides";
import { extent, holdsAmount } from "../evidence/tally";
import type { Range } from "../range";
import { usualLines, type Reading } from "../reading";
import type { TableOptions } from "../sheet";
import { keyOf } from "../text";
import { hintOf, listingsOf } from "../totals/listing";
import { pairWith, unmatched, type Pairing } from "../totals/pairing";
import { setsIn } from "../totals/sets";
import { vectorIn, type TotalsRange, type Vector } from "../totals/vector";
import { fitAnyCrosstab } from "./any-crosstab";
import { chooseCrosstab } from "./crosstab";
import { framesOf } from "./frames";
import { chooseList } from "./list";
import { candidatesOf, fitTwoWay } from "./two-way";

/** How totals fit a table, if that is a list. */
interface AsList {
  readonly records: Records;
  /** For each range of totals, the sets that it holds; null if it fits no column. */
  readonly sets: readonly (readonly Pairing[] | null)[];
}

/** Reads a two-way table, with its row totals and its column totals. */
export async function readTwoWay(
  table: Range,
  ranges: readonly (Range | null)[],
  options: TableOptions,
  pace: Pace,
): Promise<Reading> {
  const hints: Hint[] = [];
  for (let k = 0; k < ranges.length; k++) {
    const range = ranges[k];
    if (range && ((range.rows > 1 && range.columns > 1) || range.grid.codes))
      hints.push(hintOf(range, k === 0 ? "rows" : "columns"));
    if (pace.due) await pace.rest();
  }
  return chooseCrosstab(table, hints, options, (sides, context) => fitTwoWay(sides, ranges, context), pace);
}

/** Reads a table in any layout. With the option `value`, it is a list. */
export async function readAnyLayout(
  table: Range,
  ranges: readonly (Range | null)[],
  options: TableOptions,
  pace: Pace,
): Promise<Reading> {
  const { labels = "auto", value } = options;
  const mayBeList = labels === "auto" || labels === "columns";
  if (value !== undefined && !mayBeList) throw unreadable("valueWithLabels", { labels });
  const given = ranges.map((range) => range && { range, vector: unlabelled(range, table) });
  const totals = given.filter((one) => one !== null);
  const hints = totals.filter(({ vector }) => !vector).map(({ range }) => hintOf(range, "either"));

  const names = new Set(hints.flatMap((hint) => [...hint.names]));
  const zeroIsLabel = hints.some(({ labelSets }) => labelSets.some((set) => set.has("0")));
  const records = mayBeList && hints.length > 0 ? findRecords(table, names, zeroIsLabel) : null;
  // Totals without headers are compared with every column.
  for (const { name, level } of records?.columns ?? []) {
    if (names.has(keyOf(name)) || hints.some((hint) => hint.names.size === 0)) level();
    if (pace.due) await pace.rest();
  }
  const list = records && asList(records, totals);
  const isAllText = (): boolean =>
    table.grid.words.length > 1 && !table.grid.numbers.includes(0) && !extent(table, (row) => holdsAmount(table, row));
  const asCrosstab = (): Promise<Reading> =>
    chooseCrosstab(table, hints, options, (sides, context) => fitAnyCrosstab(sides, given, context), pace);
  const isList = value !== undefined || (mayBeList && isAllText());
  if (!isList && (!list || (!isEvident(list) && isCrosstab(list, totals, hints, options)))) return asCrosstab();

  // Totals that make no sense for a list may yet fit numbers across its top.
  const isFaulty = !isList && list?.sets.some((sets) => sets?.some(({ fault }) => fault));
  const crosstab = isFaulty ? await asCrosstab().catch(unlessUnreadable) : null;
  return crosstab ?? chooseList(...checked(list, table, totals), options, pace);
}

function unlessUnreadable(error: unknown): null {
  if (error instanceof TableError) return null;
  throw error;
}

/** The numbers of totals that have no labels. One number beside a label of the table is a labelled total. */
function unlabelled(range: Range, table: Range): Vector | null {
  const vector = vectorIn(range);
  if (vector?.rows.length !== 1 || range.isSingle) return vector;
  const keys = new Set(listingsOf(range).flatMap(({ levels }) => levels.flatMap((level) => level.keys)));
  return table.grid.words.some((word) => typeof word !== "object" && word !== "" && keys.has(keyOf(word)))
    ? null
    : vector;
}

function asList(records: Records, totals: readonly TotalsRange[]): AsList {
  const sets = totals.map(({ range, vector }) => (vector ? null : setsIn(range, records.columns)));
  // A row of zeros is a record only if 0 is a label of every variable.
  const hasZero = ({ listing }: Pairing): boolean =>
    listing.levels.every(({ keys, firstRows, range }) =>
      keys.some((key, i) => key === "0" && holdsAmount(range, firstRows[i])),
    );
  const { range, header, rows, zeroRows } = records;
  if (zeroRows.length === 0 || !sets.every((some) => some?.every(hasZero))) return { records, sets };
  return asList(
    recordsIn(
      range,
      header,
      [...rows, ...zeroRows].sort((a, b) => a - b),
      true,
    ),
    totals,
  );
}

/** Every set of totals fits its own columns. Two for the same column may be a trip table's origins and destinations. */
function isEvident({ sets, records }: AsList): boolean {
  const { range, header, columns, rows } = records;
  const headers = new Set(columns.map(({ name }) => keyOf(name)));
  const isHeaded = columns.every(({ index }) => range.kind(header, index) === "text");
  const fitsWhole = ({ score, listing }: Pairing): boolean =>
    isHeaded && score === 1 && listing.levels.every(({ keys }) => !keys.some((key) => headers.has(key)));
  const all = sets.flat();
  const signatures = all.map((set) => set?.candidates.map(([{ name }]) => name).join("\n"));
  // Tables one below another, or side by side, have their headers more than once.
  const last = columns.slice(-2);
  const isRepeated = (): boolean =>
    2 * headers.size <= columns.length + 1 ||
    rows.some((row) => last.every(({ index }) => range.value(row, index) === range.value(header, index)));
  return (
    all.every((set) => set && (set.score > 1 || fitsWhole(set))) &&
    new Set(signatures).size === all.length &&
    !(columns.length > 2 && isRepeated())
  );
}

/** The first row is a record, and no header, if a variable's totals list its first cell, spelt as they spell it. */
export function headerless({ sets, records }: AsList): Pairing | undefined {
  const isSpeltSo = (name: string, { labels }: Pairing["listing"]["levels"][number]): boolean =>
    labels.some((label) => String(label).trim() === name);
  const isRecord = ({ listing, candidates, isNamed }: Pairing): boolean =>
    !isNamed &&
    candidates.some(([{ name, level }], k) => {
      const isListed = name !== "" && listing.levels[k].keys.includes(keyOf(name));
      const isOtherwiseSpelt =
        level().labels.some((label) => keyOf(label) === keyOf(name)) && !isSpeltSo(name, level());
      return (
        isListed &&
        (records.columns.some(({ mayBeLabel }) => mayBeLabel) ||
          isSpeltSo(name, listing.levels[k]) ||
          !isOtherwiseSpelt)
      );
    });
  return sets.flatMap((some) => some ?? []).find(isRecord);
}

/** A crosstab has a blank corner, or totals for labels that run across its top. */
function isCrosstab(
  list: AsList,
  totals: readonly TotalsRange[],
  hints: readonly Hint[],
  { labels = "auto" }: TableOptions,
): boolean {
  const [{ frame }] = framesOf(list.records.range, labels, hints);
  const { range, headerRows, labelColumns } = frame;
  if (totals.some(({ vector }) => vector) || (headerless(list) && labelColumns.length > 0)) return true;
  const [down, across] = sidesOf(frame);
  // Titles over its parts, or group rows as in compact form, are a variable that has no column.
  if (down.levels.length > labelColumns.length || across.levels.length > headerRows.length) return true;
  if (usualLines(across).length < 2 || headerRows.length === 0) return false;
  const fitsList = list.sets.every((sets) => sets !== null);
  const above = candidatesOf(across).filter((variable) => !fitsList || variable.level().column <= list.records.header);
  const variables = [...candidatesOf(down), ...above];
  const runsAcross = ({ range: totalsRange }: TotalsRange, k: number): boolean => {
    const [pairing, asList] = [pairWith(totalsRange, variables), list.sets[k]?.[0].score ?? 0];
    if (pairing?.candidates.flat().some((variable) => above.includes(variable)) && pairing.score >= asList) return true;
    return pairWith(totalsRange, above)?.score === 1 && asList === 2;
  };
  const hasBlankCorner =
    labelColumns.length > 0 && labelColumns.every((column) => headerRows.every((row) => range.isEmpty(row, column)));
  return hasBlankCorner || totals.some(runsAcross);
}

/** The records and their sets of totals, or the reason why the table cannot be read as a list. */
function checked(list: AsList | null, table: Range, totals: readonly TotalsRange[]): [Records, Pairing[]] {
  const plain = totals.find(({ vector }) => vector)?.range;
  if (plain) throw plain.fault("totalsNeedLabels", { range: plain.source.name, isList: true });
  if (!list) throw table.fault("listWithoutRecords", {});
  const pairings = list.sets.flatMap((sets, k) => {
    if (!sets) throw unmatched(totals[k].range, list.records.columns, "list");
    return sets;
  });
  const first = headerless(list);
  if (!first) return [list.records, pairings];
  throw table.fault(
    "listWithoutHeader",
    { range: first.listing.range.source.name, name: first.candidates[0][0].name },
    list.records.header,
  );
}
