import type { Outcome } from "../outcome";
import { errorOf, unbalanced } from "../messages/errors";
import { activeMargins, blockOf, joined, patternOf, type Pattern } from "../solver/space/pattern";
import { spaceOf } from "../solver/space/space";

/** The logarithms of the largest number that a cell can hold and, negated, nearly the smallest. */
const LOG_RANGE = 708;

/**
 * The factor of each line, by margin: a cell times its factors is its result, unless it is fixed, at a bound, negative
 * or forced to zero. They are exp(x*) for the paper's x* in the complement of V_0, with 1/b shared equally among the
 * margins, so every method gives the same ones. A line that its total empties has 0; any other without a factor has 1.
 */
export function factorsOf(outcome: Outcome): Float64Array[] {
  const { pattern, x } = uniqueLogs(outcome);
  if (!fits(x))
    evenOut(
      pattern,
      x,
      activeMargins(pattern).filter((margin) => pattern.complete[margin]),
    );
  if (!fits(x)) throw unbalanced("factorOutOfRange", {});
  const { given, reached } = outcome;
  const lost = patternOf(
    given,
    given.values.map((value, cell) => (reached?.[cell] === 0 ? value : 0)),
  ).active;
  return byMargin(
    pattern,
    x.map((log, line) => (lost[line] && !pattern.active[line] ? 0 : Math.exp(log))),
  );
}

/** The logarithms of those factors, whatever their size; 0 for a line without cells. */
export function logFactorsOf(outcome: Outcome): Float64Array[] {
  const { pattern, x } = uniqueLogs(outcome);
  return byMargin(pattern, x);
}

function uniqueLogs({ run, solved, message }: Outcome): { pattern: Pattern; x: Float64Array } {
  if (!run) throw errorOf("#N/A", message);
  const space = spaceOf(solved);
  const { pattern } = space;
  const x = joined(pattern, run.multipliers);
  const level = space.centre(x);
  space.projectOffV0(x);
  const margins = activeMargins(pattern);
  for (const margin of margins) shift(pattern, x, margin, level / margins.length);
  return { pattern, x };
}

const byMargin = (pattern: Pattern, x: Float64Array): Float64Array[] =>
  pattern.lines.map((_, margin) => blockOf(pattern, x, margin).slice());

const fits = (x: Float64Array): boolean => x.every((log) => Math.abs(log) <= LOG_RANGE);

function shift({ starts, active }: Pattern, x: Float64Array, margin: number, amount: number): void {
  for (let line = starts[margin]; line < starts[margin + 1]; line++) x[line] += amount * active[line];
}

/** Passes constants between margins, which changes no product, so that each uses the same share of its room to move. */
function evenOut(pattern: Pattern, x: Float64Array, margins: number[]): void {
  const ranges = margins.map((margin) => {
    const logs = blockOf(pattern, x, margin).filter((_, line) => pattern.active[pattern.starts[margin] + line]);
    const [least, most] = [logs.reduce((a, b) => Math.min(a, b)), logs.reduce((a, b) => Math.max(a, b))];
    return { margin, middle: (least + most) / 2, room: Math.max(LOG_RANGE - (most - least) / 2, 1e-9) };
  });
  const share =
    ranges.reduce((total, { middle }) => total + middle, 0) / ranges.reduce((total, { room }) => total + room, 0);
  for (const { margin, middle, room } of ranges) shift(pattern, x, margin, share * room - middle);
}
