import type { Outcome } from "../outcome";
import { errorOf, unbalanced } from "../messages/errors";
import { activeMargins, blockOf, joined, supportOf, type Support } from "../solver/friedland/support";
import { spaceOf } from "../solver/friedland/space";

/** The logarithms of the largest number that a cell can hold and, negated, nearly the smallest. */
const LOG_RANGE = 708;

/**
 * The factor of each line, by margin: a cell times its factors is its result, unless it is fixed, at a bound, negative
 * or forced to zero. They are exp(x*) for the paper's x* in the complement of V_0, with 1/b shared equally among the
 * margins, so every method gives the same ones. A line that its total empties has 0; any other without a factor has 1.
 */
export function factorsOf(outcome: Outcome): Float64Array[] {
  const { support, x } = uniqueLogs(outcome);
  if (!fits(x))
    evenOut(
      support,
      x,
      activeMargins(support).filter((margin) => support.complete[margin]),
    );
  if (!fits(x)) throw unbalanced("factorOutOfRange", {});
  const { given, reached } = outcome;
  const lost = supportOf(
    given,
    given.values.map((value, cell) => (reached?.[cell] === 0 ? value : 0)),
  ).active;
  return byMargin(
    support,
    x.map((log, line) => (lost[line] && !support.active[line] ? 0 : Math.exp(log))),
  );
}

/** The logarithms of those factors, whatever their size; 0 for a line without cells. */
export function logFactorsOf(outcome: Outcome): Float64Array[] {
  const { support, x } = uniqueLogs(outcome);
  return byMargin(support, x);
}

function uniqueLogs({ run, solved, message }: Outcome): { support: Support; x: Float64Array } {
  if (!run) throw errorOf("#N/A", message);
  const space = spaceOf(solved);
  const { support } = space;
  const x = joined(support, run.multipliers);
  const level = space.centre(x);
  space.projectOffV0(x);
  const margins = activeMargins(support);
  for (const margin of margins) shift(support, x, margin, level / margins.length);
  return { support, x };
}

const byMargin = (support: Support, x: Float64Array): Float64Array[] =>
  support.lines.map((_, margin) => blockOf(support, x, margin).slice());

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
