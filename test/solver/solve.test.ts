import { prepare } from "../../src/problem/prepare";
import { largestGap } from "../../src/problem/sums";
import { DEFAULTS } from "../../src/problem/types";
import { solve } from "../../src/solver/solve";
import { Pace } from "../../src/support/pace";
import { filled, gravity, matrixOf, problemOf, randomOf, solvedProblem, stochastic } from "./problems";

async function run(problem, settings = {}, control = {}) {
  const model = prepare(problem, { negatives: "gras" });
  const result = await solve(model, { ...DEFAULTS, ...settings }, new Pace(control));
  const numbers = [...result.log.flatMap(({ error, objective }) => [error, objective]), result.error];
  expect([numbers, result.table, ...result.multipliers].every((list) => list.every(Number.isFinite))).toBe(true);
  if (result.converged) expect(largestGap(result.table, model)).toBeLessThan(1.01e-10);
  return { ...result, model, steps: result.log.length - 1 };
}

/** The largest difference between two tables, relative to the largest cell. */
function distance(table, expected) {
  const largest = (numbers) => numbers.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return largest(table.map((value, cell) => value - expected[cell])) / (largest(expected) || 1);
}

const rowsOf = (rows, rowTotals, columnTotals) =>
  matrixOf(rows.length, rows[0].length, (i, j) => rows[i][j], rowTotals, columnTotals);

describe("problems of every shape, built from their solutions", () => {
  const kinds = {
    plain: {},
    "with negative cells": { negatives: true },
    "with bounds": { bounded: true },
    "with bounds and negative cells": { bounded: true, negatives: true },
    "with cells from 1E-20 to 1E20": { spread: 20, shift: 10 },
    "with all of those": { spread: 15, shift: 8, bounded: true, negatives: true },
    "with cells from 1E-200 to 1E200": { spread: 400, shift: 60 },
  };

  test.each(Object.entries(kinds))("auto solves them: %s", async (_, kind) => {
    for (let seed = 0; seed < 80; seed++) {
      const { problem, solution } = solvedProblem(seed, kind);
      const { converged, table } = await run(problem);
      expect({ seed, converged, isRight: distance(table, solution) < 1e-8 }).toEqual({
        seed,
        converged: true,
        isRight: true,
      });
    }
  });

  test.each(["cyclic", "greedy"])("%s reaches the same tables", async (method) => {
    for (let seed = 0; seed < 40; seed++) {
      const { problem, solution } = solvedProblem(seed, {
        spread: 0.5,
        shift: 0.5,
        bounded: seed % 3 === 0,
        negatives: seed % 4 === 0,
      });
      expect(distance((await run(problem, { method })).table, solution)).toBeLessThan(1e-7);
    }
  });

  test("a cell times its factors is its result, and a free line has none", async () => {
    for (let seed = 0; seed < 30; seed++) {
      const { table, multipliers, model } = await run(solvedProblem(seed).problem);
      const exponent = (cell) =>
        model.margins.reduce((total, totals, margin) => total + multipliers[margin][totals.lines()[cell]], 0);
      expect(
        distance(
          model.values.map((value, cell) => value * Math.exp(exponent(cell))),
          table,
        ),
      ).toBeLessThan(1e-12);
      model.margins.forEach(({ target }, margin) =>
        target.forEach((total, line) => Number.isNaN(total) && expect(multipliers[margin][line]).toBe(0)),
      );
    }
  });
});

describe.each(["auto", "cyclic"])("%s", (method) => {
  test.each([
    [1e-300, 1e300],
    [1e300, 1e-300],
    [1e308, 1],
    [5e-324, 1],
  ])("scales cells of %p to totals of %p", async (cell, total) => {
    const { table } = await run(
      matrixOf(2, 2, () => cell, [total, 3 * total], [2 * total, 2 * total]),
      { method },
    );
    expect(
      distance(
        table,
        [0.5, 0.5, 1.5, 1.5].map((share) => share * total),
      ),
    ).toBeLessThan(1e-9);
  });

  test("brings back cells that underflow on the way", async () => {
    const { table } = await run(
      rowsOf(
        [
          [1e300, 1e-300],
          [1e300, 1e-300],
        ],
        [1, 1],
        [1, 1],
      ),
      { method },
    );
    expect(distance(table, [0.5, 0.5, 0.5, 0.5])).toBeLessThan(1e-9);
  });

  test("meets totals of 1E300 and 1E-300 in one table", async () => {
    const { table } = await run(
      rowsOf(
        [
          [1, 1],
          [1, 1],
        ],
        [4e300, 4e-300],
        [1e300, 3e300],
      ),
      { method },
    );
    [1e300, 3e300, 1e-300, 3e-300].forEach((value, cell) => expect(table[cell] / value).toBeCloseTo(1, 9));
  });

  test("divides negative cells, on lines that have no other and whose totals are 0 or less", async () => {
    const { table } = await run(
      rowsOf(
        [
          [-1, -4],
          [2, -1],
        ],
        [-3, 0],
        [1, -4],
      ),
      { method },
    );
    const [a, b, c, d] = table;
    expect([a + b, c + d, a + c].map((sum) => Number(sum.toFixed(8)) + 0)).toEqual([-3, 0, 1]);
    // The four ratios of factors multiply to 1 around the table.
    expect((-1 / a) * (-1 / d) - (-4 / b) * (c / 2)).toBeCloseTo(0, 8);
  });

  test("converges when the totals force cells exactly to their bounds", async () => {
    const problem = {
      ...rowsOf(
        [
          [1, 5, 2],
          [3, 1, 7],
        ],
        [9, 4],
        [4, 4, 5],
      ),
      lower: 1,
      upper: 3,
    };
    expect(distance((await run(problem, { method })).table, [3, 3, 3, 1, 1, 2])).toBeLessThan(1e-9);
  });

  test("stops at maxSteps with its log, and says that it has not converged", async () => {
    const { converged, steps, error, log } = await run(gravity(30, 60), { method, maxSteps: 5 });
    expect({ converged, steps, error }).toEqual({ converged: false, steps: 5, error: log[5].error });
  });

  test("takes no step on a balanced table, and copies it", async () => {
    const problem = rowsOf(
      [
        [1, 2],
        [3, 4],
      ],
      [3, 7],
      [4, 6],
    );
    const { steps, table } = await run(problem, { method });
    expect([steps, table]).toEqual([0, problem.values]);
    expect(table).not.toBe(problem.values);
  });

  test("ends without convergence if the tolerance is finer than a double", async () => {
    expect(await run(gravity(20, 5), { method, tolerance: 1e-30, maxSteps: 500 })).toMatchObject({
      converged: false,
      steps: 500,
    });
  });

  test("lowers the paper's objective at every step", async () => {
    const { log } = await run(gravity(20, 10), { method });
    log.slice(1).forEach(({ objective }, step) => expect(objective).toBeLessThan(log[step].objective * (1 + 1e-12)));
  });
});

test("a cyclic step scales the rows and then the columns", async () => {
  const { table } = await run(
    rowsOf(
      [
        [1, 1],
        [1, 3],
      ],
      [2, 2],
      [3, 1],
    ),
    { method: "cyclic", maxSteps: 1 },
  );
  expect(distance(table, [2, 0.4, 1, 0.6])).toBeLessThan(1e-15);
});

describe("tables on which sweeps are slow", () => {
  const random = randomOf(3);
  const totals = filled(200, () => 1 + random());
  const hard = {
    "a gravity model": gravity(200, 100),
    "a Hessenberg matrix": stochastic(100, (i, j) => Number(j >= i - 1)),
    "weakly coupled blocks": matrixOf(
      200,
      200,
      (i, j) => (Math.floor(i / 20) === Math.floor(j / 20) ? 1 : 1e-9) * (1 + random()),
      totals,
      totals.slice().reverse(),
    ),
    "a band": matrixOf(200, 200, (i, j) => (Math.abs(i - j) < 2 ? 1 + random() : 0), totals, totals),
    "nearly a permutation": stochastic(200, () => Math.exp(100 * random() ** 3)),
    "nearly triangular": stochastic(2, (i, j) => (i > j ? 1e-300 : 1)),
    "a gravity model with a cap": { ...gravity(40, 40), upper: 0.015 },
  };

  test.each(Object.entries(hard))("%s takes a few dozen steps", async (_, problem) => {
    const { converged, steps } = await run(problem);
    expect(converged).toBe(true);
    expect(steps).toBeLessThan(100);
  });

  test("Newton's steps on a thinned Hessian reach the table that sweeps do", async () => {
    const [quick, slow] = [await run(gravity(150, 45)), await run(gravity(150, 45), { method: "cyclic" })];
    expect(quick.steps).toBeLessThan(slow.steps / 20);
    expect(distance(quick.table, slow.table)).toBeLessThan(1e-7);
  });
});

test("respondents with the same answers keep the ratio of their weights", async () => {
  const random = randomOf(5);
  const shape = Array(12).fill(30);
  const answers = shape.map(() => filled(500, () => Math.floor(30 * random())));
  const coordinates = answers.map((column) => Int32Array.from({ length: 2000 }, (_, row) => column[row % 500]));
  const values = filled(2000, () => 1 + random());
  const { converged, table } = await run(
    problemOf(
      shape,
      values,
      filled(2000, () => 1 + random()),
      undefined,
      { coordinates },
    ),
  );
  expect(converged).toBe(true);
  for (let row = 500; row < 2000; row++)
    expect(table[row] / values[row]).toBeCloseTo(table[row % 500] / values[row % 500], 12);
});

describe("a trial run", () => {
  const impossible = {
    "zeros in the way": rowsOf(
      [
        [1, 0],
        [1, 1],
      ],
      [5, 1],
      [2, 4],
    ),
    "a line without cells": rowsOf(
      [
        [0, 0],
        [1, 1],
      ],
      [1, 1],
      [1, 1],
    ),
    "caps too low": {
      ...rowsOf(
        [
          [1, 1],
          [1, 1],
        ],
        [5, 1],
        [3, 3],
      ),
      upper: 2,
    },
    "a total of the wrong sign": rowsOf(
      [
        [-1, -1],
        [1, 1],
      ],
      [1, 1],
      [1, 1],
    ),
    "a solution only in the limit": rowsOf(
      [
        [1, 1],
        [0, 1],
      ],
      [1, 1],
      [1, 1],
    ),
  };

  test.each(Object.entries(impossible))("gives up soon on %s", async (_, problem) => {
    const { converged, steps } = await run(problem, { onlyIfEasy: true });
    expect(converged).toBe(false);
    expect(steps).toBeLessThan(12);
  });

  test("solves an easy table", async () => {
    expect((await run(gravity(30, 3), { onlyIfEasy: true })).converged).toBe(true);
  });
});

test("runs that share a thread get their own answers, though some are cancelled", async () => {
  const problems = Array.from({ length: 24 }, (_, seed) => gravity(20 + 5 * seed, 30, seed));
  const alone = [];
  for (const problem of problems) alone.push((await run(problem)).table);

  const due = jest.spyOn(Pace.prototype, "due", "get").mockReturnValue(true);
  const together = await Promise.allSettled(
    problems.map((problem, index) => {
      const controller = new AbortController();
      const onProgress = ({ step }) => index % 3 === 0 && step > 3 && controller.abort("cancelled");
      return run(problem, {}, { signal: controller.signal, onProgress }).then(({ table }) => table);
    }),
  );
  due.mockRestore();
  expect(together).toEqual(
    alone.map((value, index) =>
      index % 3 === 0 ? { status: "rejected", reason: "cancelled" } : { status: "fulfilled", value },
    ),
  );
});
