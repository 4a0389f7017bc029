import { expectTotals, SURVEY, TABLE, useAnalyst } from "./analyst";

const { sandbox, host, analyst } = useAnalyst();

const AWKWARD = ["=1+1", "01", "1-2", "<b>x</b>", "'quoted", "TRUE"];
const awkwardTable = () =>
  TABLE.map(([label, ...numbers], row) =>
    row === 0 ? [label, ...AWKWARD.slice(3).map((text) => `'${text}`)] : [`'${AWKWARD[row - 1]}`, ...numbers],
  );

const snapshot = (address = "Sheet1!A1:L8") =>
  Promise.all(
    (["Formulas", "Values", "ValueTypes", "NumberFormat"] as const).map((property) => host.read(address, property)),
  );

/** Things of the user's in H1:K4, where the result is to go. */
async function putBelongings() {
  await host.put("H1", [
    ["=F2*2", "'=not a formula", "'007", true],
    [12.5, "#N/A"],
  ]);
  await host.setNumberFormat("H2", "@");
  await host.setNumberFormat("J3", "0.00%");
  await analyst.writeTo("H1");
}

test.each(["protects", "stays"] as const)(
  "labels stay text and formats come along where an apostrophe %s",
  async (apostrophe) => {
    await host.renameSheet("Sheet1", `Tom's "data"`);
    await host.setNumberFormat("B2:D4", "0.00");
    await analyst.balanceTable(awkwardTable());
    expect((await analyst.rowsOf("Totals")).map(([name]) => name)).toEqual(
      AWKWARD.map((text) => expect.stringContaining(text)),
    );
    await host.setSwitches({ apostrophe });
    expect(await analyst.press("Write to sheet")).toBe("Written to Balanced!A1:D4.");
    expect([...(await host.read("Balanced!A2:A4")).flat(), ...(await host.read("Balanced!B1:D1")).flat()]).toEqual(
      AWKWARD,
    );
    expect(await host.read("Balanced!A2:B2", "NumberFormat")).toEqual([["General", "0.00"]]);
  },
);

test("where text cannot be kept as text, nothing is written", async () => {
  await analyst.balanceTable(awkwardTable());
  await host.setSwitches({ apostrophe: "ignored" });
  expect(await analyst.press("Write to sheet")).toMatch(/^Writing failed: .* did not keep .* Nothing was changed/);
  expect(await host.sheetNames()).toEqual(["Sheet1"]);
});

test("a live formula has the same options, gives the same table and follows its inputs", async () => {
  await host.renameSheet("Sheet1", "Tom's");
  await analyst.putTable();
  await analyst.setOptions({ Tolerance: "1e-9", "Round to decimals": "1" });
  await analyst.balanceAt();
  await analyst.press("Write to sheet");
  await analyst.unfold("Writing");
  await analyst.choose(/^Live formula/);
  expect(await analyst.press("Write to sheet")).toBe("Written to 'Balanced 2'!A1:D4 as a live formula.");
  expect(await host.read("A1", "Formulas")).toEqual([
    [`=SINKHORN('Tom''s'!$A$1:$D$4,'Tom''s'!$F$2:$F$4,'Tom''s'!$B$6:$D$6,"tolerance",1E-9,"round",1)`],
  ]);
  expect(await sandbox.spill("A1")).toEqual(await host.read("Balanced!A1:D4"));
  await host.put("'Tom''s'!F2", [[60], [60]]);
  expectTotals(
    (await sandbox.spill("A1")).slice(1).map((line) => line.slice(1)),
    [60, 60, 80],
  );
});

test("a live formula has the deployed namespace, and the status says if Excel does not know it", async () => {
  const deploy = async (route) => {
    const html = await (await route.fetch()).text();
    await route.fulfill({ contentType: "text/html", body: html.replace(/(formula-namespace"? content=)""/, '$1"TB"') });
  };
  await sandbox.page.route("**/taskpane.html*", deploy, { times: 1 });
  await sandbox.reloadPane();
  await analyst.balanceTable();
  await analyst.unfold("Writing");
  await analyst.choose(/^Live formula/);
  expect(await analyst.press("Write to sheet")).toMatch(/as a live formula. It shows #NAME\? here/);
  expect(await host.read("A1", "Formulas")).toEqual([[expect.stringMatching(/^=TB\.SINKHORN\(/)]]);
});

test("a live formula can replace its own earlier self, but not its input or part of a spill", async () => {
  await analyst.balanceTable();
  await analyst.writeTo("C3");
  await analyst.choose(/^Live formula/);
  expect(await analyst.press("Write to sheet")).toMatch(/would cover its own input, Sheet1!A1:D4/);
  await analyst.writeTo("H1");
  await analyst.press("Write to sheet");
  await sandbox.settle();
  const live = await snapshot();
  await analyst.choose(/^Values/);
  await analyst.writeTo("I2");
  expect(await analyst.press("Write to sheet")).toMatch(/holds a formula’s spilled result/);
  await analyst.writeTo("H1");
  expect(await analyst.press("Write to sheet")).toMatch(/^This replaces 1 formula in Sheet1!H1:K4/);
  await analyst.press("Overwrite");
  await analyst.press("Put back");
  await sandbox.settle();
  expect(await snapshot()).toEqual(live);
});

test("it asks before it overwrites, counts the formulas, and puts everything back", async () => {
  await analyst.balanceTable();
  await putBelongings();
  const before = await snapshot();
  expect(await analyst.press("Write to sheet")).toMatch(/^This replaces 5 values and 1 formula in Sheet1!H1:K4/);
  await analyst.press("Keep my cells");
  expect(await snapshot()).toEqual(before);
  await analyst.press("Write to sheet");
  expect(await analyst.press("Overwrite")).toBe("Written to Sheet1!H1:K4.");
  expectTotals(await host.read("I2:K4"));
  await host.renameSheet("Sheet1", "Renamed");
  expect(await analyst.press("Put back")).toBe("Renamed!H1:K4 is as it was before.");
  expect(await snapshot("Renamed!A1:L8")).toEqual(before);
});

test("what is typed while it asks, or after it wrote, is asked about too", async () => {
  await analyst.balanceTable();
  await putBelongings();
  await analyst.press("Write to sheet");
  await host.put("K4", [["late"]]);
  expect(await analyst.press("Overwrite")).toMatch(/^This replaces 6 values/);
  await analyst.press("Overwrite");
  await host.put("J3", [["later"]]);
  expect(await analyst.press("Put back")).toMatch(/has been edited or moved since.* 1 changed cell/);
  await analyst.press("Replace");
  expect(await host.read("J3:K4")).toEqual([
    ["", ""],
    ["", "late"],
  ]);
  await analyst.press("Put back");
  expect(await host.read("J3")).toEqual([["later"]]);
});

test("in place, only the numbers change", async () => {
  await host.put("A1", [
    ["Region", "Car", "Bus", "Total"],
    ["=H1", "=5*2", 20, "=SUM(B2:C2)"],
    ["East", 40, "-", "=SUM(B3:C3)"],
  ]);
  await host.put("F1", [["", "", "North"], [45], [55]]);
  await analyst.fill({ Table: "A1:D3", "Row totals": "F2:F3" });
  await analyst.press("Balance");
  await analyst.unfold("Writing");
  await analyst.choose(/^In place/);
  expect(await analyst.press("Write to sheet")).toMatch(/^This replaces 2 values and 1 formula in Sheet1!A1:D3/);
  await analyst.press("Overwrite");
  expect(await host.read("A2:D3", "Formulas")).toEqual([
    ["=H1", expect.closeTo(15), expect.closeTo(30), "=SUM(B2:C2)"],
    ["East", expect.closeTo(55), "-", "=SUM(B3:C3)"],
  ]);
});

test("in place, a list's weights go in the next column", async () => {
  await host.put("A1", SURVEY);
  await analyst.setOptions({ Kind: "multi-way", Table: "A1:C9", "Totals 1": "E1:F3", Output: "values" });
  await analyst.press("Balance");
  await analyst.unfold("Writing");
  await analyst.choose(/^In place/);
  expect(await analyst.press("Write to sheet")).toBe("Written to Sheet1!D1:D9.");
  expect(await host.read("C1:D2")).toEqual([
    ["Age", "Weight"],
    ["Young", expect.closeTo(50 / 3)],
  ]);
});

test.each([
  ["protected", () => host.protectSheet("Sheet1"), /^The sheet “Sheet1” is protected/],
  ["filtered", () => host.filterOut("11:11"), /^Sheet1!H10:K13 has filtered or hidden rows/],
  ["merged", () => host.setSwitches({ excelApi: "1.13" }).then(() => host.merge("G9:H10")), /^Sheet1!G9:H10 is merged/],
  [
    "merged, where Excel cannot say so",
    () => host.setSwitches({ excelApi: "1.12" }).then(() => host.merge("I11:J11")),
    /Sheet1!J11 .* merged/,
  ],
])("a target that is %s is refused by name", async (_, prepare, refusal) => {
  await prepare();
  await sandbox.reloadPane();
  await analyst.balanceTable();
  await analyst.writeTo("H10");
  expect(await analyst.press("Write to sheet")).toMatch(refusal);
  expect(await host.usedAddress()).toBe("Sheet1!A1:F6");
});

test("a protected workbook takes no new sheet", async () => {
  await analyst.balanceTable();
  await host.protectWorkbook();
  expect(await analyst.press("Write to sheet")).toMatch(/^The workbook’s structure is protected/);
});

test("a result whose inputs have changed is not written", async () => {
  await analyst.balanceTable();
  await host.put("F3", [[51]]);
  expect(await analyst.press("Write to sheet")).toMatch(/^Nothing was written: Sheet1!F3 has changed/);
  await host.renameSheet("Sheet1", "Other");
  expect(await analyst.press("Write to sheet")).toMatch(/“Sheet1” has been renamed or deleted/);
  expect(await host.sheetNames()).toEqual(["Other"]);
});

test("a write that fails half-way is rolled back, with its report sheet", async () => {
  await analyst.balanceTable();
  await putBelongings();
  await analyst.field("Add a report sheet").check();
  const before = await snapshot();
  await analyst.press("Write to sheet");
  await host.stageFault({ on: "set Range.numberFormat", after: 1 });
  expect(await analyst.press("Overwrite")).toMatch(/^Writing failed: .* Sheet1!H1:K4 is as it was/);
  expect([await snapshot(), await host.sheetNames()]).toEqual([before, ["Sheet1"]]);
});

test("if the rollback fails too, it says so and Put back does it later", async () => {
  await analyst.balanceTable();
  await putBelongings();
  const before = await snapshot();
  await analyst.press("Write to sheet");
  await host.stageFault({ on: "set Range.numberFormat", after: 1, times: 99 });
  expect(await analyst.press("Overwrite")).toMatch(/may be partly overwritten: press Put back/);
  await host.clearFaults();
  await analyst.press("Put back");
  expect(await snapshot()).toEqual(before);
});

test("the report sheet has a summary, totals, changes, inputs, options, verdict, factors and log", async () => {
  await analyst.setOptions({ Method: "greedy" });
  await analyst.balanceTable(awkwardTable());
  await analyst.unfold("Writing");
  await analyst.field("Add a report sheet").check();
  expect(await analyst.press("Write to sheet")).toBe("Written to Balanced!A1:D4. The report is on the sheet “Report”.");
  const rows = (await host.read(await host.usedAddress("Report"))).map((row) => row.filter((cell) => cell !== ""));
  expect(rows).toEqual(
    expect.arrayContaining([
      ["Row totals", "Sheet1!F2:F4"],
      ["Method", "greedy"],
      [expect.stringMatching(/^The table in Sheet1!A1:D4 was balanced to 3 row totals/)],
      [expect.stringMatching(/^=1\+1 \//), expect.stringMatching(/^[B-D]2$/), ...new Array(4).fill(expect.any(Number))],
      ["Verdict", "exact"],
      [expect.stringContaining("=1+1"), 60, 70, expect.closeTo(70), expect.closeTo(1 / 6)],
      [expect.any(String), "=1+1", expect.any(Number)],
      ["Step", "Scaled", "Error", "Objective"],
    ]),
  );
});
