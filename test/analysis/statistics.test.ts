import { scale, type Problem } from "../../src";
import { denseReference } from "./dense";
import { expectClose, generator, oneWay, PAIRS, PLAIN_PROBLEMS, randomProblem, withFree, withTotalsOf } from "./tables";

async function statistics(problem: Problem, options = {}) {
  const result = await scale(problem, options);
  return { ...(await result.statistics())!, values: result.values! };
}

describe.each(PLAIN_PROBLEMS)("%s", (_, make) => {
  test.each([1, 2, 3, 4])("has the κ and the rank of its dense matrices (seed %i)", async (seed) => {
    const problem = make(seed);
    const { condition, rateBound, degreesOfFreedom, values } = await statistics(problem);
    const reference = denseReference(problem);
    expectClose([condition!], [reference.condition(values)], 1e-5);
    expect(rateBound).toBeCloseTo(1 - 1 / ((problem.margins.length - 1) * condition!), 12);
    expect(degreesOfFreedom).toBe(reference.rank - 1);
  });
});

test("κ holds for a slow table and for totals of very different sizes", async () => {
  const random = generator(1);
  const places = Array.from({ length: 30 }, random);
  const gravity = places.flatMap((a) => places.map((b) => Math.exp(-60 * Math.abs(a - b))));
  const sizes = places.flatMap((a) => places.map((b) => 1e4 ** (a + b)));
  for (const truth of [gravity, sizes]) {
    const problem = withTotalsOf({ shape: [30, 30], values: gravity }, oneWay(2), truth);
    const { condition, values } = await statistics(problem);
    expectClose([condition!], [denseReference(problem).condition(values)], 1e-5);
  }
});

test("κ of a large table is that of its Kronecker structure", async () => {
  // Cells 1 + c·I: on U the Hessian is (n + c)·I ± c·I.
  const [n, c] = [300, 900];
  const values = Array.from({ length: n * n }, (_, cell) => (cell % (n + 1) === 0 ? 1 + c : 1));
  const { condition } = await statistics(withTotalsOf({ shape: [n, n], values }, oneWay(2), values));
  expectClose([condition!], [(n + 2 * c) / n], 1e-4);
});

test("the distances follow their formulas", async () => {
  const problem = randomProblem(1, [4, 5], oneWay(2), 0.2);
  const found = await statistics(problem);
  const pairs = Array.from(problem.values, (t, cell) => ({ t, r: found.values[cell] })).filter(({ t }) => t > 0);
  const sum = (term: (pair: { t: number; r: number }) => number) =>
    pairs.reduce((total, pair) => total + term(pair), 0);
  const share = sum(({ t }) => t) / sum(({ r }) => r);
  const ratios = pairs.map(({ t, r }) => r / t);
  expectClose(
    [found.divergence, found.g2!, found.chiSquare!, found.smallestRatio!, found.largestRatio!, found.designEffect!],
    [
      sum(({ t, r }) => r * Math.log(r / t) - r + t),
      sum(({ t, r }) => 2 * t * Math.log(t / (share * r))),
      sum(({ t, r }) => (t - share * r) ** 2 / (share * r)),
      Math.min(...ratios),
      Math.max(...ratios),
      (pairs.length * sum(({ r }) => r * r)) / sum(({ r }) => r) ** 2,
    ],
    1e-10,
  );
});

test("degrees of freedom count independent totals and held cells", async () => {
  const table = randomProblem(1, [4, 5], oneWay(2));
  const fixed = Array.from(table.values, (_, cell) => cell === 6);
  const cases = [
    table,
    withFree(table, [[0, 0]]),
    withFree(table, [
      [0, 0],
      [0, 1],
      [1, 0],
      [1, 1],
    ]),
    { ...table, fixed },
    randomProblem(1, [12, 13, 14], PAIRS),
  ];
  const found = await Promise.all(cases.map(async (problem) => (await statistics(problem)).degreesOfFreedom));
  expect(found).toEqual([7, 7, 5, 8, 12 * 13 * 14 - 11 * 12 * 13 - 1]);
});

test("a bound that no cell reaches changes no statistic", async () => {
  const table = randomProblem(1, [3, 4, 3], oneWay(3));
  const [free, capped] = [await statistics(table), await statistics({ ...table, upper: 1e6 })];
  expectClose([capped.condition!, capped.degreesOfFreedom!], [free.condition!, free.degreesOfFreedom!], 1e-6);
});

test.each<[string, number[], number[], object]>([
  ["one cell", [5], [2], {}],
  ["all zeros", [0, 0, 0, 0], [0, 0, 0, 0], {}],
  ["a diagonal", [1, 0, 0, 1], [3, 0, 0, 4], {}],
  ["a forced zero", [1, 1, 0, 1], [1, 0, 0, 1], {}],
  ["an emptied row", [1, 2, 3, 4], [0, 0, 1, 1], {}],
  ["negative cells", [1, -2, 3, 4], [2, -1, 1, 1], { negatives: "gras" }],
  ["a range of 1E600", [1e-300, 1e-300, 1e-300, 1e300], [1e300, 1e300, 1e300, 1e300], {}],
  ["totals 1E600 apart", [1, 1, 1, 1], [1e300, 1, 1, 1e-300], {}],
  ["a stopped run", [1, 2, 3, 400], [9, 1, 1, 1], { method: "greedy", maxSteps: 1 }],
])("every figure is finite or null for %s", async (_, values, truth, options) => {
  const side = Math.sqrt(values.length);
  const found = (await (
    await scale(withTotalsOf({ shape: [side, side], values }, oneWay(2), truth), options)
  ).statistics())!;
  for (const figure of Object.values(found)) expect(figure === null || (figure >= 0 && figure < Infinity)).toBe(true);
  expect(found.condition).toBeGreaterThanOrEqual(1);
  expect(found.g2 === null).toBe(values.some((value) => value < 0) || values.every((value) => value === 0));
});

test("a list in thousands of parts has its κ, its factors and its greedy steps", async () => {
  // Each part is a 2 × 2 table of equal cells, whose Hessian has the eigenvalues 2, 2 and 4.
  const cells = Array.from({ length: 4 * 1500 }, (_, cell) => cell);
  const coordinates = [cells.map((cell) => cell >> 1), cells.map((cell) => 2 * (cell >> 2) + (cell & 1))];
  const table = { shape: [3000, 3000], coordinates, values: cells.map((cell) => 1 + (cell >> 2)) };
  const result = await scale(
    withTotalsOf(
      table,
      oneWay(2),
      cells.map(() => 1),
    ),
    { method: "greedy" },
  );
  const { condition, degreesOfFreedom } = (await result.statistics())!;
  expectClose([condition!, degreesOfFreedom!], [2, 6000 - 1500 - 1], 1e-6);
  for (const own of result.factors()!)
    expectClose(
      own,
      own.map((_, line) => (1 + (line >> 1)) ** -0.5),
    );
});
