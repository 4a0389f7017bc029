import { seededRandom } from "../numerics/random";
import { picked } from "../numerics/vectors";
import type { Model } from "../problem/model";
import { lineSums } from "../problem/sums";
import type { Pace } from "../support/pace";
import { type Choices, type Quotas } from "./choices";
import { remainders, type TableInUnits, type Units } from "./units";

/** A cell this near a round value, relatively, is that value: the rest is what the run's tolerance left. */
const NEAR = 1e-8;

/** Costs differ by up to this at random, so that equal cells do not tie. */
const TIE_BREAK = 1e-9;

/** Sums of fractions that are this near a whole number are that number. */
const SLACK = 1e-9;

/**
 * Rounds, in place, each cell that has no choice: it is round already, or a bound shuts out one of its neighbouring
 * values. Returns the first cell whose bounds shut out both, or else -1.
 */
export function roundCellsWithoutChoice(
  { whole, fraction, kept }: TableInUnits,
  { bounds }: Model,
  units: Units,
): number {
  let moved = 0;
  for (let cell = 0; cell < whole.length; cell++) {
    if (kept[cell]) continue;
    const lowest = bounds ? Math.ceil(units.countGiven(bounds.lower[cell])) : -Infinity;
    const highest = bounds ? Math.floor(units.countGiven(bounds.upper[cell])) : Infinity;
    if (lowest > highest) return cell;
    const distance = Math.min(fraction[cell], 1 - fraction[cell]);
    // These moves add up to less than half a unit, so they cannot take away the only rounding.
    const isRound =
      distance === 0 ||
      (distance <= 1e-3 && distance <= Math.min(NEAR * Math.abs(whole[cell] + fraction[cell]), 0.25 - moved));
    if (isRound) moved += distance;
    else if (whole[cell] >= lowest && whole[cell] < highest) continue;
    whole[cell] = Math.min(Math.max(whole[cell] + Math.round(fraction[cell]), lowest), highest);
    fraction[cell] = 0;
  }
  return -1;
}

/** The indices of the cells that are still to be rounded. */
export function openCells({ fraction, kept }: TableInUnits): Int32Array {
  const cells = new Int32Array(fraction.length);
  let count = 0;
  for (let cell = 0; cell < fraction.length; cell++) if (fraction[cell] !== 0 && !kept[cell]) cells[count++] = cell;
  return cells.subarray(0, count);
}

/** The choices among the open cells, with quotas for each set of totals that allow no gap. */
export async function choicesAmong(
  cells: Int32Array,
  table: TableInUnits,
  model: Model,
  units: Units,
  pace: Pace,
): Promise<Choices> {
  const random = seededRandom();
  const cost = new Float64Array(cells.length);
  const keptFractions = table.fraction.slice();
  for (let k = 0; k < cells.length; k++) {
    cost[k] = 1 - 2 * table.fraction[cells[k]] + TIE_BREAK * random();
    keptFractions[cells[k]] = 0;
  }
  const quotas: Quotas[] = [];
  for (const totals of model.margins) {
    const inKept = lineSums(keptFractions, totals);
    const least = new Float64Array(inKept.length).fill(-Infinity);
    const most = new Float64Array(inKept.length).fill(Infinity);
    remainders(table, totals, units).forEach((left, line) => {
      if (Number.isNaN(left)) return;
      const slack = Math.min(SLACK + 4 * Number.EPSILON * Math.abs(units.count(totals.target[line])), 0.01);
      const [below, above] = [Math.floor(left - inKept[line] + slack), Math.ceil(left - inKept[line] - slack)];
      // Fixed cells that are not round can put a round total out of reach: least then exceeds most.
      [least[line], most[line]] = Number.isInteger(left) ? [above, below] : [below, above];
    });
    quotas.push({ lines: picked(totals.lines(), cells), least, most });
    if (pace.due) await pace.rest();
  }
  return { cost, quotas };
}
