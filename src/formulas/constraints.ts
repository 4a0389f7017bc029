// The options that constrain cells one by one.
import { readAmounts } from "../cells/amounts";
import type { Body } from "../cells/compile/body";
import { readKnown } from "../cells/known";
import { overlay, readBound, readFixed } from "../cells/overlay";
import { diagnostic, type Diagnostic } from "../messages/diagnostic";
import type { Problem } from "../problem/types";
import type { Options } from "./options";

export const CELL_OPTIONS = ["fixed", "lower", "upper", "minRatio", "maxRatio", "flexibility", "known"] as const;

export interface Constraints {
  /** Each is one number, or has an entry for each data cell. */
  readonly cells: Pick<Problem, "fixed" | "lower" | "upper" | "minRatio" | "maxRatio" | "flexibility">;
  /** The value that each cell must take; NaN where none is known. A known cell is also fixed. */
  readonly known?: Float64Array;
  readonly notes: readonly Diagnostic[];
}

export function readConstraints(
  options: Pick<Options, (typeof CELL_OPTIONS)[number]>,
  body: Body,
  values: ArrayLike<number>,
): Constraints {
  const marked = options.fixed && readFixed(options.fixed, body, values);
  const lower = options.lower && readBound(options.lower, body, -Infinity);
  const upper = options.upper && readBound(options.upper, body, Infinity);
  const minRatio = options.minRatio && readBound(options.minRatio, body, 0);
  const maxRatio = options.maxRatio && readBound(options.maxRatio, body, Infinity);
  const flexibility = options.flexibility && readAmounts(overlay(options.flexibility, body));
  const found = options.known && readKnown(options.known, body);
  const known = found?.every(Number.isNaN) ? undefined : found;
  const idle = Object.entries({ fixed: marked, lower, upper, minRatio, maxRatio, known }).filter(
    ([name, used]) => name in options && used === undefined,
  );
  const fixed = known?.map((value, cell) => (Number.isNaN(value) ? (marked?.marks[cell] ?? 0) : 1)) ?? marked?.marks;
  return {
    cells: { fixed, lower, upper, minRatio, maxRatio, flexibility },
    known,
    notes: [...idle.map(([option]) => diagnostic("constrainsNothing", { option })), ...(marked?.notes ?? [])],
  };
}

/** A table's values, with those that are known in their place. */
export const withKnown = (values: ArrayLike<number>, known?: Float64Array): ArrayLike<number> =>
  known?.map((value, cell) => (Number.isNaN(value) ? values[cell] : value)) ?? values;
