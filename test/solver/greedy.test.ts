import { scale, type Problem } from "../../src";
import { denseReference } from "../analysis/dense";
import {
  expectClose,
  generator,
  oneWay,
  PAIRS,
  PLAIN_PROBLEMS,
  randomProblem,
  randomSurvey,
  withFree,
  withTotalsOf,
} from "../analysis/tables";

const greedy = (problem: Problem, options = {}) => scale(problem, { method: "greedy", ...options });

describe.each(PLAIN_PROBLEMS)("%s", (_, make) => {
  test.each([1, 2, 3])("takes the steps of the paper's modified algorithm (seed %i)", async (seed) => {
    const { log } = await greedy(make(seed), { maxSteps: 8 });
    const early = log.filter((_, step) => step === 0 || log[step - 1].error > 1e-6);
    const wanted = denseReference(make(seed)).steps(early.length - 1);
    expect(early.map(({ scaled }) => scaled)).toEqual(wanted.map(({ scaled }) => scaled));
    expectClose(
      early.map(({ objective }) => objective),
      wanted.map(({ objective }) => objective),
      1e-10,
    );
  });

  test.each([1, 2, 3])("keeps to the rate bound near the end of a run (seed %i)", async (seed) => {
    const result = await greedy(make(seed), { tolerance: 1e-12, maxSteps: 100_000 });
    expect(result.status).toBe("converged");
    const { rateBound } = (await result.statistics())!;
    const least = result.log.at(-1)!.objective;
    const gaps = result.log.map(({ objective }) => objective / least - 1);
    const late = [...gaps.keys()].filter((step) => step > 0 && gaps[step] < 1e-4 && gaps[step] > 1e-11);
    expect(late.length).toBeGreaterThan(0);
    for (const step of late) expect(gaps[step + 1] / gaps[step]).toBeLessThanOrEqual(rateBound! + 1e-3);
  });
});

const base = randomProblem(5, [4, 3, 5], oneWay(3), 0.1);
const signs = Array.from(base.values, (value, cell) => (cell % 7 === 0 ? -value : value));
const times = (problem: Problem, cells: number, totals: number): Problem => ({
  ...problem,
  values: Array.from(problem.values, (value) => value * cells),
  margins: problem.margins.map(({ axes, target }) => ({
    axes,
    target: Array.from(target, (total) => total! * totals),
  })),
});
const inTwoParts = PLAIN_PROBLEMS[3][1](1);
const farApart = Array.from(
  inTwoParts.values,
  (value, cell) => value && (1 + (cell % 5)) * (cell & 2 ? 1e-280 : 1e280),
);

test.each<[string, Problem]>([
  [
    "free lines",
    withFree(base, [
      [0, 1],
      [2, 3],
    ]),
  ],
  ["bounds", { ...base, lower: 10, upper: 55 }],
  ["fixed cells", { ...base, fixed: Array.from(base.values, (_, cell) => cell % 11 === 0) }],
  [
    "negative cells",
    withTotalsOf(
      { shape: base.shape, values: signs },
      oneWay(3),
      signs.map((v, cell) => v * (1 + (cell % 4))),
    ),
  ],
  ["bounds and joint margins", { ...randomProblem(2, [4, 4, 4], PAIRS), upper: 62 }],
  ["one margin", { ...base, margins: base.margins.slice(0, 1) }],
  ["tiny cells and huge totals", times(base, 1e-300, 1e300)],
  ["huge cells and tiny totals", times(base, 1e305, 1e-300)],
  ["parts 1E560 apart", withTotalsOf(inTwoParts, oneWay(3), farApart)],
  [
    "a table in proportion to its totals",
    withTotalsOf(
      base,
      oneWay(3),
      Array.from(base.values, (value) => 3 * value),
    ),
  ],
  ["many respondents", randomSurvey(1, 20_000, [2, 5, 9, 4, 3, 7])],
  ["large joint margins", randomProblem(1, [20, 20, 20], PAIRS, 0.3)],
])("reaches the same table as cyclic scaling with %s", async (_, problem) => {
  const [got, wanted] = [
    await greedy(problem, { negatives: "gras" }),
    await scale(problem, { method: "cyclic", negatives: "gras" }),
  ];
  expect(got.status).toBe("converged");
  expectClose(got.values, wanted.values!);
  expect(got.steps).toBeLessThan(2 * problem.margins.length * wanted.steps + 10);
  for (const { error, objective } of got.log) expect([error, objective].every(Number.isFinite)).toBe(true);
});

test("a long run can be cancelled", async () => {
  const random = generator(1);
  const values = Array.from({ length: 200 * 200 }, () => Math.exp(-300 * random()));
  const controller = new AbortController();
  const run = greedy(
    withTotalsOf(
      { shape: [200, 200], values },
      oneWay(2),
      values.map(() => 1),
    ),
    {
      maxSteps: 1e9,
      signal: controller.signal,
      onProgress: () => controller.abort(new Error("Enough.")),
    },
  );
  await expect(run).rejects.toThrow("Enough.");
});
