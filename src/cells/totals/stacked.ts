import type { Value } from "../grid";
import { labelAt, levelOf, type Level } from "../levels";
import { span, type Range } from "../range";
import { keyOf } from "../text";
import { isVoid, listIn, type Listing } from "./listing";
import type { Candidate, Pairing } from "./pairing";

/**
 * Reads a range with the columns variable, category and total as several sets of totals. A joint set is written
 * "Age*Sex" with categories such as "16-24*F". Null for any other range.
 */
export function stackedTotals(range: Range, variables: readonly Candidate[]): Pairing[] | null {
  const listing = listIn(range);
  if (listing?.levels.length !== 2) return null;
  const [sets, categories] = listing.levels;
  const named = (name: string): Candidate[] =>
    variables.filter((variable) => name !== "" && keyOf(variable.name) === keyOf(name));
  if (named(String(sets.name)).length > 0) return null;

  const pairings: Pairing[] = [];
  for (const key of new Set(sets.keys)) {
    const entries = span(0, listing.rows.length).filter(
      (entry) => sets.keys[sets.of[entry]] === key && labelAt(categories, entry) !== "" && !isVoid(listing, entry),
    );
    if (entries.length === 0) continue;
    const names = named(key).length > 0 ? [key] : key.split("*");
    const candidates = names.map(named);
    if (candidates.some(({ length }) => length === 0)) return null;
    pairings.push({ listing: partOf(listing, categories, entries, names.length), candidates, isNamed: true, score: 2 });
  }
  return pairings.some(({ listing }) => listing.rows.length > 1) ? pairings : null;
}

function partOf(listing: Listing, categories: Level, entries: readonly number[], count: number): Listing {
  const rows = entries.map((entry) => listing.rows[entry]);
  const part = (entry: number, k: number): Value =>
    count === 1 ? labelAt(categories, entry) : (String(labelAt(categories, entry)).split("*")[k] ?? "");
  const levels = span(0, count).map((k) =>
    levelOf(
      listing.range,
      rows,
      categories.column,
      "",
      entries.map((entry) => part(entry, k)),
    ),
  );
  return { ...listing, rows, levels };
}
