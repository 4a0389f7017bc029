import { NEEDS_HIGHS } from "../addin/examples";
import { near, useSandbox } from "../support";

const sandbox = useSandbox();
const { host } = sandbox;

const formula = (text: string, at = "J1") => sandbox.formula(at, text);

const byName = async (text: string) => Object.fromEntries(await formula(text));

beforeEach(() => sandbox.reset());

describe("a two-way table", () => {
  const ARGS = "(A1:C3, E2:E3, B5:C5)";

  // Scaling keeps the odds ratio, 1/4, so the result is 1, 2 over 2, 1.
  beforeEach(() =>
    host.put("A1", [["", "Bus", "Car"], ["Alder", 1, 4, "", 3], ["Birch", 1, 1, "", 3], [], ["", 3, 3]]),
  );

  test("SINKHORN spills the balanced table with its labels", async () => {
    expect(await formula(`=SINKHORN${ARGS}`)).toEqual(
      near([
        ["", "Bus", "Car"],
        ["Alder", 1, 2],
        ["Birch", 2, 1],
      ]),
    );
    expect(await host.spillAddress("J1")).toBe("Sheet1!J1:L3");
  });

  test("SINKHORN.CHECK gives the verdict", async () => {
    expect(await byName(`=SINKHORN.CHECK${ARGS}`)).toMatchObject({ Verdict: "exact", Parts: 1 });
  });

  test("SINKHORN.LOG starts from the table as given and ends within the tolerance", async () => {
    const [header, ...steps] = await formula(
      '=SINKHORN.LOG(A1:C3, E2:E3, B5:C5, "method", "greedy", "tolerance", 1E-4)',
    );
    expect(header).toEqual(["Step", "Scaled", "Error", "Objective"]);
    expect(steps.map(([step]) => step)).toEqual([...steps.keys()]);
    expect(steps[0][2]).toBeCloseTo(2 / 3, 9);
    expect(steps.at(-1)![2]).toBeLessThanOrEqual(1e-4);
  });

  test("SINKHORN.FACTORS turn a cell into its result", async () => {
    const rows = await formula(`=SINKHORN.FACTORS${ARGS}`);
    const factor = Object.fromEntries(rows.map(([, label, value]) => [label, value]));
    expect([4 * factor.Alder * factor.Car, factor.Birch * factor.Bus]).toEqual(near([[2, 2]])[0]);
  });

  test("SINKHORN.STATS tells how far the table moved", async () => {
    const divergence = 2 * Math.log(2 / 4) + 2 * Math.log(2) - 6 + 7;
    expect(await byName(`=SINKHORN.STATS${ARGS}`)).toMatchObject({
      Status: "converged",
      Divergence: expect.closeTo(divergence, 7),
    });
  });

  test.each(["SINKHORN", "TENSORSCALE"])("%s.TOTALS has each total before and after", async (name) => {
    const [, alder] = await formula(`=${name}.TOTALS${ARGS}`);
    expect([alder.slice(1, 7)]).toEqual(near([["Alder", 5, 3, 3, 3, 2]]));
  });

  test.each(["SINKHORN", "TENSORSCALE"])("%s.READ has the role of each cell", async (name) => {
    await host.put("A4", [["Sum of both", 2, 5]]);
    expect(await formula(`=${name}.READ(A1:C4, E2:E3, B5:C5, "asSums", "row 4")`)).toEqual([
      ["label", "label", "label"],
      ["label", "data", "data"],
      ["label", "data", "data"],
      ["label", "sum", "sum"],
    ]);
  });

  test.each(["SINKHORN", "TENSORSCALE"])("%s.SE has the standard errors", async (name) => {
    // In a 2 × 2 table they are √(Σ 1/count) ÷ Σ 1/result.
    const error = Math.sqrt(3.25) / 3;
    expect((await formula(`=${name}.SE${ARGS}`))[1]).toEqual(near([["Alder", error, error]])[0]);
  });

  test("a compromise meets totals that disagree at their geometric mean", async () => {
    const [, alder] = await formula('=SINKHORN(A1:C3, E2:E3, {12,12}, "compromise", "all")');
    expect([alder]).toEqual(near([["Alder", 2, 4]]));
  });

  test("LOGLINEAR expects independence, and its .STATS tests that", async () => {
    expect((await formula("=LOGLINEAR(A1:C3)"))[1]).toEqual(near([["Alder", 10 / 7, 25 / 7]])[0]);
    const test = Object.fromEntries(await formula('=LOGLINEAR.STATS(A1:C3, "rows + columns")', "N1"));
    expect(test).toMatchObject({ "Chi-square": expect.closeTo(0.63, 7), "Degrees of freedom": 1 });
  });

  test("a skipped argument leaves that side free, and options may be cells", async () => {
    await host.put("G1", [["round", 0]]);
    expect(await formula("=SINKHORN(B2:C3, , {4,10}, G1, H1)")).toEqual([
      [2, 8],
      [2, 2],
    ]);
  });
});

describe("a list", () => {
  const ARGS = "(A1:C5, E1:F3, E5:F7)";

  beforeEach(async () => {
    await host.put("A1", [
      ["Sex", "Age", "People"],
      ["Men", "Young", 1],
      ["Men", "Old", 4],
      ["Women", "Young", 1],
      ["Women", "Old", 1],
    ]);
    await host.put("E1", [
      ["Sex", "Total"],
      ["Women", 30],
      ["Men", 30],
      [],
      ["Age", "Total"],
      ["Young", 30],
      ["Old", 30],
    ]);
  });

  test("TENSORSCALE scales it, and finds its options after the repeating totals", async () => {
    expect(await formula('=TENSORSCALE(A1:C5, E1:F3, E5:F7, "output", "values")')).toEqual(
      near([["People"], [10], [20], [20], [10]]),
    );
  });

  test("its four companions take the same arguments", async () => {
    expect(await byName(`=TENSORSCALE.CHECK${ARGS}`)).toMatchObject({ Verdict: "exact" });
    expect(await byName(`=TENSORSCALE.STATS${ARGS}`)).toMatchObject({
      "Smallest ratio": expect.closeTo(5, 7),
      "Largest ratio": expect.closeTo(20, 7),
    });
    expect((await formula(`=TENSORSCALE.LOG${ARGS}`)).at(-1)![2]).toBeLessThanOrEqual(1e-10);
    const factors = await formula(`=TENSORSCALE.FACTORS${ARGS}`);
    expect(factors.map(([variable, label]) => `${variable} ${label}`).sort()).toEqual([
      "Age Old",
      "Age Young",
      "Sex Men",
      "Sex Women",
      "Variable Label",
    ]);
  });
});

describe("a three-way table that no two of its variables settle", () => {
  // Each of three cells is alone in one total, and the first cell is in none of those.
  beforeEach(() =>
    host.put("A1", [
      [5, 2],
      [3, 0],
      [4, 0],
      [0, 0],
    ]),
  );

  test("has its forced zero found", async () => {
    const result = await formula("=TENSORSCALE(A1:B4, {2,1}, {2,1}, {2,1})");
    expect(result).toEqual(
      near([
        [0, 1],
        [1, 0],
        [1, 0],
        [0, 0],
      ]),
    );
    expect(result[0][0]).toBe(0);
    expect(await byName("=TENSORSCALE.CHECK(A1:B4, {2,1}, {2,1}, {2,1})")).toMatchObject({ Verdict: "forced zeros" });
  });

  test("goes to HiGHS when only a linear program can decide it", async () => {
    const requests: string[] = [];
    sandbox.context.on("request", (request) => requests.push(request.url()));
    await sandbox.reloadPane();
    expect(await byName(NEEDS_HIGHS)).toMatchObject({ Verdict: "impossible" });
    expect(requests).toContainEqual(expect.stringMatching(/highs.*\.wasm$/));
  });

  test("is impossible when those three need more than the grand total", async () => {
    expect(await formula("=TENSORSCALE(A1:B4, {3,2}, {3,2}, {3,2})")).toEqual([["#N/A"]]);
    const check = await formula("=TENSORSCALE.CHECK(A1:B4, {3,2}, {3,2}, {3,2})", "M1");
    expect(check).toContainEqual(["Verdict", "impossible"]);
    expect(check).toContainEqual(["Reason", await host.message("J1")]);
    expect(check.filter(([name]) => name === "Conflict").length).toBeGreaterThanOrEqual(3);
  });
});

test("SINKHORN.BRIDGE carries the start to the end", async () => {
  await host.put("A1", [
    [0.9, 0.1, "", 0.5, 0.25],
    [0.3, 0.7, "", 0.5, 0.75],
  ]);
  const [[a, b], [c, d]] = (await formula("=SINKHORN.BRIDGE(A1:B2, D1:D2, E1:E2)")) as number[][];
  expect([[a + b, c + d, (a + c) / 2, (a * d) / (b * c)]]).toEqual(near([[1, 1, 0.25, 21]]));
});

test("QUADMIN finds the minimum, and its log ends there", async () => {
  await host.put("A1", [
    [2, 1, "", -8],
    [1, 2, "", -10],
  ]);
  expect(await formula("=QUADMIN(A1:B2, D1:D2)")).toEqual(near([[1], [2]]));
  expect((await formula("=QUADMIN.LOG(A1:B2, D1:D2)")).at(-1)![3]).toBeCloseTo(-14, 7);
});
