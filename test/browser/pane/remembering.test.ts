import { readFileSync } from "node:fs";
import { expectTotals, useAnalyst } from "./analyst";

const { sandbox, host, analyst } = useAnalyst();
const [fixture, fixture2] = [1, 2].map((version) =>
  JSON.parse(readFileSync(`${__dirname}/../../taskpane/fixtures/setups-v${version}.json`, "utf8")),
);

async function install({ settings, names }) {
  for (const [key, value] of Object.entries(settings)) await host.putSetting(key, value);
  for (const [name, address] of Object.entries<string>(names)) await host.addName(name, address);
}

async function save(title: string) {
  await analyst.unfold("Set-ups");
  await analyst.fill({ "Set-up name": title });
  return analyst.press("Save");
}

async function reopen(title: string) {
  await sandbox.reloadPane();
  await analyst.unfold("Set-ups");
  return analyst.press(`Open ${title}`);
}

test("a set-up survives reopening, inserted rows and a renamed sheet", async () => {
  await analyst.fill({ Tolerance: "1e-6" });
  await analyst.balanceTable();
  expect(await save("<i>Trips</i>")).toMatch(/^Saved “<i>Trips<\/i>”/);
  expect((await host.names()).map(({ visible }) => visible)).toEqual([false, false, false]);
  await host.insert("1:2");
  await host.renameSheet("Sheet1", "Tom's");
  expect(await reopen("<i>Trips</i>")).toMatch(/^Opened/);
  expect(await analyst.ranges("Table", "Column totals", "Tolerance")).toEqual([
    "'Tom''s'!A3:D6",
    "'Tom''s'!B8:D8",
    "0.000001",
  ]);
  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
});

test("a deleted range is explained, and is not taken for omitted totals", async () => {
  await analyst.balanceTable();
  await save("Trips");
  await host.remove("6:6");
  expect(await reopen("Trips")).toMatch(/Column totals \(once Sheet1!B6:D6\) have been deleted/);
  expect(await analyst.press("Balance")).toMatch(/^Column totals: /);
});

test("replacing and deleting ask first, and leave nothing behind", async () => {
  await analyst.balanceTable();
  await save("Trips");
  await analyst.fill({ "Row totals": "" });
  expect(await save("TRIPS")).toMatch(/already a set-up called “Trips”/);
  await analyst.press("Replace it");
  expect([Object.keys(await host.settings()).length, (await host.names()).length]).toEqual([1, 2]);
  await analyst.press("Delete TRIPS");
  await analyst.press("Delete it");
  expect([await host.settings(), await host.names()]).toEqual([{}, []]);
});

test("a save that fails leaves the old set-up and no stray names", async () => {
  await analyst.balanceTable();
  await save("Trips");
  const before = [await host.settings(), await host.names()];
  await save("Trips");
  await host.stageFault({ on: "set NamedItem.visible", after: 1 });
  expect(await analyst.press("Replace it")).toMatch(/^That did not work/);
  expect([await host.settings(), await host.names()]).toEqual(before);
});

test("version 1 opens with the user's decimal mark, and is saved again as version 2", async () => {
  await analyst.putTable();
  await install(fixture);
  await host.setSwitches({ decimalSeparator: "," });
  await reopen("Trips 2027");
  for (const title of ["More options", "Writing"]) await analyst.unfold(title);
  expect(await analyst.ranges("Tolerance", "Method", "Fixed cells", "Upper bound", "First cell")).toEqual([
    "1,5E-8",
    "greedy",
    "Sheet1!B10:D12",
    "99,5",
    "Sheet1!H1",
  ]);
  await analyst.press("Save");
  await analyst.press("Replace it");
  const withoutIds = (settings) =>
    JSON.parse(String(Object.values(settings)[0]).replace(/TableBalancer_[a-z0-9]+_/g, ""));
  expect(withoutIds(await host.settings())).toEqual({
    ...withoutIds(fixture.settings),
    version: 2,
    totalsOfOne: false,
    marks: [],
  });
});

test("a set-up of version 1 that relies on totals of 1 still gives them", async () => {
  await analyst.putTable();
  const [[key, value]] = Object.entries<string>(fixture.settings);
  const output = { as: "values", to: "new sheet", cell: "", report: false };
  const settings = { [key]: JSON.stringify({ ...JSON.parse(value), totals: ["", ""], options: {}, output }) };
  await install({ ...fixture, settings });
  await reopen("Trips 2027");
  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
  await analyst.press("Write to sheet");
  expectTotals(await host.read("Balanced!B2:D4"), [1, 1, 1], [1, 1, 1]);
});

test("version 2 opens with its held cells and roles, wherever they have moved", async () => {
  await analyst.putTable();
  await install(fixture2);
  await host.insert("1:1");
  expect(await reopen("Trips 2028")).toMatch(/^Opened/);
  await analyst.fill({ Tolerance: "1e-10" });
  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
  await analyst.press("Write to sheet");
  const result = await host.read("Balanced!B2:D4");
  expectTotals(result);
  expect([result[0][0], result[1][1]]).toEqual([10, 12.5]);
});

test("options from a later release are named, never ignored, and saved again", async () => {
  await analyst.putTable();
  await install(fixture2);
  await reopen("From a later release");
  expect(await analyst.press("Balance")).toMatch(/the option “smoothing”, which this Table Balancer does not know/);
  await analyst.press("Save");
  await analyst.press("Replace it");
  const saved = Object.values(await host.settings()).map((text) => JSON.parse(String(text)));
  expect(saved.find(({ title }) => title === "From a later release").options).toEqual({
    smoothing: 0.25,
    prior: { name: expect.any(String), address: "Sheet1!H1:K4" },
    shape: "B2",
  });
});

test("newer and damaged set-ups are left untouched, with a message", async () => {
  const foreign = {
    "TableBalancer.setup.new": '{"version":3,"title":"Trips"}',
    "TableBalancer.setup.bad": '{"version":1,"ti',
  };
  for (const [key, value] of Object.entries(foreign)) await host.putSetting(key, value);
  await sandbox.reloadPane();
  await analyst.balanceTable();
  expect(await save("Trips")).toMatch(/^Saved/);
  expect(await sandbox.pane.getByText(/^Left untouched/).allInnerTexts()).toEqual([
    expect.stringMatching(/newer/),
    expect.stringMatching(/damaged/),
  ]);
  expect(await host.settings()).toMatchObject(foreign);
});
