import { unreadable } from "../faults";
import type { Frame } from "../frame/edges";
import { findFrame } from "../frame/frame";
import { sidesOf, usualLines } from "../frame/sides";
import { extent, holdsAmount } from "../frame/tally";
import { checked, headerless, isEvidentList, pairList, type ListReading } from "../list/fitting";
import { findRecords } from "../list/records";
import type { Range } from "../range";
import type { Sheet, TableOptions } from "../sheet";
import { keyOf } from "../text";
import { candidatesOf } from "../totals/for-side";
import { hintOf, listingsOf } from "../totals/listing";
import { pairWith } from "../totals/pairing";
import { vectorIn, type TotalsRange, type Vector } from "../totals/vector";
import { readCrosstab } from "./any-crosstab";
import { readList } from "./list";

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
  const zeroIsLabel = hints.some(({ labelSets }) => labelSets.some((set) => set.has("0")));
  const records = mayBeList && hints.length > 0 ? findRecords(table, names, zeroIsLabel) : null;
  const list = records && pairList(records, totals);
  const mustBeList =
    value !== undefined || (!hasNumbers && mayBeList && table.grid.words.length > 1 && !table.grid.numbers.includes(0));
  if (mustBeList || (list && isEvidentList(list))) return readList(...checked(list, table, totals), options);

  const frame = findFrame(table, labels, hints);
  if (list && !isCrosstab(frame, list, totals)) return readList(...checked(list, table, totals), options);
  return readCrosstab(frame, ranges, totals, options);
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

/** A crosstab has a blank corner, or totals for labels that run across its top. */
function isCrosstab(frame: Frame, list: ListReading, totals: readonly TotalsRange[]): boolean {
  const { range, headerRows, labelColumns } = frame;
  if (totals.some(({ vector }) => vector) || (headerless(list) && labelColumns.length > 0)) return true;
  const [down, across] = sidesOf(frame);
  // A pivot table in compact form has two variables in one column.
  if (down.levels.length > labelColumns.length) return true;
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
