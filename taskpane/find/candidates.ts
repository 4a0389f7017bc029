// The range that would give the reader a listing's totals, with the evidence for it.
import { keyOf } from "../../src/cells/text";
import { hintsAtTotal } from "../../src/cells/vocabulary";
import type { Block } from "./block";
import { bitsOfPlace, compare, type Comparison, titleOf, unlessPresent, yearIn } from "./evidence";
import { areShares, sumOf } from "./figures";
import type { Listing } from "./listings";
import type { Section } from "./sections";
import { type Candidate, combination, isSide, SIDES, type Variable, type View } from "./view";
import { sideNamedBy } from "./words";

export const slotOf = (variables: readonly Variable[]): string =>
  variables
    .map(({ slot }) => slot)
    .sort()
    .join("*");

/** Numbers such as 1, 2, 3 are the labels of too many things to say much. */
function bitsOfLabels({ variables, keys, match, isNamed }: Section): number {
  const areNumbers = variables.length === 0 || (keys.length < 8 && keys.flat().every((key) => /^\d\d?$/.test(key)));
  return (isNamed ? 4 : areNumbers ? 0.5 : 3) - (match === 1 ? 0 : isNamed ? 1.5 - match : 0.5 + 4 * (1 - match));
}

type Figures = Comparison & Pick<Candidate, "total">;

/** A set's numbers in some columns, without those of its Total lines, against the table's sums. */
function compareSet(
  view: View,
  { block, header }: Listing,
  section: Section,
  columns: readonly number[],
  across?: Variable,
): Figures {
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

function candidateOf(view: View, listing: Listing, draft: Draft, figures: Figures): Candidate {
  const title = titleOf(listing.block, draft.numbers);
  const bits = draft.bits + figures.bits + bitsOfPlace(view, draft.block, draft.heading, title);
  const year = yearIn(`${draft.heading} ${title} ${draft.block.excerpt.sheet}`);
  return { ...draft, ...figures, year, bits: unlessPresent(bits, figures, `${draft.heading} ${title}`) };
}

/** Where both sides have the same labels: the side that the heading names, or else the one that the totals run along. */
function bitsOfSide(
  { block, header }: Listing,
  slot: string,
  column: number,
  heading: string,
  { name }: Variable,
): number {
  const side = SIDES.findIndex((name) => name === slot);
  if (side < 0) return 0;
  if (name && keyOf(heading).includes(keyOf(name))) return 1.5;
  const named = sideNamedBy(
    `${heading} ${block.text(header, 0)} ${titleOf(block, block.part(header + 1, block.rows))}`,
  );
  // Failing that, the rows' totals come first.
  const order = (side === 0 ? -1 : 1) * (block.top + block.left + column) * 1e-7;
  return named >= 0 ? (named === side ? 1.5 : -1.5) : (Number(block.isFlipped) === side ? 0.25 : 0) + order;
}

/** One set in one column. A range cannot skip columns, so a later column is given alone if it is in the table's order. */
export function oneSet(view: View, listing: Listing, section: Section, column: number): Candidate {
  const { block, labels, zones } = listing;
  const { variables, rows, keys, first, end } = section;
  const slot = slotOf(variables);
  const isTotal = (own: readonly string[]): boolean =>
    own.some((key, k) => hintsAtTotal(key) && !variables[k].keys.has(key));
  const last = rows.filter((_, k) => !isTotal(keys[k])).at(-1) ?? rows[0];
  const numbers = block.part(rows[0], last + 1, column, column + 1);
  const heading = block.text(block.kind(first, column) === "text" ? first : Math.max(listing.header, -1), column);
  const order = [...variables[0].keys];
  const isInOrder = isSide(slot) && order.length === numbers.rows && order.every((key, k) => keys[k]?.[0] === key);
  const isAlone = column > labels && isInOrder;
  const firstLabel = listing.namesVariables ? labels - 1 : 0;
  const groups = view.shape === "list" ? groupsOfShares(listing, section, column) : undefined;
  const figures = compareSet(view, listing, section, [column]);
  const side = bitsOfSide(listing, slot, column, heading, variables[0]);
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
export function allSets(
  view: View,
  listing: Listing,
  columns: readonly number[],
  heading: string,
  by?: string,
): Candidate {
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
  const { total } = by ? compareSet(view, listing, sections[0], columns) : each[0];
  return candidateOf(view, listing, draft, {
    ...each[0],
    total,
    arePresent: each.every(({ arePresent }) => arePresent),
  });
}

/** Totals in a crosstab of their own, whose columns are the labels of another variable. */
export function crossed(view: View, listing: Listing, across: Variable, columns: readonly number[]): Candidate[] {
  const { block, header, sections, entries, namesVariables } = listing;
  const [section] = sections;
  const isShares = (column: number): boolean => compareSet(view, listing, section, [column]).areShares;
  if (view.shape === "list" && (namesVariables || sections.length > 1 || columns.every(isShares)))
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
  return [candidateOf(view, listing, draft, compareSet(view, listing, section, columns, across))];
}
