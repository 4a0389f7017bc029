import { holdsAmount } from "../frame/tally";
import type { Range } from "../range";
import { keyOf, quoted } from "../text";
import { pairWith, unmatched, type Pairing } from "../totals/pairing";
import { stackedTotals } from "../totals/stacked";
import type { TotalsRange } from "../totals/vector";
import { recordsIn, type Records } from "./records";

/** How totals fit a table, if that is a list. */
export interface ListReading {
  readonly records: Records;
  /** For each range of totals, the sets that it holds; null if it fits no column. */
  readonly pairings: readonly (readonly Pairing[] | null)[];
}

export function pairList(records: Records, totals: readonly TotalsRange[]): ListReading {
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

/** Every set of totals fits its own columns. Two for the same column may be a trip table's origins and destinations. */
export function isEvidentList({ pairings, records }: ListReading): boolean {
  const sets = pairings.flat();
  const headers = new Set(records.columns.map(({ name }) => keyOf(name)));
  const isHeaded = records.columns.every(({ index }) => records.range.kind(records.header, index) === "text");
  const fitsWhole = ({ score, listing }: Pairing): boolean =>
    isHeaded && score === 1 && listing.levels.every(({ keys }) => !keys.some((key) => headers.has(key)));
  const signatures = sets.map((set) => set?.candidates.map(([{ name }]) => name).join("\n"));
  return sets.every((set) => set && (set.score > 1 || fitsWhole(set))) && new Set(signatures).size === sets.length;
}

/** The first row is a record, and no header, if a variable's totals list its first cell. */
export function headerless({ pairings }: ListReading): Pairing | undefined {
  const isRecord = ({ listing, candidates, isNamed }: Pairing): boolean =>
    !isNamed && candidates.some(([{ name }], k) => name !== "" && listing.levels[k].keys.includes(keyOf(name)));
  return pairings.flatMap((sets) => sets ?? []).find(isRecord);
}

/** The records and their sets of totals, or the reason why the table cannot be read as a list. */
export function checked(list: ListReading | null, table: Range, totals: readonly TotalsRange[]): [Records, Pairing[]] {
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
