import { expectTotals, SURVEY, TABLE, useAnalyst } from "./analyst";

const { sandbox, host, analyst } = useAnalyst();

const snapshot = async () => [
  await host.tables(),
  ...(await Promise.all(
    (["Formulas", "Values", "NumberFormat"] as const).map((kind) => host.read("Sheet1!A1:P14", kind)),
  )),
];

/** The respondents as the table People in A1:C9, and the totals by sex in F1:G3. */
async function putPeople(totalsRow?: string[]) {
  await host.put("A1", [...SURVEY.map((row) => row.slice(0, 3)), ...(totalsRow ? [totalsRow] : [])]);
  await host.put(
    "F1",
    SURVEY.slice(0, 3).map((row) => row.slice(4)),
  );
  await host.addTable("People", totalsRow ? "A1:C10" : "A1:C9", { hasTotals: Boolean(totalsRow) });
}

async function balancePeople(options = {}) {
  await analyst.setOptions({ Kind: "multi-way", Table: "people", "Totals 1": "F1:G3", ...options });
  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
}

async function writeInPlace() {
  await analyst.unfold("Writing");
  await analyst.choose(/^In place/);
  return analyst.press("Write to sheet");
}

/** The usual table as the table Trips, with some cells replaced. */
async function balanceTrips(cells: Record<string, string>) {
  await analyst.putTable();
  for (const [address, entry] of Object.entries(cells)) await host.put(address, [[entry]]);
  await host.addTable("Trips", "A1:D4");
  expect(await analyst.balanceAt()).toMatch(/^Balanced/);
}

test("a table is proposed by name without its totals row, gets weights as a column, and loses them again", async () => {
  await putPeople(["Total", "", "=SUBTOTAL(103,C2:C9)"]);
  const before = await snapshot();
  expect(await analyst.balanceAt()).toMatch(/^Balanced/);
  expect(await analyst.ranges("Respondents")).toEqual(["People"]);
  expect(await analyst.press("Write to sheet")).toMatch(/^Written to Sheet1!D1:D9. The table People now includes it.$/);
  expect(await host.tables()).toEqual([
    { name: "People", address: "Sheet1!A1:D10", columns: ["ID", "Sex", "Age", "Weight"] },
  ]);
  // Three men and five women are each to make up half of eight.
  expect(await host.read("D2:D4")).toEqual([4 / 3, 4 / 3, 4 / 5].map((weight) => [expect.closeTo(weight)]));
  await sandbox.screenshot("table-weights");
  expect(await analyst.press("Put back")).toMatch(/is as it was before/);
  expect(await snapshot()).toEqual(before);
});

test("Put back keeps the rows that a table has gained since, and refuses one that has moved", async () => {
  await putPeople();
  await balancePeople({ Output: "values" });
  await writeInPlace();
  await host.put("A10", [[9, "Men", "Old"]]);
  await host.insert("1:1");
  expect(await analyst.press("Put back")).toMatch(/^Nothing was put back: the table People has been moved/);
  await host.remove("1:1");
  expect(await analyst.press("Put back")).toBe("Sheet1!D1:D9 is as it was before.");
  expect(await host.tables()).toMatchObject([{ address: "Sheet1!A1:C10" }]);
  expect((await host.read("D1:D10")).flat().join("")).toBe("");
});

test("a set-up and a live formula follow a table and a spill as they grow", async () => {
  await putPeople();
  await host.put("J1", [["=F1:G3"]]);
  await balancePeople({ "Totals 1": "j1#", Output: "values" });
  await analyst.writeTo("M1");
  await analyst.choose(/^Live formula/);
  await analyst.press("Write to sheet");
  expect(await host.read("M1", "Formulas")).toEqual([
    ['=TENSORSCALE(People[[#Headers],[#Data]],Sheet1!$J$1#,"output","values")'],
  ]);
  await analyst.unfold("Set-ups");
  await analyst.fill({ "Set-up name": "Wave" });
  await analyst.press("Save");
  expect(Object.values(await host.settings()).map((text) => JSON.parse(text))).toMatchObject([
    { version: 2, table: { name: expect.stringMatching(/^TableBalancer_/), address: "Sheet1!A1:C9" } },
  ]);
  await host.put("A10", [[9, "Men", "Old"]]);
  expect(await analyst.press("Write to sheet")).toMatch(/A1:C9 has moved or changed size/);
  await host.put("M1", [['=TENSORSCALE(People[[#Headers],[#Data]],F1:G3,"output","values")']]);
  expect((await sandbox.spill("M1")).at(-1)).toEqual([expect.closeTo(12.5)]);

  await host.clear("M1");
  await host.renameTable("People", "Panel");
  await sandbox.reloadPane();
  await analyst.unfold("Set-ups");
  await analyst.press("Open Wave");
  expect(await analyst.ranges("Table", "Totals 1")).toEqual(["Panel", "Sheet1!J1#"]);
  await analyst.press("Balance");
  await analyst.unfold("Writing");
  await analyst.choose(/^Values/);
  expect(await analyst.press("Write to sheet")).toBe("Written to Sheet1!M1:M10.");
});

test("columns of a table are ranges, and a reference to nothing says what is missing", async () => {
  await host.put(
    "A1",
    TABLE.map((row, k) => [...row, ["Target", 70, 50, 80][k]]),
  );
  await host.put("B7", [[90, 60, 50]]);
  await host.addTable("Trips", "A1:E4");
  await analyst.fill({ Table: "Trips[[#All],[Region]:[Train]]", "Column totals": "B7:D7" });
  for (const [text, status] of [
    ["Trips[Goal]", /^Row totals: the table Trips has no column “Goal”/],
    ["Tours[Target]", /there is no table “Tours”/],
    ["Trips[#Totals]", /shows no totals row/],
    ["H1#", /no formula spills from Sheet1!H1/],
    ["Trips[Target]", /^Balanced/],
  ] as const) {
    await analyst.fill({ "Row totals": text });
    expect(await analyst.press("Balance")).toMatch(status);
  }
  await analyst.writeTo("H1");
  await analyst.choose(/^Live formula/);
  await analyst.press("Write to sheet");
  expectTotals((await sandbox.spill("H1")).slice(1).map((line) => line.slice(1)));
});

test("a live formula in or against a table is refused before anything is written", async () => {
  await analyst.balanceTable();
  await host.put("J2", [["Key", "Note"], ["a"], ["b"]]);
  await host.addTable("Notes", "J2:K4");
  const before = await snapshot();
  await analyst.writeTo("K3");
  await analyst.choose(/^Live formula/);
  await analyst.field("Add a report sheet").check();
  for (const cell of ["K3", "L2", "J5", "H1"]) {
    await analyst.writeTo(cell);
    expect(await analyst.press("Write to sheet")).toMatch(/^A formula cannot spill inside a table.* Notes/);
  }
  expect([await snapshot(), await host.sheetNames()]).toEqual([before, ["Sheet1"]]);
});

test("Put back restores a column's one formula and the values around it", async () => {
  await balanceTrips({ C3: "=B3/4" });
  const before = await snapshot();
  await writeInPlace();
  await analyst.press("Overwrite");
  expectTotals(await host.read("B2:D4"));
  expect(await analyst.press("Put back")).toBe("Sheet1!A1:D4 is as it was before.");
  expect(await snapshot()).toEqual(before);
});

test("different formulas in one column are not written over", async () => {
  await balanceTrips({ C2: "=4*5", C3: "=B3/4" });
  expect(await writeInPlace()).toMatch(/^The formulas in Sheet1!C2:C4 could not be put back/);
});

test.each([
  ["below", "J5", "Sheet1!I2:K8"],
  ["beside", "L3", "Sheet1!I2:O4"],
  ["into the last row of", "K4", "Sheet1!I2:N7"],
])("Put back undoes all that Excel adds when a result goes %s a table", async (_, cell, grown) => {
  await analyst.balanceTable();
  await host.put("I2", [
    ["Twice", "Number", "Half"],
    ["=J3*2", 1, "=J3/2"],
    ["=J4*2", 2, "=J4/2"],
  ]);
  await host.put("L5", [["mine"]]);
  await host.addTable("Other", "I2:K4");
  const before = await snapshot();
  await analyst.writeTo(cell);
  await analyst.press("Write to sheet");
  expect(await analyst.press("Overwrite")).toMatch(/^Written/);
  expect(await host.tables()).toMatchObject([{ address: grown }]);
  expect(await analyst.press("Put back")).toMatch(/is as it was before/);
  expect(await snapshot()).toEqual(before);
});

test("a write that fails after its table has grown is rolled back", async () => {
  await putPeople();
  await balancePeople({ Output: "values" });
  const before = await snapshot();
  await host.stageFault({ on: "load Table.showTotals", after: 2 });
  expect(await writeInPlace()).toMatch(/^Writing failed: .* is as it was/);
  expect(await snapshot()).toEqual(before);
});

test("an Excel that cannot resize a table does not get to extend one", async () => {
  await sandbox.setSwitches({ excelApi: "1.12" });
  await putPeople();
  await balancePeople({ Output: "values" });
  expect(await writeInPlace()).toMatch(/would extend the table People/);
  expect(await host.read("D1")).toEqual([[""]]);
});
