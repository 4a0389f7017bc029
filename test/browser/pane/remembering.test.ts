import { readFileSync } from "node:fs";
import { useAnalyst } from "./analyst";

const { sandbox, host, analyst } = useAnalyst();
const fixture = JSON.parse(readFileSync(`${__dirname}/../../taskpane/fixtures/setups-v1.json`, "utf8"));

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
  for (const [key, value] of Object.entries(fixture.settings)) await host.putSetting(key, value);
  for (const [name, address] of Object.entries<string>(fixture.names)) await host.addName(name, address);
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
