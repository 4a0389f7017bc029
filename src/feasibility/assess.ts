import { emptyZeroLines } from "../problem/emptied";
import { takeOutFixed, withZeros } from "../problem/fixed";
import type { Model, TotalIndex } from "../problem/model";
import { largestGap, lineSums } from "../problem/sums";
import type { Run, RunSettings } from "../solver/types";
import type { Pace } from "../support/pace";
import { type Disagreement, findDisagreement, withOneGrandTotal } from "./agreement";
import { coverEmptied } from "./certificate";
import { decide, SLACK } from "./decide";
import { lineOutOfReach } from "./reach";
import { hasProductWitness, productWitness } from "./witness/product";

interface Reduced {
  /** What is left to iterate on. */
  readonly rest: Model;
  /** The values of the cells taken out as fixed, 0 elsewhere; null if there are none. */
  readonly fixed: Float64Array | null;
  readonly emptied: readonly TotalIndex[];
}

export interface Solvable extends Reduced {
  readonly possible: true;
  /** What is left of the tolerance for a run on `rest`, whose totals may have been moved within it. */
  readonly tolerance: number;
  /** The solution under `auto`, if it was found on the way. */
  readonly run: Run | null;
  readonly forcedZeros: readonly number[];
  /** As in `Finding`; null unless there are forced zeros. */
  readonly weights: Float64Array | null;
  /** Without the fixed cells. */
  witness(): Float64Array;
}

export interface Conflicting extends Reduced {
  readonly possible: false;
  readonly weights: Float64Array;
  readonly disagreement: Disagreement | null;
}

/** Takes out what is settled (fixed cells, emptied lines, forced zeros) and finds whether the rest can be balanced. */
export async function assess(given: Model, settings: RunSettings, pace: Pace): Promise<Solvable | Conflicting> {
  const { rest: unfixed, fixed } = takeOutFixed(given);
  const { rest: open, emptied } = emptyZeroLines(unfixed);
  const reduced = { rest: open, fixed, emptied };
  const cover = (weights: Float64Array): Float64Array => coverEmptied(weights, unfixed, emptied);

  const disagreement = findDisagreement(given, settings.tolerance);
  if (disagreement) {
    // A total for a line without cells is often why the sums differ, so it is named first.
    const bare = given.bounds ? null : lineOutOfReach(given, SLACK * settings.tolerance);
    return { ...reduced, possible: false, weights: (bare ?? disagreement).weights, disagreement };
  }

  const agreed = withOneGrandTotal(open, settings.tolerance);
  const tolerance = toleranceLeft(settings.tolerance, agreed, open);
  const exact = {
    ...reduced,
    rest: agreed,
    possible: true,
    tolerance,
    run: null,
    forcedZeros: [],
    weights: null,
  } as const;
  if (hasProductWitness(unfixed)) return { ...exact, witness: () => productWitness(agreed) };

  const { finding, run } = await decide(agreed, { ...settings, tolerance }, pace);
  if (!finding.possible) return { ...reduced, possible: false, weights: cover(finding.weights), disagreement: null };
  const { witness } = finding;
  // The run's own table is the caller's to keep, and its tiniest cells may have underflowed.
  if (witness === run?.table)
    return {
      ...exact,
      run,
      witness: () => witness.map((value, cell) => value || Math.sign(open.values[cell]) * Number.MIN_VALUE),
    };

  const forcedZeros: number[] = [];
  for (let cell = 0; cell < witness.length; cell++)
    if (witness[cell] === 0 && open.values[cell] !== 0) forcedZeros.push(cell);
  if (run && forcedZeros.length === 0) return { ...exact, run, witness: () => witness };
  const aimed = largestGap(witness, agreed) > Math.min(tolerance / 8, 1e-11) ? withTotalsOf(witness, agreed) : agreed;
  return {
    ...exact,
    rest: forcedZeros.length > 0 ? withZeros(aimed, (cell) => witness[cell] === 0) : aimed,
    tolerance: toleranceLeft(settings.tolerance, aimed, open),
    forcedZeros,
    weights: forcedZeros.length > 0 && finding.weights ? cover(finding.weights) : null,
    witness: () => witness,
  };
}

/** Totals that can be met only within the tolerance are replaced by ones that can be met exactly. */
function withTotalsOf(witness: Float64Array, model: Model): Model {
  const margins = model.margins.map((totals) => {
    const sums = lineSums(witness, totals);
    return {
      ...totals,
      target: totals.target.map((total, line) =>
        Number.isNaN(total) || totals.magnitude[line] === 0 ? total : sums[line],
      ),
    };
  });
  return { ...model, margins };
}

function toleranceLeft(tolerance: number, moved: Model, original: Model): number {
  let most = 0;
  original.margins.forEach(({ target, magnitude }, margin) =>
    target.forEach((total, line) => {
      if (magnitude[line] > 0)
        most = Math.max(most, Math.abs(moved.margins[margin].target[line] - total) / magnitude[line]);
    }),
  );
  return most === 0 ? tolerance : Math.max((tolerance - most) / (1 + most), tolerance / 16);
}
