import type { Diagnostic } from "../messages/diagnostic";
import type { Model } from "../problem/model";
import type { Names } from "../problem/names";
import type { Settings } from "../problem/types";
import type { Pace } from "../support/pace";
import { cheapest, choicesOf, missOf, settle, withGap, type Attempt, type Choices } from "./choices";
import { roundByFlow } from "./flow";
import { gapTooSmall, noValueWithinBounds } from "./messages";
import { polish } from "./polish";
import { searchRounding } from "./search";
import { split, Units, type Split } from "./units";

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
  const table = split(reached, given, units);
  await polish(table, given, units, pace);
  const grand = grandQuota(table);
  const stuck = settle(table, given, units);
  if (stuck >= 0) return { values: null, message: noValueWithinBounds(given, stuck, round, names) };
  const choices = choicesOf(table, given, units);
  const attempt = (gap: number): Promise<Attempt> => choose(withGap(choices, gap), grand(gap), pace);
  const up = await attempt(roundGap);
  if (typeof up !== "string") return { values: valuesOf(reached, table, choices.cells, up, units) };
  const gap = await smallestGap(attempt, roundGap, missOf(choices, cheapest(choices.cost)).worst);
  return { values: null, message: gapTooSmall({ given, table, choices, units, gap, isProved: up === "none" }, names) };
}

/**
 * Call before settling. The result tells, after settling, how many cells may go up for the table's own sum to go to a
 * neighbouring value, so that totals which are not round do not all go the same way.
 */
function grandQuota({ whole, part, kept }: Split): (gap: number) => [number, number] {
  const [wholeBefore, partBefore] = [whole.slice(), part.slice()];
  return (gap) => {
    let rise = 0;
    for (let cell = 0; cell < whole.length; cell++)
      if (!kept[cell]) rise += wholeBefore[cell] - whole[cell] + partBefore[cell];
    return [Math.floor(rise + 1e-3) - gap, Math.ceil(rise - 1e-3) + gap];
  };
}

async function choose(choices: Choices, grand: [number, number], pace: Pace): Promise<Attempt> {
  if (choices.quotas.length > 2) return searchRounding(choices, pace);
  const isImplied = choices.quotas.some(({ least, most }) => least.every((n, line) => n === most[line]));
  const keepingGrand = isImplied ? null : await roundByFlow(choices, grand, pace);
  return keepingGrand ?? (await roundByFlow(choices, [0, Infinity], pace)) ?? "none";
}

/** Tries gaps just above the one that failed, since they mostly work, in growing strides, and then bisects. */
async function smallestGap(attempt: (gap: number) => Promise<Attempt>, failed: number, works: number): Promise<number> {
  for (let stride = 1; works - failed > 1; stride *= 2) {
    const gap = Math.min(failed + stride, Math.floor((failed + works) / 2));
    if (typeof (await attempt(gap)) === "string") failed = gap;
    else works = gap;
  }
  return works;
}

function valuesOf(
  reached: Float64Array,
  { whole, kept }: Split,
  cells: Int32Array,
  up: Uint8Array,
  units: Units,
): Float64Array {
  for (let k = 0; k < cells.length; k++) whole[cells[k]] += up[k];
  return whole.map((count, cell) => (kept[cell] ? reached[cell] : units.value(count)));
}
