// Ranges that hold several sets of totals.
import { extent, holdsAmount, isEmptyLine } from "../evidence/tally";
import { levelOf } from "../levels";
import { span, type Range } from "../range";
import { tidy } from "../text";
import { isTotalLabel } from "../vocabulary";
import { setsByCategory } from "./categories";
import { byEntry, listOf, totalsColumn, type Listing } from "./listing";
import { namedBy, pair, pairWith, type Candidate, type Pairing } from "./pairing";
import { tablesSideBySide } from "./side-by-side";

/** The sets of totals in a range, each with the variables that it fits. Null if it fits none. */
export function setsIn(range: Range, variables: readonly Candidate[]): Pairing[] | null {
  const sets = severalSetsIn(range, variables);
  const one = sets ? null : pairWith(range, variables);
  if (sets || (one && one.score >= 1)) return sets ?? (one && [one]);
  const mixed = [range, range.flipped].map((view) => setsByCategory(view, variables));
  return mixed.find((some) => some?.every(({ fault, score }) => !fault && score === 2)) ?? (one && [one]);
}

export function severalSetsIn(range: Range, variables: readonly Candidate[]): Pairing[] | null {
  if (!range.grid.codes || variables.every(({ name }) => name === "")) return null;
  const sets =
    sideBySide(range, variables) ??
    inBlocks(range, variables) ??
    inColumns(range, variables) ??
    inColumns(range.flipped, variables);
  // One variable's totals also start with its name if they lie on their side, or if a label is spelt like a header.
  const one = sets && pairWith(range, variables);
  if (!one) return sets;
  const isWhole = one.score === 2 && one.listing.levels.length + 1 >= range.columns;
  const fitsBetter = (set: Pairing): boolean => Boolean(set.fault) || scoreOf(set) <= one.score;
  return isWhole || (one.score > 1 && one.listing.range.isFlipped && sets.some(fitsBetter)) ? null : sets;
}

/** A set under its variable's name has the best score whatever its labels. This is the one that they earn. */
export const scoreOf = (set: Pairing): number =>
  set.score === 2 && set.listing.levels.length > 0
    ? (pair(set.listing, set.candidates.flat()) ?? set).score
    : set.score;

/** Sex, Target, Age, Target: tables side by side, each headed by its variable. */
function sideBySide(range: Range, variables: readonly Candidate[]): Pairing[] | null {
  const tables = tablesSideBySide(
    range,
    variables.map(({ name }) => name),
  );
  const sets = tables.flatMap((table) => inBlocks(table, variables) ?? [pairWith(table, variables)]);
  return sets.length > 0 && sets.every((set) => set?.isNamed && !set.fault) ? (sets as Pairing[]) : null;
}

/** Zone, Origin, Destination: one column of labels, and a column of totals for each of several variables that have them. */
function inColumns(range: Range, variables: readonly Candidate[]): Pairing[] | null {
  const namedAt = (row: number, column: number): Candidate[] =>
    range.kind(row, column) === "text"
      ? [range.key(row, column), range.key(row, column).replace(/s$| totals?$/, "")]
          .flatMap((key) => namedBy(key, variables))
          .slice(0, 1)
      : [];
  const namedIn = (row: number): number[] =>
    span(1, Math.min(range.columns, 40)).filter(
      (column) => namedAt(row, column).length > 0 && holdsAmount(range.flipped, column, row + 1),
    );
  const header = span(0, Math.min(range.rows, 8)).find((row) => namedIn(row).length > 1);
  if (header === undefined) return null;
  const columns = namedIn(header);
  const labelColumns = span(0, columns[0]).filter((column) => !isEmptyLine(range.flipped, column, header + 1));
  if (labelColumns.length === 0 || labelColumns.some((column) => namedAt(header, column).length > 0)) return null;
  const rows = span(header + 1, range.rows).filter((row) => !isEmptyLine(range, row));
  const sets = columns.map((column) =>
    pair(
      listOf(
        { range, rows, columns: [column] },
        labelColumns,
        labelColumns.map(() => ""),
      ),
      namedAt(header, column),
    ),
  );
  return sets.every((set) => set !== null && set.score > 0.5)
    ? sets.map((set) => ({ ...(set as Pairing), isNamed: true, score: 2 }))
    : null;
}

/**
 * Variable, category, total. A variable is named beside its categories, or beside the first, or in a heading above them. A
 * joint set is written "Age*Sex", with categories such as "16-24*F".
 */
function inBlocks(range: Range, variables: readonly Candidate[]): Pairing[] | null {
  const column = totalsColumn(range);
  const [first] = extent(range.flipped, (other) => !isEmptyLine(range.flipped, other)) ?? [];
  if (column === null || first === undefined || first >= column) return null;
  const partsOf = (key: string): string[] =>
    namedBy(key, variables).length > 0 ? [key] : key.split("*").map((part) => part.trim());
  const isName = (row: number): boolean =>
    range.kind(row, first) === "text" &&
    partsOf(range.key(row, first)).every((part) => namedBy(part, variables).length > 0);
  const start = span(0, range.rows).find(isName);
  if (start === undefined) return null;

  const others = span(first + 1, range.columns).filter(
    (other) => other !== column && !isEmptyLine(range.flipped, other),
  );
  const hasCategory = (row: number): boolean => others.some((other) => !range.isEmpty(row, other));
  const hasTotal = (row: number): boolean => !range.isEmpty(row, column) && range.kind(row, column) !== "text";
  const filled = span(0, range.rows).filter(hasTotal);
  const isBeside =
    others.length > 0 &&
    (hasTotal(start) ||
      filled.every((row) => range.isEmpty(row, first) || isName(row) || isTotalLabel(range.key(row, first))));
  const opens = (row: number): boolean =>
    isBeside
      ? range.kind(row, first) === "text" && !isTotalLabel(range.key(row, first))
      : isName(row) && !hasTotal(row);

  const blocks = new Map<string, { head: number; rows: number[] }>();
  let block: { head: number; rows: number[] } | undefined;
  for (let row = 0; row < range.rows; row++) {
    if (opens(row))
      blocks.set(range.key(row, first), (block = blocks.get(range.key(row, first)) ?? { head: row, rows: [] }));
    const isEntry = hasTotal(row) || (isBeside ? hasCategory(row) : !range.isEmpty(row, first) && !opens(row));
    if (
      !isEntry ||
      (opens(row) && range.kind(row, column) === "text") ||
      (isBeside && isTotalLabel(range.key(row, first)))
    )
      continue;
    if (block) block.rows.push(row);
    else if (hasTotal(row)) return null;
  }
  const used = [...blocks].filter(([, { rows }]) => rows.length > 0);
  // A variable's name over nothing but other names is the header of ordinary totals.
  if (!blocks.get(range.key(start, first))?.rows.length || (isBeside ? filled.length < 2 : used.length < 2))
    return null;

  return used.map(([key, { head, rows }]): Pairing => {
    const [name, parts] = [tidy(range.value(head, first)), partsOf(key)];
    const area = { range, rows, columns: [column] };
    const labelColumns = isBeside ? others : [first, ...others];
    const isJoint = parts.length > 1 && isName(head);
    const listing = isJoint
      ? jointOf(area, labelColumns[0], parts)
      : listOf(
          area,
          labelColumns,
          labelColumns.map(() => name),
        );
    const among = isName(head) ? parts.flatMap((part) => namedBy(part, variables)) : variables;
    const set = pair(listing, among);
    const bare = isBeside ? rows.find((row) => rows.length === 1 && !hasCategory(row)) : undefined;
    if (set && bare === undefined) return { ...set, score: 2 };
    const at = range.positionOf(head, first);
    const fault: Pairing["fault"] = () =>
      range.fault(bare === undefined ? "unknownVariable" : "totalWithoutCategory", { name, at }, head, first);
    return { listing, candidates: [among], isNamed: true, score: 2, fault };
  });
}

function jointOf(area: Omit<Listing, "levels">, column: number, names: readonly string[]): Listing {
  const { range, rows } = area;
  const parts = rows.map((row) => String(range.value(row, column)).split("*"));
  const levelFor = (name: string, k: number): Listing["levels"][number] =>
    byEntry(
      levelOf(
        range,
        rows,
        column,
        name,
        parts.map((labels) => labels[k] ?? ""),
      ),
      rows,
    );
  return { ...area, levels: names.map(levelFor) };
}
