import { scale } from "../../src/scale";
import { forSeeds, sparseProblem, surveyProblem, twoWay } from "./problems";
import { canBeMet } from "./program";
import { expectCertified, expectMeets } from "./verify";

const TOO_TIGHT = { upper: 1.3, maxRatio: 1.2, lower: 0.8, minRatio: 0.85 };
const isCap = (option) => option === "upper" || option === "maxRatio";

/** Follows the remedy, and asks a linear program about a bound that is 1% tighter. Returns whether there was one. */
async function expectTightest(problem, option, options = {}) {
  const { status, message, feasibility } = await scale(problem, options);
  expectCertified(problem, feasibility);
  if (status === "converged") return false;
  const offered = feasibility.remedies.find((remedy) => remedy.option === option)?.value;
  if (offered === undefined) {
    expect(await canBeMet({ ...problem, [option]: isCap(option) ? 1e4 : 1e-4 })).toBe(false);
    return false;
  }
  expect(message).toContain(`${option} = `);
  expect(message).toContain(String(offered));
  const mended = { ...problem, [option]: offered };
  expectMeets(mended, (await scale(mended, options)).values);
  expect(await canBeMet({ ...problem, [option]: isCap(option) ? offered / 1.01 : offered * 1.01 })).toBe(false);
  return true;
}

describe.each(Object.entries(TOO_TIGHT))(
  "the %s that is offered works, and is within 1%% of the best",
  (option, value) => {
    test.each([
      ["a small survey", 8, (seed) => surveyProblem(seed, 40, 3)],
      ["a larger survey", 2, (seed) => surveyProblem(seed, 300, 7)],
      ["a survey with numeric totals", 2, (seed) => surveyProblem(seed, 150, 3, { numeric: true })],
      ["a survey in two variables", 4, (seed) => surveyProblem(seed, 200, 2)],
    ])("in %s", async (_, runs, make) => {
      let offers = 0;
      await forSeeds(runs, async (seed) => {
        offers += Number(await expectTightest({ ...make(seed), [option]: value }, option));
      });
      expect(offers).toBeGreaterThan(0);
    });
  },
);

test("a cap is offered beside a floor, and a floor beside a cap", async () => {
  await forSeeds(3, async (seed) => {
    const problem = surveyProblem(seed, 200, 5);
    expect(await expectTightest({ ...problem, minRatio: 0.1, maxRatio: 1.2 }, "maxRatio")).toBe(true);
    expect(await expectTightest({ ...problem, minRatio: 0.9, maxRatio: 9 }, "minRatio")).toBe(true);
  });
});

test("a ratio is offered for negative cells too, and whatever the distance", async () => {
  let offers = 0;
  await forSeeds(30, async (seed) => {
    const { shape, values, margins } = sparseProblem(3 * seed, 2 + (seed % 2), { constrained: true, unit: 8, most: 4 });
    const options = seed % 4 < 2 ? { negatives: "gras" } : { distance: "squares" };
    const problem = { shape, values, margins, maxRatio: 1.1 };
    const offered = (await scale(problem, options)).feasibility.remedies.find(({ option }) => option === "maxRatio");
    if (!offered) return;
    offers++;
    expect((await scale({ ...problem, maxRatio: offered.value }, options)).status).toBe("converged");
    expect(await canBeMet({ ...problem, maxRatio: offered.value / 1.01 })).toBe(false);
  });
  expect(offers).toBeGreaterThan(5);
});

test("the cap that is offered under a loose tolerance works under it", async () => {
  await forSeeds(4, async (seed) => {
    const problem = { ...surveyProblem(seed, 300, 6), upper: 1.2 };
    const [{ option, value }] = (await scale(problem, { tolerance: 0.02 })).feasibility.remedies;
    expect((await scale({ ...problem, [option]: value }, { tolerance: 0.02 })).status).toBe("converged");
  });
});

test("a cap of 0 on single cells is blamed, and not the table's zeros", async () => {
  const table = [
    [1, 2],
    [3, 4],
  ];
  const { message } = await scale(twoWay(table, [5, 5], [5, 5], { upper: [0, 0, 9, 9] }));
  expect(message).toMatch(/^Row 1 can reach only 0 of 5 with the upper bounds/);
});

test("cells without flexibility are blamed", async () => {
  const table = [
    [1, 2],
    [3, 4],
  ];
  const { message } = await scale(twoWay(table, [5, 5], [5, 5], { flexibility: [0, 0, 1, 2] }));
  expect(message).toMatch(/^Row 1 can reach only 3 of 5 with the cells whose flexibility is 0/);
});
