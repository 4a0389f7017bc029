// Totals that carry the table's labels, on any sheet.
import { span } from "../../src/cells/range";
import { keyOf } from "../../src/cells/text";
import { hintsAtTotal } from "../../src/cells/vocabulary";
import type { Block } from "./block";
import { bitsOfPlace, compare, type Comparison, titleOf, unlessPresent } from "./evidence";
import { areShares, sumOf } from "./figures";
import { type Listing, listingsIn, type Section, Vocabulary } from "./listings";
import { type Candidate, combination, isSide, SIDES, type Variable, type View } from "./view";
import { namesNothing, senseOf, sideNamedBy } from "./words";

/** Of more columns of numbers than this, only those with a telling heading are tried. */
const MOST_COLUMNS = 12;

const slotOf = (variables: readonly Variable[]): string =>
  variables
    .map(({ slot }) => slot)
    .sort()
    .join("*");

/** Numbers such as 1, 2, 3 are the labels of too many things to say much. */
function bitsOfLabels({ variables, keys, match, isNamed }: Section): number {
  const areNumbers = variables.length === 0 || (keys.length < 8 && keys.flat().every((key) => /^\d\d?$/.test(key)));
  return (isNamed ? 4 : areNumbers ? 0.5 : 3) - (match === 1 ? 0 : isNamed ? 1.5 - match : 0.5 + 4 * (1 - match));
}

/** A set's numbers in some columns, without those of its Total lines, against the table's sums. */
function compareSet(
  view: View,
  { block }: Listing,
  section: Section,
  columns: readonly number[],
  across?: Variable,
  header = -1,
) {
  const variables = across ? [...section.variables, across] : section.variables;
  const known = view.sums(variables);
  const entries = section.rows.flatMap((row, k) =>
    columns.flatMap((column) => {
      const keys = across ? [...section.keys[k], block.key(header, column)] : section.keys[k];
      const sum = known.get(combination(keys));
      return sum === undefined && keys.some(hintsAtTotal) ? [] : { number: block.number(row, column), sum: sum ?? 0 };
    }),
  );
  const numbers = entries.map(({ number }) => number);
  const sums = entries.map(({ sum }) => sum);
  return { ...compare(view, numbers, sums), total: block.isWhole ? sumOf(numbers) : NaN };
}

/** The variable within each of whose groups a set holds shares, if there is one. */
function groupsOfShares({ block }: Listing, { variables, rows, keys }: Section, column: number): Variable | undefined {
  return variables.find((_, level) => {
    const groups = new Map<string, number[]>();
    rows.forEach((row, k) => {
      const number = block.number(row, column);
      if (!groups.get(keys[k][level])?.push(number)) groups.set(keys[k][level], [number]);
    });
    return variables.length > 1 && groups.size > 1 && [...groups.values()].every(areShares);
  });
}

interface Draft {
  readonly block: Block;
  readonly numbers: Block;
  readonly heading: string;
  readonly slots: readonly string[];
  readonly by?: string;
  /** From its labels. */
  readonly bits: number;
}

function candidateOf(view: View, listing: Listing, draft: Draft, figures: Comparison & { total: number }): Candidate {
  const title = titleOf(listing.block, draft.numbers);
  const bits = draft.bits + figures.bits + bitsOfPlace(view, draft.block, draft.heading, title);
  return { ...draft, ...figures, bits: unlessPresent(bits, figures, `${draft.heading} ${title}`) };
}

/** Where both sides have the same labels: the side that the heading names, or else the one that the totals run along. */
function bitsOfSide({ block, header }: Listing, slot: string, heading: string, { name }: Variable): number {
  const side = SIDES.findIndex((name) => name === slot);
  if (side < 0) return 0;
  if (name && keyOf(heading).includes(keyOf(name))) return 1.5;
  const named = sideNamedBy(
    `${heading} ${block.text(header, 0)} ${titleOf(block, block.part(header + 1, block.rows))}`,
  );
  const order = (side === 0 ? -1 : 1) * (block.top + block.left) * 1e-7;
  return named >= 0 ? (named === side ? 1.5 : -1.5) : (Number(block.isFlipped) === side ? 0.25 : 0) + order;
}

/** One set in one column. A range cannot skip columns, so a later column is given alone if it is in the table's order. */
function oneSet(view: View, listing: Listing, section: Section, column: number): Candidate {
  const { block, labels, zones } = listing;
  const { variables, rows, keys, first, end } = section;
  const slot = slotOf(variables);
  const isTotal = (own: readonly string[]): boolean =>
    own.some((key, k) => hintsAtTotal(key) && !variables[k].keys.has(key));
  const last = rows.filter((_, k) => !isTotal(keys[k])).at(-1) ?? rows[0];
  const numbers = block.part(rows[0], last + 1, column, column + 1);
  const heading = block.text(block.kind(first, column) === "text" ? first : Math.max(listing.header, -1), column);
  const order = [...variables[0].keys];
  const isInOrder = isSide(slot) && order.length === numbers.rows && order.every((key, k) => keys[k][0] === key);
  const isAlone = column > labels && isInOrder;
  const firstLabel = listing.namesVariables ? labels - 1 : 0;
  const groups = view.shape === "list" ? groupsOfShares(listing, section, column) : undefined;
  const figures = compareSet(view, listing, section, [column]);
  const side = bitsOfSide(listing, slot, heading, variables[0]) + (slot === "columns" ? column : -column) * 1e-6;
  const draft = {
    block: isAlone ? numbers : block.part(first, end, firstLabel, column + 1),
    numbers,
    heading: listing.header < 0 && first === rows[0] ? "" : heading,
    slots: [slot],
    by: zones === null ? groups?.name : block.text(listing.header, zones),
    bits: bitsOfLabels(section) + side + (groups || zones !== null ? 2 : 0),
  };
  return candidateOf(view, listing, draft, groups ? { ...figures, areShares: true } : figures);
}

/** All the sets of a listing as one range, with the numbers of some columns. */
function allSets(view: View, listing: Listing, columns: readonly number[], heading: string, by?: string): Candidate {
  const { block, header, entries, sections } = listing;
  const [end, right] = [entries[entries.length - 1] + 1, columns[columns.length - 1] + 1];
  const first = header >= 0 ? header : entries[0];
  const draft = {
    block: block.part(first, end, 0, right),
    numbers: block.part(entries[0], end, columns[0], right),
    heading,
    slots: sections.map(({ variables }) => slotOf(variables) || JSON.stringify(block.area)),
    by,
    bits: Math.max(...sections.map(bitsOfLabels)) + Math.min(3, sections.length - 1) + (by ? 2 : 0),
  };
  const each = sections.map((section) => compareSet(view, listing, section, columns.slice(0, 1)));
  const figures = {
    ...each[0],
    total:
      by && columns.length === 1
        ? each[0].total
        : by
          ? compareSet(view, listing, sections[0], columns).total
          : each[0].total,
    arePresent: each.every(({ arePresent }) => arePresent),
  };
  return candidateOf(view, listing, draft, figures);
}

/** Totals in a crosstab of their own, whose columns are the labels of another variable. */
function crossed(view: View, listing: Listing, across: Variable, columns: readonly number[]): Candidate[] {
  const { block, header, sections, entries, namesVariables } = listing;
  const [section] = sections;
  const isShares = (column: number): boolean => compareSet(view, listing, section, [column]).areShares;
  if (view.shape === "list" && (namesVariables || columns.every(isShares)))
    return [allSets(view, listing, columns, "", across.name)];
  const variables = [...section.variables, across];
  // With every variable of the table, it is another table like it.
  if (view.shape !== "list" && variables.length >= view.variables.length) return [];
  const [end, right] = [entries[entries.length - 1] + 1, columns[columns.length - 1] + 1];
  const rowsAreShares = section.rows.every((row) => areShares(columns.map((column) => block.number(row, column))));
  const by = view.shape === "list" && rowsAreShares ? section.variables[0].name : undefined;
  const draft = {
    block: block.part(header, end, 0, right),
    numbers: block.part(entries[0], end, columns[0], right),
    heading: block.text(header, 0),
    slots: [slotOf(variables)],
    by,
    bits: bitsOfLabels(section) + (by ? 4 : 1.5),
  };
  return [candidateOf(view, listing, draft, compareSet(view, listing, section, columns, across, header))];
}

function candidatesIn(view: View, listing: Listing, vocabulary: Vocabulary): Candidate[] {
  const { block, labels, header, entries, sections, namesVariables, zones } = listing;
  const headingOf = (column: number): string => (header < 0 ? "" : block.text(header, column));
  const isFilled = (column: number): boolean =>
    entries.filter((row) => block.kind(row, column) === "amount").length > entries.length / 2;
  const columns = span(labels, block.columns).filter(isFilled);
  const under = (variable: Variable): number[] => columns.filter((k) => variable.keys.has(keyOf(headingOf(k))));
  const corner = block.key(header, labels - 1);
  const mayBeCoded =
    namesNothing(corner) || corner.split(/ ?[\\/] ?/).every((name) => vocabulary.named(name).length > 0);
  const across = [...new Set(columns.flatMap((column) => vocabulary.having(keyOf(headingOf(column)))))].find(
    (variable) =>
      !sections[0].variables.includes(variable) &&
      under(variable).length >= Math.max(2, variable.keys.size / 2) &&
      (!variable.isCoded || (under(variable).length >= columns.length - 1 && mayBeCoded)),
  );
  if (across && sections[0].variables.length > 0) return crossed(view, listing, across, under(across));
  // Under its own variable's labels, a block is being read the wrong way.
  if (sections[0].variables.some((variable) => under(variable).length > 1) && sections[0].match === 0) return [];
  if (view.shape !== "list" && zones !== null) return [];

  const isTelling = (column: number): boolean => {
    const sense = senseOf(headingOf(column));
    // A zone may be called W1.
    return sense !== null && (sense !== "amount" || !/\d/.test(headingOf(column)));
  };
  const zoneColumns = columns.filter((column) => !hintsAtTotal(keyOf(headingOf(column))));
  const hasZoneRows = view.shape === "list" && block.isFlipped && header >= 0 && zoneColumns.length > 1;
  const areDistinct = new Set(zoneColumns.map(headingOf)).size === zoneColumns.length;
  if (hasZoneRows && areDistinct && zoneColumns.filter(isTelling).length < zoneColumns.length / 2) {
    const name = span(0, labels).map((column) => block.text(header, column));
    return [allSets(view, listing, zoneColumns, "", name.filter(Boolean).at(-1))];
  }
  if (sections[0].variables.length === 0) return [];
  const tried = columns.length > MOST_COLUMNS ? columns.filter(isTelling).slice(-MOST_COLUMNS) : columns;
  const by = zones === null ? undefined : headingOf(zones);
  const candidates = tried.flatMap((column) =>
    view.shape !== "crosstab" && namesVariables
      ? allSets(view, listing, [column], headingOf(column), by)
      : sections.map((section) => oneSet(view, listing, section, column)),
  );
  // With many columns of numbers, or many rows that are for something else, it is a table in its own right.
  const explained = new Set(sections.flatMap(({ rows }) => rows)).size;
  const isRepeated =
    !namesVariables && sections.length > 2 * new Set(sections.map(({ variables }) => slotOf(variables))).size;
  const isTable = columns.length > 3 || isRepeated || explained < entries.length / 4;
  return candidates.map((one) => (isTable && senseOf(one.heading) !== "target" ? { ...one, bits: one.bits - 4 } : one));
}

/** The totals that some blocks may hold, down their rows or across their columns, for any view with these variables. */
export function labelledTotalsBy(
  variables: readonly Variable[],
  blocks: readonly Block[],
  isWhole: boolean,
): (view: View) => Candidate[] {
  const vocabulary = new Vocabulary(variables);
  const listings = blocks
    .flatMap((block) => [block, block.flipped])
    .flatMap((block) => listingsIn(block, vocabulary, isWhole));
  return (view) => listings.flatMap((listing) => candidatesIn(view, listing, vocabulary));
}

export const labelledTotals = (view: View, blocks: readonly Block[]): Candidate[] =>
  labelledTotalsBy(view.variables, blocks, view.block.isWhole)(view);
