import { roughAmount, type Area } from "../amounts";
import { findFrame } from "../frame/frame";
import type { Hint } from "../frame/numeric-labels";
import { linesWith, sidesOf } from "../frame/sides";
import { extent, holdsAmount, isEmptyLine } from "../frame/tally";
import { isAmount, isWording } from "../kinds";
import { fillDown, labelsIn, levelOf, selectLines, type Level } from "../levels";
import { span, type Range } from "../range";
import { keyOf } from "../text";
import { isYear } from "../vocabulary";

/** One way to read a range as labelled totals. Its entries are the cells of the area. */
export interface Listing extends Area {
  /** Each has a label for every entry. */
  readonly levels: readonly Level[];
}

/** More columns of labels than this are a row of totals read the wrong way. */
const MOST_LEVELS = 32;

/** The ways in which a range might be labelled totals: a list, a crosstab, or a list lying on its side. */
export function listingsOf(range: Range, isName?: (key: string) => boolean): Listing[] {
  return [listIn(range, isName), crosstabIn(range), listIn(range.flipped, isName)].filter(
    (listing) => listing !== null,
  );
}

export function listIn(range: Range, isName: (key: string) => boolean = () => false): Listing | null {
  const column = totalsColumn(range);
  if (column === null) return null;
  const isTotal = (row: number): boolean => !["blank", "text"].includes(range.kind(row, column));
  const all = span(0, range.rows).filter((row) => !isEmptyLine(range, row) || range.zeroMayBeBlank);
  const firstTotal = all.find((row) => isTotal(row) && !range.isEmpty(row, column)) ?? all.find(isTotal) ?? 0;
  const above = all.filter((row) => row <= firstTotal);
  const others = span(0, range.columns).filter((other) => other !== column);
  // A header may have a year, or nothing, over the totals.
  const isHeader = (row: number): boolean =>
    (isYear(range.value(row, column)) || range.isBlank(row, column)) &&
    (others.some((other) => range.kind(row, other) === "text" && isName(keyOf(range.value(row, other)))) ||
      (row === firstTotal &&
        !range.isBlank(row, column) &&
        others.every((other) => range.isEmpty(row, other)) &&
        !isEmptyBelow(row)));
  const isEmptyBelow = (row: number): boolean => others.every((other) => isEmptyLine(range.flipped, other, row));
  const header = above.filter((row) => range.kind(row, column) === "text").at(-1) ?? above.find(isHeader) ?? -1;

  const rows = all.filter((row) => row > header);
  const used = others.filter((other) => rows.some((row) => !range.isEmpty(row, other) && !range.isBlank(row, column)));
  // One line of numbers is totals without labels.
  const isLone = rows.length === 1 && header < 0 && !used.every((other) => isWording(range.kind(rows[0], other)));
  if (used.length === 0 || used.length > MOST_LEVELS || isLone) return null;

  const filledRows = rows.filter((row) => !isEmptyLine(range, row));
  const zeroIsLabel = (other: number): boolean =>
    other === used.at(-1) && filledRows.some((row) => range.value(row, other) === 0);
  const levels = fillDown(used.map((other) => labelsIn(range, rows, other, zeroIsLabel(other)))).map((cells, k) =>
    levelOf(
      range,
      rows,
      used[k],
      header < 0 || range.isEmpty(header, used[k]) ? "" : range.value(header, used[k]),
      cells,
    ),
  );
  return { range, rows, columns: [column], levels };
}

/** The last column of numbers. A column of zeros counts only if nothing else can be the totals. */
function totalsColumn(range: Range): number | null {
  if (range.columns < 2) return null;
  const across = range.flipped;
  const holdsTotal = (column: number): boolean =>
    holdsAmount(across, column) || extent(range, (row) => ["free", "error"].includes(range.kind(row, column))) !== null;
  const last = (extent(across, holdsTotal)?.[1] ?? 0) - 1;
  const lastFilled = (extent(across, (column) => holdsLabel(range, column))?.[1] ?? 0) - 1;
  const hasLabels = span(0, range.columns).some((column) => column !== last && holdsLabel(range, column));
  if (last >= 0 && hasLabels) return last;
  return range.zeroMayBeBlank && lastFilled + 1 < range.columns ? lastFilled + 1 : last >= 0 ? last : null;
}

const holdsLabel = (range: Range, column: number): boolean =>
  extent(
    range,
    (row) =>
      !range.isEmpty(row, column) &&
      span(0, range.columns).some(
        (other) => range.kind(row, other) !== "text" && other !== column && !range.isBlank(row, other),
      ),
  ) !== null;

function crosstabIn(range: Range): Listing | null {
  if (range.rows < 2 || range.columns < 3 || !extent(range, (row) => holdsAmount(range, row))) return null;
  const sides = sidesOf(findFrame(range, "both"));
  const [rows, columns] = sides.map((side) => linesWith(side, "data", "zeros", "bare"));
  if (rows.length === 0 || columns.length < 2 || sides.some(({ levels }) => levels.length === 0)) return null;
  const entries = span(0, rows.length * columns.length);
  const lines = [
    entries.map((entry) => rows[Math.floor(entry / columns.length)]),
    entries.map((entry) => columns[entry % columns.length]),
  ];
  return {
    range,
    rows,
    columns,
    levels: sides.flatMap(({ levels }, k) => levels.map((level) => selectLines(level, lines[k]))),
  };
}

/** Whether an entry asks for something: a total other than 0, blank or free. */
export function isWanted({ range, rows, columns }: Listing, entry: number): boolean {
  return roughAmount(range, rows[Math.floor(entry / columns.length)], columns[entry % columns.length]) !== 0;
}

export const isNumeric = ({ range, column, firstRows }: Level): boolean =>
  firstRows.some((row) => !range.isEmpty(row, column) && isAmount(range.kind(row, column)));

/** A list read the wrong way has one entry, with its labels for headers and its totals for labels. */
export const isDoubtful = ({ levels }: Listing): boolean => levels[0].of.length === 1 && levels.some(isNumeric);

export function hintOf(range: Range, side: Hint["side"]): Hint {
  const listings = listingsOf(range);
  const levels = listings
    .filter((listing) => listings.length === 1 || !isDoubtful(listing))
    .flatMap((listing) => listing.levels);
  const names = new Set(levels.map(({ name }) => keyOf(name)).filter((key) => key !== ""));
  return { side, names, labelSets: levels.map(({ keys }) => new Set(keys.filter((key) => key !== ""))) };
}
