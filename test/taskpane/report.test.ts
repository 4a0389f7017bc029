import { toGrid } from "../../src/cells/convert";
import { span } from "../../src/cells/range";
import { reportCall } from "../../src/formulas";
import { BLANK_FORM, type Kind, KINDS } from "../../taskpane/model/form";
import { reportSheet } from "../../taskpane/report";

/** The report of a run whose table is at Data!A1, as rows without their blanks. */
async function reportOn(kind: Kind, ranges: unknown[][][], options: Record<string, string | number> = {}) {
  const grids = [...ranges, ...Object.entries(options).flat()].map(toGrid);
  const inputs = ranges.map(({ length }, k) => ({
    label: `Range ${k + 1}`,
    source: { sheet: "Data", row: 0, column: 10 * k, rows: length, columns: grids[k].columns },
  }));
  const name = KINDS[kind].formula;
  const request = {
    name,
    inputs,
    options: Object.entries(options).map(([name, source]) => ({ name, label: name, source })),
  };
  const form = { ...BLANK_FORM, kind, options: options as Record<string, string> };
  const run = { form, request, grids, report: await reportCall({ name, args: grids }) };
  const { cells } = reportSheet(run, new Date(2026, 2, 9, 14, 5), ".");
  const rows = cells.contents.map((row) => row.filter((cell) => cell !== ""));
  const indexOf = (first) => rows.findIndex((row) => row[0] === first);
  return {
    rows,
    indexOf,
    text: rows.map((row) => row.join(" ")).join(" "),
    row: (first) => rows[indexOf(first)],
    formats: (first) => cells.formats[indexOf(first)].filter(Boolean),
  };
}

// With rows in proportion, each balanced cell is its row's total times its column's, divided by the grand total.
const TRIPS = [
  ["", "Bus", "Car"],
  ["North", 1000, 3000],
  ["=South", 2000, 6000],
];
const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 5));

test("it says what was done, then gives the totals and the largest changes, and the technical figures last", async () => {
  const { rows, row, indexOf, formats, text } = await reportOn("two-way", [
    TRIPS,
    [[5000], [10_000]],
    [[3000, 12_000]],
  ]);
  expect(rows[1]).toEqual(["Made on 2026-03-09 at 14:05"]);
  expect(text).toContain(
    "The table in Data!A1:C3 was balanced to 2 row totals and 2 column totals. The total goes from 12,000 to 15,000 (+25%), and the largest change is to =South / Car, from 6,000 to 8,000.",
  );
  expect(row("Column Car")).toEqual(["Column Car", ...near(9000, 12_000, 12_000, 1 / 3)]);
  expect(formats("Column Car")).toEqual(["#,##0", "#,##0", "#,##0", "+0.0%;-0.0%;0.0%"]);
  expect(rows.slice(indexOf("Cell") + 1, indexOf("Cell") + 4)).toEqual([
    ["=South / Car", "C3", ...near(6000, 8000, 2000, 1 / 3)],
    ["North / Car", "C2", ...near(3000, 4000, 1000, 1 / 3)],
    [],
  ]);
  const order = [
    "Summary",
    "The totals",
    "The largest changes",
    "How it was done",
    "Technical figures",
    "Iteration log",
  ].map(indexOf);
  expect(order).toEqual([...order].filter((at) => at > 0).sort((a, b) => a - b));
});

test("totals that were reconciled are shown as typed and as used, under a warning", async () => {
  const { row, text } = await reportOn("two-way", [TRIPS, [[5000], [10_000]], [[6000, 24_000]]], {
    reconcile: "first",
  });
  expect(row("Total")).toEqual(["Total", "Before", "As typed", "As used", "Moved by", "After", "Change, %"]);
  expect(row("Column Bus")).toEqual(["Column Bus", ...near(3000, 6000, 3000, -0.5, 3000, 0)]);
  expect(text).toMatch(/Warning: .* did not agree, so some were rescaled/);
});

test("an impossible table is explained, with the totals that conflict", async () => {
  const { text, indexOf } = await reportOn("two-way", [
    [
      ["", "Bus", "Car"],
      ["North", 5, 0],
      ["South", 5, 5],
    ],
    [[30], [10]],
    [[20, 20]],
  ]);
  expect(text).toMatch(/could not be balanced to 2 row totals and 2 column totals\. .*North.*30.*Bus.*20/);
  expect([indexOf("The totals that conflict") > 0, indexOf("The largest changes")]).toEqual([true, -1]);
});

const PEOPLE = [["Sex"], ["F"], ["F"], ["F"], ["M"]];

test("a survey has its efficiency, its effective sample size and its shares", async () => {
  // The weights are 2/3 three times and 2 once, so the effective size is 4² ÷ (4/3 + 4) = 3.
  const { row, text, formats } = await reportOn("survey", [
    PEOPLE,
    [
      ["Sex", "Share"],
      ["F", 0.5],
      ["M", 0.5],
    ],
  ]);
  expect(text).toContain(
    "weighted to the totals for Sex. Their efficiency is 75.0%: 4 respondents count for as much as 3 drawn",
  );
  expect([row("Effective sample size"), row("Efficiency")].map(([, figure]) => figure)).toEqual(near(3, 0.75));
  expect(row("Sex F")).toEqual(["Sex F", ...near(3, 0.5, 2, 0.75, 0.5)]);
  expect(formats("Sex F")[1]).toBe("0.0%");
  expect(row("M")).toEqual(["M", "Row 5", ...near(1, 2, 2)]);
});

test("of many zones and totals, those that matter come first and the rest after the method", async () => {
  const zones = [["Zone", "F", "M"], ...span(0, 30).map((k) => [`Z${k}`, 300, 100 + 10 * k])];
  const { rows, indexOf, text } = await reportOn("survey", [PEOPLE, zones], { by: "Zone" });
  expect(text).toMatch(/for each Zone \(30 in all\)\. The efficiency of the weights runs from [\d.]+% to 100\.0%\./);
  expect(rows[indexOf("Group") + 1][0]).toBe("Zone Z29");
  expect(indexOf("All the totals")).toBeGreaterThan(indexOf("How it was done"));
  expect(
    rows.slice(indexOf("All the totals"), indexOf("Factors")).filter(([name]) => /^Zone Z\d+: Sex/.test(String(name))),
  ).toHaveLength(60);
});

test("a cell of tables one below another is named with its table's title", async () => {
  const years = [["2023"], ...TRIPS, [""], ["2024"], ...TRIPS];
  const { text } = await reportOn("multi-way", [
    years.map((row) => [...row, "", ""].slice(0, 3)),
    [
      ["Year", "Target"],
      ["2023", 12_000],
      ["2024", 24_000],
    ],
  ]);
  expect(text).toContain("the largest change is to 2024 / =South / Car, from 6,000 to 12,000.");
});
