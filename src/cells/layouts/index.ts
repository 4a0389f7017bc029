import { unreadable } from "../../support/errors";
import type { Frame } from "../frame/edges";
import { findFrame } from "../frame/frame";
import { sidesOf, usualLines } from "../frame/sides";
import { extent, holdsAmount } from "../frame/tally";
import { findRecords, recordsIn, type Records } from "../list/records";
import type { Range } from "../range";
import type { Sheet, TableOptions } from "../sheet";
import { keyOf, quoted } from "../text";
import { candidatesOf } from "../totals/for-side";
import { pairInOrder } from "../totals/in-order";
import { hintOf, listingsOf } from "../totals/listing";
import { pairWith, unmatched, type Pairing } from "../totals/pairing";
import { stackedTotals } from "../totals/stacked";
import { vectorIn, type Vector } from "../totals/vector";
import { readBlock } from "./block";
import { readList } from "./list";
import { readPivot, type TotalsRange } from "./pivot";
import { readFramed } from "./two-way";

/** Reads a table in whichever layout it and its totals show. */
export function readAnyLayout(table: Range, ranges: readonly (Range | null)[], options: TableOptions): Sheet {
  const { labels = "auto", value } = options;
  if (value !== undefined && labels !== "auto" && labels !== "columns")
    throw unreadable(
      `"value" is for a list and "labels", "${labels}" for a crosstab, so they have no meaning together. Leave one out.`,
    );
  const totals = ranges.flatMap((range) => (range ? [{ range, vector: unlabelled(range, table) }] : []));
  const hints = totals.filter(({ vector }) => !vector).map(({ range }) => hintOf(range, "either"));
  const hasNumbers = extent(table, (row) => holdsAmount(table, row)) !== null;
  const mayBeList = labels === "auto" || labels === "columns";

  const names = new Set(hints.flatMap((hint) => [...hint.names]));
  const zeroIsLabel = hints.some(({ labelSets }) => labelSets[0]?.has("0"));
  const records = mayBeList && hints.length > 0 ? findRecords(table, names, zeroIsLabel) : null;
  const list = records && pairList(records, totals);
  const mustBeList =
    value !== undefined || (!hasNumbers && mayBeList && table.grid.words.length > 1 && !table.grid.numbers.includes(0));
  if (mustBeList || (list && isEvidentList(list))) return readList(...checked(list, table, totals), options);

  const frame = findFrame(table, labels, hints);
  if (list && !isCrosstab(frame, list, totals)) return readList(...checked(list, table, totals), options);
  return asCrosstab(frame, ranges, totals, options);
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

interface ListReading {
  readonly records: Records;
  /** For each range of totals, the sets that it holds; null if it fits no column. */
  readonly pairings: readonly (readonly Pairing[] | null)[];
}

function pairList(records: Records, totals: readonly TotalsRange[]): ListReading {
  const pairings = totals.map(({ range, vector }) => {
    const stacked = vector ? null : stackedTotals(range, records.columns);
    const pairing = vector || stacked ? null : pairWith(range, records.columns);
    return stacked ?? (pairing && [pairing]);
  });
  // A row of zeros is a record only if 0 is a label of every variable.
  const hasZero = ({ listing }: Pairing): boolean =>
    listing.levels.every(({ keys, firstRows, range }) =>
      keys.some((key, i) => key === "0" && holdsAmount(range, firstRows[i])),
    );
  const { range, header, rows, zeroRows } = records;
  if (zeroRows.length === 0 || !pairings.every((sets) => sets?.every(hasZero))) return { records, pairings };
  return pairList(
    recordsIn(
      range,
      header,
      [...rows, ...zeroRows].sort((a, b) => a - b),
      true,
    ),
    totals,
  );
}

/** Every set of totals names its columns, and no two name the same: those would be a trip table's origins and destinations. */
function isEvidentList({ pairings }: ListReading): boolean {
  const sets = pairings.flat();
  const signatures = sets.map((set) => set?.candidates.map(([{ name }]) => name).join("\n"));
  return sets.every((set) => set?.isNamed && set.score > 1) && new Set(signatures).size === sets.length;
}

/** The first row is a record, and no header, if a variable's totals list its first cell. */
function headerless({ pairings }: ListReading): Pairing | undefined {
  const isRecord = ({ listing, candidates, isNamed }: Pairing): boolean =>
    !isNamed && candidates.some(([{ name }], k) => name !== "" && listing.levels[k].keys.includes(keyOf(name)));
  return pairings.flatMap((sets) => sets ?? []).find(isRecord);
}

function isCrosstab(frame: Frame, list: ListReading, totals: readonly TotalsRange[]): boolean {
  const { range, headerRows, labelColumns } = frame;
  if (totals.some(({ vector }) => vector) || (headerless(list) && labelColumns.length > 0)) return true;
  const [down, across] = sidesOf(frame);
  if (usualLines(across).length < 2 || headerRows.length === 0) return false;
  const fitsList = list.pairings.every((sets) => sets !== null);
  const above = candidatesOf(across).filter((variable) => !fitsList || variable.level().column <= list.records.header);
  const variables = [...candidatesOf(down), ...above];
  const runsAcross = ({ range: totalsRange }: TotalsRange, k: number): boolean => {
    const pairing = pairWith(totalsRange, variables);
    const asList = list.pairings[k]?.[0].score ?? 0;
    if (pairing?.candidates.flat().some((variable) => above.includes(variable)) && pairing.score >= asList) return true;
    return pairWith(totalsRange, above)?.score === 1 && asList === 2;
  };
  const hasBlankCorner =
    labelColumns.length > 0 && labelColumns.every((column) => headerRows.every((row) => range.isEmpty(row, column)));
  return hasBlankCorner || totals.some(runsAcross);
}

function checked(list: ListReading | null, table: Range, totals: readonly TotalsRange[]): [Records, Pairing[]] {
  const plain = totals.find(({ vector }) => vector);
  if (plain)
    throw plain.range.fault(
      `A list needs labelled totals, but ${plain.range.title} holds only numbers. Select the labels beside them too.`,
    );
  if (!list) throw table.fault("A list needs a header row with records under it. Select both.");
  const pairings = list.pairings.flatMap((sets, k) => {
    if (sets) return sets;
    throw unmatched(
      totals[k].range,
      list.records.columns,
      "Head them with the name of one of the list's columns, and spell them as that column does.",
    );
  });
  const first = headerless(list);
  if (first)
    throw table.fault(
      `The list's first row should be its header, but holds a label of ${first.listing.range.title}. Include the header row, or head the totals' labels with ${quoted(first.candidates[0][0].name)} if that is one.`,
      list.records.header,
    );
  return [list.records, pairings];
}

function asCrosstab(
  frame: Frame,
  ranges: readonly (Range | null)[],
  totals: readonly TotalsRange[],
  { labels = "auto" }: TableOptions,
): Sheet {
  const depth = Math.max(frame.headerRows.length, frame.labelColumns.length);
  const vectors = totals.flatMap(({ vector }) => vector ?? []);
  if (depth <= 1 && vectors.length === totals.length && isBlock(frame, ranges, vectors))
    return readBlock(frame, vectors);

  const sided = ranges.length <= 2 ? bySide(frame, ranges, totals) : null;
  if (!sided) return readPivot(frame, totals);
  // Several lines of labels may be variables, or only codes and names for the same lines.
  const isPivot = depth > 1 && (vectors.length === 0 || !fitsLines(frame, sided));
  return isPivot ? readPivot(frame, totals) : readFramed(frame, sided, labels);
}

const lineCounts = (frame: Frame): number[] => sidesOf(frame).map((side) => usualLines(side).length);

/** Whether each set of unlabelled totals has a number for every line of its side. */
function fitsLines(frame: Frame, sided: readonly (Range | null)[]): boolean {
  const sides = sidesOf(frame);
  return sided.every((range, k) => {
    const vector = range && vectorIn(range);
    return !vector || pairInOrder(sides[k], vector) !== null;
  });
}

/** Two sets of totals are those of the rows and columns, unless they fit the cells only in another shape. */
function isBlock(frame: Frame, ranges: readonly (Range | null)[], vectors: readonly Vector[]): boolean {
  if (ranges.length > 2) return true;
  const [rows, columns] = lineCounts(frame);
  const [first, second = 1] = vectors.map((vector) => vector.rows.length);
  const isLabelled = frame.headerRows.length + frame.labelColumns.length > 0;
  if (ranges.length === 1) return !isLabelled;
  const isSwapped = first === columns && rows > 1 && columns > 1;
  return vectors.length === 2 && first * second === rows * columns && first !== rows && !isSwapped;
}

/** The row totals and the column totals of a two-way table, in whichever order they came. Null for any other totals. */
function bySide(
  frame: Frame,
  ranges: readonly (Range | null)[],
  totals: readonly TotalsRange[],
): (Range | null)[] | null {
  const variables = sidesOf(frame).map(candidatesOf);
  const sidesFor = (range: Range | null | undefined): number[] => {
    if (!range || totals.some((one) => one.range === range && one.vector)) return [0, 1];
    if (stackedTotals(range, variables.flat())) return [];
    const pairing = pairWith(range, variables.flat());
    if (!pairing) return [0, 1];
    if (pairing.candidates.length > 1) return [];
    const fitting = [0, 1].filter((side) => variables[side].some((one) => pairing.candidates[0].includes(one)));
    // A header that both ranges share, such as Zone, does not tell their sides apart.
    const isShared =
      ranges.length === 2 &&
      ranges.every(
        (other) => other && pairWith(other, variables.flat())?.candidates[0][0] === pairing.candidates[0][0],
      );
    return isShared ? [0, 1].filter((side) => pairWith(range, variables[side])) : fitting;
  };
  const [first, second] = [sidesFor(ranges[0]), sidesFor(ranges[1])];
  if (first.includes(0) && second.includes(1)) return [ranges[0], ranges[1] ?? null];
  return first.includes(1) && second.includes(0) ? [ranges[1] ?? null, ranges[0]] : null;
}
