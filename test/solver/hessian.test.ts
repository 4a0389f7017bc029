import { prepare } from "../../src/problem/prepare";
import { formedHessian } from "../../src/solver/formedHessian";
import { hessianTimes } from "../../src/solver/hessianProduct";
import { differenceOf, nearestProblem, rowsOf } from "./nearest";
import { filled, randomOf } from "./problems";

test.each([0, 1, 2, 3, 4, 5])("the Hessian is A·diag(slopes)·Aᵀ, whether formed or not: list %i", (seed) => {
  const { problem } = nearestProblem(seed, { respondents: 1500, groups: true, coefficients: seed % 2, decades: 0 });
  for (const margin of problem.margins) margin.target = margin.target.map(() => 1);
  const [model, random] = [prepare(problem, {}), randomOf(seed)];
  const slopes = filled(1500, random);
  const A = rowsOf(problem).map(({ row }) => row);
  const formed = formedHessian(model, slopes);
  A.forEach((down, i) => {
    const expected = A.map((across) => slopes.reduce((sum, slope, cell) => sum + down[cell] * slope * across[cell], 0));
    const unit = filled(A.length, (j) => Number(i === j));
    expect(differenceOf(formed[i], expected)).toBeLessThan(1e-12);
    expect(differenceOf(hessianTimes(model, slopes, unit), expected)).toBeLessThan(1e-12);
  });
});
