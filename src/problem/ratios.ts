import { unreadable } from "../messages/errors";
import { isFixed } from "./flexibility";
import type { Bounds } from "./model";
import type { Names } from "./names";
import type { Problem } from "./types";

const ratioAt = (ratio: Problem["minRatio"], cell: number, none: number): number =>
  ratio === undefined ? none : typeof ratio === "number" ? ratio : ratio[cell];

/** Narrows each cell's range to the floor and the cap on its ratio to its value. */
export function narrowToRatios(problem: Problem, values: Float64Array, { lower, upper }: Bounds, names: Names): void {
  for (let cell = 0; cell < values.length; cell++) {
    const value = values[cell];
    if (value === 0) continue;
    const least = ratioAt(problem.minRatio, cell, 0);
    const most = ratioAt(problem.maxRatio, cell, Infinity);
    if (!(typeof least === "number" && least >= 0 && least < Infinity))
      throw unreadable("badRatio", { cell: names.cell(cell), option: "minRatio", ratio: Number(least) }, { cell });
    if (!(typeof most === "number" && most >= 0))
      throw unreadable("badRatio", { cell: names.cell(cell), option: "maxRatio", ratio: Number(most) }, { cell });
    if (least > most) throw unreadable("ratiosCross", { cell: names.cell(cell), least, most }, { cell });
    const floor = value * (value > 0 ? least : most) + 0;
    const cap = value * (value > 0 ? most : least) + 0;
    // A product such as 3 × 1.1 can pass the same bound as typed, 3.3, by its last digit.
    const isAbove = floor - upper[cell] > 2 * Number.EPSILON * Math.abs(upper[cell]);
    if (isAbove || lower[cell] - cap > 2 * Number.EPSILON * Math.abs(lower[cell])) {
      const ratio = isAbove === value > 0 ? { option: "minRatio", ratio: least } : { option: "maxRatio", ratio: most };
      const facts = { cell: names.cell(cell), value, ...ratio };
      if (isFixed(problem, cell)) throw unreadable("fixedOutsideRatio", facts, { cell });
      const other = isAbove ? { other: "upper", bound: upper[cell] } : { other: "lower", bound: lower[cell] };
      throw unreadable("ratioAgainstBound", { ...facts, ...other }, { cell });
    }
    lower[cell] = Math.min(Math.max(lower[cell], floor), upper[cell]);
    upper[cell] = Math.max(Math.min(upper[cell], cap), lower[cell]);
  }
}
