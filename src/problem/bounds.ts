import { unreadable } from "../support/errors";
import { capitalise, formatNumber } from "../support/words";
import { MAX_SUM } from "./limits";
import type { Model } from "./model";
import type { Names } from "./names";
import type { Problem } from "./types";

const boundAt = (bound: Problem["lower"], cell: number, none: number): number =>
  bound === undefined ? none : typeof bound === "number" ? bound : bound[cell];

/** The least that a cell may become. */
export const floorOf = ({ bounds, values }: Model, cell: number): number =>
  bounds ? bounds.lower[cell] : values[cell] < 0 ? -Infinity : 0;

/** The most that a cell may become. */
export const capOf = ({ bounds, values }: Model, cell: number): number =>
  bounds ? bounds.upper[cell] : values[cell] > 0 ? Infinity : 0;

/** Whether any cell's range is narrower than its sign alone makes it. */
export function restricts(values: Float64Array, { lower, upper }: NonNullable<Model["bounds"]>): boolean {
  return values.some((value, cell) =>
    value > 0 ? lower[cell] > 0 || upper[cell] < Infinity : value < 0 && (upper[cell] < 0 || lower[cell] > -Infinity),
  );
}

/** The range of each cell, from its sign, its bounds and whether it is fixed. */
export function boundsOf(problem: Problem, values: Float64Array, names: Names): Model["bounds"] {
  if (problem.fixed === undefined && problem.lower === undefined && problem.upper === undefined) return null;
  const bounds = { lower: new Float64Array(values.length), upper: new Float64Array(values.length) };
  let held = 0;
  for (let cell = 0; cell < values.length; cell++) {
    const value = values[cell];
    if (value === 0) continue;
    const lower = boundAt(problem.lower, cell, -Infinity);
    const upper = boundAt(problem.upper, cell, Infinity);
    const fixed = Boolean(problem.fixed?.[cell]);
    const fault = faultOf(value, lower, upper, fixed);
    if (fault) throw unreadable(`${capitalise(names.cell(cell))} ${fault}`, { cell });
    bounds.lower[cell] = fixed ? value : value > 0 ? Math.max(lower, 0) : lower;
    bounds.upper[cell] = fixed ? value : value < 0 ? Math.min(upper, 0) : upper;
    held += Math.max(bounds.lower[cell], -bounds.upper[cell]);
    if (held > MAX_SUM) {
      const message = `The bounds and fixed cells, up to ${names.cell(cell)}, sum to more than 2E306, which is too large to work with. Correct them, or use a larger unit.`;
      throw unreadable(message, { cell });
    }
  }
  return restricts(values, bounds) ? bounds : null;
}

function faultOf(value: number, lower: number, upper: number, fixed: boolean): string | null {
  const show = formatNumber;
  if (typeof lower !== "number" || typeof upper !== "number" || !(lower < Infinity && upper > -Infinity)) {
    return "has a bound that is not a number. Give a number for lower and for upper.";
  }
  if (lower > upper) return `has lower = ${show(lower)} above upper = ${show(upper)}. Change one of the two bounds.`;
  if (fixed && (value < lower || value > upper)) {
    const bound = value < lower ? `below lower = ${show(lower)}` : `above upper = ${show(upper)}`;
    return `is fixed at ${show(value)}, which is ${bound}. Free the cell, or give the bound as a range that leaves it out.`;
  }
  if (value > 0 ? upper < 0 : lower > 0) {
    const bound = value > 0 ? `upper = ${show(upper)}` : `lower = ${show(lower)}`;
    return `is ${show(value)} and keeps its sign, so it cannot meet ${bound}. Give the bound as a range that leaves this cell out.`;
  }
  return null;
}
