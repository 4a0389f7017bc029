import type { Column } from "../../cells/evidence/records";
import type { Value } from "../../cells/grid";
import type { Listing } from "../../cells/totals/listing";
import type { Pairing } from "../../cells/totals/pairing";

/** The weighted sum or mean of a numeric column. */
export interface Measure {
  readonly column: Column;
  readonly kind: "sum" | "average";
}

/** A set of totals as it was found in a range. One that is for no category has a listing without levels. */
export interface Found extends Pairing {
  /** Without it, the totals count respondents. */
  readonly measure?: Measure;
  /** Whether its header speaks of shares or percentages. */
  readonly isHeadedShares?: boolean;
  /** Its totals for each group that has any, by the group's key. Without it, every group has the same. */
  readonly byGroup?: ReadonlyMap<string, GroupTotals>;
}

export interface GroupTotals {
  readonly label: Value;
  readonly listing: Listing;
}

/** One way to read a range of totals. */
export interface Attempt {
  readonly sets: readonly Found[];
  /** How well its labels fit the answers: 1 if wholly and under their headers, and 0 if not at all. */
  readonly fit: number;
}

/** The option `by`. */
export interface By {
  readonly name: string;
  /** The keys of the list's groups; null where only the totals have groups, which are then zones. */
  readonly keys: ReadonlySet<string> | null;
}
