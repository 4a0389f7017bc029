// Checks a verdict's certificate from the problem alone, with none of the product's code.

/** For each margin, the line of each cell. */
export function linesOf({ shape, values, coordinates, margins }) {
  const category = (cell, axis) =>
    coordinates
      ? coordinates[axis][cell]
      : Math.floor(cell / shape.slice(axis + 1).reduce((a, b) => a * b, 1)) % shape[axis];
  return margins.map(({ axes, groups }) =>
    Array.from(
      values,
      (_, cell): number => groups?.[cell] ?? axes.reduce((line, axis) => line * shape[axis] + category(cell, axis), 0),
    ),
  );
}

export function sumsOf(problem, table, each = (term) => term) {
  return linesOf(problem).map((lines, margin) => {
    const { axes, groups, target, coefficients } = problem.margins[margin];
    const sums = new Array(groups ? target.length : axes.reduce((n, axis) => n * problem.shape[axis], 1)).fill(0);
    lines.forEach((line, cell) => (sums[line] += each(table[cell] * (coefficients?.[cell] ?? 1))));
    return sums;
  });
}

export function rangeOf(problem, cell) {
  const {
    values,
    fixed,
    flexibility,
    lower = -Infinity,
    upper = Infinity,
    minRatio = 0,
    maxRatio = Infinity,
  } = problem;
  const value = values[cell];
  if (value === 0 || fixed?.[cell] || flexibility?.[cell] === 0) return [value, value];
  const [least, most] = [lower, upper].map((bound) => (typeof bound === "number" ? bound : bound[cell]));
  const [low, high] = value > 0 ? [minRatio * value, maxRatio * value] : [maxRatio * value, minRatio * value + 0];
  return [Math.max(least, low), Math.min(most, high)];
}

export function expectMeets(problem, table, tolerance = 1e-10) {
  const gross = sumsOf(problem, table, Math.abs);
  sumsOf(problem, table).forEach((sums, margin) =>
    sums.forEach((sum, line) => {
      const total = problem.margins[margin].target[line];
      const allowed = tolerance * (Math.abs(total) || gross[margin][line]) + 1e-14 * gross[margin][line];
      if (total !== null && !(Math.abs(sum - total) <= allowed)) throw new Error(`${sum} misses ${total}`);
    }),
  );
  table.forEach((value, cell) => {
    const [least, most] = rangeOf(problem, cell);
    if (!(value >= least && value <= most)) throw new Error(`cell ${cell} is ${value}, outside ${least} to ${most}`);
  });
}

/** The index sums, the weighted totals less the most that any table gives, and the size of the terms. */
function weigh(problem, weights) {
  const lines = linesOf(problem);
  const terms = weights.flatMap((own, m) => Array.from(own, (w, line) => w * problem.margins[m].target[line]));
  const heaviest = Math.max(0, ...weights.flatMap((own) => Array.from(own, Math.abs)));
  const index = Array.from(problem.values, (_, cell) =>
    lines.reduce((sum, own, m) => sum + weights[m][own[cell]] * (problem.margins[m].coefficients?.[cell] ?? 1), 0),
  ).map((sum) => (Math.abs(sum) <= 1e-11 * heaviest ? 0 : sum));
  index.forEach((sum, cell) => sum !== 0 && terms.push(-sum * rangeOf(problem, cell)[sum > 0 ? 1 : 0]));
  problem.margins.forEach(({ target }, m) =>
    target.forEach((total, line) => total === null && expect(weights[m][line] + 0).toBe(0)),
  );
  return { index, gap: terms.reduce((a, b) => a + b, 0), size: terms.reduce((a, b) => a + Math.abs(b), 0) };
}

export function expectCertified(
  problem,
  { verdict, witness, x, forcedZeros, conflict, emptied, reason },
  tolerance = 1e-10,
) {
  expect(reason.length).toBeLessThanOrEqual(255);
  expect(reason).not.toMatch(/NaN|undefined|Infinity/);
  if (verdict === "impossible") {
    const weights = problem.margins.map(({ target }) => target.map(() => 0));
    for (const { margin, line, weight } of conflict) weights[margin][line] = weight;
    const { gap, size } = weigh(problem, weights);
    expect(gap).toBeGreaterThan(1e-14 * size);
    return;
  }
  expectMeets(problem, witness, tolerance);
  const lines = linesOf(problem);
  const isEmptied = (cell) =>
    emptied.some(
      ({ margin, line }) => lines[margin][cell] === line && problem.margins[margin].coefficients?.[cell] !== 0,
    );
  emptied.forEach(({ margin, line }) => expect(problem.margins[margin].target[line]).toBe(0));
  const lost = [...witness.keys()].filter(
    (cell) => witness[cell] === 0 && problem.values[cell] !== 0 && !isEmptied(cell),
  );
  expect(lost).toEqual(forcedZeros);
  expect(verdict).toBe(lost.length > 0 ? "forced zeros" : "exact");
  if (verdict === "exact") return;
  const { index, gap, size } = weigh(problem, x);
  expect(Math.abs(gap)).toBeLessThanOrEqual(10 * tolerance * size + 1e-12);
  for (const cell of forcedZeros) expect(index[cell] * Math.sign(problem.values[cell])).toBeLessThan(0);
}
