// Sums and a check of results that share no code with the library or its peers.

export const TOLERANCE = 1e-9;

export const product = (numbers) => numbers.reduce((a, b) => a * b, 1);

/** The line of each cell, in a set of totals for these variables. */
export function linesOf({ shape, coordinates, values }, axes) {
  const lines = new Int32Array(values.length);
  for (const axis of axes) {
    const [size, stride] = [shape[axis], product(shape.slice(axis + 1))];
    for (let cell = 0; cell < lines.length; cell++)
      lines[cell] = lines[cell] * size + (coordinates ? coordinates[axis][cell] : Math.floor(cell / stride) % size);
  }
  return lines;
}

export function sumsOf(problem, table, axes) {
  const lines = linesOf(problem, axes);
  const sums = new Float64Array(product(axes.map((axis) => problem.shape[axis])));
  for (let cell = 0; cell < table.length; cell++) sums[lines[cell]] += table[cell];
  return sums;
}

/** Throws unless the table meets every total and bound. The allowance is for summing in another order. */
export function check(problem, table, who) {
  const { lower = -Infinity, upper = Infinity } = problem;
  for (const { axes, target } of problem.margins) {
    sumsOf(problem, table, axes).forEach((sum, line) => {
      if (!(Math.abs(sum - target[line]) <= 1.001 * TOLERANCE * Math.abs(target[line])))
        throw new Error(`${who} reached ${sum} where the total is ${target[line]}.`);
    });
  }
  if (table.some((value) => value < lower * (1 - TOLERANCE) || value > upper * (1 + TOLERANCE)))
    throw new Error(`${who} passed a bound.`);
}
