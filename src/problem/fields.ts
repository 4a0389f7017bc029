import { product } from "./sums";
import { unreadable } from "../messages/errors";
import { checkCellLimit, checkMarginLimit } from "./limits";
import type { Margin, Problem } from "./types";

const CELL_FIELDS = ["values", "fixed", "flexibility"] as const;
/** Each is one number for all the cells, or one for each. */
export const BOUND_FIELDS = ["lower", "upper", "minRatio", "maxRatio"] as const;
const MARGIN_FIELDS: (keyof Margin)[] = ["axes", "target", "coordinates", "groups", "coefficients"];
/** The Hessian holds the squares of the coefficients. */
const LARGEST_COEFFICIENT = 1e100;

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
  checkCellLimit(values.length, "table");
  checkMarginLimit(problem.margins.length);
  problem.margins.forEach((margin, index) => checkMargin(`margins[${index}]`, margin, shape, values.length));
}

/** Checks that whatever is given cell by cell has an entry for each. */
export function checkCellFields(problem: Problem, size: number): void {
  for (const name of CELL_FIELDS) if (problem[name] !== undefined) checkLength(name, problem[name], size);
  for (const name of BOUND_FIELDS)
    if (problem[name] !== undefined && typeof problem[name] !== "number") checkLength(name, problem[name], size);
}

/** Refuses a field that has no meaning, since a misspelt one would give another table than was meant. */
export function checkFieldNames(problem: Problem): void {
  const check = (owner: string | null, fields: object, known: readonly string[]): void => {
    if (isList(fields)) return;
    for (const [name, value] of Object.entries(fields ?? {}))
      if (value !== undefined && !known.includes(name)) throw unreadable("unknownField", { owner, name, known });
  };
  check(null, problem, ["shape", "coordinates", "margins", ...CELL_FIELDS, ...BOUND_FIELDS]);
  if (Array.isArray(problem?.margins))
    problem.margins.forEach((margin, index) => check(`margins[${index}]`, margin, MARGIN_FIELDS));
}

function checkMargin(name: string, margin: Margin, shape: readonly number[], cells: number): void {
  if (!Array.isArray(margin?.axes) || !isList(margin.target)) throw unreadable("marginIncomplete", { field: name });
  const { axes, target, coordinates } = margin;
  if (!axes.every((axis) => isIndex(axis, shape.length)) || new Set(axes).size < axes.length) {
    throw unreadable("badAxes", { field: name, axes, variables: shape.length });
  }
  const sizes = axes.map((axis) => shape[axis]);
  if (margin.coefficients !== undefined) checkCoefficients(`${name}.coefficients`, margin.coefficients, cells);
  if (margin.groups !== undefined) {
    if (axes.length > 0 || coordinates) throw unreadable("groupsWithAxes", { field: name });
    checkCategories(`${name}.groups`, margin.groups, target.length, cells);
  } else if (coordinates && axes.length > 0) checkCoordinates(`${name}.coordinates`, coordinates, sizes, target.length);
  else checkLength(`${name}.target`, target, product(sizes));
}

function checkCoordinates(
  name: string,
  columns: readonly ArrayLike<number>[],
  sizes: readonly number[],
  length: number,
): void {
  checkLength(name, columns, sizes.length);
  columns.forEach((column, k) => checkCategories(`${name}[${k}]`, column, sizes[k], length));
}

function checkCategories(name: string, column: ArrayLike<number>, categories: number, length: number): void {
  checkLength(name, column, length);
  const stray = firstStray(column, categories);
  if (stray >= 0) throw unreadable("badCategory", { field: `${name}[${stray}]`, value: column[stray], categories });
}

function checkCoefficients(name: string, coefficients: ArrayLike<number>, length: number): void {
  checkLength(name, coefficients, length);
  for (let cell = 0; cell < length; cell++)
    if (typeof coefficients[cell] !== "number" || !(Math.abs(coefficients[cell]) <= LARGEST_COEFFICIENT))
      throw unreadable("badCoefficient", { field: `${name}[${cell}]` });
}

function firstStray(column: ArrayLike<number>, size: number): number {
  for (let i = 0; i < column.length; i++) if (column[i] >>> 0 !== column[i] || column[i] >= size) return i;
  return -1;
}

function checkLength(name: string, list: unknown, length: number): void {
  if (!isList(list)) throw unreadable("notAnArray", { field: name, length });
  if (list.length !== length) throw unreadable("wrongLength", { field: name, found: list.length, length });
}
