import { expectTotals, eventually, SURVEY, TABLE, useAnalyst } from "./analyst";

const { sandbox, host, analyst } = useAnalyst();
const TWO_WAY = ["Table", "Row totals", "Column totals"];

test("the example is balanced and written in three clicks, by controls whose names are unique", async () => {
  const { pane } = sandbox;
  for (const name of ["Insert example", "Balance", "Write to sheet"]) await pane.getByRole("button", { name }).click();
  await analyst.sees(/^Written to Balanced!A1:D5\./);
  expectTotals(await host.read("Balanced!B2:D5"), [640, 580, 700, 680], [1480, 620, 500]);
  for (const title of ["More options", "Writing", "Set-ups"]) await analyst.unfold(title);
  const controls = [
    ...["Insert example", "Balance", "Write to sheet", "Check this Excel"].map((name) =>
      pane.getByRole("button", { name }),
    ),
    pane.getByLabel("Tolerance"),
    pane.getByRole("status"),
    analyst.image(/^Convergence/),
  ];
  expect(await Promise.all(controls.map((control) => control.count()))).toEqual(controls.map(() => 1));
});

test("one selected cell, Balance and Write to sheet give the table", async () => {
  await analyst.putTable();
  await host.select("C3");
  await analyst.sees(/^Found a table at Sheet1!A1:D4/);
  expect(await analyst.ranges(...TWO_WAY)).toEqual(["Sheet1!A1:D4", "Sheet1!F2:F4", "Sheet1!B6:D6"]);
  await analyst.seesReading(/^Read as 3 × 3, labelled rows and columns/);
  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
  expect(await analyst.press("Write to sheet")).toBe("Written to Balanced!A1:D4.");
  expectTotals(await host.read("Balanced!B2:D4"));
  expect(await host.read("Sheet1!A1:D4")).toEqual(TABLE);
});

const withLast = (cells) => TABLE.map((line, row) => [...line, ...[cells[row]].flat()]);

test.each([
  [
    "with headings",
    [
      ...withLast([
        ["", "Target"],
        ["", 70],
        ["", 50],
        ["", 80],
      ]),
      [],
      ["Target", 90, 60, 50],
    ],
  ],
  ["on the table's edge", [...withLast(["Target", 70, 50, 80]), ["Target", 90, 60, 50]]],
  ["as typed Total lines", [...withLast(["Total", 70, 50, 80]), ["Total", 90, 60, 50, 200]]],
  [
    "by label, in another order",
    withLast([
      ["", "Region", "Total", "", "Mode", "Total"],
      ["", "South", 80, "", "Train", 50],
      ["", "North", 70, "", "Car", 90],
      ["", "East", 50, "", "Bus", 60],
    ]),
  ],
])("totals are found %s", async (_, rows) => {
  await host.put("A1", rows);
  expect(await analyst.balanceAt()).toMatch(/^Balanced/);
  await analyst.press("Write to sheet");
  expectTotals(await host.read("Balanced!B2:D4"));
});

test("labels that are numbers are proposed as labels, for that table alone", async () => {
  await analyst.putTable(TABLE.map(([, ...numbers], row) => (row === 0 ? ["Zone", 1, 2, 3] : [row, ...numbers])));
  await host.select("B2");
  await analyst.seesReading(/^Read as 3 × 3/);
  await host.put("A20", [
    [1, 2],
    [3, 4],
  ]);
  await host.select("A20");
  await analyst.seesReading(/^Read as 2 × 2/);
  expect(await analyst.balanceAt()).toMatch(/^Balanced/);
  await analyst.press("Write to sheet");
  expectTotals(await host.read("Balanced!B2:D4"));
});

test("a blank cell between a table and its totals does not join them", async () => {
  await analyst.putTable();
  await analyst.balanceAt("E3");
  expect(await analyst.ranges(...TWO_WAY)).toEqual(["Sheet1!A1:D4", "Sheet1!F2:F4", "Sheet1!B6:D6"]);
});

test("totals that are typed after the proposal join it", async () => {
  await host.put("A1", TABLE);
  await host.select("B2");
  await analyst.sees(/but no totals/);
  await analyst.putTable();
  expect(await analyst.balanceAt("D7")).toMatch(/^Balanced/);
  expect(await analyst.ranges(...TWO_WAY)).toEqual(["Sheet1!A1:D4", "Sheet1!F2:F4", "Sheet1!B6:D6"]);
});

test("a list is proposed with all its totals, and gains weights", async () => {
  await host.put("A1", SURVEY);
  expect(await analyst.balanceAt()).toMatch(/^Balanced/);
  expect(await analyst.ranges("Respondents", "Totals 1", "Totals 2")).toEqual([
    "Sheet1!A1:C9",
    "Sheet1!E1:F3",
    "Sheet1!E5:F7",
  ]);
  expect(await analyst.image(/^Spread of the weights/).count()).toBe(1);
  await analyst.press("Write to sheet");
  const [[heading], [first], [second], , , , , [seventh]] = await host.read("Sheet1!D1:D9");
  // The totals sum to 100, so they are shares: the men make up half of eight.
  expect([heading, Number(first) + Number(second) + Number(seventh)]).toEqual(["Weight", expect.closeTo(4)]);
});

test("totals ranges can be added and removed, and whole columns are cut to size", async () => {
  await host.put("A1", SURVEY);
  await analyst.fill({ Kind: "multi-way", Table: "A:C", "Totals 1": "E1:F3", "Totals 2": "Z1:Z9" });
  await analyst.button("Add totals").click();
  await analyst.fill({ "Totals 3": "E5:F7" });
  await analyst.button("Remove Totals 2").click();
  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
  expect(await analyst.press("Write to sheet")).toBe("Written to Balanced!A1:D9.");
  await host.put("Sheet1!A10", [[9, "Men", "Old"]]);
  expect(await analyst.press("Write to sheet")).toMatch(/Sheet1!A1:C9 has moved or changed size/);
});

test("ranges are typed, named or selected on any sheet, and shown without a change to the sheet", async () => {
  await analyst.putTable();
  await host.addName("Wanted", "Sheet1!F2:F4");
  await analyst.fill({ Table: "a1:d4", "Row totals": "Wanted" });
  await eventually(
    () => analyst.ranges("Table"),
    (ranges) => expect(ranges).toEqual(["Sheet1!A1:D4"]),
  );
  await host.addSheet("Tom's totals");
  await host.put("A1", [[90, 60, 50]]);
  await host.select("A1:C1");
  await analyst.button("Use selection for Column totals").click();
  await eventually(
    () => analyst.ranges("Column totals"),
    (ranges) => expect(ranges).toEqual(["'Tom''s totals'!A1:C1"]),
  );
  // Any change to a protected sheet would fail.
  await host.protectSheet("Sheet1");
  await analyst.button("Show Table on the sheet").click();
  await analyst.seesSelected("Sheet1!A1:D4");
  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
});

test("once balanced, the ranges stay put until another table is asked for", async () => {
  await analyst.balanceTable();
  await host.put("A20", TABLE);
  await host.select("B21");
  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
  expect(await analyst.ranges("Table")).toEqual(["Sheet1!A1:D4"]);
  expect(await analyst.press("Find my table")).toMatch(/^Found a table at Sheet1!A20:D23 but no totals/);
});

test("a bridge carries the start to the end", async () => {
  await host.put("A1", [
    [0.9, 0.1, "", 0.5, "", 0.3],
    [0.4, 0.6, "", 0.5, "", 0.7],
  ]);
  await analyst.fill({ Kind: "bridge", Transitions: "A1:B2", Start: "D1:D2", End: "F1:F2" });
  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
  await analyst.press("Write to sheet");
  expectTotals(await host.read("Balanced!A1:B2"), [1, 1], [0.6, 1.4]);
});

test("what cannot be used is named, with the way out", async () => {
  expect(await analyst.press("Balance")).toMatch(/^Select a cell of your table/);
  await analyst.putTable();
  await analyst.fill({ Table: "A1:D" });
  expect(await analyst.press("Balance")).toMatch(/^Table: “A1:D” is not a range/);
  await analyst.fill({ Table: "Gone!A1:D4" });
  expect(await analyst.press("Balance")).toMatch(/^Table: there is no sheet “Gone”/);
  await analyst.fill({ Table: "A1:ALL99999" });
  expect(await analyst.press("Balance")).toMatch(/the limit is ten million/);
  await analyst.fill({ Table: "A1:D4", Tolerance: "tight" });
  expect(await analyst.press("Balance")).toMatch(/^Tolerance must be/);
  await host.select("A1", "C3");
  await analyst.button("Use selection for Table").click();
  await analyst.sees(/^Select one block of cells/);
  await host.setSwitches({ editing: true });
  expect(await analyst.press("Balance")).toMatch(/^A cell is still being edited/);
});

test("an unreadable cell is named before Balance, and a button goes to it", async () => {
  await analyst.putTable();
  await host.put("C3", [["#DIV/0!"]]);
  await host.select("B2");
  await analyst.seesReading(/#DIV\/0!/);
  expect(await analyst.press("Balance")).toMatch(/C3/);
  await analyst.button("Select C3").click();
  await analyst.seesSelected("Sheet1!C3");
});
