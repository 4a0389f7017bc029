import { SIGNATURES } from "../../functions/signatures";
import { runFormula } from "../../src/formulas";
import { OPTIONS } from "../../src/formulas/options";
import { callFor } from "../../taskpane/help/examples";
import { functionTopics, matching, optionTopics } from "../../taskpane/help/topics";
import { contentsOf } from "../../taskpane/model/cells";

const FUNCTIONS = functionTopics("");
const names = (topics) => topics.map(({ name }) => name);
const resultOf = async (wanted: string) =>
  contentsOf(await runFormula(callFor(wanted, FUNCTIONS.find(({ name }) => name === wanted).example)));

test("Help has every function that Excel is told of, and every option", () => {
  expect(names(FUNCTIONS)).toEqual(names(SIGNATURES));
  expect(names(optionTopics(".")).sort()).toEqual(names(OPTIONS).sort());
});

test.each(names(FUNCTIONS))("the example of %s gives a result", async (name) => {
  expect((await resultOf(name)).length).toBeGreaterThan(1);
});

test("an example's ranges are the cells that it shows", async () => {
  const [, [, ...north]] = await resultOf("SINKHORN");
  expect(Number(north[0]) + Number(north[1])).toBeCloseTo(80);
  expect(await resultOf("QUADMIN")).toEqual([[expect.closeTo(1)], [expect.closeTo(2)]]);
});

test("a function shows its arguments after the deployment's namespace, and only its own options", () => {
  const topic = (wanted) => functionTopics("TB.").find(({ name }) => name === wanted);
  expect(topic("RAKE.STATS").syntax).toBe("TB.RAKE.STATS(respondents, totals1, [totals2]…, [option, value]…)");
  expect(["SINKHORN", "SINKHORN.SE"].map((name) => /sampleSize/.test(topic(name).facts.join()))).toEqual([false, true]);
});

test("a search finds an option by what other tools call it, and a function by what it does", () => {
  expect(names(matching(optionTopics("."), "maxIter"))).toEqual(["maxSteps"]);
  expect(names(matching(FUNCTIONS, " survey  WEIGHTS"))).toEqual(["RAKE"]);
});
