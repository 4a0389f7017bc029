import type { Diagnostic, Remedy } from "../messages/diagnostic";
import type { Model, TotalIndex } from "../problem/model";
import type { Names } from "../problem/names";
import type { Problem } from "../problem/types";
import type { RunSettings } from "../solver/types";

export type Verdict = "exact" | "forced zeros" | "impossible" | "compromise";

/** A total in a conflict. The weighted sum of these totals is more than the same sum of any allowed table. */
export interface ConflictTotal extends TotalIndex {
  readonly total: number;
  readonly weight: number;
}

export interface Feasibility {
  readonly verdict: Verdict;
  /** The test that reached the verdict. It is for the curious: a later release may use other tests. */
  readonly decidedBy: string;
  /** The verdict in an analyst's words, in at most 255 characters. */
  readonly reason: string;
  /**
   * A table that meets the totals, with the problem's zeros and the forced ones and no others. Null if impossible.
   * In a compromise it meets the totals as used.
   */
  readonly witness: Float64Array | null;
  /**
   * The paper's vector x, by margin and line, which shows that no exact scaling exists. Null if one does.
   * docs/impossible.md says how to verify it.
   */
  readonly x: readonly Float64Array[] | null;
  /** The non-zero cells that must become 0, apart from those in a line whose total is 0. */
  readonly forcedZeros: readonly number[];
  /** A smallest conflict found; empty unless impossible. If its weights differ in size, the most to blame come first. */
  readonly conflict: readonly ConflictTotal[];
  /** By how much the totals cannot be met; for a two-way table, the grand total less the most that can be placed. */
  readonly shortfall: number;
  /** The furthest that a compromise moved a total, relative to that total; else 0. */
  readonly largestMove: number;
  /** The totals of 0 that empty a line holding values. */
  readonly emptied: readonly TotalIndex[];
  /** Options that would mend an impossible table. */
  readonly remedies: readonly Remedy[];
}

/** `Feasibility` before it is put in words. The remedies are the reason's. */
export interface Assessment extends Omit<Feasibility, "reason" | "remedies" | "witness"> {
  readonly reason: Diagnostic;
  /** Few callers want it, and it is as large as the table. */
  readonly witness: () => Float64Array | null;
}

/** The problem as the user put it. */
export interface Posed {
  readonly problem: Problem;
  readonly given: Model;
  readonly names: Names;
  readonly settings: RunSettings;
}
