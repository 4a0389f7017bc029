import { word } from "../../src/messages/word";
import { scale, type Problem } from "../../src";
import { balance } from "../../src/balance";
import {
  generator,
  oneWay,
  PAIRS,
  randomProblem,
  randomSurvey,
  sumsOf,
  withFree,
  withTotalsOf,
} from "../analysis/tables";
import { distance, faults, rounded } from "./checks";

function nearestByTrial(problem: Problem, exact: Float64Array, gap: number) {
  let least = Infinity;
  for (let choice = 0; choice < 2 ** exact.length; choice++) {
    const counts = Array.from(exact, (value, cell) => Math.floor(value) + ((choice >> cell) & 1));
    if (distance(counts, exact) < least && faults(problem, exact, counts, 1, gap).length === 0)
      least = distance(counts, exact);
  }
  return least;
}

describe.each([1, 2, 3, 4, 5, 6])("seed %i", (seed) => {
  const table = randomProblem(seed, [3, 4], oneWay(2), 0.1);
  test.each<[string, Problem, number]>([
    ["a two-way table", table, 0],
    ["a gap", table, 1],
    ["free lines", withFree(table, [[0, 1]]), 0],
    ["bounds", { ...table, upper: 60 }, 0],
    ["one margin", { ...table, margins: table.margins.slice(1) }, 0],
    ["three margins", randomProblem(seed, [2, 3, 2], oneWay(3)), 0],
  ])("the rounding is the nearest for %s", async (_, problem, roundGap) => {
    const { exact, values } = await rounded(problem, { roundGap });
    if (roundGap > 0) expect(distance(values, exact)).toBeLessThanOrEqual(nearestByTrial(problem, exact, 0) + 1e-6);
    else expect(distance(values, exact)).toBeCloseTo(nearestByTrial(problem, exact, 0), 6);
  });

  test.each([-2, -1, 1, 2, 7])("cells are clean at %i decimals", (round) =>
    rounded(randomProblem(seed, [9, 7], oneWay(2), 0.2), { round }).then(() => {}),
  );

  test("negative, fixed and bounded cells round together", async () => {
    const random = generator(seed);
    const values = Array.from({ length: 80 }, () => Math.round(40 * random() - 8));
    const fixed = values.map((_, cell) => cell % 9 === 0);
    const truth = values.map((value, cell) => (fixed[cell] ? value : Math.sign(value) * Math.ceil(30 * random())));
    for (const shape of [
      [8, 10],
      [4, 4, 5],
    ]) {
      const problem = { ...withTotalsOf({ shape, values }, oneWay(shape.length), truth), fixed, lower: -31, upper: 32 };
      await rounded(problem, { negatives: "gras" });
    }
  });
});

test("the flow on the cells in doubt is as near as the integer program on all", async () => {
  const problem = randomProblem(1, [3, 45], oneWay(2));
  const withGrand = withTotalsOf(problem, [[0], [1], []], (await rounded(problem)).values);
  const [byFlow, byProgram] = [await rounded(problem), await rounded(withGrand)];
  expect(distance(byFlow.values, byFlow.exact)).toBeLessThanOrEqual(distance(byProgram.values, byFlow.exact) + 1e-6);
});

const even = (size: number, cell: (row: number, column: number) => number) => {
  const values = Array.from({ length: size * size }, (_, i) => cell(Math.floor(i / size), i % size));
  return withTotalsOf({ shape: [size, size], values }, oneWay(2), values);
};

test.each<[string, Problem]>([
  ["a large table", randomProblem(1, [300, 300], oneWay(2), 0.3)],
  ["cells that are all a half", even(200, () => 0.5)],
  ["small cells in proportion", even(300, (row, column) => ((row + 1) * (column + 1)) / 90_000)],
  ["a large tensor", randomProblem(1, [30, 30, 30], oneWay(3), 0.3)],
  ["joint margins", randomProblem(1, [12, 12, 12], PAIRS)],
  ["the weights of a large survey", randomSurvey(1, 30_000, [2, 5, 4, 3, 6, 4, 2, 5])],
  ["the weights of a small survey", randomSurvey(1, 400, [2, 5, 4, 3, 6])],
])("%s round to their totals", (_, problem) => rounded(problem).then(() => {}));

test("totals that are not round go to neighbours that keep the grand total", async () => {
  const { values } = await rounded(even(6, () => 0.4 + 1 / 60));
  expect(values.reduce((a, b) => a + b)).toBe(15);
});

test.each([
  [1e10, 2, 1e-10],
  [1e5, 0, 1e-2],
])("totals of %p hold to %i decimals under a tolerance of %p", async (size, round, tolerance) => {
  const random = generator(2);
  const truth = Array.from({ length: 9 }, () => Math.round(size * 10 ** round * (1 + random())));
  const inUnits = withTotalsOf({ shape: [3, 3], values: truth.map(random) }, oneWay(2), truth);
  const margins = inUnits.margins.map(({ axes, target }) => ({
    axes,
    target: Array.from(target, (total) => total! / 10 ** round),
  }));
  const { values } = await scale({ ...inUnits, margins }, { round, tolerance, method: "cyclic" });
  expect(
    sumsOf(
      inUnits,
      values!.map((value) => Math.round(value * 10 ** round)),
    ),
  ).toEqual(inUnits.margins.map(({ target }) => target));
});

test("cells too large to have decimals stay as they are", async () => {
  const problem = even(2, (row, column) => 1e300 * (1 + row + column));
  expect((await scale(problem, { round: 15 })).values).toEqual((await scale(problem)).values);
});

test("the same problem always has the same rounding", async () => {
  const problem = randomSurvey(2, 2000, [3, 4, 5, 6]);
  expect((await rounded(problem)).values).toEqual((await rounded(problem)).values);
});

const square = (rest: Partial<Problem>): Problem => ({ ...even(2, () => 2.5), ...rest });

test.each<[string, Problem, RegExp, object]>([
  [
    "no rounding exists",
    withTotalsOf({ shape: [2, 2, 2], values: [1, 0, 0, 1, 0, 1, 1, 0] }, oneWay(3), [0.5, 0, 0, 0.5, 0, 0.5, 0.5, 0]),
    /^No rounding to whole numbers keeps every total\. Set "roundGap" to 1/,
    { option: "roundGap", value: 1 },
  ],
  [
    "a fixed cell is not round",
    square({ fixed: [1, 0, 0, 0] }),
    /row 1, column 1 fixed at 2\.5.*total of 5/,
    { option: "roundGap", value: 1 },
  ],
  [
    "a cap is not round",
    { ...even(8, () => 2.5), upper: 2.75 },
    /bounds.*"roundGap" to 4/,
    { option: "roundGap", value: 4 },
  ],
  [
    "bounds hold no round value",
    square({ lower: 2.2, upper: 2.8 }),
    /row 1, column 1, 2\.2 to 2\.8/,
    { option: "round", value: 1 },
  ],
  [
    "a later cell needs more decimals than the first",
    square({ lower: [2.2, 2.51, 2, 2], upper: [2.8, 2.59, 3, 3], margins: [{ axes: [], target: [10] }] }),
    /row 1, column 1, 2\.2 to 2\.8/,
    { option: "round", value: 2 },
  ],
])("when %s, the remedy works", async (_, problem, words, remedy) => {
  const { status, values, message } = await balance(problem, { round: 0 });
  const { remedies } = message;
  expect([status, values, remedies]).toEqual(["not rounded", null, [remedy]]);
  expect(word(message)).toMatch(words);
  expect((await scale(problem, { round: 0, [remedies[0].option]: remedies[0].value })).status).toBe("converged");
});

test("a fixed cell that is not round keeps its value", async () => {
  const problem = withTotalsOf(
    { shape: [2, 3], values: [2.5, 1, 2, 3, 4, 5], fixed: [1, 0, 0, 0, 0, 0] },
    oneWay(2),
    [2.5, 3, 4, 2, 2, 7],
  );
  const { values } = await scale(problem, { round: 0 });
  expect(values![0]).toBe(2.5);
  expect(sumsOf(problem, values!)).toEqual(problem.margins.map(({ target }) => target));
});
