import { product } from "./sums";
import { unreadable } from "../messages/errors";
import { checkCellLimit } from "./limits";
import type { Margin, Problem } from "./types";

const isList = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || ArrayBuffer.isView(value);
const isIndex = (value: number, size: number): boolean => Number.isInteger(value) && value >= 0 && value < size;

/** Checks that the parts of a problem fit together. Only a program can get these wrong, so the messages use its terms. */
export function checkStructure(problem: Problem): void {
  if (!Array.isArray(problem?.shape) || !isList(problem.values) || !Array.isArray(problem.margins)) {
    throw unreadable("problemIncomplete", {});
  }
  const { shape, values, coordinates } = problem;
  if (!shape.every((size) => isIndex(size - 1, 2 ** 31 - 1))) {
    throw unreadable("badShape", { shape });
  }
  if (coordinates) checkCoordinates("coordinates", coordinates, shape, values.length);
  else {
    checkCellLimit(product(shape), "table");
    checkLength("values", values, product(shape));
  }
  problem.margins.forEach((margin, index) => checkMargin(`margins[${index}]`, margin, shape));
  if (problem.fixed !== undefined) checkLength("fixed", problem.fixed, values.length);
  for (const name of ["lower", "upper"] as const) {
    if (problem[name] !== undefined && typeof problem[name] !== "number")
      checkLength(name, problem[name], values.length);
  }
}

function checkMargin(name: string, margin: Margin, shape: readonly number[]): void {
  if (!Array.isArray(margin?.axes) || !isList(margin.target)) throw unreadable("marginIncomplete", { field: name });
  const { axes, target, coordinates } = margin;
  if (!axes.every((axis) => isIndex(axis, shape.length)) || new Set(axes).size < axes.length) {
    throw unreadable("badAxes", { field: name, axes, variables: shape.length });
  }
  const sizes = axes.map((axis) => shape[axis]);
  if (margin.groups) return;
  if (coordinates && axes.length > 0) checkCoordinates(`${name}.coordinates`, coordinates, sizes, target.length);
  else checkLength(`${name}.target`, target, product(sizes));
}

function checkCoordinates(
  name: string,
  columns: readonly ArrayLike<number>[],
  sizes: readonly number[],
  length: number,
): void {
  checkLength(name, columns, sizes.length);
  columns.forEach((column, k) => {
    checkLength(`${name}[${k}]`, column, length);
    const stray = firstStray(column, sizes[k]);
    if (stray >= 0)
      throw unreadable("badCategory", { field: `${name}[${k}][${stray}]`, value: column[stray], categories: sizes[k] });
  });
}

function firstStray(column: ArrayLike<number>, size: number): number {
  for (let i = 0; i < column.length; i++) if (column[i] >>> 0 !== column[i] || column[i] >= size) return i;
  return -1;
}

function checkLength(name: string, list: unknown, length: number): void {
  if (!isList(list)) throw unreadable("notAnArray", { field: name, length });
  if (list.length !== length) throw unreadable("wrongLength", { field: name, found: list.length, length });
}
