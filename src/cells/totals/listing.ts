import { picked } from "../../numerics/vectors";
import { columnIn, positionIn, rowIn, type Area } from "../amounts";
import { framesOf } from "../choice/frames";
import type { Frame } from "../evidence/frame";
import type { Hint } from "../evidence/labels";
import { sidesOf } from "../evidence/sides";
import { extent, holdsAmount, isEmptyLine } from "../evidence/tally";
import { isAmount, isWording } from "../kinds";
import { fillDown, labelsIn, levelOf, withLines, type Level } from "../levels";
import { memo } from "../memo";
import { span, type Range } from "../range";
import { usualLines } from "../reading";
import { keyOf, tidy } from "../text";
import { isTotalLabel, isYear, namesTarget } from "../vocabulary";
import { mayBeTotal } from "./vector";

/** One way to read a range as labelled totals. Its entries are the cells of the area. */
export interface Listing extends Area {
  /** Their `of` has a label for every entry, and not for every row. */
  readonly levels: readonly Level[];
}

type NameTest = (key: string) => boolean;

/** More columns than this are a row of totals read the wrong way. */
const MOST_COLUMNS = 40;

/** The ways in which a range might be labelled totals: a list, a crosstab, or a list lying on its side. */
export function listingsOf(range: Range, isName?: NameTest): Listing[] {
  const long = range.rows > range.columns ? range : range.flipped;
  const plain = long.columns === 2 && long.rows > 3 ? listIn(long, isName) : null;
  if (plain && !isDoubtful(plain)) return [plain];
  return [listIn(range, isName), ...crosstabsIn(range), listIn(range.flipped, isName)].filter(
    (listing) => listing !== null,
  );
}

/** `isName` tells the names of the table's variables, which show a header that has a year or nothing over the totals. */
function listIn(range: Range, isName: NameTest = () => false): Listing | null {
  const column = totalsColumn(range);
  if (column === null) return null;
  let firstTotal = 0;
  while (firstTotal < range.rows && !holdsTotal(range, firstTotal, column)) firstTotal++;
  if (firstTotal === range.rows) firstTotal = extent(range, (row) => mayBeTotal(range, row, column))?.[0] ?? 0;
  const above = span(0, firstTotal + 1);
  const header =
    above.findLast((row) => range.kind(row, column) === "text") ??
    above.find((row) => isHeaderWithoutText(range, row, column, isName));
  return listUnder(range, column, header ?? -1);
}

const holdsTotal = (range: Range, row: number, column: number): boolean =>
  mayBeTotal(range, row, column) && !range.isEmpty(row, column);

function isHeaderWithoutText(range: Range, row: number, column: number, isName: NameTest): boolean {
  const hasYear = isYear(range.value(row, column));
  if (!hasYear && !range.isBlank(row, column)) return false;
  const others = span(0, range.columns).filter((other) => other !== column);
  if (others.some((other) => range.kind(row, other) === "text" && isName(range.key(row, other)))) return true;
  const hasBlankCorner =
    others.every((other) => range.isEmpty(row, other)) &&
    others.some((other) => !isEmptyLine(range.flipped, other, row));
  return hasYear && hasBlankCorner;
}

const listUnder = memo((range: Range, column: number, header: number): Listing | null => {
  const below = span(header + 1, range.rows);
  const rows = range.zeroMayBeBlank ? below : below.filter((row) => !isEmptyLine(range, row));
  const used = span(0, range.columns).filter(
    (other) => other !== column && rows.some((row) => !range.isEmpty(row, other) && !range.isBlank(row, column)),
  );
  // One line of numbers is totals without labels.
  const isLone = rows.length === 1 && header < 0 && !used.every((other) => isWording(range.kind(rows[0], other)));
  const names = used.map((other) =>
    header < 0 || range.isEmpty(header, other) ? "" : tidy(range.value(header, other)),
  );
  return used.length === 0 || isLone ? null : listOf({ range, rows, columns: [column] }, used, names);
});

/** One column of totals, with the labels in some other columns. */
export function listOf(area: Area, labelColumns: readonly number[], names: readonly string[]): Listing {
  const { range, rows, columns } = area;
  const zeroIsLabel = (column: number): boolean =>
    column === labelColumns.at(-1) && rows.some((row) => range.value(row, column) === 0 && !isEmptyLine(range, row));
  const cells = fillDown(labelColumns.map((column) => labelsIn(range, rows, column, zeroIsLabel(column))));
  return {
    range,
    rows,
    columns,
    levels: labelColumns.map((column, k) => byEntry(levelOf(range, rows, column, names[k], cells[k]), rows)),
  };
}

export const byEntry = (level: Level, rows: readonly number[]): Level => withLines(level, picked(level.of, rows));

/** Whether a column's header says that it holds the targets. */
export function isTarget(range: Range, column: number): boolean {
  const [first = 0] = extent(range, (row) => holdsTotal(range, row, column)) ?? [];
  return first > 0 && namesTarget(range.key(first - 1, column));
}

/** The one column headed Target or the like, else the last column of numbers. A column of zeros counts only if nothing else can be the totals. */
export const totalsColumn = memo((range: Range): number | null => {
  const filled: number[] = [];
  for (let column = 0; column < range.columns && filled.length <= MOST_COLUMNS; column++)
    if (!isEmptyLine(range.flipped, column)) filled.push(column);
  if (range.columns < 2 || filled.length > MOST_COLUMNS) return null;

  const rows = span(0, range.rows);
  const holdsTotals = (column: number): boolean =>
    rows.some((row) => {
      const kind = range.kind(row, column);
      return kind === "free" || kind === "error" || (isAmount(kind) && !range.isEmpty(row, column));
    });
  const isBeside = (column: number, totals: number): boolean =>
    column !== totals && rows.some((row) => !range.isEmpty(row, column) && mayBeTotal(range, row, totals));
  const holding = filled.filter(holdsTotals);
  const targets = holding.length > 1 ? holding.filter((column) => isTarget(range, column)) : [];
  const last = targets.length === 1 ? targets[0] : holding.at(-1);
  if (last !== undefined && filled.some((column) => isBeside(column, last))) return last;
  const zeros = span((last ?? 0) + 1, Math.min(range.columns, (filled.at(-1) ?? 0) + 2));
  const isZeros = (column: number): boolean =>
    mayBeTotal(range, range.rows - 1, column) || range.isBlank(range.rows - 1, column);
  return zeros.find((totals) => isZeros(totals) && filled.some((column) => isBeside(column, totals))) ?? null;
});

/** A first line of totals may look like labels by chance, so the reading in which it holds totals is tried too. */
const crosstabsIn = memo((range: Range): (Listing | null)[] => {
  if (range.rows < 2 || range.columns < 3 || !extent(range, (row) => holdsAmount(range, row))) return [];
  const [likeliest, ...others] = framesOf(range, "both");
  const plainest = others.filter(({ suspects }) => suspects.every(({ role }) => role === "data"));
  return [likeliest, ...plainest].map(({ frame }) => crosstabIn(frame));
});

function crosstabIn(frame: Frame): Listing | null {
  const { range } = frame;
  if (range.columns - frame.left < 2) return null;
  const sides = sidesOf(frame);
  const [rows, columns] = sides.map(usualLines);
  if (rows.length === 0 || columns.length < 2 || sides.some(({ levels }) => levels.length === 0)) return null;
  const area = { range, rows, columns };
  const cells = span(0, rows.length * columns.length).map((entry) => positionIn(area, entry));
  const levels = sides.flatMap(({ levels }, k) =>
    levels.map((level) =>
      byEntry(
        level,
        cells.map((cell) => cell[k]),
      ),
    ),
  );
  return { ...area, levels };
}

/** What an entry asks for; 0 if it is blank or free. */
export const amountOf = (listing: Listing, entry: number): number =>
  listing.range.amount(rowIn(listing, entry), columnIn(listing, entry));

/** A row of nothing but zeros, which may be a blank row. */
export const isVoid = (listing: Listing, entry: number): boolean =>
  listing.columns.length === 1 && isEmptyLine(listing.range, listing.rows[entry]);

export const isNumeric = ({ range, column, firstRows }: Level): boolean =>
  firstRows.some((row) => !range.isEmpty(row, column) && isAmount(range.kind(row, column)));

/** A list read the wrong way has one entry, with its labels for headers and its totals for labels. */
export const isDoubtful = (listing: Listing): boolean =>
  listing.levels[0].of.every((_, entry) => entry === 0 || isVoid(listing, entry)) && listing.levels.some(isNumeric);

export function hintOf(range: Range, side: Hint["side"]): Hint {
  const listings = listingsOf(range);
  const names = new Set<string>();
  const labelSets: Set<string>[] = [];
  for (const listing of listings)
    for (const { name, keys } of listings.length === 1 || !isDoubtful(listing) ? listing.levels : []) {
      if (name !== "") names.add(keyOf(name));
      labelSets.push(new Set(keys.filter(isOwnLabel)));
    }
  return { side, names, labelSets };
}

/** Whether a key may be that of a line of data. */
export const isOwnLabel = (key: string): boolean => key !== "" && !isTotalLabel(key);
