import type { Diagnostic } from "../messages/diagnostic";
import type { Model } from "../problem/model";
import type { Names } from "../problem/names";
import type { Settings } from "../problem/types";
import type { Pace } from "../support/pace";
import { missOf, toNearest, withGap, type Attempt, type Choices } from "./choices";
import { closeGaps } from "./closeGaps";
import { roundByFlow } from "./flow";
import { choicesAmong, openCells, roundCellsWithoutChoice } from "./openCells";
import { gapTooSmall, noValueWithinBounds } from "./refusals";
import { searchRounding } from "./search";
import { inUnits, Units, type TableInUnits } from "./units";

type Rounded = { values: Float64Array } | { values: null; message: Diagnostic };

/**
 * Takes each cell of a balanced table up or down to a neighbouring round value, so that the totals still hold to within
 * `roundGap` units. Zeros and fixed cells keep their values, and no cell passes a bound.
 */
export async function roundTable(
  reached: Float64Array,
  given: Model,
  { round = 0, roundGap }: Settings,
  pace: Pace,
  names: Names,
): Promise<Rounded> {
  const units = new Units(round);
  const table = inUnits(reached, given, units);
  await closeGaps(table, given, units, pace);
  const grand = grandQuota(table);
  const stuck = roundCellsWithoutChoice(table, given, units);
  if (stuck >= 0) return { values: null, message: noValueWithinBounds(given, stuck, round, names) };
  const cells = openCells(table);
  const choices = await choicesAmong(cells, table, given, units, pace);
  const attempt = (gap: number): Promise<Attempt> => choose(withGap(choices, gap), grand(gap), pace);
  const up = await attempt(roundGap);
  if (typeof up !== "string") return { values: valuesOf(reached, table, cells, up, units) };
  const gap = await smallestGap(attempt, roundGap, missOf(choices.quotas, toNearest(choices.cost)).worst);
  return { values: null, message: gapTooSmall({ given, table, choices, units, gap, isProved: up === "none" }, names) };
}

/**
 * The table's own sum must go to a neighbouring value too, lest totals that are not round all go the same way. Call this
 * before any cell is rounded. The function that it returns tells how many of the cells then left open may go up.
 */
function grandQuota({ whole, fraction, kept }: TableInUnits): (gap: number) => [number, number] {
  const [wholeBefore, fractionBefore] = [whole.slice(), fraction.slice()];
  return (gap) => {
    let rise = 0;
    for (let cell = 0; cell < whole.length; cell++)
      if (!kept[cell]) rise += wholeBefore[cell] - whole[cell] + fractionBefore[cell];
    return [Math.floor(rise + 1e-3) - gap, Math.ceil(rise - 1e-3) + gap];
  };
}

async function choose(choices: Choices, grand: [number, number], pace: Pace): Promise<Attempt> {
  if (choices.quotas.length > 2) return searchRounding(choices, pace);
  const fixesGrand = choices.quotas.some(({ least, most }) => least.every((n, line) => n === most[line]));
  const keepingGrand = fixesGrand ? null : await roundByFlow(choices, grand, pace);
  return keepingGrand ?? (await roundByFlow(choices, [0, Infinity], pace)) ?? "none";
}

/**
 * Tries gaps just above the one that failed, since they mostly work, in growing strides, and then bisects. An attempt
 * depends on nothing but its gap, so the gap that is found here works when the user gives it.
 */
async function smallestGap(attempt: (gap: number) => Promise<Attempt>, failed: number, works: number): Promise<number> {
  for (let stride = 1; works - failed > 1; stride *= 2) {
    const gap = Math.min(failed + stride, Math.floor((failed + works) / 2));
    if (typeof (await attempt(gap)) === "string") failed = gap;
    else works = gap;
  }
  return works;
}

/** The rounded table, written over the whole units. */
function valuesOf(
  reached: Float64Array,
  { whole, kept }: TableInUnits,
  cells: Int32Array,
  up: Uint8Array,
  units: Units,
): Float64Array {
  for (let k = 0; k < cells.length; k++) whole[cells[k]] += up[k];
  const values = whole;
  for (let cell = 0; cell < values.length; cell++) values[cell] = kept[cell] ? reached[cell] : units.value(whole[cell]);
  return values;
}
