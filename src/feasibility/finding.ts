import type { Model } from "../problem/model";
import type { Run, RunSettings } from "../solver/types";
import type { Pace } from "../support/pace";
import type { Disagreement } from "./agreement";

/** What a decider found. certificate.ts says what a certificate is. */
export type Finding = Possible | Impossible;

export interface Possible {
  readonly possible: true;
  /** A table that meets the totals, in which only the forced cells have become zero. */
  witness(): Float64Array;
  /** Its violation is 0, which proves that each cell whose index sum is not 0 is at a bound in every such table. */
  readonly certificate: Float64Array | null;
  /** Set if it is known, without a look at the witness, that no cell is forced and no total need move. */
  readonly isExact?: boolean;
  /** A run that met the totals, if one was made on the way. */
  readonly run?: Run;
}

export interface Impossible {
  readonly possible: false;
  /** Its violation is positive. */
  readonly certificate: Float64Array;
  /** Set if two sets of totals disagree, even if the certificate is about something else. */
  readonly disagreement?: Disagreement;
  /** Set if the certificate comes from a solver's multipliers. It then involves most totals, needed or not. */
  readonly isRough?: boolean;
}

export const possible = (table: Float64Array, certificate: Float64Array | null = null): Possible => ({
  possible: true,
  witness: () => table,
  certificate,
});

export const impossible = (certificate: Float64Array): Impossible => ({ possible: false, certificate });

/** Can this model's totals be met? */
export interface Question {
  /** The model as it was asked about, and the tolerance for it. */
  readonly given: Model;
  readonly tolerance: number;
  /** What is left to decide. It has no fixed cells, its totals of 0 have emptied their lines, and its grand totals agree. */
  readonly model: Model;
  /** For a run on `model`. */
  readonly settings: RunSettings;
  /** The share of its size by which a line may miss its total, if there is no other way. */
  readonly slack: number;
  /** Set if only yes or no is wanted: a forced zero may then be missed, and a conflict be of any size. */
  readonly isYesOrNo: boolean;
  readonly pace: Pace;
}

/** How closely a witness that comes from linear equations must meet the totals. */
export const accuracyOf = ({ tolerance }: RunSettings): number => Math.max(Math.min(1e-11, tolerance / 8), 1e-13);
