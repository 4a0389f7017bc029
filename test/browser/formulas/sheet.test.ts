import { near, useSandbox } from "../support";

const sandbox = useSandbox({ welcome: true });
const { host } = sandbox;

describe("the opening sheet", () => {
  test("shows a table that meets its targets", async () => {
    await sandbox.settle();
    expect(await host.read("G14:G17")).toEqual(await host.read("G5:G8"));
    expect(await host.read("C18:F18")).toEqual(await host.read("C9:F9"));
  });

  test("does what its things to try say", async () => {
    expect(await sandbox.formula("I4", "=SINKHORN.STATS(B4:F8, G5:G8, C9:F9)")).toContainEqual(["Status", "converged"]);
    await sandbox.type("G5", "600");
    expect(await sandbox.spill("B13")).toEqual([["#N/A"]]);
    expect(await host.message("B13")).toMatch(/reconcile/);
    expect(await sandbox.formula("I4", "=SINKHORN.CHECK(B4:F8, G5:G8, C9:F9)")).toContainEqual([
      "Verdict",
      "impossible",
    ]);
    await sandbox.formula("B13", '=SINKHORN(B4:F8, G5:G8, C9:F9, "round", 0, "reconcile", "first")');
    expect(await host.read("G14")).toEqual([[600]]);
  });
});

describe("a formula in a sheet", () => {
  const FORMULA = "=SINKHORN(A1:B2, D1:D2, A4:B4)";
  const RESULT = near([
    [1, 2],
    [2, 1],
  ]);

  beforeEach(async () => {
    await sandbox.reset();
    await host.put("A1", [[1, 4, "", 3], [1, 1, "", 3], [], [3, 3]]);
  });

  test("follows a changed input, and so do the formulas that use it", async () => {
    await sandbox.type("F1", FORMULA);
    await sandbox.type("F4", "=G1*10");
    expect(await sandbox.formula("I1", "=SINKHORN(F1:G2, {6;6})")).toEqual(
      near([
        [2, 4],
        [4, 2],
      ]),
    );
    await sandbox.type("B1", "1");
    expect(await sandbox.spill("F1")).toEqual(
      near([
        [1.5, 1.5],
        [1.5, 1.5],
      ]),
    );
    expect(await sandbox.spill("I1")).toEqual(
      near([
        [3, 3],
        [3, 3],
      ]),
    );
    expect(await host.read("F4")).toEqual(near([[15]]));
  });

  test("is called once, and not again for a change elsewhere", async () => {
    await sandbox.formula("F1", FORMULA);
    await sandbox.formula("K9", "=1+1");
    expect(await host.calls()).toEqual({ invoked: 1, cancelled: 0 });
  });

  test("settles on inputs that are random", async () => {
    await host.put("A1", [["=1+RAND()"]]);
    const [[a, b]] = (await sandbox.formula("F1", FORMULA)) as number[][];
    expect(a + b).toBeCloseTo(3, 7);
    const [[c, d]] = (await sandbox.formula("F5", "=SINKHORN(RANDARRAY(2,2)+1)")) as number[][];
    expect(c + d).toBeCloseTo(1, 7);
  });

  test("follows inserted rows and a renamed sheet", async () => {
    await host.addSheet("Results");
    await sandbox.formula("A1", "=SINKHORN(Sheet1!A1:B2, Sheet1!D1:D2, Sheet1!A4:B4)");
    await host.insert("Sheet1!1:2");
    await host.renameSheet("Sheet1", "Jo's data");
    expect(await sandbox.spill("A1")).toEqual(RESULT);
    await host.put("'Jo''s data'!B3", [["four"]]);
    await sandbox.settle();
    expect(await host.message("A1")).toMatch(/\bB3\b/);
  });

  test("is #SPILL! until its way is clear", async () => {
    await host.put("G2", [["in the way"]]);
    expect(await sandbox.formula("F1", FORMULA)).toEqual([["#SPILL!"]]);
    await host.put("G2", [[""]]);
    expect(await sandbox.spill("F1")).toEqual(RESULT);
    await host.put("G2", [["again"]]);
    expect(await sandbox.spill("F1")).toEqual([["#SPILL!"]]);
    await host.put("F1", [[""]]);
    expect(await host.read("F1:G2")).toEqual([
      ["", ""],
      ["", "again"],
    ]);
  });

  test("can be nested, and used twice in one cell", async () => {
    expect(await sandbox.formula("F1", "=SUM(SINKHORN(A1:B2, 3, 3)) + SUM(SINKHORN(A1:B2, 5, 5))")).toEqual(
      near([[16]]),
    );
  });

  test("spills beyond the grid's present edge", async () => {
    const ones = await sandbox.formula("F1", `=SINKHORN({${Array(70).fill(1)};${Array(70).fill(1)}}, 70)`);
    expect(ones).toEqual(near([Array(70).fill(1), Array(70).fill(1)]));
  });

  test("takes whole columns", async () => {
    await host.addSheet("Whole");
    await host.put("A1", [
      ["", "Bus", "Car"],
      ["Alder", 1, 4],
      ["Birch", 1, 1],
    ]);
    const result = await sandbox.formula("F1", "=SINKHORN(A:C, 3, 3)");
    expect(result.slice(1, 3)).toEqual(
      near([
        ["Alder", 1, 2],
        ["Birch", 2, 1],
      ]),
    );
  });

  test.each(["null", "zero", "text"] as const)("reads blanks that arrive as %s", async (blanks) => {
    await sandbox.setSwitches({ blanks });
    await host.put("A6", [
      ["", "Bus", "Car"],
      ["Alder", 1, ""],
      ["Birch", 1, 1],
    ]);
    const result = await sandbox.formula("F1", "=SINKHORN(A6:C8, {2;4}, {3,3})");
    expect(result).toEqual(
      near([
        ["", "Bus", "Car"],
        ["Alder", 2, 0],
        ["Birch", 1, 3],
      ]),
    );
  });

  test("reads text by the workbook's decimal mark", async () => {
    await host.put("A1", [["'1,000"]]);
    await sandbox.setSwitches({ decimalSeparator: "," });
    expect(await sandbox.formula("F1", FORMULA)).toEqual(RESULT);
    await sandbox.setSwitches({ decimalSeparator: "." });
    expect((await sandbox.spill("F1"))[0][0]).toBeGreaterThan(2.5);
  });

  test.each([
    ["totals that disagree", "D1", 4, "#N/A", /7.*6.*reconcile/],
    ["text in the table", "B2", "lots", "#VALUE!", /B2/],
    ["an error in the table", "B2", "=1/0", "#VALUE!", /#DIV\/0!/],
    ["a negative cell", "B2", -1, "#VALUE!", /negatives/],
    ["a blank total", "D2", "", "#VALUE!", /0 or free/],
  ])("shows its message for %s, and recovers", async (_, address, value, code, words) => {
    const before = await host.read(address);
    await host.put(address, [[value]]);
    expect(await sandbox.formula("F1", FORMULA)).toEqual([[code]]);
    const message = await host.message("F1");
    expect(message).toMatch(words);
    expect(await host.shown("F1")).toBe(`${code}  ${message}`);
    await host.select("F1");
    expect(await sandbox.page.locator("#message:visible").textContent()).toContain(message);
    await host.put(address, before);
    expect(await sandbox.spill("F1")).toEqual(RESULT);
  });

  test("names the rows and columns of an impossible table", async () => {
    await host.put("A6", [
      ["", "Port", "Town"],
      ["Alder", 5, 0],
      ["Birch", 8, 0],
      ["Cedar", 4, 6],
    ]);
    expect(await sandbox.formula("F1", "=SINKHORN(A6:C9, {30;25;20}, {40,35})")).toEqual([["#N/A"]]);
    expect(await host.message("F1")).toMatch(/Alder and Birch.*Port|Town.*Cedar/);
  });

  test("is #BUSY! until answered, and is cancelled by a changed input or by deletion", async () => {
    await sandbox.setSwitches({ functions: "silent" });
    await sandbox.type("F1", FORMULA);
    expect(await host.read("F1")).toEqual([["#BUSY!"]]);
    await host.put("A1", [[2]]);
    await sandbox.page.waitForFunction("sandbox.calls().cancelled === 1");
    await host.put("F1", [[""]]);
    await sandbox.settle();
    expect((await host.calls()).cancelled).toBe(2);
  });

  test("is refused or left #BUSY! where Excel would do so", async () => {
    expect(await sandbox.formula("F1", "=TENSORSCALE(A1:B2)")).toEqual([["#VALUE!"]]);
    await sandbox.setSwitches({ formulaCellLimit: 7 });
    expect(await sandbox.formula("F1", FORMULA)).toEqual([["#CALC!"]]);
    await sandbox.setSwitches({ formulaCellLimit: 0, payloadLimit: 100 });
    expect(await host.read("F1")).toEqual([["#BUSY!"]]);
    expect((await host.calls()).invoked).toBe(0);
  });
});
