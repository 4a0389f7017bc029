import { balance } from "../../src/balance";
import { Impatient } from "../support/impatient";
import { censusProblem, sparseProblem, surveyProblem } from "./problems";

test.each([
  ["the search for a cap", { ...surveyProblem(1, 150, 5), maxRatio: 1.2 }, {}],
  ["the search for a small conflict", { ...surveyProblem(1, 150, 5), minRatio: 0.6, maxRatio: 2.2 }, {}],
  ["a flow", { ...surveyProblem(1, 150, 2), maxRatio: 1.2 }, {}],
  ["the search for forced zeros", censusProblem(1, [9, 8, 7], 0.5), {}],
  ["a linear program", { ...sparseProblem(4, 3, { joint: true, most: 4 }), maxRatio: 0.1 }, {}],
  ["a compromise", { ...surveyProblem(1, 150, 5), maxRatio: 1.2 }, { compromise: "all" }],
])("%s can be cancelled from first to last", async (_, problem, options) => {
  const whole = new Impatient(Infinity);
  await balance(problem, options, undefined, whole);
  expect(whole.rests).toBeGreaterThan(10);
  for (const share of [0.01, 0.25, 0.5, 0.75, 1]) {
    const pace = new Impatient(Math.ceil(share * whole.rests));
    await expect(balance(problem, options, undefined, pace)).rejects.toThrow("Cancelled.");
  }
});
