// Totals that carry the table's labels, on any sheet: what each listing's columns of numbers stand for.
import { span } from "../../src/cells/range";
import { keyOf } from "../../src/cells/text";
import { hintsAtTotal } from "../../src/cells/vocabulary";
import type { Block } from "./block";
import { allSets, crossed, oneSet, slotOf } from "./candidates";
import { type Listing, listingsIn, variableOver } from "./listings";
import { straysIn } from "./strays";
import type { Candidate, Variable, View } from "./view";
import { Vocabulary } from "./vocabulary";
import { namesNothing, senseOf } from "./words";

/** Of more columns of numbers than this, only those with a telling heading are tried. */
const MOST_COLUMNS = 12;
/** The evidence against a column of what looks like a table in its own right. */
const OF_ANOTHER_TABLE = 4;

const headingOf = ({ block, header }: Listing, column: number): string =>
  header < 0 ? "" : block.text(header, column);

function isTelling(heading: string): boolean {
  const sense = senseOf(heading);
  // A zone may be called W1.
  return sense !== null && (sense !== "amount" || !/\d/.test(heading));
}

const columnsUnder = (listing: Listing, columns: readonly number[], { keys }: Variable): number[] =>
  columns.filter((column) => keys.has(keyOf(headingOf(listing, column))));

/** The variable whose labels head the columns, if there is one. Codes count only if the corner does not name them otherwise. */
function variableAcross(listing: Listing, columns: readonly number[], vocabulary: Vocabulary): Variable | undefined {
  const corner = listing.block.key(listing.header, listing.labels - 1);
  const mayBeCodes =
    namesNothing(corner) || corner.split(/ ?[\\/] ?/).every((name) => vocabulary.named(name).length > 0);
  const having = new Set(columns.flatMap((column) => vocabulary.having(keyOf(headingOf(listing, column)))));
  return [...having].find((variable) => {
    const { length } = columnsUnder(listing, columns, variable);
    if (listing.sections[0].variables.includes(variable) || length < Math.max(2, variable.keys.size / 2)) return false;
    return !variable.isCoded || (mayBeCodes && length >= columns.length - 1);
  });
}

/** A survey's totals with a line for each zone, whose name is in the corner. */
function forEachZone(view: View, listing: Listing, all: readonly number[], vocabulary: Vocabulary): Candidate | null {
  const { block, header, labels } = listing;
  const columns = all.filter((column) => !hintsAtTotal(keyOf(headingOf(listing, column))));
  const zones = columns.map((column) => headingOf(listing, column));
  const name = span(0, labels)
    .map((column) => block.text(header, column))
    .filter(Boolean)
    .at(-1);
  const areZones =
    zones.length > 1 && new Set(zones).size === zones.length && zones.filter(isTelling).length < zones.length / 2;
  // Down a sheet, the corner more often names the labels under it.
  const isNamed =
    block.isFlipped ||
    (name !== undefined && !namesNothing(name) && vocabulary.named(keyOf(name)).length === 0 && zones.length > 2);
  return areZones && isNamed ? allSets(view, listing, columns, "", name) : null;
}

/** With many columns of numbers, or many rows that are for something else, a listing is a table in its own right. */
function isTable({ sections, entries, namesVariables }: Listing, columns: readonly number[]): boolean {
  const sets = new Set(sections.map(({ variables }) => slotOf(variables)));
  const explained = new Set(sections.flatMap(({ rows }) => rows));
  return (
    columns.length > 3 || (!namesVariables && sections.length > 2 * sets.size) || explained.size < entries.length / 4
  );
}

/** Each column of numbers as totals by itself. */
function byColumn(view: View, listing: Listing, columns: readonly number[]): Candidate[] {
  const { sections, namesVariables, zones } = listing;
  const telling = columns.length > MOST_COLUMNS ? columns.filter((k) => isTelling(headingOf(listing, k))) : columns;
  const by = zones === null ? undefined : headingOf(listing, zones);
  const candidates = telling
    .slice(-MOST_COLUMNS)
    .flatMap((column) =>
      view.shape !== "crosstab" && namesVariables
        ? allSets(view, listing, [column], headingOf(listing, column), by)
        : sections.map((section) => oneSet(view, listing, section, column)),
    );
  if (!isTable(listing, columns)) return candidates;
  return candidates.map((one) =>
    senseOf(one.heading) === "target" ? one : { ...one, bits: one.bits - OF_ANOTHER_TABLE },
  );
}

function candidatesIn(view: View, listing: Listing, vocabulary: Vocabulary): Candidate[] {
  const { block, labels, header, entries, zones } = listing;
  const [{ variables, match }] = listing.sections;
  const isFilled = (column: number): boolean =>
    entries.filter((row) => block.kind(row, column) === "amount").length > entries.length / 2;
  const columns = span(labels, block.columns).filter(isFilled);
  const across = variables.length > 0 ? variableAcross(listing, columns, vocabulary) : undefined;
  if (across) {
    const under = columnsUnder(listing, columns, across);
    // With the labels of further variables across it, the block is read on its side, as totals for each group.
    const hasMore =
      columns.filter((k) => !under.includes(k) && vocabulary.knows(keyOf(headingOf(listing, k)))).length > 1;
    return hasMore ? [] : crossed(view, listing, across, under);
  }
  // Under its own variable's labels, a block is being read the wrong way.
  if (match === 0 && variables.some((variable) => columnsUnder(listing, columns, variable).length > 1)) return [];
  if (view.shape !== "list") return zones === null && variables.length > 0 ? byColumn(view, listing, columns) : [];

  const named = columns.flatMap((column) => variableOver(block, vocabulary, header, column)?.slot ?? []);
  if (named.length > 1 && named.length === columns.length)
    return [{ ...allSets(view, listing, columns, ""), slots: named }];
  const forZones = header >= 0 ? forEachZone(view, listing, columns, vocabulary) : null;
  return forZones ? [forZones] : variables.length > 0 ? byColumn(view, listing, columns) : [];
}

/** The totals that some blocks may hold, down their rows or across their columns, for any view with these variables. */
export function labelledTotalsBy(
  variables: readonly Variable[],
  blocks: readonly Block[],
  isWhole: boolean,
): (view: View) => Candidate[] {
  const vocabulary = new Vocabulary(variables);
  const listings = blocks.map((block) => [block, block.flipped].flatMap((way) => listingsIn(way, vocabulary, isWhole)));
  const strays = blocks.filter((_, k) => listings[k].length === 0).flatMap(straysIn);
  return (view) => [...listings.flat().flatMap((listing) => candidatesIn(view, listing, vocabulary)), ...strays];
}

export const labelledTotals = (view: View, blocks: readonly Block[]): Candidate[] =>
  labelledTotalsBy(view.variables, blocks, view.block.isWhole)(view);
