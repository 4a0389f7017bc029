import { balance } from "../../src/balance";
import { structureOf } from "../../src/problem/sets";
import { scale } from "../../src/scale";
import { leastCost } from "../feasibility/program";
import { sumsOf } from "../feasibility/verify";
import { differenceOf, linesIn, nearestProblem, rangeOf } from "./nearest";
import { filled, gravity, problemOf, randomOf } from "./problems";

const FEATURES = ["squares", "flexible", "bounded", "ratios", "negatives", "groups", "coefficients", "fixed"];

/** Any mix of the features, each in about two problems of five. */
function mixOf(seed) {
  const random = randomOf(-seed);
  return Object.fromEntries(FEATURES.map((feature) => [feature, random() < 0.4]));
}

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

function expectInRange(problem, values) {
  const strays = [...values.keys()].filter((cell) => {
    const [least, most] = rangeOf(problem, cell);
    return !(values[cell] >= least && values[cell] <= most);
  });
  expect(strays).toEqual([]);
}

describe("problems built from the conditions for their optimum", () => {
  test.each([
    ["auto", 100],
    ["cyclic", 16],
    ["greedy", 16],
  ] as const)("%s finds it under every mix of options, with each cell in its range", async (method, count) => {
    let stopped = 0;
    for (const seed of seeds(count)) {
      const { problem, options, solution } = nearestProblem(seed, mixOf(seed));
      const { status, values } = await scale(problem, {
        ...options,
        method,
        maxSteps: method === "greedy" ? 1200 : 300,
      });
      // Where bounds leave few cells free, one set at a time can be too slow. It must then say so.
      if (method !== "auto" && status === "stopped" && ++stopped < count / 2) continue;
      expect({ seed, status }).toEqual({ seed, status: "converged" });
      expect({ seed, isNear: differenceOf(values, solution) < 1e-6 }).toEqual({ seed, isNear: true });
      expectInRange(problem, values);
    }
  });

  test("so does Newton's method on a formed Hessian, in a few steps, for a long list", async () => {
    for (const seed of seeds(16)) {
      const { problem, options, solution } = nearestProblem(seed, { ...mixOf(seed), ratios: true, respondents: 600 });
      const { values, steps } = await scale(problem, options);
      expect({ seed, isNear: differenceOf(values, solution) < 1e-6 }).toEqual({ seed, isNear: true });
      expect(steps).toBeLessThan(20);
      expectInRange(problem, values);
    }
  });

  test("rounding moves each cell to a neighbour in its range, and keeps the totals", async () => {
    let rounded = 0;
    for (const seed of seeds(24)) {
      const { problem, options, solution } = nearestProblem(seed, { ...mixOf(seed), coefficients: false, decades: 0 });
      const { status, values } = await scale(problem, { ...options, round: 3, roundGap: 2 });
      if (status === "not rounded") continue;
      rounded++;
      expectInRange(problem, values);
      expect(Math.max(...values.map((value, cell) => Math.abs(value - solution[cell])))).toBeLessThan(1.001e-3);
      sumsOf(problem, values).forEach((sums, m) =>
        sums.forEach((sum, line) =>
          expect(Math.abs(sum - (problem.margins[m].target[line] ?? sum))).toBeLessThan(3e-3),
        ),
      );
    }
    expect(rounded).toBeGreaterThan(12);
  });

  test("the factors give each cell's result, and the statistics are finite or have no meaning", async () => {
    for (const seed of seeds(30)) {
      const mix = mixOf(seed);
      const { problem, options } = nearestProblem(seed, { ...mix, decades: 1 });
      const result = await scale(problem, options);
      const lines = problem.margins.map((margin) => linesIn(problem, margin));
      const multipliers = result.factors().map((own) => own.map(mix.squares ? (factor) => factor - 1 : Math.log));
      const rebuilt = problem.values.map((value, cell) => {
        const [least, most] = rangeOf(problem, cell);
        if (least === most || result.values[cell] === 0) return result.values[cell];
        const pull = problem.margins.reduce(
          (total, { coefficients }, m) => total + multipliers[m][lines[m][cell]] * (coefficients?.[cell] ?? 1),
          0,
        );
        const level = Math.sign(value) * (problem.flexibility?.[cell] ?? 1) * pull;
        return Math.max(least, Math.min(value * (mix.squares ? 1 + level : Math.exp(level)), most));
      });
      expect({ seed, isNear: differenceOf(rebuilt, result.values) < 1e-7 }).toEqual({ seed, isNear: true });
      const statistics = await result.statistics();
      expect(Object.values(statistics).filter((figure) => figure !== null && !Number.isFinite(figure))).toEqual([]);
      if (mix.flexible || mix.coefficients) expect(statistics.g2).toBeNull();
    }
  });

  test("a structure that is shared gives the same tables as one made afresh", async () => {
    for (const seed of seeds(8)) {
      const { problem, options } = nearestProblem(seed, mixOf(seed));
      const structure = structureOf(problem);
      for (const power of [1, 0.9, 1.1]) {
        const values = problem.values.map((value, cell) => (cell % 3 ? value : value * power));
        const own = { ...problem, values, lower: undefined, upper: undefined };
        const shared = await balance(own, options, undefined, undefined, structure);
        expect(shared.values).toEqual((await balance(own, options)).values);
      }
    }
  });
});

// The distance is convex, so a table is the nearest if the linear program along its gradient can do no better.
test("a compromise has the same sums under every distance, and is the nearest table with those sums", async () => {
  let compromises = 0;
  for (const seed of seeds(24)) {
    const mix = mixOf(seed);
    const { problem, options } = nearestProblem(seed, { ...mix, decades: 0 });
    const random = randomOf(seed);
    problem.margins[0].target = problem.margins[0].target.map((total) => total && total * (0.7 + random()));
    const { values, totals, feasibility } = await scale(problem, { ...options, compromise: "all" });
    if (feasibility.verdict !== "compromise") continue;
    compromises++;
    expectInRange(problem, values);
    const evenly = { ...problem, flexibility: problem.flexibility?.map(Math.sign) };
    expect(totals).toEqual((await scale(evenly, { negatives: "gras", compromise: "all" })).totals);

    const gradient = Array.from(values, (r, cell) => {
      const [t, flexibility] = [problem.values[cell], problem.flexibility?.[cell] || 1];
      return t && (Math.sign(t) * (mix.squares ? r / t - 1 : Math.max(Math.log(r / t), -30))) / flexibility;
    });
    const ranges = Array.from(values, (_, cell) => rangeOf(problem, cell));
    const { shape, coordinates, margins } = problem;
    const lower = ranges.map(([least], cell) => Math.max(least, values[cell] - 10));
    const upper = ranges.map(([, most], cell) => Math.min(most, values[cell] + 10));
    const reached = sumsOf(problem, values);
    const best = await leastCost(
      { shape, coordinates, margins, values: problem.values, lower, upper },
      gradient,
      (m, line) => (margins[m].target[line] === null ? null : [reached[m][line] - 1e-8, reached[m][line] + 1e-8]),
    );
    expect(best).toBeCloseTo(
      gradient.reduce((total, slope, cell) => total + slope * values[cell], 0),
      3,
    );
  }
  expect(compromises).toBeGreaterThan(12);
});

test("a very flexible cell that overflows on the way comes back", async () => {
  const problem = { shape: [2], values: [1, 1e-9], margins: [{ axes: [], target: [1e6] }], flexibility: [1, 200] };
  const { values } = await scale(problem);
  expect(Math.log(values[1] / 1e-9) / Math.log(values[0])).toBeCloseTo(200, 6);
});

test("squares converges where cells and totals are unrelated, and span nine orders of magnitude", async () => {
  for (const seed of seeds(60)) {
    const random = randomOf(seed);
    const [values, other] = [0, 0].map(() => filled(49, () => Math.exp(20 * random())));
    const { status } = await scale(problemOf([7, 7], values, other), { distance: "squares", maxSteps: 300 });
    expect({ seed, status }).toEqual({ seed, status: "converged" });
  }
});

test("a cap that no cell reaches changes not a digit", async () => {
  const problem = gravity(40, 40);
  expect((await scale({ ...problem, upper: 1 })).values).toEqual((await scale(problem)).values);
});

const square = (more = {}) => ({
  shape: [2, 2],
  values: [10, 10, 10, 10],
  margins: [
    { axes: [0], target: [30, 10] },
    { axes: [1], target: [20, 20] },
  ],
  ...more,
});

test("squares spreads a gap in proportion to size times flexibility", async () => {
  const problem = { shape: [3], values: [10, -20, 30], margins: [{ axes: [], target: [28] }], flexibility: [2, 1, 4] };
  const { values } = await scale(problem, { distance: "squares" });
  [11, -19, 36].forEach((expected, cell) => expect(values[cell]).toBeCloseTo(expected, 9));
});

test("squares stops a cell at 0, and does not take it across", async () => {
  const problem = { shape: [2], values: [10, 10], margins: [{ axes: [], target: [4] }], flexibility: [9, 1] };
  const { values } = await scale(problem, { distance: "squares" });
  expect(values[0]).toBe(0);
  expect(values[1]).toBeCloseTo(4, 9);
});

test("under squares, κ is that of the table's own values times their flexibility", async () => {
  const margins = [{ axes: [0], target: [5, 5] }];
  const problem = { shape: [2, 2], values: [1, 2, 3, 4], margins, flexibility: [1, 1, 2, 3] };
  const { condition } = await (await scale(problem, { distance: "squares" })).statistics();
  expect(condition).toBeCloseTo((2 * 3 + 3 * 4) / (1 + 2), 5);
});

test("weights have an effective sample size, and a count of those at a bound", async () => {
  const margins = [{ axes: [], target: [12] }];
  const problem = { shape: [5], values: [1, 1, 4, 2, 0], fixed: [0, 0, 0, 1, 0], upper: 4, margins };
  // The weights are 3, 3, 4, 2 and 0.
  expect(await (await scale(problem)).statistics()).toMatchObject({
    effectiveSampleSize: expect.closeTo(144 / 38, 8),
    efficiency: expect.closeTo(144 / 38 / 5, 8),
    designEffect: expect.closeTo((4 * 38) / 144, 8),
    atBound: 1,
  });
});

test("a cap on the ratio that is too low is named, with one that works", async () => {
  const { status, message, feasibility } = await scale(square({ maxRatio: 1.2 }));
  expect([status, message]).toEqual(["impossible", expect.stringContaining("maxRatio")]);
  expect(feasibility.remedies).toContainEqual({ option: "maxRatio", value: 1.5 });
});

test.each([
  [{ maxratio: 2 }, {}, /no field "maxratio"/],
  [{ margins: [{ axes: [0], target: [1, 1], weights: [1] }] }, {}, /margins\[0\] has no field "weights"/],
  [{ flexibility: [1, -1, 1, 1] }, {}, /Row 1, column 2 has a flexibility of -1/],
  [{ flexibility: [1, 1] }, {}, /flexibility/],
  [{ minRatio: -1 }, {}, /minRatio = -1/],
  [{ minRatio: 2, maxRatio: 1 }, {}, /minRatio = 2 above maxRatio = 1/],
  [{ minRatio: 2, upper: 15 }, {}, /both minRatio = 2 and upper = 15/],
  [{ minRatio: 1.1, fixed: [1, 0, 0, 0] }, {}, /fixed at 10, so it cannot meet minRatio/],
  [{ margins: [{ axes: [0], target: [1, 1], groups: [0, 0, 1, 1] }] }, {}, /has groups/],
  [{ margins: [{ axes: [], target: [1], groups: [0, 0, 1, 1] }] }, {}, /groups\[2\]/],
  [{ margins: [{ axes: [], target: [1], coefficients: [0, NaN, 1, 1] }] }, {}, /coefficients\[1\]/],
  [{ margins: [{ axes: [], target: [1], coefficients: [0, 1, 1, 1] }] }, { round: 0 }, /weighted sum/],
  [{}, { distance: "chi" }, /entropy.*squares/],
])("refuses %j with %j", async (more, options, message) => {
  await expect(scale(square(more), options as object)).rejects.toThrow(message);
});
