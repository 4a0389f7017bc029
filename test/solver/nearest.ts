// Problems under every distance, and a check of their solutions that shares no code with the solver.
import { filled, randomOf } from "./problems";

const product = (numbers) => numbers.reduce((a, b) => a * b, 1);

/** The line of each cell in one set of totals. */
export function linesIn({ shape, values, coordinates }, { axes, groups }) {
  const category = (cell, axis) =>
    coordinates ? coordinates[axis][cell] : Math.floor(cell / product(shape.slice(axis + 1))) % shape[axis];
  return Array.from(values, (_, cell) =>
    groups ? groups[cell] : axes.reduce((line, axis) => line * shape[axis] + category(cell, axis), 0),
  );
}

/** The matrix of the totals that are not free: a row of coefficients for each. */
export function rowsOf(problem) {
  return problem.margins.flatMap((margin) => {
    const lines = linesIn(problem, margin);
    return Array.from(margin.target as number[], (total, line) => ({
      total,
      row: lines.map((own, cell) => (own === line ? (margin.coefficients?.[cell] ?? 1) : 0)),
    })).filter(({ total }) => total !== null);
  });
}

const at = (numbers, cell, none) => (numbers === undefined ? none : (numbers[cell] ?? numbers));

/** The least and the most that a cell may be. */
export function rangeOf(problem, cell) {
  const value = problem.values[cell];
  if (value === 0 || problem.fixed?.[cell] || problem.flexibility?.[cell] === 0) return [value, value];
  const ends = [at(problem.minRatio, cell, 0) * value, at(problem.maxRatio, cell, Infinity) * value];
  return [
    Math.max(Math.min(...ends), at(problem.lower, cell, -Infinity)),
    Math.min(Math.max(...ends), at(problem.upper, cell, Infinity)),
  ];
}

/**
 * A problem built backwards from multipliers. Its `solution` meets the Karush-Kuhn-Tucker conditions by construction:
 * each cell is where the derivative of its distance equals its multipliers' sum, or at the bound nearest to there.
 */
export function nearestProblem(seed, features: Record<string, boolean | number>) {
  const {
    squares,
    flexible,
    bounded,
    ratios,
    negatives,
    groups,
    coefficients,
    fixed,
    spread = 2,
    shift = 0.6,
    decades = 6,
    respondents = 0,
  } = features;
  const random = randomOf(seed);
  const below = (limit) => Math.floor(random() * limit);
  const between = (size) => size * (2 * random() - 1);
  const shape = Array.from({ length: (respondents ? 3 : 2) + below(2) }, () => 2 + below(4));
  const size = Number(respondents) || (random() < 0.4 ? 5 + below(60) : 0);
  const zeros = random() < 0.5 ? 0 : 0.4 * random();
  const unit = 10 ** Math.round(between(decades));
  const values = filled(
    size || product(shape),
    () => (random() < zeros ? 0 : negatives && random() < 0.3 ? -unit : unit) * Math.exp(between(spread)),
  );
  const problem = { shape, values };
  if (size) problem.coordinates = shape.map((count) => Array.from(values, () => below(count)));
  problem.margins = shape.map((_, axis) => ({
    axes: shape.length > 2 && random() < 0.3 ? [axis, (axis + 1) % 3] : [axis],
  }));
  if (groups) problem.margins.push({ axes: [], groups: Array.from(values, () => below(3)) });
  const money = 10 ** Math.round(between(decades));
  for (let count = coefficients ? 1 + below(2) : 0; count > 0; count--) {
    const offset = below(2);
    problem.margins.push({
      axes: random() < 0.3 ? [0] : [],
      coefficients: values.map(() => (random() < 0.2 ? 0 : money * (offset + between(1)))),
    });
  }
  if (flexible) problem.flexibility = values.map(() => (random() < 0.1 ? 0 : Math.exp(between(Number(flexible)))));
  if (fixed) problem.fixed = Array.from(values, () => random() < 0.1);
  if (ratios) Object.assign(problem, { minRatio: 0.3 + 0.6 * random(), maxRatio: 1.1 + 2 * random() });
  if (bounded) {
    problem.lower = values.map((value) => (random() < 0.5 ? -Infinity : value - random() * Math.abs(value)));
    problem.upper = values.map((value) => (random() < 0.5 ? Infinity : value + random() * Math.abs(value)));
  }

  const pulls = new Float64Array(values.length);
  const most = Math.max(1, ...(problem.flexibility ?? []));
  for (const margin of problem.margins) {
    const count = margin.groups ? 3 : product(margin.axes.map((axis) => shape[axis]));
    const multipliers = filled(count, () => (count > 1 && random() < 0.1 ? 0 : between(shift) / Math.sqrt(most)));
    margin.target = Array.from(multipliers, (multiplier) => (multiplier === 0 ? null : 0));
    linesIn(problem, margin).forEach(
      (line, cell) =>
        (pulls[cell] += multipliers[line] * (margin.coefficients ? margin.coefficients[cell] / money : 1)),
    );
  }
  const solution = values.map((value, cell) => {
    const pull = Math.sign(value) * at(problem.flexibility, cell, 1) * pulls[cell];
    const [least, most] = rangeOf(problem, cell);
    return Math.max(least, Math.min(value * (squares ? 1 + pull : Math.exp(pull)), most));
  });
  for (const margin of problem.margins)
    linesIn(problem, margin).forEach((line, cell) => {
      if (margin.target[line] !== null) margin.target[line] += solution[cell] * (margin.coefficients?.[cell] ?? 1);
    });
  const options = squares ? { distance: "squares" } : negatives ? { negatives: "gras" } : {};
  return { problem, options: options as object, solution };
}

/** The largest difference between two tables, relative to the largest cell. */
export function differenceOf(table, expected) {
  const largest = (numbers) => numbers.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return largest(table.map((value, cell) => value - expected[cell])) / (largest(expected) || 1);
}
