import { linesOf } from "./lines";
import type { Model, Totals } from "./model";
import { checkStructure } from "./fields";
import type { Problem } from "./types";

/** Which cells add to which totals. It holds whatever their numbers are, so many problems can share it. */
export interface Structure extends Pick<Model, "shape" | "coordinates"> {
  readonly size: number;
  readonly sets: readonly Omit<Totals, "target" | "magnitude">[];
}

export const asFloats = (numbers: ArrayLike<number>): Float64Array =>
  numbers instanceof Float64Array ? numbers : Float64Array.from(numbers, (n) => (typeof n === "number" ? n : NaN));

const asIntegers = (numbers: ArrayLike<number>): Int32Array =>
  numbers instanceof Int32Array ? numbers : new Int32Array(numbers);

export function structureOf(problem: Problem): Structure {
  checkStructure(problem);
  const coordinates = problem.coordinates?.map(asIntegers) ?? null;
  const table = { shape: [...problem.shape], coordinates, size: problem.values.length };
  const sets = problem.margins.map((margin) => {
    const axes = [...margin.axes];
    const listed = margin.coordinates?.map(asIntegers) ?? null;
    // Listed totals are matched at once, since matching is also their check.
    let lines = margin.groups ? asIntegers(margin.groups) : listed && linesOf(table, axes, listed);
    return {
      axes,
      coordinates: listed,
      lines: () => (lines ??= linesOf(table, axes, null)),
      isGrouped: margin.groups !== undefined,
      coefficients: margin.coefficients && asFloats(margin.coefficients),
    };
  });
  return { shape: table.shape, coordinates, size: table.size, sets };
}
