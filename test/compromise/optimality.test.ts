import { scale } from "../../src/scale";
import { forSeeds, randomFrom, sparseProblem, surveyProblem } from "../feasibility/problems";
import { leastCost } from "../feasibility/program";
import { expectMeets, linesOf, sumsOf } from "../feasibility/verify";
import { conflicting, disturbed, withTotals } from "./problems";

const KINDS = [
  ["two variables", 25, (seed) => conflicting(seed, 2, { most: 7 })],
  ["three variables", 25, (seed) => conflicting(seed, 3, { most: 4 })],
  ["joint totals", 25, (seed) => conflicting(seed, 3, { joint: true, most: 4 })],
  ["a list in four variables", 25, (seed) => conflicting(seed, 4, { list: true })],
  ["a list in one variable, constrained", 25, (seed) => conflicting(seed, 1, { list: true, constrained: true })],
  [
    "two variables, with bounds, fixed and negative cells and free lines",
    25,
    (seed) => conflicting(seed, 2, { constrained: true }),
  ],
  ["three variables, constrained", 25, (seed) => conflicting(seed, 3, { constrained: true, most: 4 })],
  ["groups and coefficients", 25, (seed) => conflicting(seed, 2, { list: true, extra: true })],
  ["ratios", 25, (seed) => disturbed(seed, { ...sparseProblem(seed, 2, { unit: 6 }), minRatio: 0.1, maxRatio: 6 })],
  [
    "a survey with sums and an average",
    8,
    (seed) => disturbed(seed, { ...surveyProblem(seed, 60, 2, { numeric: true }), maxRatio: 4 }),
  ],
  ["a survey with most weights at a bound", 2, capped],
];

/** Its sums of incomes make every respondent an unknown of their own. */
function capped(seed) {
  const survey = surveyProblem(seed, 1500, 4, { numeric: true });
  const problem = { ...survey, margins: survey.margins.slice(0, 5), minRatio: 0.3, maxRatio: 1.25 };
  return { problem, weights: [1, 1, 3, 1, 0.5] };
}

const total = (numbers) => numbers.reduce((a, b) => a + b, 0);

// Both objectives are convex, so a point is best if the linear program along its gradient can do no better (KKT).
test.each(KINDS)("the sums are the nearest, and so is the table with those sums: %s", async (_, runs, make) => {
  let compromises = 0;
  await forSeeds(runs, async (seed) => {
    const { problem, weights } = make(seed);
    const { status, feasibility, values, totals } = await scale(problem, { negatives: "gras", compromise: weights });
    const typed = (margin, line) => problem.margins[margin].target[line];
    const allowed = (margin, line) => {
      const b = typed(margin, line);
      if (b === null) return null;
      return b === 0 || weights[margin] === "exact" ? [b, b] : b > 0 ? [0, Infinity] : [-Infinity, 0];
    };
    const nothing = problem.values.map(() => 0);
    expect(status).toBe((await leastCost(problem, nothing, allowed)) === null ? "impossible" : "converged");
    if (feasibility.verdict !== "compromise") return;
    compromises++;
    expectMeets(withTotals(problem, totals), values);
    expectMeets(withTotals(problem, totals), feasibility.witness);

    const lines = linesOf(problem);
    const costOf = (price) =>
      nothing.map((_, cell) =>
        total(lines.map((own, m) => price(m, own[cell]) * (problem.margins[m].coefficients?.[cell] ?? 1))),
      );
    const isSoft = (m, line) => weights[m] !== "exact" && Boolean(typed(m, line));
    totals.forEach((own, m) => own.forEach((s, l) => isSoft(m, l) || expect(s).toBe(typed(m, l) ?? NaN)));
    const size = total(totals.flatMap((own) => Array.from(own, (s) => Math.abs(s) || 0))) + 1;

    // A sum of 0 has an infinite gradient, so it must be the only choice.
    const growth = costOf((m, l) => (isSoft(m, l) && totals[m][l] === 0 ? -Math.sign(typed(m, l)) : 0));
    expect(await leastCost(problem, growth, allowed)).toBeGreaterThan(-1e-7);
    const gradient = costOf((m, l) =>
      isSoft(m, l) && totals[m][l] ? weights[m] * Math.sign(typed(m, l)) * Math.log(totals[m][l] / typed(m, l)) : 0,
    ).map((cost) => (Math.abs(cost) < 1e-8 ? 0 : cost));
    const reached = sumsOf(problem, values);
    const near = (width) => (m, l) => {
      const [least, most] = allowed(m, l) ?? [-Infinity, Infinity];
      const room = typed(m, l) === null ? size : width;
      return [Math.max(least, reached[m][l] - room), Math.min(most, reached[m][l] + room)];
    };
    const at = (cost) => total(cost.map((own, cell) => own * values[cell]));
    expect(at(gradient) - (await leastCost(problem, gradient, near(size)))).toBeLessThan(1e-6 * size);

    const vanished = problem.values.map((value, cell) => (values[cell] === 0 ? -Math.sign(value) : 0));
    expect(await leastCost(problem, vanished, near(1e-8))).toBeGreaterThan(-1e-4);
    const slopes = problem.values.map((t, cell) => (values[cell] ? Math.sign(t) * Math.log(values[cell] / t) : 0));
    expect(at(slopes) - (await leastCost(problem, slopes, near(1e-8)))).toBeLessThan(1e-5 * size);
  });
  expect(compromises).toBeGreaterThan(runs / 7);
});

test("no other allowed table has sums nearer to the totals", async () => {
  await forSeeds(30, async (seed) => {
    const { problem } = conflicting(seed, 3, { joint: seed % 2 === 0, most: 4 });
    const { values } = await scale(problem, { compromise: "all" });
    const distance = (table) =>
      total(
        sumsOf(problem, table).flatMap((sums, m) =>
          sums.map((s, line) => {
            const b = problem.margins[m].target[line];
            return (s && s * Math.log(s / b)) - s + b;
          }),
        ),
      );
    const random = randomFrom(seed);
    for (const step of [1, 0.1, 0.01, 0.001]) {
      const other = values.map((r, cell) => problem.values[cell] && Math.max(r + step * (random() - 0.5), 0));
      expect(distance(values)).toBeLessThanOrEqual(distance(other) + 1e-9);
    }
  });
});

test("with columns it is the limit of plain IPF after its row step, and with all the mean of both limits", async () => {
  let compromises = 0;
  await forSeeds(25, async (seed) => {
    const random = randomFrom(seed);
    const { shape, values } = sparseProblem(seed, 2, { most: 5 });
    const [rows, columns] = shape;
    for (let k = 0; k < Math.max(rows, columns); k++) values[(k % rows) * columns + (k % columns)] ||= 1;
    const margins = shape.map((length, axis) => ({
      axes: [axis],
      target: Array.from({ length }, () => 1 + 9 * random()),
    }));
    const problem = { shape, values, margins };
    const lines = linesOf(problem);
    const limits = [values, values];
    for (let step = 0; step < 6000; step++) {
      const [side, table] = [step % 2, limits[1 - (step % 2)]];
      const sums = margins[side].target.map(() => 0);
      table.forEach((value, cell) => (sums[lines[side][cell]] += value));
      limits[side] = table.map(
        (value, cell) => (value * margins[side].target[lines[side][cell]]) / sums[lines[side][cell]],
      );
    }
    const [byColumns, byAll] = await Promise.all(
      ["columns", "all"].map((compromise) => scale(problem, { compromise })),
    );
    compromises += Number(byAll.feasibility.forcedZeros.length > 0);
    limits[0].forEach((limit, cell) => {
      expect(byColumns.values[cell]).toBeCloseTo(limit, 3);
      expect(byAll.values[cell]).toBeCloseTo(Math.sqrt(limit * limits[1][cell]), 3);
    });
  });
  expect(compromises).toBeGreaterThan(3);
});

test("it changes nothing when nothing conflicts", async () => {
  await forSeeds(40, async (seed) => {
    const problem = sparseProblem(seed, 2 + (seed % 2), { constrained: true, most: 4 });
    const [plain, soft] = await Promise.all(
      [undefined, "all"].map((compromise) => scale(problem, { negatives: "gras", compromise })),
    );
    const isOffered = plain.feasibility.remedies.some(({ option }) => option === "compromise");
    if (plain.status === "impossible")
      return expect(soft.feasibility.verdict).toBe(isOffered ? "compromise" : "impossible");
    expect([soft.values, soft.feasibility.verdict, soft.feasibility.largestMove]).toEqual([
      plain.values,
      plain.feasibility.verdict,
      0,
    ]);
  });
});
