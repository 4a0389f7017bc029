import { scale } from "../../src/scale";
import { forSeeds, randomFrom, surveyProblem, twoWay } from "../feasibility/problems";
import { expectMeets, sumsOf } from "../feasibility/verify";
import { conflicting, withTotals } from "./problems";

const expectClose = (actual, expected) => {
  expect(actual).toHaveLength(expected.length);
  Array.from(expected, (value: number, k) => expect(actual[k]).toBeCloseTo(value, 6));
};

/** Rows 1 and 2 need 55, but reach only column 1, which takes 40. */
const BLOCKED = twoWay(
  [
    [4, 0, 0],
    [2, 0, 0],
    [1, 3, 2],
    [0, 5, 1],
  ],
  [30, 25, 20, 25],
  [40, 30, 30],
);

test("each block meets at the weighted geometric mean of its two sums", async () => {
  const { totals, feasibility } = await scale(BLOCKED, { compromise: [3, 1] });
  const [first, second] = [55 ** 0.75 * 40 ** 0.25, 45 ** 0.75 * 60 ** 0.25];
  expectClose(totals[0], [(30 * first) / 55, (25 * first) / 55, (20 * second) / 45, (25 * second) / 45]);
  expectClose(totals[1], [first, second / 2, second / 2]);
  expect(feasibility.largestMove).toBeCloseTo(first / 40 - 1, 9);
  expect(feasibility.reason).toMatch(/Column 1 moved furthest: from 40 to 50.79/);
  expect(feasibility.forcedZeros).toEqual([6]);
});

test("a total of 0 stays exact, and a negative one counts by its size", async () => {
  const table = [
    [-1, 0],
    [0, 2],
    [0, 3],
  ];
  const { values } = await scale(twoWay(table, [-4, 0, 1], [-9, 16]), { compromise: "all", negatives: "gras" });
  expectClose(values, [-6, 0, 0, 0, 0, 4]);
});

test("exact sets that conflict leave the table impossible, and letting all give way is offered", async () => {
  const margins = [...BLOCKED.margins, { axes: [], target: [90] }];
  const { status, message, feasibility } = await scale({ ...BLOCKED, margins }, { compromise: ["exact", "exact", 1] });
  expect(status).toBe("impossible");
  expect(message).toMatch(/^Rows 1 and 2 need 55/);
  expect(feasibility.remedies).toEqual([{ option: "compromise", value: "all" }]);
});

test("it is not offered where a floor conflicts with a total of 0", async () => {
  const { feasibility } = await scale({ ...twoWay([[1], [1]], [0, 5], [5]), lower: 1 });
  expect([feasibility.verdict, feasibility.remedies]).toEqual(["impossible", []]);
});

test("keeping the grand total is the same as giving it as an exact set", async () => {
  await forSeeds(4, async (seed) => {
    const problem = { ...surveyProblem(seed, 200, 4), minRatio: 0.7, maxRatio: 1.9 };
    const grand = problem.margins[0].target.reduce((a, b) => a + b);
    const kept = await scale(problem, { compromise: "all", keepGrandTotal: true });
    const margins = [...problem.margins, { axes: [], target: [grand] }];
    const given = await scale({ ...problem, margins }, { compromise: [1, 1, 1, 1, "exact"] });
    expect(kept.feasibility.verdict).toBe("compromise");
    expect(kept.values.reduce((a, b) => a + b)).toBeCloseTo(grand, 6);
    expectClose(kept.values, given.values);
  });
});

test("the distance and flexibility choose the table, but not the sums", async () => {
  await forSeeds(15, async (seed) => {
    const { problem } = conflicting(seed, 2 + (seed % 2), { most: 4 });
    const flexible = { ...problem, flexibility: problem.values.map(randomFrom(seed)).map((share) => 0.2 + share) };
    const plain = await scale(problem, { compromise: "all" });
    const squares = await scale(flexible, { compromise: "all", distance: "squares" });
    squares.totals.forEach((own, margin) => expectClose(own, plain.totals[margin]));
    const direct = await scale(withTotals(flexible, plain.totals), { distance: "squares", tolerance: 1e-9 });
    expectClose(squares.values, direct.values);
  });
});

test("rounding keeps the exact totals, and takes those that moved to a neighbouring whole number", async () => {
  let compromises = 0;
  await forSeeds(20, async (seed) => {
    const { problem } = conflicting(seed, 2, { most: 7, unit: 7 });
    problem.margins.forEach((margin) => (margin.target = margin.target.map(Math.round)));
    const { values, totals, feasibility } = await scale(problem, { compromise: "columns", round: 0 });
    if (feasibility.verdict !== "compromise") return;
    compromises++;
    const [rows, columns] = sumsOf(problem, values);
    expect(values.every(Number.isInteger)).toBe(true);
    expect(rows).toEqual(problem.margins[0].target);
    columns.forEach((sum, line) => expect(Math.abs(sum - totals[1][line])).toBeLessThan(1));
  });
  expect(compromises).toBeGreaterThan(3);
});

test.each([
  ["weights far apart", ["exact", 1000, 0.01], 1e-10],
  ["a tight tolerance", [1, 30, "exact"], 1e-13],
])("it converges with %s", async (_, compromise, tolerance) => {
  await forSeeds(25, async (seed) => {
    const { problem } = conflicting(seed, 3, { joint: true, most: 5 });
    const { status, values, totals } = await scale(problem, { compromise, tolerance });
    if (status !== "impossible") expectMeets(withTotals(problem, totals), values, tolerance);
  });
});

// Sums of incomes pull on the weights some 100,000 times as hard as counts do.
test.each([
  [272, 15, 2.527],
  [336, 30, 2.966],
])("it converges for a tiny capped survey with sums and an average (seed %i)", async (seed, people, maxRatio) => {
  const problem = { ...surveyProblem(seed, people, 1, { numeric: true }), minRatio: 0.8, maxRatio };
  const { values, totals, feasibility } = await scale(problem, { compromise: "all", keepGrandTotal: true });
  expect(feasibility.verdict).toBe("compromise");
  expectMeets(withTotals(problem, totals), values);
});

test("a sum that is driven almost to 0, among cells that cancel, is still met", async () => {
  const margins = [
    { axes: [0], target: [0.3, 0.6, 0.1] },
    { axes: [], target: [1] },
    { axes: [], coefficients: [2, -1, 1], target: [0.1] },
  ];
  const problem = { shape: [3], values: [35, 6, 34], margins, lower: [0, 0.7, 0] };
  const { values, totals } = await scale(problem, { compromise: [2, 30, 0.01] });
  expectMeets(withTotals(problem, totals), values);
  expect(totals[2][0]).toBeLessThan(1e-3);
});
