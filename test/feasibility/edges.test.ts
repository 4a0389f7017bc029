import { decideByPenaltyPath } from "../../src/feasibility/penalty/decide";
import { systemOf } from "../../src/feasibility/system";
import { sampleClosesGaps } from "../../src/feasibility/witness/sample";
import { decideByProgram } from "../../src/feasibility/linear/decide";
import { emptyZeroLines } from "../../src/problem/emptied";
import { prepare } from "../../src/problem/prepare";
import { scale } from "../../src/scale";
import { solve } from "../../src/solver/solve";
import { Pace } from "../../src/support/pace";
import { forSeeds, randomFrom, sparseProblem, twoWay } from "./problems";
import { expectCertified, expectMeets, sumsOf } from "./verify";

async function verdictOf(problem, options = {}) {
  const { feasibility, values, status } = await scale(problem, options);
  expectCertified(problem, feasibility, options.tolerance);
  if (feasibility.verdict !== "impossible") {
    expect(status).toBe("converged");
    expectMeets(problem, values, options.tolerance);
  }
  return feasibility.verdict;
}

const CORNER = [
  [1, 1],
  [0, 1],
];

/** The same table with a third variable of two equal halves, which takes it off the flow's path. */
const doubled = ({ shape, values, margins }) => ({
  shape: [...shape, 2],
  values: values.flatMap((value) => [value, value]),
  margins: [...margins, { axes: [2], target: [0, 0].map(() => margins[0].target.reduce((a, b) => a + b) / 2) }],
});

describe.each([
  ["two variables", (problem) => problem],
  ["three variables", doubled],
])("%s", (_, shaped) => {
  test.each([
    ["0.1 + 0.2 against 0.3", [0.1 + 0.2, 0.7], [0.3, 0.7], "forced zeros"],
    ["0.3 against 0.1 + 0.2", [0.3, 0.7], [0.1 + 0.2, 0.7], "forced zeros"],
    ["a billionth to spare", [1 + 1e-9, 1], [1, 1 + 1e-9], "exact"],
    ["a billionth short", [1, 1 + 1e-9], [1 + 1e-9, 1], "impossible"],
    ["short by less than the tolerance", [1, 1 + 2e-11], [1 + 2e-11, 1], "forced zeros"],
  ])("%s", async (_, rows, columns, verdict) => {
    expect(await verdictOf(shaped(twoWay(CORNER, rows, columns)))).toBe(verdict);
  });

  test("a forced cell is found even if it is too small to stop the run converging", async () => {
    expect(
      await verdictOf(
        shaped(
          twoWay(
            [
              [1, 1e-30],
              [0, 1],
            ],
            [1, 1],
            [1, 1],
          ),
        ),
      ),
    ).toBe("forced zeros");
  });

  test("a loose tolerance hides no forced zero", async () => {
    expect(await verdictOf(shaped(twoWay(CORNER, [1, 1], [1, 1])), { tolerance: 0.2 })).toBe("forced zeros");
  });

  test("parts whose totals differ within the tolerance are balanced, and beyond it are not", async () => {
    const problem = shaped(
      twoWay(
        [
          [1, 2, 0],
          [3, 4, 0],
          [0, 0, 5],
        ],
        [40, 60, 100.1],
        [50, 50.1, 100],
      ),
    );
    expect(await verdictOf(problem, { tolerance: 1e-3 })).toBe("exact");
    expect(await verdictOf(problem, { tolerance: 1e-4 })).toBe("impossible");
  });

  test("a slow run is stopped, not impossible; an impossible one needs no steps", async () => {
    const options = { method: "cyclic", maxSteps: 3 };
    const slow = await scale(shaped(twoWay(CORNER, [1.001, 1], [1, 1.001])), options);
    expect([slow.status, slow.feasibility.verdict, slow.values]).toEqual(["stopped", "exact", null]);
    expect((await scale(shaped(twoWay(CORNER, [1, 1.001], [1.001, 1])), options)).status).toBe("impossible");
  });

  test("a small line beside huge ones is neither lost nor excused", async () => {
    const table = [
      [1, 1, 0],
      [1, 1, 1],
      [0, 0, 1],
    ];
    expect(await verdictOf(shaped(twoWay(table, [1e9, 1e9, 1e-6], [1e9, 1e9, 1e-7])))).toBe("impossible");
    expect(await verdictOf(shaped(twoWay(table, [1e9, 1e9, 1e-6], [1e9, 1e9, 2e-6])))).toBe("exact");
  });
});

test.each([1e-300, 1e300])("totals of %p beside totals of 1", async (size) => {
  expect(
    await verdictOf(
      twoWay(
        [
          [1, 0, 0],
          [0, 1, 1],
          [0, 1, 1],
        ],
        [size, 1, 2],
        [size, 2, 1],
      ),
    ),
  ).toBe("exact");
  expect(
    await verdictOf(
      twoWay(
        [
          [1, 0, 0],
          [0, 1, 1],
          [0, 0, 1],
        ],
        [size, 1, 2],
        [size, 2, 1],
      ),
    ),
  ).toBe("impossible");
});

test("grand totals that differ by just less than the tolerance are met within it", async () => {
  for (const method of ["auto", "greedy", "cyclic"]) {
    expect(
      await verdictOf(
        twoWay(
          [
            [1, 2],
            [3, 4],
          ],
          [40, 60],
          [50, 50.099],
        ),
        { tolerance: 1e-3, method },
      ),
    ).toBe("exact");
  }
});

test("a total of 0 empties its line, which is no forced zero", async () => {
  const { values, feasibility } = await scale(
    twoWay(
      [
        [1, 2],
        [3, 4],
      ],
      [0, 7],
      [3, 4],
    ),
  );
  expect([...values].map((value) => Math.round(value))).toEqual([0, 0, 3, 4]);
  expect(feasibility).toMatchObject({ verdict: "exact", emptied: [{ margin: 0, line: 0 }] });
});

test("fixed cells that use up a total force the rest of its line to zero", async () => {
  const { feasibility } = await scale(
    twoWay(
      [
        [0.1, 0.2, 5],
        [1, 1, 1],
      ],
      [0.3, 3],
      [1.1, 1.2, 1],
      { fixed: [1, 1, 0, 0, 0, 0] },
    ),
  );
  expect(feasibility.forcedZeros).toEqual([2]);
});

test("the forced zeros read off the penalty path are those of the linear program", async () => {
  let found = 0;
  await forSeeds(150, async (seed) => {
    const problem = sparseProblem(seed, 3, { joint: seed % 2 === 0, most: 6 });
    const system = systemOf(emptyZeroLines(prepare(problem, {})).rest);
    if (system.model.margins.length === 0) return;
    const quick = await decideByPenaltyPath(system.model, {
      settings: { tolerance: 1e-10 },
      slack: 6e-11,
      pace: new Pace(),
    });
    if (!quick) return;
    const zeros = (finding) => finding.possible && Array.from(finding.witness(), (value) => value === 0);
    expect(zeros(quick)).toEqual(zeros(await decideByProgram(system, 6e-11, new Pace())));
    if (quick.possible && quick.certificate) found++;
  });
  expect(found).toBeGreaterThan(5);
});

test("a large table with forced zeros has its certificates", async () => {
  const random = randomFrom(3);
  const low = (cell) => [1, 16, 256].filter((stride) => Math.floor(cell / stride) % 16 < 8).length;
  const values = Array.from({ length: 16 ** 3 }, (_, cell) => (low(cell) > 1 || random() < 0.3 ? 0 : 1 + random()));
  const problem = { shape: [16, 16, 16], values, margins: [0, 1, 2].map((axis) => ({ axes: [axis] })) };
  const sums = sumsOf(
    problem,
    values.map((value, cell) => (low(cell) === 1 ? value * (1 + random()) : 0)),
  );
  problem.margins.forEach((margin, k) => (margin.target = sums[k]));
  expect(await verdictOf(problem)).toBe("forced zeros");
});

test("a line with a total of 0 that loses its negative cell to another has its positive one forced", async () => {
  const problem = twoWay(
    [
      [0, -2],
      [1, 4],
    ],
    [0, 5],
    [5, 0],
  );
  const { feasibility } = await scale(problem, { negatives: "gras" });
  expectCertified(problem, feasibility);
  expect(feasibility.forcedZeros).toEqual([3]);
});

test("totals that span twenty orders of magnitude are still met", async () => {
  await forSeeds(60, async (seed) => {
    const random = randomFrom(seed);
    const problem = sparseProblem(seed, 3, { joint: seed % 2 === 0, most: 4 });
    const sums = sumsOf(
      problem,
      problem.values.map((value) => value && 10 ** (20 * random())),
    );
    problem.margins.forEach((margin, k) => (margin.target = sums[k]));
    const { status, values } = await scale(problem);
    expect([seed, status]).toEqual([seed, "converged"]);
    const gaps = sumsOf(problem, values).flatMap((reached, k) =>
      reached.map((sum, line) => Math.abs(sum / sums[k][line] - 1) || 0),
    );
    expect(Math.max(...gaps)).toBeLessThan(1.01e-10);
  });
});

describe("a long list", () => {
  const random = randomFrom(5);
  const coordinates = [0, 1, 2].map(() => Array.from({ length: 3000 }, () => Math.floor(3 * random())));
  const listOf = (values, other) => {
    const problem = { shape: [3, 3, 3], coordinates, values, margins: [0, 1, 2].map((axis) => ({ axes: [axis] })) };
    sumsOf(problem, other).forEach((sums, k) => (problem.margins[k].target = sums));
    return problem;
  };

  test("is shown exact by a sample of its cells", async () => {
    const model = prepare(
      listOf(
        coordinates[0].map(() => 1),
        coordinates[0].map(() => 1 + random()),
      ),
      {},
    );
    const run = await solve(model, { tolerance: 1e-10, maxSteps: 99, method: "auto" }, new Pace());
    expect(await sampleClosesGaps(model, run, new Pace())).toBe(true);
  });

  test("does not hide one tiny forced cell among thousands", async () => {
    const isApart = (cell) => (coordinates[0][cell] === 0) !== (coordinates[1][cell] === 0);
    const other = coordinates[0].map((_, cell) => (isApart(cell) ? 0 : 1 + random()));
    const values = other.map(Math.sign);
    values[values.indexOf(0)] = 1e-20;
    expect(await verdictOf(listOf(values, other))).toBe("forced zeros");
  });
});

test.each([1e-7, 3e-8, 1e-9])(
  "a fixed cell that leaves %d of a large total does not spoil the small totals",
  async (left) => {
    const table = [
      [1000.1, 1],
      [1, 0],
    ];
    const problem = twoWay(table, [1000.1 + left, 2 * left], [1000.1 + 2 * left, left], { fixed: [1, 0, 0, 0] });
    const { status, values } = await scale(problem);
    expect(status).toBe("converged");
    expect(values[1] / left).toBeCloseTo(1, 9);
    expect(values[2] / left).toBeCloseTo(2, 9);
  },
);
