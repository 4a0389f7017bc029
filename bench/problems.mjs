// Seeded problems in the form that `scale` takes, and a check of results that shares no code with the library.

export const TOLERANCE = 1e-9;

function randomOf(seed) {
  let state = seed * 7919 + 12345;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

function filled(length, make) {
  const values = new Float64Array(length);
  for (let index = 0; index < length; index++) values[index] = make(index);
  return values;
}

const product = (numbers) => numbers.reduce((a, b) => a * b, 1);

/** The sums of a table over everything but one variable. */
function sumsOf({ shape, coordinates }, table, axis) {
  const stride = product(shape.slice(axis + 1));
  const sums = new Float64Array(shape[axis]);
  for (let cell = 0; cell < table.length; cell++)
    sums[coordinates ? coordinates[axis][cell] : Math.floor(cell / stride) % shape[axis]] += table[cell];
  return sums;
}

/** Throws unless the table meets every total. The allowance is for summing in another order. */
export function check(problem, table, who) {
  for (const { axes, target } of problem.margins) {
    sumsOf(problem, table, axes[0]).forEach((sum, line) => {
      if (!(Math.abs(sum - target[line]) <= 1.001 * TOLERANCE * target[line]))
        throw new Error(`${who} reached ${sum} where the total is ${target[line]}.`);
    });
  }
}

/** Totals that move each line's sum by up to half, then agree on the table's own sum. */
function withNewTotals(table, random, change = 0.5) {
  const add = (numbers) => numbers.reduce((a, b) => a + b);
  const margins = table.shape.map((_, axis) => {
    const sums = sumsOf(table, table.values, axis);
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
export function survey(respondents) {
  const random = randomOf(3);
  const shape = Array.from({ length: 12 }, (_, axis) => 2 + (axis % 6));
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
  const changed = table.values.map((value) => value * (0.8 + 0.4 * random()));
  return { ...table, margins: [0, 1].map((axis) => ({ axes: [axis], target: sumsOf(table, changed, axis) })) };
}

/** A two-way problem as a sheet holds it. */
export function cellsOf({ shape: [rows, columns], values, margins }) {
  return {
    table: Array.from({ length: rows }, (_, row) => [...values.subarray(row * columns, (row + 1) * columns)]),
    rowTotals: [...margins[0].target],
    columnTotals: [...margins[1].target],
  };
}
