import fc from "fast-check";
import { sumsOf } from "./verify";

export function twoWay(table, rows, columns, more = {}) {
  const margins = [rows, columns].flatMap((target, axis) => (target ? [{ axes: [axis], target }] : []));
  return { shape: [table.length, table[0].length], values: table.flat(), margins, ...more };
}

export function randomFrom(seed) {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}

/**
 * A sparse table whose totals are those of another, so that they agree. The other is the same in pattern (exact),
 * thinner (often forced zeros) or unrelated (often impossible). Totals are in tenths, so ties are not exact.
 * `extra` adds a set of groups, and one with coefficients of both signs.
 */
export function sparseProblem(
  seed,
  variables,
  { joint = false, list = false, constrained = false, extra = false, unit = 0.1, most = 5 } = {},
) {
  const random = randomFrom(seed);
  const upTo = (n) => 1 + Math.floor(random() * n);
  const shape = Array.from({ length: variables }, () => 1 + upTo(most - 1));
  const size = list ? 3 + upTo(5 * most) : shape.reduce((a, b) => a * b);
  const density = list ? 0.6 : 0.2 + 0.6 * random();
  const sign = () => (constrained && seed % 3 === 0 && random() < 0.25 ? -1 : 1);
  const values = Array.from({ length: size }, () => (random() < density ? sign() * upTo(60) : 0));
  const [kept, stray] = [
    [1, 0],
    [0.6, 0],
    [0.45, 0],
    [0.8, 0.15],
  ][upTo(4) - 1];
  const other = values.map((value) =>
    random() < (value ? kept : stray) ? (Math.sign(value) || 1) * upTo(9) * unit : 0,
  );
  const problem = {
    shape,
    values,
    coordinates: list ? shape.map((n) => values.map(() => upTo(n) - 1)) : undefined,
    margins: shape.map((_, axis) => ({ axes: joint ? [axis, (axis + 1) % variables] : [axis] })),
  };
  if (extra) {
    problem.margins.push(
      { axes: [], groups: values.map(() => upTo(3) - 1), target: [0, 0, 0] },
      { axes: seed % 2 ? [] : [0], coefficients: values.map(() => upTo(8) - 3) },
    );
  }
  const free = constrained && random() < 0.4 ? 0.25 : 0;
  const sums = sumsOf(problem, other).map((own) => own.map((sum) => (Math.abs(sum) < 1e-9 * unit ? 0 : sum)));
  problem.margins.forEach((margin, k) => (margin.target = sums[k].map((sum) => (random() < free ? null : sum))));
  if (!constrained) return problem;
  const fixed = other.map((amount, cell) => amount !== 0 && values[cell] !== 0 && random() < 0.1);
  const near = (cell, side) => {
    const bound = other[cell] + side * (upTo(4) - 2) * unit;
    return fixed[cell] || random() < 0.5 || !(bound / Math.sign(values[cell]) > unit / 2) ? side * Infinity : bound;
  };
  const lower = values.map((_, cell) => near(cell, -1));
  const upper = values.map((_, cell) => Math.max(near(cell, 1), lower[cell]));
  return {
    ...problem,
    values: values.map((value, cell) => (fixed[cell] ? other[cell] : value)),
    fixed,
    ...(random() < 0.7 && { lower, upper }),
  };
}

/** Runs a check on seeded problems. RUNS lengthens it. */
export const forSeeds = (runs, check) =>
  fc.assert(fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), check), {
    seed: 20261221,
    numRuns: runs * Number(process.env.RUNS ?? 1),
  });

/**
 * Respondents whose answers share a hidden trait, with the totals of a population that has more of it. `numeric` adds
 * a sum of incomes, a sum of gains and losses, and an average age, as a total of 0 for the deviations from it.
 */
export function surveyProblem(seed, people, questions, { numeric = false } = {}) {
  const random = randomFrom(seed);
  const shape = Array.from({ length: questions }, () => 2 + Math.floor(5 * random()));
  const traits = Array.from({ length: people }, random);
  const coordinates = shape.map((size) => {
    const loading = 0.7 * random();
    return traits.map((trait) => Math.floor(size * (loading * trait + (1 - loading) * random())));
  });
  const values = traits.map(() => (seed % 2 ? 1 : 0.5 + random()));
  const truth = values.map((value, cell) => value * Math.exp(3 * traits[cell] - 1.5 + random() - 0.5));
  const problem = { shape, coordinates, values, margins: shape.map((_, axis) => ({ axes: [axis] })) };
  if (numeric) {
    const column = (of) => ({ axes: [], coefficients: traits.map(of) });
    problem.margins.push(
      column((trait) => (random() < 0.2 ? 0 : Math.round(2e4 * Math.exp(trait + random())))),
      column((trait) => Math.round(500 * (random() - 0.7 * trait - 0.3))),
      column((trait) => Math.round(18 + 30 * trait + 30 * random())),
    );
  }
  sumsOf(problem, truth).forEach((target, k) => (problem.margins[k].target = target));
  if (numeric) {
    const age = problem.margins.at(-1);
    const average = age.target[0] / truth.reduce((a, b) => a + b);
    Object.assign(age, { coefficients: age.coefficients.map((own) => own - average), target: [0] });
  }
  return problem;
}

/** A very sparse table of small counts, with the two-way totals of about half its cells. */
export function censusProblem(seed, shape, density) {
  const random = randomFrom(seed);
  const size = shape.reduce((a, b) => a * b);
  const values = Array.from({ length: size }, () => (random() < density ? 1 + Math.floor(3 * random() ** 3) : 0));
  const pairs = shape.flatMap((_, b) => shape.slice(0, b).map((_, a) => ({ axes: [a, b] })));
  const problem = { shape, values, margins: pairs };
  const half = values.map((value) => (random() < 0.5 ? value : 0));
  sumsOf(problem, half).forEach((target, k) => (pairs[k].target = target));
  return problem;
}
