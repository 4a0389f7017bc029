// Verdicts against linear programs that share no code with the product.
import { scale } from "../../src/scale";
import { censusProblem, forSeeds, randomFrom, sparseProblem, surveyProblem, twoWay } from "./problems";
import { alwaysZero, canBeMet } from "./program";
import { expectCertified, expectMeets, sumsOf } from "./verify";

test.each([
  ["6 × 5 × 5", [6, 5, 5], 0.6, 12],
  ["13 × 10 × 10", [13, 10, 10], 0.3, 4],
  ["5 × 5 × 4 × 4", [5, 5, 4, 4], 0.25, 6],
  ["8 × 7 × 6 × 5", [8, 7, 6, 5], 0.1, 3],
])("every forced zero is found in a sparse table of %s with small whole totals", async (_, shape, density, runs) => {
  let forced = 0;
  await forSeeds(runs, async (seed) => {
    const problem = censusProblem(seed, shape, density);
    const { values, feasibility } = await scale(problem);
    expectCertified(problem, feasibility);
    expectMeets(problem, values);
    expect([...values.keys()].filter((cell) => problem.values[cell] && !values[cell])).toEqual(
      await alwaysZero(problem),
    );
    forced += feasibility.forcedZeros.length;
  });
  expect(forced).toBeGreaterThan(0);
});

/** Moves the totals of one set of two-way totals round a square, so that the sets still agree. */
function disturbed(problem, seed) {
  const random = randomFrom(seed);
  const { target } = problem.margins[0];
  const [rows, columns] = problem.shape;
  for (let tries = 0; tries < 30; tries++) {
    const [a, b, c, d] = [rows, rows, columns, columns].map((size) => Math.floor(size * random()));
    const [up, down] = [
      [a * columns + c, b * columns + d],
      [a * columns + d, b * columns + c],
    ];
    if (a === b || c === d || [...up, ...down].some((line) => target[line] === 0)) continue;
    for (const line of up) target[line]++;
    for (const line of down) target[line]--;
  }
  return problem;
}

test.each([
  ["a sparse two-way table", 25, (seed) => sparseProblem(seed, 2, { most: 9 })],
  ["a list with bounds", 25, (seed) => sparseProblem(seed, 3, { list: true, constrained: true })],
  ["a thin survey", 4, (seed) => ({ ...surveyProblem(seed, 150, 7), minRatio: 0.6, maxRatio: 2.2 })],
  ["a survey with numeric totals", 3, (seed) => ({ ...surveyProblem(seed, 150, 3, { numeric: true }), maxRatio: 2 })],
  ["a census table", 4, (seed) => disturbed(censusProblem(seed, [7, 6, 5], 0.6), seed)],
])("no total can be left out of a conflict in %s", async (_, runs, make) => {
  let conflicts = 0;
  await forSeeds(runs, async (seed) => {
    const problem = make(seed);
    const { feasibility } = await scale(problem, { negatives: "gras" });
    expectCertified(problem, feasibility);
    const only = (kept) => ({
      ...problem,
      margins: problem.margins.map((own, m) => ({
        ...own,
        target: own.target.map((total, l) =>
          kept.some(({ margin, line }) => margin === m && line === l) ? total : null,
        ),
      })),
    });
    // Where two sets give different sums for the same cells, that is named, though a smaller conflict may exist.
    if (feasibility.verdict !== "impossible" || feasibility.decidedBy === "agreement") return;
    conflicts++;
    for (const total of feasibility.conflict)
      expect(await canBeMet(only(feasibility.conflict.filter((other) => other !== total)))).toBe(true);
  });
  expect(conflicts).toBeGreaterThan(0);
});

test.each([
  ["a table", 40, (seed) => sparseProblem(seed, 2, { extra: true, unit: 6 })],
  ["a list", 40, (seed) => sparseProblem(seed, 3, { list: true, unit: 6 })],
  ["a survey with sums and an average", 10, (seed) => surveyProblem(seed, 160, 4, { numeric: true })],
])("ratios and flexibility keep the certificates of %s", async (_, runs, make) => {
  const statuses = new Set();
  await forSeeds(runs, async (seed) => {
    const random = randomFrom(seed);
    const base = make(seed);
    const problem = {
      ...base,
      minRatio: random() < 0.5 ? 0 : 0.5 * random(),
      maxRatio: 1 + 20 * random() ** 2,
      flexibility: base.values.map(() => (random() < 0.04 ? 0 : 0.5 + random())),
    };
    const { status, values, feasibility } = await scale(problem, { distance: seed % 3 ? "entropy" : "squares" });
    statuses.add(status);
    expectCertified(problem, feasibility);
    expect(status).toBe((await canBeMet(problem)) ? "converged" : "impossible");
    if (values) expectMeets(problem, values);
  });
  expect(statuses.size).toBe(2);
});

test.each([
  ["a full table", {}],
  ["a table with a cap", { upper: 50 }],
])("under GRAS, a negative total for a line without a negative cell is impossible in %s", async (_, more) => {
  for (const corner of [4, -4]) {
    const table = [
      [1, 2],
      [3, corner],
    ];
    const problem = twoWay(table, [-2, 12], [5, 5], more);
    const { status, message, feasibility } = await scale(problem, { negatives: "gras" });
    expect(status).toBe("impossible");
    expect(message).toMatch(/^Row 1 needs -2, but the table has no negative cell there/);
    expectCertified(problem, feasibility);
  }
});

test.each([
  [300, {}],
  [2000, {}],
  [2000, { maxRatio: 20 }],
])("a tie between two totals forces zeros among %i respondents (%j)", async (people, bounds) => {
  // All who give the first answer to question 1 give it to question 2, and the two answers have the same total.
  const problem = { ...surveyProblem(5, people, 4), ...bounds };
  const [first, second] = problem.coordinates;
  first.forEach((answer, cell) => answer === 0 && (second[cell] = 0));
  const isForced = (cell) => second[cell] === 0 && first[cell] !== 0;
  const truth = problem.values.map((_, cell) => (isForced(cell) ? 0 : 1 + (cell % 3)));
  sumsOf(problem, truth).forEach((target, k) => (problem.margins[k].target = target));
  const { feasibility } = await scale(problem);
  expectCertified(problem, feasibility);
  expect(feasibility.forcedZeros).toEqual([...truth.keys()].filter(isForced));
  expect(feasibility.verdict).toBe("forced zeros");
});
