// Blocks that hold numbers under the table's labels: what is in them, before anything is made of it.
import { span } from "../../src/cells/range";
import { isYear } from "../../src/cells/vocabulary";
import type { Block } from "./block";
import { type Context, keysIn, type Section, sectionsOf } from "./sections";
import { combination, type Variable } from "./view";
import type { Vocabulary } from "./vocabulary";

/** Columns of labels, then columns of numbers. The block is flipped if the totals run across. */
export interface Listing {
  readonly block: Block;
  readonly labels: number;
  /** The row of headings over the numbers; -1 if there is none. */
  readonly header: number;
  /** The rows that have numbers. */
  readonly entries: readonly number[];
  readonly sections: readonly Section[];
  /** Whether a column names each row's variable, as in variable, category, total. */
  readonly namesVariables: boolean;
  /** A column of labels that the table lacks, and for each of which the totals are given again. */
  readonly zones: number | null;
}

type Layout = Pick<Listing, "labels" | "header" | "entries">;

const MOST_LABEL_COLUMNS = 6;
/** How many rows show whether a column holds labels. */
const GLANCE = 50;

/** The first row with numbers is a header if they are years or zones, and it has none of the table's labels. */
function headerOf({ block, vocabulary }: Context, labels: number, first: number): number {
  const above = first > 0 && block.count("text", first - 1, labels) > 0 ? first - 1 : -1;
  const keys = span(0, labels).map((column) => block.key(first, column));
  if (keys.some(vocabulary.knows) || (above >= 0 && block.filled(above, 0, labels) > 0)) return above;
  const numbers = span(labels, block.columns).map((column) => block.number(first, column));
  const areCodes = numbers.length > 1 && new Set(numbers).size === numbers.length && numbers.every(Number.isInteger);
  return areCodes || numbers.some(isYear) ? first : above;
}

/** The header and the entries; null if no row has both labels and numbers. A label of the table with a blank is an entry. */
function layoutOf(context: Context, labels: number): Layout | null {
  const { block, vocabulary } = context;
  const hasNumbers = (row: number): boolean => block.count("amount", row, labels) > 0;
  const isLeftBlank = (row: number): boolean =>
    block.filled(row, labels) === 0 && vocabulary.having(block.key(row, labels - 1)).length > 0;
  const [first] = block.rowsWhere(hasNumbers);
  if (first === undefined) return null;
  const header = headerOf(context, labels, first);
  const entries = block.rowsWhere(
    (row) => block.filled(row, 0, labels) > 0 && (hasNumbers(row) || isLeftBlank(row)),
    header + 1,
  );
  return entries.some(hasNumbers) ? { labels, header, entries } : null;
}

/** The variable that the heading of a column of numbers names, as in Zone, Origins, Destinations. */
export function variableOver(
  block: Block,
  vocabulary: Vocabulary,
  header: number,
  column: number,
): Variable | undefined {
  const key = header < 0 ? "" : block.key(header, column);
  return [key, key.replace(/s$| totals?$/, "")].flatMap((name) => vocabulary.named(name))[0];
}

/** The entries of each set: those with one name, or else those between two headings. */
function groupsOf(entries: readonly number[], names: readonly string[]): Map<string | number, number[]> {
  const groups = new Map<string | number, number[]>();
  let start = 0;
  entries.forEach((row, k) => {
    if (entries[k - 1] !== row - 1) start = row;
    if (!groups.get(names[k] || start)?.push(row)) groups.set(names[k] || start, [row]);
  });
  return groups;
}

/** The sets in a group of entries, under the name that stands beside or above them. */
function sectionsUnder(
  context: Context,
  { labels, header, entries }: Layout,
  rows: number[],
  columns: number[],
  name?: string,
): Section[] {
  const { block, vocabulary } = context;
  const above = rows[0] - 1;
  const isHeading = (row: number): boolean => row >= 0 && !entries.includes(row);
  const namesVariable = (row: number): boolean =>
    span(0, labels).some((column) => vocabulary.named(block.key(row, column)).length > 0);
  const title = isHeading(above) ? [above, above - 1].find((row) => isHeading(row) && namesVariable(row)) : undefined;
  const over = title === undefined ? variableOver(block, vocabulary, header, labels)?.name.toLowerCase() : undefined;
  const headingOver = (column: number): string => {
    const heading = block.key(title ?? above, column) || block.key(title ?? above, 0);
    // A corner may name the labels beside it, and not those under it.
    return vocabulary.named(heading)[0]?.keys.has(block.key(title ?? above, labels)) ? "" : heading;
  };
  const headings = columns.map((column) => name ?? over ?? headingOver(column));
  const first = title ?? (above >= 0 && (above === header || block.count("text", above, labels) > 0) ? above : rows[0]);
  return sectionsOf(context, rows, columns, headings).map((section) =>
    section.first === rows[0] ? { ...section, first } : section,
  );
}

/** Labels that the table has, where nothing tells for which of its variables they stand. */
function unplacedIn({ block, vocabulary }: Context, { labels, entries }: Layout): Section[] {
  const keys = entries.map((row) => block.key(row, labels - 1));
  if (!keys.every(vocabulary.knows) || keys.length < 2 || new Set(keys).size < keys.length) return [];
  const [first, end] = [entries[0], entries[entries.length - 1] + 1];
  return [{ rows: entries, variables: [], keys: entries.map(() => []), match: 1, isNamed: false, first, end }];
}

const repeats = ({ variables, keys }: Section): boolean =>
  variables.length > 0 && new Set(keys.map(combination)).size < 0.7 * keys.length;

/** Whether a column tells apart the entries whose other labels repeat, with several entries for each of its own. */
function holdsZones(block: Block, sections: readonly Section[], column: number): boolean {
  return sections.every(({ rows, keys }) => {
    const zones = keysIn(block, rows, column);
    const entries = new Set(keys.map((own, k) => combination([zones[k], ...own])));
    return entries.size === rows.length && new Set(zones).size < 0.7 * rows.length;
  });
}

function listingIn(context: Context, labels: number): Listing | null {
  const { block, vocabulary } = context;
  const layout = layoutOf(context, labels);
  if (!layout) return null;
  const { header, entries } = layout;
  const isName = (row: number, column: number): boolean => vocabulary.named(block.key(row, column)).length > 0;
  const ofNames = span(0, labels - 1).find((column) => entries.some((row) => isName(row, column)));
  const names =
    ofNames === undefined
      ? entries.map((row) => vocabulary.split(block.key(row, labels - 1))[0])
      : keysIn(block, entries, ofNames);
  const placed = [...groupsOf(entries, names)].flatMap(([name, rows]) =>
    sectionsUnder(
      context,
      layout,
      rows,
      span((ofNames ?? -1) + 1, labels),
      typeof name === "string" ? name : undefined,
    ),
  );
  const sections = placed.length > 0 ? placed : unplacedIn(context, layout);
  const mayBeZones = (column: number): boolean =>
    header >= 0 &&
    block.kind(header, column) === "text" &&
    (ofNames === undefined ? !isName(header, column) : column !== ofNames);
  // Labels that repeat without a reason are another list's records.
  const zones = sections.some(repeats)
    ? span(0, labels).find((k) => mayBeZones(k) && holdsZones(block, sections, k))
    : null;
  if (sections.length === 0 || zones === undefined) return null;
  return { block, ...layout, sections, namesVariables: names.some(Boolean), zones };
}

/** A column holds labels if it is mostly text. Codes need the name of their variable above or beside them. */
function holdsLabels(top: Block, vocabulary: Vocabulary, column: number): boolean {
  if (column === 0) return true;
  const [texts, amounts] = [top.flipped.count("text", column), top.flipped.count("amount", column)];
  if (column === top.columns - 1) return texts > 1 && amounts === 0;
  if (texts > amounts && texts > 1) return true;
  const namedRows = (at: number): number[] => top.rowsWhere((row) => vocabulary.named(top.key(row, at)).length > 0);
  const mayBeCodes = texts > 2 || namedRows(column)[0] < 3 || (column === 1 && namedRows(0).some((row) => row > 0));
  return mayBeCodes && top.rowsWhere((row) => vocabulary.knows(top.key(row, column))).length > 1;
}

/** The listings in a block: more than one if they touch side by side. */
export function listingsIn(block: Block, vocabulary: Vocabulary, isTableWhole: boolean): Listing[] {
  const top = block.part(0, Math.min(block.rows, GLANCE));
  const isLabels = span(0, block.columns).map((column) => holdsLabels(top, vocabulary, column));
  const starts = span(0, block.columns).filter((column) => isLabels[column] && !isLabels[column - 1]);
  return starts.flatMap((start, k) => {
    const part = block.part(0, block.rows, start, starts[k + 1] ?? block.columns);
    const labels = isLabels.slice(start, start + part.columns).indexOf(false);
    if (labels < 1 || labels > MOST_LABEL_COLUMNS) return [];
    return listingIn({ block: part, vocabulary, isWhole: isTableWhole && part.isWhole }, labels) ?? [];
  });
}
