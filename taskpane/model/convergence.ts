import type { Grid } from "../../src/cells/grid";

export interface Point {
  readonly x: number;
  readonly y: number;
}

const ERROR_COLUMN = 2;
const MOST_TICKS = 5;

/** A log scale has no place for 0, so an error of 0 is drawn at the rounding error of a double. */
const EXACT = 1e-16;

/** The lines of the convergence chart, and the powers of ten to mark on its scale. */
export function convergence(log: Grid, tolerance: number, rateBound: number | null) {
  const errors = Array.from({ length: log.rows - 1 }, (_, step): Point => {
    const error = log.numbers[(step + 1) * log.columns + ERROR_COLUMN];
    return { x: step, y: Math.min(error > 0 ? error : Math.min(EXACT, tolerance), 1e300) };
  });
  const steps = Math.max(errors.length - 1, 1);
  const least = Math.floor(Math.log10(errors.reduce((low, { y }) => Math.min(low, y), tolerance) / 2));
  const most = Math.ceil(Math.log10(errors.reduce((high, { y }) => Math.max(high, y), tolerance)));
  const stride = Math.ceil((most - least) / MOST_TICKS);
  const ticks = Array.from({ length: Math.ceil((most - least) / stride) + 1 }, (_, k) =>
    Number(`1e${most - k * stride}`),
  ).reverse();
  return {
    errors,
    steps,
    ticks,
    tolerance: [0, steps].map((x): Point => ({ x, y: tolerance })),
    rate: rateBound === null ? null : rateLine(errors[0], steps, rateBound, ticks[0]),
  };
}

/** The bound is on the gap in f, which goes as the square of the error. On a log scale it is a straight line. */
function rateLine(start: Point, steps: number, rateBound: number, floor: number): Point[] {
  const y = start.y * rateBound ** (steps / 2);
  return [start, y >= floor ? { x: steps, y } : { x: (2 * Math.log(floor / start.y)) / Math.log(rateBound), y: floor }];
}
