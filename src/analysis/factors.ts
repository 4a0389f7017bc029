import type { Outcome } from "../outcome";
import { errorOf, unbalanced } from "../messages/errors";
import { hasCoefficients, modelWith, totalsWith } from "../problem/model";
import { byMargin } from "../problem/numbering";
import { distanceOf } from "../solver/distances";
import { activeMargins, blockOf, joined, supportOf, type Support } from "../solver/friedland/support";
import { spaceOf } from "../solver/friedland/space";

/** The logarithms of the largest number that a cell can hold and, negated, nearly the smallest. */
const LOG_RANGE = 708;

/**
 * The factor of each line, by margin. Under entropy it is exp(x) for the line's multiplier x, and a cell times its
 * factors is its result. Under squares it is 1 + x, and the changes add up. Either way, a cell's flexibility, sign and
 * coefficient multiply x. A line that its total empties has 0; any other without a multiplier has 1.
 */
export function factorsOf(outcome: Outcome): Float64Array[] {
  const { given, solved, reached } = outcome;
  const { support, x } = uniqueMultipliers(outcome);
  if (solved.distance !== "squares") bringIntoRange(support, x);
  const wasEmptied = supportOf(
    given,
    given.values.map((value, cell) => (reached?.[cell] === 0 ? value : 0)),
  ).active;
  const { active } = hasCoefficients(solved) ? supportOf(solved, solved.values) : support;
  const distance = distanceOf(solved);
  return byMargin(
    x.map((multiplier, line) =>
      wasEmptied[line] && !active[line] ? 0 : distance.size(1, distance.neutralLevel + multiplier),
    ),
    solved,
  ).map((own) => own.slice());
}

/** The multipliers of those factors, whatever their size; 0 for a line without cells. */
export const logFactorsOf = (outcome: Outcome): Float64Array[] =>
  byMargin(uniqueMultipliers(outcome).x, outcome.solved);

/**
 * The paper's x* in the complement of V_0, with ln(1/b) shared equally among the margins, so that every method gives
 * the same. The null space is that of plain sums, so totals with coefficients keep the multipliers of the run.
 */
function uniqueMultipliers({ run, solved, message }: Outcome): { support: Support; x: Float64Array } {
  if (!run) throw errorOf("#N/A", message);
  const plainSums = solved.margins.map((totals) =>
    totals.coefficients ? totalsWith(totals, { target: totals.target.map(() => NaN) }) : totals,
  );
  const space = spaceOf(modelWith(solved, { margins: plainSums }));
  const { support } = space;
  const x = joined(support, run.multipliers);
  const level = space.centre(x);
  space.projectOffV0(x);
  const margins = activeMargins(support);
  for (const margin of margins) shift(support, x, margin, level / margins.length);
  solved.margins.forEach(
    ({ coefficients }, margin) => coefficients && blockOf(support, x, margin).set(run.multipliers[margin]),
  );
  return { support, x };
}

function bringIntoRange(support: Support, x: Float64Array): void {
  if (fits(x)) return;
  const complete = activeMargins(support).filter((margin) => support.complete[margin]);
  evenOut(support, x, complete);
  if (!fits(x)) throw unbalanced("factorOutOfRange", {});
}

const fits = (x: Float64Array): boolean => x.every((log) => Math.abs(log) <= LOG_RANGE);

function shift({ starts, active }: Support, x: Float64Array, margin: number, amount: number): void {
  for (let line = starts[margin]; line < starts[margin + 1]; line++) x[line] += amount * active[line];
}

/** Passes constants between margins, which changes no product, so that each uses the same share of its room to move. */
function evenOut(support: Support, x: Float64Array, margins: number[]): void {
  const ranges = margins.map((margin) => {
    const logs = blockOf(support, x, margin).filter((_, line) => support.active[support.starts[margin] + line]);
    const [least, most] = [logs.reduce((a, b) => Math.min(a, b)), logs.reduce((a, b) => Math.max(a, b))];
    return { margin, middle: (least + most) / 2, room: Math.max(LOG_RANGE - (most - least) / 2, 1e-9) };
  });
  const share =
    ranges.reduce((total, { middle }) => total + middle, 0) / ranges.reduce((total, { room }) => total + room, 0);
  for (const { margin, middle, room } of ranges) shift(support, x, margin, share * room - middle);
}
