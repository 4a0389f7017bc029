// Seeded problems in the form that `scale` takes.
import { product, sumsOf } from "./check.mjs";

export function randomOf(seed) {
  let state = seed * 7919 + 12345;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

function filled(length, make) {
  const values = new Float64Array(length);
  for (let index = 0; index < length; index++) values[index] = make(index);
  return values;
}

/** The table with the sums of `truth` for its totals, which can therefore be met. */
const withTotalsOf = (table, truth, sets = table.shape.map((_, axis) => [axis])) => ({
  ...table,
  margins: sets.map((axes) => ({ axes, target: sumsOf(table, truth, axes) })),
});

/** Totals that move each line's sum by up to half, then agree on the table's own sum. */
function withNewTotals(table, random, change = 0.5) {
  const add = (numbers) => numbers.reduce((a, b) => a + b);
  const margins = table.shape.map((_, axis) => {
    const sums = sumsOf(table, table.values, [axis]);
    const moved = sums.map((sum) => sum * (1 + change * (2 * random() - 1)));
    const ratio = add(sums) / add(moved);
    return { axes: [axis], target: moved.map((total) => total * ratio) };
  });
  return { ...table, margins };
}

/** Cells uniform between 0 and 1, but for a share of zeros. */
export function uniform(shape, zeros = 0) {
  const random = randomOf(1);
  return withNewTotals({ shape, values: filled(product(shape), () => (random() < zeros ? 0 : random())) }, random);
}

/** exp(−β · distance) between zones at random in the unit square, with random trip ends. */
export function gravity(zones, beta) {
  const random = randomOf(2);
  const [x, y] = [filled(zones, random), filled(zones, random)];
  const distance = (i, j) => Math.hypot(x[i] - x[j], y[i] - y[j]);
  const values = filled(zones * zones, (cell) => Math.exp(-beta * distance(Math.floor(cell / zones), cell % zones)));
  const margins = [0, 1].map((axis) => {
    const trips = filled(zones, () => 0.5 + random());
    const total = trips.reduce((a, b) => a + b);
    return { axes: [axis], target: trips.map((value) => value / total) };
  });
  return { shape: [zones, zones], values, margins };
}

/** Respondents in 12 variables of two to seven categories, whose answers lean the same way. */
export function survey(respondents, questions = 12) {
  const random = randomOf(3);
  const shape = Array.from({ length: questions }, (_, axis) => 2 + (axis % 6));
  const leanings = filled(respondents, random);
  const coordinates = shape.map((count) =>
    Int32Array.from(leanings, (leaning) => Math.floor(count * (random() < 0.3 ? leaning : random()))),
  );
  return withNewTotals({ shape, coordinates, values: filled(respondents, () => 0.5 + random()) }, random, 0.2);
}

/** Half zeros, and the first twenty rows reach only the first ten columns, which take less than those rows need. */
export function impossible(size) {
  const { shape, values } = uniform([size, size], 0.5);
  for (let row = 0; row < 20; row++)
    values.fill(1, row * size, row * size + 10).fill(0, row * size + 10, (row + 1) * size);
  return { shape, values, margins: [0, 1].map((axis) => ({ axes: [axis], target: filled(size, () => 100) })) };
}

/** A trip table with totals that it can meet: those of the same trips, each changed by up to a fifth. */
export function trips(rows) {
  const random = randomOf(4);
  const table = { shape: [rows.length, rows[0].length], values: Float64Array.from(rows.flat()) };
  return withTotalsOf(
    table,
    table.values.map((value) => value * (0.8 + 0.4 * random())),
  );
}

/** The respondents of `survey`, each starting at 1, with totals that need weights far from 1. */
export function skewedSurvey(respondents, questions) {
  const { shape, coordinates } = survey(respondents, questions);
  const random = randomOf(5);
  const effects = shape.map((count) => filled(count, () => 0.5 * (random() - 0.5)));
  const truth = filled(respondents, (row) =>
    Math.exp(effects.reduce((sum, effect, axis) => sum + effect[coordinates[axis][row]], 0)),
  );
  const mean = truth.reduce((a, b) => a + b) / respondents;
  const table = { shape, coordinates, values: filled(respondents, () => 1) };
  return withTotalsOf(
    table,
    truth.map((weight) => weight / mean),
  );
}

/** An input-output table: a third zeros, one cell in a hundred negative, and sizes that span a factor of 20,000. */
export function accounts(size) {
  const random = randomOf(6);
  const [sellers, buyers] = [filled(size, random), filled(size, random)];
  const values = filled(size * size, (cell) => {
    const amount = Math.exp(3 * sellers[Math.floor(cell / size)] + 3 * buyers[cell % size] + 4 * random());
    return random() < 1 / 3 ? 0 : random() < 0.01 ? -amount : amount;
  });
  const growth = (cell) => 0.7 + 0.2 * (sellers[cell % size] + buyers[Math.floor(cell / size)] + random());
  return withTotalsOf(
    { shape: [size, size], values },
    values.map((value, cell) => value * growth(cell)),
  );
}

const PAIRS = [
  [0, 1],
  [1, 2],
  [0, 2],
];

/** A thin sample in three variables, with the two-way totals of half its people, which force cells to zero. */
export function sparseCensus(shape, people) {
  const random = randomOf(7);
  const [values, truth] = [0, 0].map(() => new Float64Array(product(shape)));
  for (let person = 0; person < people; person++) {
    const cell = shape.reduce((index, size) => index * size + Math.floor(size * random() ** 1.5), 0);
    values[cell]++;
    if (person % 2) truth[cell]++;
  }
  return withTotalsOf({ shape, values }, truth, PAIRS);
}

/**
 * Two-way totals that agree with one another, but come from a table with a negative cell. A corner of eight cells is cut
 * off from the rest, and no table without a negative cell has its sums.
 */
export function hiddenConflict(size) {
  const random = randomOf(8);
  const shape = [size, size, size];
  const [values, truth] = [0, 0].map(() => new Float64Array(size ** 3));
  for (let cell = 0; cell < values.length; cell++) {
    const inCorner = [Math.floor(cell / size ** 2), Math.floor(cell / size) % size, cell % size].filter((at) => at < 2);
    const isOpposite = inCorner.every((at) => at === inCorner[0]);
    if (inCorner.length === 3) [values[cell], truth[cell]] = [1, isOpposite ? -2 : 20];
    else if (inCorner.length < 2 && random() < 0.5) [values[cell], truth[cell]] = [1, 1 + 30 * random()];
  }
  return withTotalsOf({ shape, values }, truth, PAIRS);
}

/** A table of ones with whole totals. Its balanced cells are all alike, which is the hard case for rounding. */
export function ones(size) {
  const random = randomOf(9);
  const table = { shape: [size, size], values: filled(size * size, () => 1) };
  return withTotalsOf(
    table,
    table.values.map(() => Math.floor(60 * random() ** 2)),
  );
}

/** One cell in a hundred is not 0, and the totals span a factor of 150 whatever the cells, so many cannot be met. */
export function mismatched(size) {
  const random = randomOf(10);
  const { shape, values } = uniform([size, size], 0.99);
  const target = filled(size, () => Math.exp(5 * random()));
  return {
    shape,
    values,
    margins: [target, target.slice().reverse()].map((own, axis) => ({ axes: [axis], target: own })),
  };
}

/** A table in three variables, whose three sets of two-way totals are each out by up to 5%. */
export function disagreeing(shape) {
  const random = randomOf(11);
  const [values, truth] = [0, 0].map(() => filled(product(shape), () => Math.exp(3 * random())));
  const { margins } = withTotalsOf({ shape, values }, truth, PAIRS);
  const noisy = ({ axes, target }) => ({ axes, target: target.map((total) => total * (0.95 + 0.1 * random())) });
  return { shape, values, margins: margins.map(noisy) };
}
