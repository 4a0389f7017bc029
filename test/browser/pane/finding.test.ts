import { span } from "../../../src/cells/range";
import { expectTotals, TABLE, useAnalyst } from "./analyst";

const { sandbox, host, analyst } = useAnalyst();

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

async function putSheet(name: string, blocks: Record<string, (string | number)[][]>) {
  await host.addSheet(name);
  for (const [address, rows] of Object.entries(blocks)) await host.put(address, rows);
  await host.activateSheet("Sheet1");
}

async function findAt(cell: string) {
  await host.select(cell);
  return analyst.press("Find my table");
}

/** The whole job from one selected cell. It gives what Find my table said, and the cells that were written. */
async function threeClicks(cell: string) {
  const found = await findAt(cell);
  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
  const [, address] = /^Written to (\S+)\./.exec(await analyst.press("Write to sheet"));
  return { found, written: await host.read(address) };
}

const withTargets = (heading: string, [north, east, south] = [70, 50, 80]) => [
  ...TABLE.map((line, row) => [...line, [heading, north, east, south][row]]),
  [heading, 90, 60, 50],
];

const PEOPLE = [
  ["ID", "Sex", "Age", "Income"],
  ...span(0, 30).map((k) => [k + 1, k % 5 < 2 ? "Men" : "Women", ["Young", "Mid", "Old"][k % 3], 900 + 37 * k]),
];

/** The sum of one column of weights over the respondents who gave an answer. */
const weightOf = (weights, answer: string, column = -1) =>
  sum(weights.filter((_, row) => row > 0 && PEOPLE[row].includes(answer)).map((line) => line.at(column)));

test.each(["Target 2025", "Στόχος"])("targets that touch the table under the heading %s are met", async (heading) => {
  await host.put("A1", withTargets(heading));
  const { found, written } = await threeClicks("C3");
  expect(found).toBe("Found a table at Sheet1!A1:D4 and totals at Sheet1!E2:E4 and Sheet1!B5:D5. Press Balance.");
  expectTotals(written.slice(1).map((line) => line.slice(1)));
});

test("a table's own sums and other figures are no totals, and nothing is balanced without any", async () => {
  await host.put("A1", [...TABLE.map((line, row) => [...line, row ? `=SUM(B${row + 1}:D${row + 1})` : "Total"])]);
  await host.put("G1", [
    ["Region", "Area km2"],
    ["North", 66],
    ["East", 71],
    ["South", 58],
  ]);
  expect(await findAt("B2")).toMatch(/^Found a table at Sheet1!A1:E4 but no totals\. Type them/);
  expect(await analyst.press("Balance")).not.toMatch(/^Balanced/);
});

test("a survey is weighted to percentages on another sheet", async () => {
  await host.put("A1", PEOPLE);
  await putSheet("Census", {
    A1: [
      ["Sex", "Share"],
      ["Men", "49%"],
      ["Women", "51%"],
    ],
    D1: [
      ["Age", "Share"],
      ["Young", "20%"],
      ["Mid", "35%"],
      ["Old", "45%"],
    ],
  });
  const { found, written } = await threeClicks("C9");
  expect(found).toMatch(/^Found respondents at Sheet1!A1:D31 and totals at Census!A1:B3 and Census!D1:E4\./);
  expect(["Men", "Old"].map((answer) => weightOf(written, answer) / 30)).toEqual([
    expect.closeTo(0.49, 6),
    expect.closeTo(0.45, 6),
  ]);
});

test("a survey is weighted to each ward, from a row for each", async () => {
  await host.put("A1", PEOPLE);
  await putSheet("Wards", {
    A1: [
      ["Ward", "Men", "Women", "Young", "Mid", "Old"],
      ["Alder", 600, 400, 300, 300, 400],
      ["Birch", 350, 550, 200, 400, 300],
    ],
  });
  const { found, written } = await threeClicks("B2");
  expect(found).toMatch(/totals for each Ward at Wards!A1:F3/);
  expect(written[0].slice(-2)).toEqual(["Alder", "Birch"]);
  expect([weightOf(written, "Men", -2), weightOf(written, "Mid")]).toEqual([expect.closeTo(600), expect.closeTo(400)]);
});

test("two years' tables, one below another, are balanced as one", async () => {
  await host.put("A1", [[2023], ...TABLE, [], [2024], ...TABLE]);
  await putSheet("Plan", {
    A1: [
      ["Region", "Soll"],
      ["North", 140],
      ["East", 100],
      ["South", 160],
    ],
    D1: [
      ["Year", "Soll"],
      [2023, 190],
      [2024, 210],
    ],
  });
  const { found, written } = await threeClicks("C10");
  expect(found).toMatch(/^Found tables with the same labels at Sheet1!A1:D11/);
  const sumOfRows = (...rows) => sum(rows.flatMap((row) => written[row].slice(1)));
  expect([sumOfRows(2, 3, 4), sumOfRows(2, 8)]).toEqual([expect.closeTo(190), expect.closeTo(140)]);
});

test("finding another table keeps the tolerance, and clears what would hide its typing error", async () => {
  await host.put("A1", withTargets("Target", [71, 50, 80]));
  await host.put("A11", withTargets("Target", [700, 50, 80]));
  await findAt("B2");
  await analyst.setOptions({ Tolerance: "1E-8", "Reconcile totals": "first" });
  expect(await findAt("C3")).not.toMatch(/Cleared/);
  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
  expect(await findAt("B12")).toMatch(/A11:D14 .* Cleared, since the ranges are new: Reconcile totals\.$/);
  expect(await analyst.field("Tolerance").inputValue()).toBe("1E-8");
  expect(await analyst.press("Balance")).toMatch(/830.*200/);
});

test("a list too long to read whole is found from its ends, in requests that Excel takes", async () => {
  const rows = span(0, 60_000).map((k) => [k + 1, ...PEOPLE[1 + (k % 30)].slice(1)]);
  await host.put("A1", [PEOPLE[0], ...rows]);
  await putSheet("Census", {
    A1: [
      ["Sex", "Share"],
      ["Men", 0.49],
      ["Women", 0.51],
    ],
  });
  await sandbox.setSwitches({ payloadLimit: 400_000 });
  expect(await findAt("B30000")).toMatch(/^Found respondents at Sheet1!A1:D60001 and totals at Census!A1:B3\./);
});
