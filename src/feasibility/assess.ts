import { emptyZeroLines } from "../problem/emptied";
import { takeOutFixed, withZeros } from "../problem/fixed";
import type { Model, TotalIndex } from "../problem/model";
import { largestGap } from "../problem/sums";
import type { Run, RunSettings } from "../solver/types";
import type { Pace } from "../support/pace";
import { withOneGrandTotal, withTotalsOf } from "./agreement";
import { repaired } from "./certificate";
import { decide, type DeciderName } from "./decide";
import type { Impossible } from "./finding";

/** The share of the tolerance that the totals may be moved by to make them possible. The run has the rest. */
export const SLACK_SHARE = 0.6;

interface Reduced {
  /** What is left to iterate on. */
  readonly rest: Model;
  /** The values of the cells taken out as fixed, 0 elsewhere; null if there are none. */
  readonly fixed: Float64Array | null;
  readonly emptied: readonly TotalIndex[];
  readonly decidedBy: DeciderName;
}

export interface Solvable extends Reduced {
  readonly possible: true;
  /** What is left of the tolerance for a run on `rest`, whose totals may have been moved within it. */
  readonly tolerance: number;
  /** The solution under `auto`, if it was found on the way. */
  readonly run: Run | null;
  readonly forcedZeros: readonly number[];
  /** As in `Possible`; null unless there are forced zeros. */
  readonly certificate: Float64Array | null;
  /** Without the fixed cells. */
  witness(): Float64Array;
}

export type Conflicting = Reduced & Impossible;

/** Takes out what is settled (fixed cells, emptied lines, forced zeros) and finds whether the rest can be balanced. */
export const assess = (given: Model, settings: RunSettings, pace: Pace): Promise<Solvable | Conflicting> =>
  reduceAndDecide(given, settings, false, pace);

/** The same, more quickly, for a caller that wants no table. */
export const findConflict = (
  given: Model,
  settings: RunSettings,
  pace: Pace,
): Promise<Pick<Solvable, "possible" | "decidedBy"> | Conflicting> => reduceAndDecide(given, settings, true, pace);

async function reduceAndDecide(
  given: Model,
  settings: RunSettings,
  isYesOrNo: boolean,
  pace: Pace,
): Promise<Solvable | Conflicting> {
  const { rest: unfixed, fixed } = takeOutFixed(given);
  const { rest: open, emptied } = emptyZeroLines(unfixed);
  const model = withOneGrandTotal(open, settings.tolerance);
  const tolerance = toleranceLeft(settings.tolerance, model, open);
  const finding = await decide({
    given,
    tolerance: settings.tolerance,
    model,
    settings: { ...settings, tolerance },
    slack: SLACK_SHARE * tolerance,
    isYesOrNo,
    pace,
  });
  const reduced = { fixed, emptied };
  if (!finding.possible) {
    const certificate = finding.disagreement ? finding.certificate : withEmptied(finding.certificate, unfixed, emptied);
    return { ...reduced, ...finding, rest: open, certificate };
  }

  const run = finding.run ?? null;
  const exact = { ...reduced, ...finding, rest: model, tolerance, run, forcedZeros: [], certificate: null };
  if (finding.isExact) return exact;
  const witness = finding.witness();
  const forcedZeros = vanishedCells(open.values, witness);
  if (run && forcedZeros.length === 0) return exact;
  const isOff = largestGap(witness, model) > Math.min(tolerance / 8, 1e-11) || hasNoisyRemainder(model, tolerance / 8);
  const aimed = isOff ? withTotalsOf(witness, model) : model;
  return {
    ...exact,
    rest: forcedZeros.length > 0 ? withZeros(aimed, (cell) => witness[cell] === 0) : aimed,
    tolerance: toleranceLeft(settings.tolerance, aimed, open),
    run: null,
    forcedZeros,
    certificate:
      forcedZeros.length > 0 && finding.certificate ? withEmptied(finding.certificate, unfixed, emptied) : null,
  };
}

function vanishedCells(values: Float64Array, witness: Float64Array): number[] {
  const cells: number[] = [];
  for (let cell = 0; cell < witness.length; cell++) if (witness[cell] === 0 && values[cell] !== 0) cells.push(cell);
  return cells;
}

/**
 * Whether fixed cells leave so little of some total that its rounding error is over `share` of what is left. A run that
 * met that remainder exactly would pass the error on to the small totals of the same cells.
 */
const hasNoisyRemainder = ({ margins }: Model, share: number): boolean =>
  margins.some(({ target, magnitude }) =>
    target.some((left, line) => {
      const size = Math.abs(left);
      return size > 0 && size < magnitude[line] / 2 && Number.EPSILON * magnitude[line] > share * size;
    }),
  );

/** Extends a certificate for a table without its emptied lines to the whole table. */
function withEmptied(certificate: Float64Array, model: Model, emptied: readonly TotalIndex[]): Float64Array {
  const lines = model.margins.map(() => new Set<number>());
  for (const { margin, line } of emptied) lines[margin].add(line);
  return repaired(certificate, model, (margin, line) => lines[margin].has(line));
}

/** The tolerance, less what was used up by moving the totals. */
function toleranceLeft(tolerance: number, moved: Model, original: Model): number {
  if (moved === original) return tolerance;
  let most = 0;
  original.margins.forEach(({ target, magnitude }, margin) =>
    target.forEach((total, line) => {
      if (magnitude[line] > 0)
        most = Math.max(most, Math.abs(moved.margins[margin].target[line] - total) / magnitude[line]);
    }),
  );
  return most === 0 ? tolerance : Math.max((tolerance - most) / (1 + most), tolerance / 16);
}
