import type { Kind } from "../model/form";
import type { Block } from "./block";
import type { Choice } from "./choice";
import type { View } from "./view";

/** A table with the totals that were found for it. */
export interface Finding extends Choice {
  readonly shape: View["shape"];
  readonly kind: Kind;
  readonly table: Block;
  /** Options that the ranges need. */
  readonly options: Readonly<Record<string, string>>;
  /** An option that the reader may need as well: `labels`, for labels that are numbers. */
  readonly spareOptions?: Readonly<Record<string, string>>;
  /** The labels of lines within the table that hold its totals, and must be skipped. */
  readonly skipped?: readonly string[];
  /** The header of a column that looks like a survey's starting weights. */
  readonly weights?: string;
}

export const bestOf = <T extends { readonly bits: number }>(findings: readonly T[]): T | null =>
  findings.reduce<T | null>((best, next) => (best && best.bits >= next.bits ? best : next), null);
