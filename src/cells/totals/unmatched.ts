import { atOnce } from "../../support/pace";
import type { TableError } from "../../messages/errors";
import { positionIn } from "../amounts";
import { sumBits } from "../evidence/chance";
import { grouping } from "../evidence/subtotals";
import { findSums } from "../evidence/sums";
import { jointLabel, keyAt, type Level } from "../levels";
import { span } from "../range";
import { BITS, type TotalsReading } from "../reading";
import { groupOfSubtotal, hintsAtTotal, isTotalLabel } from "../vocabulary";
import type { Listing } from "./listing";

interface Entries {
  readonly amounts: Float64Array;
  readonly filled: readonly number[];
  /** Those that ask for something, and match no line of the table. */
  readonly extra: readonly number[];
  /** The labels that the user says are those of sums. */
  readonly sums?: ReadonlySet<string>;
}

/** Sorts the totals that match no line. One that is merely the sum of others asks for nothing more, and is in neither list. */
export function sortUnmatched(
  listing: Listing,
  variables: readonly Level[],
  entries: Entries,
): Pick<TotalsReading, "lacking" | "ignored"> {
  const { amounts, filled, extra, sums } = entries;
  if (extra.length === 0) return { lacking: [], ignored: [] };
  const { range, levels } = listing;
  const keysOf = (entry: number): string[] => levels.map((level) => keyAt(level, entry));
  const isBlank = (key: string): boolean => key === "" || (key === "0" && range.zeroMayBeBlank);
  const isNamed = (entry: number): boolean =>
    keysOf(entry).some((key) => hintsAtTotal(key) || isBlank(key) || sums?.has(key));
  const agreement = (entry: number, members: readonly number[]): number =>
    sumBits(
      amounts[entry],
      members.map((member) => amounts[member] || 0),
    ) ?? -Infinity;

  // By labels, an entry adds all those that share the labels of its own that the table knows.
  const [isExtra, known] = [new Set(extra), variables.map(({ keys }) => new Set(keys))];
  const membersOf = grouping(
    levels,
    filled.filter((entry) => !isExtra.has(entry)),
  );
  const bitsOf = new Map<string, number>();
  const marks = new Map(
    extra.map((entry) => {
      const keys = keysOf(entry);
      const pattern = keys.map(
        (key, k) =>
          [key, groupOfSubtotal(key) ?? ""].find((one) => one !== "" && known[k].has(one) && !hintsAtTotal(one)) ??
          null,
      );
      const [members, mark] = [membersOf(pattern), keys.filter((key, k) => key !== pattern[k]).join("\n")];
      const whole = [1, 100].includes(amounts[entry]) ? BITS.hint : Math.log2(Math.max(members.length - 1, 1));
      const bits = agreement(entry, members) + (isNamed(entry) ? BITS.hint : members.length > 1 ? whole : -Infinity);
      bitsOf.set(mark, (bitsOf.get(mark) ?? 0) + bits);
      return [entry, mark];
    }),
  );
  const isSum = new Set(extra.filter((entry) => (bitsOf.get(marks.get(entry) ?? "") ?? 0) >= BITS.hint));
  if (isSum.size < extra.length && listing.columns.length === 1) {
    const matrix = { values: amounts, lines: span(0, amounts.length), positions: [0] };
    const prior = (entry: number): number => (isNamed(entry) ? BITS.sure : isExtra.has(entry) ? BITS.hint : 0);
    for (const { line, bits, members = [] } of atOnce(findSums(matrix, prior)))
      if (bits >= BITS.doubt && agreement(line, members) >= 0) isSum.add(line);
  }

  const isTotal = (entry: number): boolean => keysOf(entry).some(isTotalLabel);
  const isDeclared = (entry: number): boolean => keysOf(entry).some((key) => sums?.has(key));
  const lacking = extra.filter((entry) => !isSum.has(entry) && !isTotal(entry));
  const bare = lacking.find((entry) => keysOf(entry).includes("") && !keysOf(entry).some(hintsAtTotal));
  if (bare !== undefined)
    throw range.fault(
      "totalWithoutLabel",
      { at: range.positionOf(...positionIn(listing, bare)) },
      ...positionIn(listing, bare),
    );
  const isGrand = (entry: number): boolean =>
    isTotal(entry) && keysOf(entry).every((key) => isTotalLabel(key) || isBlank(key));
  const grand = extra.filter(isGrand);
  const misfit = extra.find((entry) => isDeclared(entry) && !isSum.has(entry) && !isTotal(entry));
  if (misfit !== undefined) throw declaredMisfit(listing, misfit, amounts[misfit]);
  return {
    lacking,
    ignored: (grand.length > 1 ? grand.filter((entry) => !isSum.has(entry)).slice(-1) : grand).map((total) => ({
      total,
    })),
  };
}

/** The table has no line for it, so only the totals could show what it is the sum of. */
function declaredMisfit(listing: Listing, entry: number, total: number): TableError {
  const cell = positionIn(listing, entry);
  return listing.range.fault(
    "sumOfNoTotals",
    { label: jointLabel(listing.levels, entry), total, at: listing.range.positionOf(...cell) },
    ...cell,
  );
}
