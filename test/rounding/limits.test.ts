import { scale } from "../../src";
import { balance } from "../../src/balance";
import { positionalNames } from "../../src/problem/names";
import { roundTable } from "../../src/rounding/round";
import { oneWay, PAIRS, randomProblem, randomSurvey } from "../analysis/tables";
import { Impatient } from "../support/impatient";
import { rounded } from "./checks";

const SEARCHES = [
  ["the flow", randomProblem(1, [40, 40], oneWay(2))],
  ["the integer program", randomProblem(1, [4, 4, 4], PAIRS)],
  ["tabu search", randomSurvey(1, 400, [2, 5, 4, 3])],
];

afterEach(() => jest.restoreAllMocks());

test.each(SEARCHES)("%s gives the same table on a machine whose every step takes a minute", async (_, problem) => {
  const { values } = await rounded(problem);
  let now = Date.now();
  jest.spyOn(Date, "now").mockImplementation(() => (now += 60_000));
  jest.spyOn(performance, "now").mockImplementation(() => (now += 60_000));
  expect((await scale(problem, { round: 0 })).values).toEqual(values);
});

test.each(SEARCHES)("%s can be cancelled from first to last", async (_, problem) => {
  const { reached, given, settings } = await balance(problem, { round: 0 });
  const round = (pace) => roundTable(reached, given, settings, pace, positionalNames(problem));
  const whole = new Impatient(Infinity);
  await round(whole);
  expect(whole.rests).toBeGreaterThan(2 * problem.margins.length);
  for (const at of [1, whole.rests >> 1, whole.rests])
    await expect(round(new Impatient(at))).rejects.toThrow("Cancelled.");
});

test("where the search gives up on survey weights, the gap that it offers works", async () => {
  const problem = randomSurvey(1, 500, [3, 4, 3, 5, 4, 3, 4, 5, 3, 4, 5, 4, 3, 4, 5, 4, 3, 4]);
  const { status, message } = await balance(problem, { round: 0 });
  expect([status, message.facts.isProved]).toEqual(["not rounded", false]);
  expect(message.remedies).toEqual([{ option: "roundGap", value: 1 }]);
  await rounded(problem, { roundGap: 1 });
});
