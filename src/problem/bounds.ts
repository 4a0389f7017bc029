import { diagnostic, type Diagnostic } from "../messages/diagnostic";
import { errorOf, unreadable } from "../messages/errors";
import { gather } from "../numerics/vectors";
import { isFixed } from "./flexibility";
import { MAX_SUM } from "./limits";
import type { Bounds, Model, Totals } from "./model";
import type { Names } from "./names";
import { narrowToRatios } from "./ratios";
import { BOUND_FIELDS } from "./fields";
import type { Problem } from "./types";

const boundAt = (bound: Problem["lower"], cell: number, none: number): number =>
  bound === undefined ? none : typeof bound === "number" ? bound : bound[cell];

/** The least that a cell may become. */
export const floorOf = ({ bounds, values }: Model, cell: number): number =>
  bounds ? bounds.lower[cell] : values[cell] < 0 ? -Infinity : 0;

/** The most that a cell may become. */
export const capOf = ({ bounds, values }: Model, cell: number): number =>
  bounds ? bounds.upper[cell] : values[cell] > 0 ? Infinity : 0;

/** The least and the most that each line of a set can sum to. */
export function reachOf(model: Model, totals: Totals): { least: Float64Array; most: Float64Array } {
  const { coefficients } = totals;
  const lines = totals.lines();
  const [least, most] = [0, 0].map(() => new Float64Array(totals.target.length));
  if (model.bounds && !coefficients)
    return { least: gather(model.bounds.lower, lines, least), most: gather(model.bounds.upper, lines, most) };
  for (let cell = 0; cell < lines.length; cell++) {
    const coefficient = coefficients ? coefficients[cell] : 1;
    if (coefficient === 0 || model.values[cell] === 0) continue;
    const low = coefficient * floorOf(model, cell);
    const high = coefficient * capOf(model, cell);
    least[lines[cell]] += coefficient > 0 ? low : high;
    most[lines[cell]] += coefficient > 0 ? high : low;
  }
  return { least, most };
}

export function isWithinBounds(table: Float64Array, { lower, upper }: Bounds): boolean {
  for (let cell = 0; cell < table.length; cell++)
    if (table[cell] < lower[cell] || table[cell] > upper[cell]) return false;
  return true;
}

/** Whether any cell's range is narrower than its sign alone makes it. */
export function restricts(values: Float64Array, { lower, upper }: Bounds): boolean {
  return values.some((value, cell) =>
    value > 0 ? lower[cell] > 0 || upper[cell] < Infinity : value < 0 && (upper[cell] < 0 || lower[cell] > -Infinity),
  );
}

/** The range of each cell, from its sign, its bounds, its ratios and whether it is fixed. */
export function boundsOf(problem: Problem, values: Float64Array, names: Names): Model["bounds"] {
  if (!problem.fixed && !problem.flexibility && BOUND_FIELDS.every((name) => problem[name] === undefined)) return null;
  const bounds = { lower: new Float64Array(values.length), upper: new Float64Array(values.length) };
  for (let cell = 0; cell < values.length; cell++) {
    const value = values[cell];
    if (value === 0) continue;
    const lower = boundAt(problem.lower, cell, -Infinity);
    const upper = boundAt(problem.upper, cell, Infinity);
    const fixed = isFixed(problem, cell);
    const fault = faultOf(value, lower, upper, fixed, names, cell);
    if (fault) throw errorOf("#VALUE!", fault, cell);
    bounds.lower[cell] = fixed ? value : value > 0 ? Math.max(lower, 0) : lower;
    bounds.upper[cell] = fixed ? value : value < 0 ? Math.min(upper, 0) : upper;
  }
  if (problem.minRatio !== undefined || problem.maxRatio !== undefined) narrowToRatios(problem, values, bounds, names);
  for (let cell = 0, held = 0; cell < values.length; cell++) {
    held += Math.max(bounds.lower[cell], -bounds.upper[cell]);
    if (held > MAX_SUM) throw unreadable("boundsTooLarge", { cell: names.cell(cell) }, { cell });
  }
  return restricts(values, bounds) ? bounds : null;
}

function faultOf(
  value: number,
  lower: number,
  upper: number,
  fixed: boolean,
  names: Names,
  at: number,
): Diagnostic | null {
  if (typeof lower !== "number" || typeof upper !== "number" || !(lower < Infinity && upper > -Infinity))
    return diagnostic("boundNotANumber", { cell: names.cell(at) });
  if (lower > upper) return diagnostic("boundsCross", { cell: names.cell(at), lower, upper });
  const isOutside = fixed && (value < lower || value > upper);
  if (!isOutside && !(value > 0 ? upper < 0 : lower > 0)) return null;
  const broken = value < lower ? { option: "lower", bound: lower } : { option: "upper", bound: upper };
  return diagnostic(isOutside ? "fixedOutsideBound" : "boundAgainstSign", { cell: names.cell(at), value, ...broken });
}
