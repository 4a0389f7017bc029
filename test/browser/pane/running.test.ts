import { eventually, expectTotals, IMPOSSIBLE, SURVEY, useAnalyst } from "./analyst";

const { sandbox, host, analyst } = useAnalyst();

/** Nearly block-diagonal, so that plain sweeps take millions of steps. */
async function chooseSlowTable(maxSteps: string) {
  await host.put("A1", [[1, 1, "", 1], [1e-14, 1, "", 1], [], [1, 1]]);
  await analyst.fill({ Table: "A1:B2", "Row totals": "D1:D2", "Column totals": "A4:B4" });
  await analyst.setOptions({ Method: "cyclic", "Most steps": maxSteps });
}

test("an impossible table lists its conflicting totals, and a click selects each", async () => {
  await host.put("A1", IMPOSSIBLE);
  expect(await analyst.balanceAt()).toMatch(/Alder and Birch need 55.*Port.*40/);
  expect((await analyst.rowsOf("Conflicting totals")).map(([, total]) => total)).toEqual(["30", "25", "40"]);
  for (const [name, cell] of [
    [/Birch/, "Sheet1!F3"],
    [/Port/, "Sheet1!B7"],
  ] as const) {
    await analyst.table("Conflicting totals").getByRole("button", { name }).click();
    await analyst.seesSelected(cell);
  }
  expect(await analyst.button("Write to sheet").isDisabled()).toBe(true);
  expect(await analyst.press("Write report only")).toMatch(/^Written to Report!/);
  expect(await host.read("Report!A1:B30")).toContainEqual(["Column Port", 40]);
});

test("forced zeros are listed, and a click selects the cell", async () => {
  await host.put("A1", IMPOSSIBLE);
  await host.put("B7", [[55, 25, 20]]);
  expect(await analyst.balanceAt()).toMatch(/^Balanced/);
  expect(await analyst.rowsOf("Forced zeros")).toHaveLength(2);
  await analyst.table("Forced zeros").getByRole("button", { name: /Elm/ }).click();
  await analyst.seesSelected("Sheet1!B5");
});

test("a button reconciles totals that disagree", async () => {
  await analyst.putTable();
  await host.put("B6", [[135, 90, 75]]);
  expect(await analyst.balanceAt()).toMatch(/200.*300/);
  expect(await analyst.press("Go by row totals")).toMatch(/^Balanced/);
  await analyst.press("Write to sheet");
  expectTotals(await host.read("Balanced!B2:D4"));
});

test("a button allows negative cells", async () => {
  await analyst.putTable();
  await host.put("C3", [[-4]]);
  expect(await analyst.balanceAt()).toMatch(/-4/);
  expect(await analyst.press("Allow negative cells")).toMatch(/^Balanced/);
  await analyst.unfold("More options");
  expect(await analyst.ranges("Negative cells")).toEqual(["gras"]);
});

test("a button raises a cap that is too low", async () => {
  await host.put("A1", SURVEY);
  await host.select("B2");
  await analyst.sees(/^Found/);
  await analyst.setOptions({ Kind: "multi-way", "Upper bound": "3" });
  expect(await analyst.press("Balance")).toMatch(/“Upper bound” = 3/);
  expect(await analyst.press(/^Set “Upper bound” to/)).toMatch(/^Balanced/);
});

test("a run shows its chart, log, totals and heat map, and the tolerance decides its length", async () => {
  await analyst.balanceTable();
  const steps = async () => Number(await analyst.table("Iteration log").getAttribute("aria-rowcount"));
  const tight = await steps();
  expect((await analyst.rowsOf("Totals"))[0]).toEqual([expect.stringMatching(/North/), "60", "70", "70"]);
  await analyst.image(/^Heat map/).click({ position: { x: 130, y: 60 } });
  await analyst.seesSelected("Sheet1!C4");
  await analyst.fill({ Tolerance: "0.01" });
  await analyst.sees(/have changed/);
  expect(await analyst.button("Write to sheet").isDisabled()).toBe(true);
  await analyst.press("Balance");
  expect(await steps()).toBeLessThan(tight);
  expect(await analyst.image(/^Convergence.*rate bound/).count()).toBe(0);
  await analyst.setOptions({ Method: "greedy" });
  await analyst.press("Balance");
  expect(await analyst.image(/^Convergence.*rate bound is 0\.\d/).count()).toBe(1);
});

test("a log of 10,000 steps draws only the rows in view", async () => {
  await chooseSlowTable("10000");
  expect(await analyst.press("Balance")).toMatch(/10,?000 steps/);
  const log = analyst.table("Iteration log");
  expect(await log.getAttribute("aria-rowcount")).toBe("10002");
  await log.press("End");
  const rows = await eventually(
    () => analyst.rowsOf("Iteration log"),
    (shown) => expect(shown.at(-1)[0]).toBe("10000"),
  );
  expect(rows.length).toBeLessThan(40);
});

test("long work shows its progress and can be cancelled, and the next run works", async () => {
  await chooseSlowTable("1000000000");
  await analyst.button("Balance").click();
  await sandbox.pane.getByText(/^Step \d+, largest gap/).waitFor();
  expect(await analyst.press("Cancel")).toMatch(/^Cancelled/);
  await analyst.fill({ Method: "auto", "Most steps": "" });
  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
});
