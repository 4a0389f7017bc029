import { unreadable } from "../messages/errors";
import { boundsOf } from "./bounds";
import { flexibilityOf, isFixed } from "./flexibility";
import { MAX_SUM } from "./limits";
import { type Model, modelWith, type Totals, totalsWith } from "./model";
import { type Names, positionalNames, totalName } from "./names";
import { asFloats, structureOf } from "./sets";
import { checkCellFields } from "./fields";
import type { Margin, Problem, Settings } from "./types";

/** It is odd, so that every line of `leastIn` runs before that is optimised. */
const STRETCH = 2047;
const GRAS = [{ option: "negatives", value: "gras" }];

/** Checks a problem and puts it in the form that the mathematics uses. */
export function prepare(
  problem: Problem,
  settings: Pick<Settings, "negatives" | "distance">,
  given?: Names,
  { shape, coordinates, size, sets } = structureOf(problem),
): Model {
  checkCellFields(problem, size);
  const names = given ?? positionalNames(problem);
  const values = asFloats(problem.values);
  const least = leastOf(values);
  const takesNegatives = settings.negatives === "gras" || settings.distance === "squares";
  if (!(least >= 0 || (least < 0 && takesNegatives))) checkValues(problem, values, takesNegatives, names);
  const hasNegatives = Number.isNaN(least) ? values.some((value) => value < 0) : least < 0;
  const margins = sets.map(({ axes, coordinates, lines, isGrouped, coefficients }, index): Totals => {
    const mayBeNegative = hasNegatives || settings.negatives === "gras" || coefficients !== undefined;
    const target = targetOf(problem.margins[index], index, mayBeNegative, names);
    return totalsWith({ axes, coordinates, lines, isGrouped, coefficients, target, magnitude: target.map(Math.abs) });
  });
  const flexibility = flexibilityOf(problem, values, names);
  const bounds = boundsOf(problem, values, names);
  const { distance } = settings;
  return modelWith({
    shape,
    coordinates,
    values,
    margins,
    bounds,
    distance,
    flexibility,
    hasNegatives,
    mayHaveZeros: !(least > 0),
  });
}

/** The least value; NaN if one may not be finite. It goes by stretches, so that its loop is soon optimised, and stays so. */
function leastOf(values: Float64Array): number {
  let least = Infinity;
  for (let start = 0; start < values.length; start += STRETCH)
    least = Math.min(least, leastIn(values, start, Math.min(start + STRETCH, values.length)));
  return least;
}

/** Four at a time, since this pass is a large share of an easy table's work. */
function leastIn(values: Float64Array, start: number, end: number): number {
  let least = Infinity;
  let total = 0;
  let cell = start;
  for (; cell + 3 < end; cell += 4) {
    const a = values[cell];
    const b = values[cell + 1];
    const c = values[cell + 2];
    const d = values[cell + 3];
    total += a + b + (c + d);
    if (a < least || b < least || c < least || d < least) least = Math.min(a, b, c, d);
  }
  for (; cell < end; cell++) {
    total += values[cell];
    least = Math.min(least, values[cell]);
  }
  return Number.isFinite(total) ? least : NaN;
}

/** A fixed cell is never scaled, so it may be negative under any settings. */
function checkValues(problem: Problem, values: Float64Array, takesNegatives: boolean, names: Names): void {
  values.forEach((value, cell) => {
    if (!Number.isFinite(value)) throw unreadable("cellNotFinite", { cell: names.cell(cell) }, { cell });
    if (value < 0 && !takesNegatives && !isFixed(problem, cell))
      throw unreadable("cellNegative", { cell: names.cell(cell), value }, { cell, remedies: GRAS });
  });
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
