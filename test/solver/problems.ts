import type { Problem } from "../../src/problem/types";
import { linesOf } from "../../src/problem/lines";

/** A seeded stream of numbers in [0, 1). */
export function randomOf(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b9);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}

export const filled = (length, make) => Float64Array.from({ length }, (_, index) => make(index));

/** The problem of scaling `values` to the sums that `witness` has over each set of axes. */
export function problemOf(
  shape,
  values,
  witness,
  axesList = shape.map((_, axis) => [axis]),
  more: Partial<Problem> = {},
) {
  const table = { shape, coordinates: (more.coordinates ?? null) as Int32Array[] | null, size: values.length };
  const margins = axesList.map((axes) => {
    const target = new Array(axes.reduce((count, axis) => count * shape[axis], 1)).fill(0);
    linesOf(table, axes, null).forEach((line, cell) => (target[line] += witness[cell]));
    return { axes, target };
  });
  return { shape, values, margins, ...more };
}

export function matrixOf(rows, columns, cell, rowTotals, columnTotals) {
  const values = filled(rows * columns, (k) => cell(Math.floor(k / columns), k % columns));
  const margins = [rowTotals, columnTotals].map((target, axis) => ({ axes: [axis], target }));
  return { shape: [rows, columns], values, margins };
}

export const stochastic = (size, cell) => matrixOf(size, size, cell, Array(size).fill(1), Array(size).fill(1));

/** Trips that fall off as exp(−β · distance) between random zones. */
export function gravity(size, beta, seed = 1) {
  const random = randomOf(seed);
  const [x, y] = [filled(size, random), filled(size, random)];
  const shares = () => {
    const trips = filled(size, () => 0.5 + random());
    const total = trips.reduce((a, b) => a + b);
    return trips.map((value) => value / total);
  };
  return matrixOf(size, size, (i, j) => Math.exp(-beta * Math.hypot(x[i] - x[j], y[i] - y[j])), shares(), shares());
}

/**
 * A problem of any kind, built backwards from its one solution: a table of the form clamp(value · exp(±Σ x)) is
 * the solution for its own sums. `spread` is the range of the cells' logarithms.
 */
export function solvedProblem(seed, { spread = 3, shift = 3, bounded = false, negatives = false } = {}) {
  const random = randomOf(seed);
  const below = (limit) => Math.floor(random() * limit);
  const shape = Array.from({ length: 2 + below(3) }, () => 1 + below(6));
  const isList = random() < 0.4;
  const size = isList ? 1 + below(80) : shape.reduce((a, b) => a * b);
  const coordinates = isList ? shape.map((count) => Int32Array.from({ length: size }, () => below(count))) : null;
  const axesList = shape.map((_, axis) => (random() < 0.25 ? [axis, (axis + 1) % shape.length] : [axis]));
  if (random() < 0.3) axesList.reverse();
  if (random() < 0.15) axesList.pop();

  const zeros = random() < 0.5 ? 0 : 0.6 * random();
  const signOf = () => (random() < zeros ? 0 : negatives && random() < 0.3 ? -1 : 1);
  const values = filled(size, () => signOf() * Math.exp(spread * (2 * random() - 1)));
  const exponents = new Float64Array(size);
  const freeShare = random() < 0.3 ? 0.25 : 0;
  const free = axesList.map((axes) => {
    const count = axes.reduce((product, axis) => product * shape[axis], 1);
    const logs = filled(count, () => (random() < freeShare ? 0 : shift * (2 * random() - 1)));
    linesOf({ shape, coordinates, size }, axes, null).forEach((line, cell) => (exponents[cell] += logs[line]));
    return logs.map((log) => Number(log === 0));
  });
  let solution = values.map(
    (value, cell) => Math.sign(value) * Math.exp(Math.log(Math.abs(value)) + Math.sign(value) * exponents[cell]),
  );
  const more: Record<string, unknown> = coordinates ? { coordinates } : {};
  if (bounded) {
    const centre = solution.map((value) => value * Math.exp(3 * (random() - 0.5)));
    const lower = centre.map((value) => (random() < 0.5 ? -Infinity : value - 0.2 * Math.abs(value)));
    const upper = centre.map((value) => (random() < 0.5 ? Infinity : value + 0.2 * Math.abs(value)));
    solution = solution.map((value, cell) => value && Math.max(lower[cell], Math.min(value, upper[cell])));
    Object.assign(more, { lower, upper });
  }
  const problem = problemOf(shape, values, solution, axesList, more);
  problem.margins.forEach(({ target }, margin) =>
    free[margin].forEach((isFree, line) => isFree && (target[line] = null)),
  );
  return { problem, solution };
}
