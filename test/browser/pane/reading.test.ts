import { eventually, expectTotals, TABLE, useAnalyst } from "./analyst";

const { sandbox, host, analyst } = useAnalyst();
const TWO_WAY = ["Table", "Row totals", "Column totals"];

const seesRanges = (...ranges: string[]) =>
  eventually(
    () => analyst.ranges(...TWO_WAY),
    (now) => expect(now).toEqual(ranges),
  );

async function writeLiveFormula() {
  await analyst.unfold("Writing");
  await analyst.choose(/^Live formula/);
  return analyst.press("Write to sheet");
}

test("the picture has the totals beside their lines, and a click changes a line's role", async () => {
  await host.put("A1", [...TABLE, ["Memo", 7, 8, 9], [], ["", 90, 60, 50]]);
  await host.put("F2", [[70], [50], [80]]);
  await analyst.fill({ Table: "A1:D5", "Row totals": "F2:F4", "Column totals": "B7:D7" });
  await analyst.seesReading(/4 rows of data, but there are 3 numbers/);
  await analyst.button("Role of row 5").click();
  await sandbox.pane.getByRole("menuitemradio", { name: "Skipped" }).click();
  await analyst.button("Role of row 5: skipped").waitFor();
  expect((await analyst.rowsOf("How the table was read"))[1].slice(1)).toEqual(["North", "10", "20", "30", "70"]);

  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
  await writeLiveFormula();
  await host.insert("Sheet1!3:3");
  await host.put("Sheet1!A3", [["West", 0, 0, 0, "", 0]]);
  const result = await sandbox.spill("Balanced!A1");
  expect(result.at(-1)).toEqual(["Memo", 7, 8, 9]);
  expectTotals(
    result.slice(1, -1).map((line) => line.slice(1)),
    [70, 0, 50, 80],
  );
});

test("a question has a button for each answer", async () => {
  await host.put("A1", [
    ["Product", "Home", "Export"],
    ["Apples", 21, 14],
    ["Pears", 13, 8],
    ["Fruit", 34, 22],
    ["Nuts", 66, 28],
    [],
    ["", 200, 150],
  ]);
  await analyst.fill({ Table: "A1:C5", "Column totals": "B7:C7" });
  await analyst.button("Role of row 4: in doubt").waitFor();
  expect(await analyst.button(/^Read Fruit as/).allInnerTexts()).toEqual(["Read Fruit as sums", "Read Fruit as data"]);
  await analyst.button("Read Fruit as sums").click();
  await analyst.button("Role of row 4: sums").waitFor();
  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
  await analyst.press("Write to sheet");
  expect(await host.read("Balanced!B4:C4")).toEqual([[expect.closeTo(68), expect.closeTo(66)]]);
});

test("a second breakdown of the same people is asked about, and can be left out", async () => {
  await host.put("A1", [
    ["", "", "Town", "Country"],
    ["Sex", "Men", 412, 388],
    ["", "Women", 977, 1021],
    ["Age", "Young", 301, 455],
    ["", "Middle", 566, 411],
    ["", "Old", 522, 543],
    [],
    ["", "", 2778, 2818],
  ]);
  await analyst.fill({ Table: "A1:D6", "Column totals": "C8:D8" });
  await analyst.button("Role of row 4: in doubt").waitFor();
  await analyst.seesReading(/add up to the same as earlier rows/);
  expect(await sandbox.pane.locator("#status").innerText()).toMatch(/^Not ready/);
  await sandbox.screenshot("second-breakdown", "pane");
  await analyst.button("Leave out Age").click();
  await analyst.button("Role of row 6: skipped").waitFor();
  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
  await analyst.press("Write to sheet");
  expect(await host.read("Balanced!C3:D4")).toEqual([
    [expect.closeTo(1954), expect.closeTo(2042)],
    [301, 455],
  ]);
});

test("the open form and its result follow inserted rows and columns, and deleted totals are not forgotten", async () => {
  await analyst.balanceTable();
  await host.insert("1:2");
  await host.insert("A:A");
  await seesRanges("Sheet1!B3:E6", "Sheet1!G4:G6", "Sheet1!C8:E8");
  expect(await analyst.press("Write to sheet")).toMatch(/^Written/);
  expectTotals(await host.read("Balanced!B2:D4"));
  await host.remove("Sheet1!8:8");
  await seesRanges("Sheet1!B3:E6", "Sheet1!G4:G6", "#REF!");
  expect(await analyst.press("Balance")).toMatch(/^Column totals: /);
  expect(await host.names()).toEqual([]);
});

test("cells selected on the sheet are kept or known, follow inserted rows, and reach a live formula", async () => {
  await analyst.putTable();
  await analyst.fill({ Table: "A1:D4", "Row totals": "F2:F4", "Column totals": "B6:D6" });
  await host.select("B2", "D4");
  await analyst.button("Keep selected cells").click();
  await analyst.button("Release D4").waitFor();
  await host.select("C3");
  await analyst.button("Set known values").click();
  await analyst.field("Value of C3").waitFor();
  expect(await analyst.press("Balance")).toBe("Type the value of C3.");
  await host.insert("1:1");
  await analyst.field("Value of C4").fill("4.5");
  await analyst.field("Value of C4").press("Enter");
  await analyst.sees(/^Balanced/);
  expect(await writeLiveFormula()).toMatch(/^Written/);
  const result = (await sandbox.spill("Balanced!A1")).slice(1).map((line) => line.slice(1));
  expectTotals(result);
  expect([result[0][0], result[1][1], result[2][2]]).toEqual([10, 4.5, 10]);

  await analyst.field("Value of C4").fill("0");
  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
  expect(await analyst.press("Write to sheet")).toMatch(/^A live formula cannot carry/);
});

test("a table of counts has its test and its standard errors a click away", async () => {
  await host.put("A1", [["Sex", "Yes", "No"], ["Men", 30, 20, "", 50], ["Women", 20, 30, "", 50], [], ["", 50, 50]]);
  await analyst.fill({ Table: "A1:C3", "Row totals": "E2:E3", "Column totals": "B5:C5" });
  await analyst.press("Balance");
  await analyst.press("Test independence");
  // Each count is 5 from the 25 expected, so chi-square is 4; G² is 2 (60 ln 1.2 + 40 ln 0.8).
  expect(await analyst.figures()).toMatchObject({
    "Chi-square": "4",
    "G²": "4.027",
    "Degrees of freedom": "1",
    p: "0.045",
  });
  await analyst.press("Standard errors");
  await analyst.press("Write these to a new sheet");
  // With both margins fixed, a cell's variance is 1 ÷ Σ (1 ÷ count), which is 6.
  expect(await host.read("'Standard errors'!B2:C2")).toEqual([
    [expect.closeTo(Math.sqrt(6)), expect.closeTo(Math.sqrt(6))],
  ]);
});

test("a column of units among the numbers has a button that leaves it out", async () => {
  await host.put("A1", [
    ["Crop", 2021, "Unit", 2022, "", ""],
    ["Wheat", 40, "kt", 60, "", 200],
    ["Oats", 10, "kt", 30, "", 80],
  ]);
  await analyst.fill({ Table: "A1:D3", "Row totals": "F2:F3" });
  await analyst.seesReading(/holds "kt"/);
  await analyst.button("Leave out column 3").waitFor();
  await analyst.button("Leave out column 3").click();
  await analyst.button("Role of column C: skipped").waitFor();
  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
  await analyst.press("Write to sheet");
  expect(await host.read("Balanced!A2:D2")).toEqual([["Wheat", expect.closeTo(80), "kt", expect.closeTo(120)]]);
});
