import { unreadable } from "../messages/errors";
import { boundsOf } from "./bounds";
import { checkCellLimit, checkMarginLimit, MAX_SUM } from "./limits";
import { linesOf } from "./lines";
import type { Model, Totals } from "./model";
import { type Names, positionalNames, totalName } from "./names";
import { checkStructure } from "./structure";
import type { Margin, Problem, Settings } from "./types";

const GRAS = [{ option: "negatives", value: "gras" }];

/** Checks a problem and puts it in the form that the mathematics uses. */
export function prepare(problem: Problem, settings: Pick<Settings, "negatives">, given?: Names): Model {
  checkStructure(problem);
  checkCellLimit(problem.values.length, "table");
  checkMarginLimit(problem.margins.length);
  const names = given ?? positionalNames(problem);
  const values = asFloats(problem.values);
  const least = leastOf(values);
  const hasNegatives = !(least >= 0) && checkValues(problem, values, settings, names);
  const table = { shape: [...problem.shape], coordinates: asColumns(problem.coordinates), size: values.length };
  const margins = problem.margins.map((margin, index): Totals => {
    const coefficients = margin.coefficients && asFloats(margin.coefficients);
    const target = targetOf(margin, index, hasNegatives || settings.negatives === "gras" || !!coefficients, names);
    const axes = [...margin.axes];
    const coordinates = asColumns(margin.coordinates);
    // Listed totals are matched at once, since matching is also their check.
    let lines = coordinates ? linesOf(table, axes, coordinates) : margin.groups && Int32Array.from(margin.groups);
    return {
      axes,
      coordinates,
      target,
      magnitude: target.map(Math.abs),
      lines: () => (lines ??= linesOf(table, axes, null)),
      isGrouped: margin.groups !== undefined,
      coefficients,
    };
  });
  const bounds = boundsOf(problem, values, names);
  return {
    shape: table.shape,
    coordinates: table.coordinates,
    values,
    margins,
    bounds,
    hasNegatives,
    mayHaveZeros: !(least > 0),
  };
}

const asFloats = (numbers: ArrayLike<number>): Float64Array =>
  numbers instanceof Float64Array ? numbers : Float64Array.from(numbers, (n) => (typeof n === "number" ? n : NaN));

const asColumns = (columns: Problem["coordinates"]): Int32Array[] | null =>
  columns?.map((column) => (column instanceof Int32Array ? column : Int32Array.from(column))) ?? null;

/** The least value; NaN if one may not be finite. Four at a time, since this pass is a large share of an easy table's work. */
function leastOf(values: Float64Array): number {
  let least = Infinity;
  let total = 0;
  let cell = 0;
  for (; cell < values.length - 3; cell += 4) {
    const a = values[cell];
    const b = values[cell + 1];
    const c = values[cell + 2];
    const d = values[cell + 3];
    total += a + b + (c + d);
    if (a < least || b < least || c < least || d < least) least = Math.min(a, b, c, d);
  }
  const rest = values.subarray(cell);
  return Number.isFinite(total) && rest.every(Number.isFinite) ? Math.min(least, ...rest) : NaN;
}

/** Returns whether any cell is negative. A fixed cell is never scaled, so it may be negative without GRAS. */
function checkValues(
  problem: Problem,
  values: Float64Array,
  settings: Pick<Settings, "negatives">,
  names: Names,
): boolean {
  let hasNegatives = false;
  values.forEach((value, cell) => {
    if (!Number.isFinite(value)) throw unreadable("cellNotFinite", { cell: names.cell(cell) }, { cell });
    if (value >= 0) return;
    hasNegatives = true;
    if (settings.negatives === "gras" || problem.fixed?.[cell]) return;
    throw unreadable("cellNegative", { cell: names.cell(cell), value }, { cell, remedies: GRAS });
  });
  return hasNegatives;
}

function targetOf(margin: Margin, index: number, mayBeNegative: boolean, names: Names): Float64Array {
  const target = new Float64Array(margin.target.length);
  let gross = 0;
  for (let line = 0; line < target.length; line++) {
    const total = margin.target[line];
    if (total !== null && !(Number.isFinite(total) && (total >= 0 || mayBeNegative))) {
      const name = totalName(names, { margin: index, line });
      throw Number.isFinite(total)
        ? unreadable("totalNegative", { total: name, value: total })
        : unreadable("totalNotFinite", { total: name });
    }
    target[line] = total === null ? NaN : total + 0;
    gross += Math.abs(total ?? 0);
  }
  if (gross > MAX_SUM) throw unreadable("totalsTooLarge", { variables: names.variables(index) });
  return target;
}
