import { decideByFlow } from "../../src/feasibility/flow/decide";
import { decideByProgram } from "../../src/feasibility/linear/decide";
import { systemOf } from "../../src/feasibility/system";
import { emptyZeroLines } from "../../src/problem/emptied";
import { takeOutFixed } from "../../src/problem/fixed";
import { prepare } from "../../src/problem/prepare";
import { scale } from "../../src/scale";
import { Pace } from "../../src/support/pace";
import { forSeeds, sparseProblem } from "./problems";
import { expectCertified, expectMeets, linesOf } from "./verify";

const KINDS = [
  ["two variables", 2, {}],
  ["two variables, larger", 2, { most: 14 }],
  ["three variables", 3, { most: 4 }],
  ["four variables", 4, { most: 3 }],
  ["joint margins", 3, { joint: true, most: 4 }],
  ["a list in one variable, constrained", 1, { list: true, constrained: true }],
  ["a list in two variables", 2, { list: true }],
  ["a list in four variables", 4, { list: true }],
  ["two variables, constrained", 2, { constrained: true }],
  ["three variables, constrained", 3, { constrained: true, most: 4 }],
  ["a list in three variables, constrained", 3, { list: true, constrained: true }],
  ["groups and coefficients", 2, { extra: true }],
  ["a list with groups and coefficients, constrained", 1, { list: true, extra: true, constrained: true }],
  ["a larger list", 3, { list: true, most: 40 }],
  ["a larger table, constrained", 3, { constrained: true, most: 7 }],
  ["a larger table with joint totals and coefficients", 3, { joint: true, extra: true, most: 8 }],
  ["huge totals", 3, { unit: 1e290, most: 4 }],
  ["tiny totals", 3, { unit: 1e-290, most: 4 }],
];

test.each(KINDS)("every verdict has a certificate that holds: %s", async (_, variables, kind) => {
  const verdicts = new Set();
  await forSeeds(kind.most > 7 && variables > 2 ? 20 : 60, async (seed) => {
    const problem = sparseProblem(seed, variables, kind);
    const { feasibility, status, values } = await scale(problem, kind.constrained ? { negatives: "gras" } : {});
    verdicts.add(feasibility.verdict);
    expectCertified(problem, feasibility);
    expect(status).toBe(feasibility.verdict === "impossible" ? "impossible" : "converged");
    if (!values) return;
    expectMeets(problem, values);
    for (const cell of feasibility.forcedZeros) expect(values[cell]).toBe(0);
  });
  expect(verdicts.size).toBeGreaterThanOrEqual(variables === 1 ? 2 : 3);
});

test.each([2, 3])(
  "x is the paper's vector: s·x = 0, no index sum above 0, one below (%i variables)",
  async (variables) => {
    await forSeeds(50, async (seed) => {
      const problem = sparseProblem(seed, variables, { most: 4 });
      const { x, verdict } = (await scale(problem)).feasibility;
      expect(x === null).toBe(verdict === "exact");
      if (!x || problem.values.every((value) => value === 0)) return;
      problem.margins.forEach(({ target }, k) =>
        expect(target.reduce((sum, s, line) => sum + s * x[k][line], 0)).toBeCloseTo(0, 9),
      );
      const lines = linesOf(problem);
      const index = problem.values.flatMap((value, cell) =>
        value ? [lines.reduce((sum, own, k) => sum + x[k][own[cell]], 0)] : [],
      );
      expect(Math.max(...index)).toBeLessThan(1e-9);
      expect(Math.min(...index)).toBeLessThan(-1e-6);
    });
  },
);

test.each([false, true])("the flow and the linear program agree (constrained: %s)", async (constrained) => {
  await forSeeds(80, async (seed) => {
    const given = prepare(sparseProblem(seed, 2, { constrained, most: 7 }), { negatives: "gras" });
    const model = emptyZeroLines(takeOutFixed(given).rest).rest;
    const [flow, program] = await Promise.all(
      [decideByFlow, decideByProgram].map((decide) => decide(systemOf(model), 6e-11, new Pace())),
    );
    const zeros = (finding) => finding.possible && Array.from(finding.witness(), (value) => value === 0);
    expect(zeros(program)).toEqual(zeros(flow));
  });
});
