import { evaluate } from "../../functions";
import { toGrid, toRows } from "../../src/cells/convert";
import { previewCall, reportCall } from "../../src/formulas";
import { word } from "../../src/messages/word";
import { cells, refusal, row } from "../cells/sheets";
import { AGE, edited, LIST, near, SEX } from "./surveys";

const call = (...args) => ({ name: "RAKE", args: args.map(toGrid) });
/** Wave 1 has three women and two men, and wave 2 has two of each. */
const BY_WAVE = [LIST, cells("Sex|% // F|75 // M|25"), "by", "Wave"];
const WEIGHTS = [1.25, 1.25, 0.625, 0.625, 1.25, 0.5, 1.5, 1.5, 0.5];
const SIZES = [25 / (3 * 1.25 ** 2 + 2 * 0.625 ** 2), 16 / 5];

test(".TOTALS has each category's respondents and shares, and shows an average as one", async () => {
  expect(await evaluate("RAKE.TOTALS", LIST, SEX, row("Average of Income", 31), "reconcile", 90)).toEqual([
    ["Variable", "Label", "Before", "Wanted", "Used", "Reached", "Cells", "Share before", "Share reached"],
    near(["Sex", "F", 50, 51, 45.9, 45.9, 5, 5 / 9, 0.51]),
    near(["Sex", "M", 40, 49, 44.1, 44.1, 4, 4 / 9, 0.49]),
    near(["Income", "average", 30, 31, 31, 31, 9, "n/a", "n/a"]),
  ]);
});

test("under by, the reports gain a first column, and .STATS a column for each group", async () => {
  expect(await evaluate("RAKE.FACTORS", ...BY_WAVE)).toEqual([
    ["Group", "Variable", "Label", "Factor"],
    near([1, "Sex", "F", 1.25]),
    near([1, "Sex", "M", 0.625]),
    near([2, "Sex", "F", 1.5]),
    near([2, "Sex", "M", 0.5]),
  ]);
  expect((await evaluate("RAKE.LOG", ...BY_WAVE))[0]).toEqual(["Group", "Step", "Scaled", "Error", "Objective"]);
  const stats = await evaluate("RAKE.STATS", ...BY_WAVE);
  expect(stats[0]).toEqual(["Group", 1, 2]);
  expect(stats).toContainEqual(near(["Effective sample size", ...SIZES]));
  expect(stats).toContainEqual(near(["Efficiency", SIZES[0] / 5, 0.8]));
});

test(".CHECK answers for every group where the others fail", async () => {
  const args = [...BY_WAVE, "maxRatio", 1.3];
  const check = await evaluate("RAKE.CHECK", ...args);
  expect(check.filter(([, name]) => name === "Verdict" || name === "Conflict")).toEqual([
    [1, "Verdict", "exact"],
    [2, "Verdict", "impossible"],
    [2, "Conflict", "Sex F: 75"],
  ]);
  expect((await refusal("RAKE.STATS", ...args)).message).toMatch(
    /^1 of 2 groups failed\. Wave 2: Sex = F needs 75%, but can reach only 65%/,
  );
});

test.each([
  [[cells("F|100 // M|0")], /Sex = M is 0, so those who gave that answer get a weight of 0/],
  [
    [cells("Car|% // 1|50 // 2|50"), cells("Q1|% // Yes|70 // No|30"), "skip", "row 6"],
    /Car = 2 needs 50%, but everyone there has Q1 = No, which may have only 30%/,
  ],
  [
    [cells("Car|% // 1|50 // 2|50"), cells("Q1|% // Yes|50 // No|50"), "skip", "row 6"],
    /only if 1 respondent gets a weight of 0: row 5 of the list/,
  ],
  [[cells("Car|% // 1|50 // 2|40 // 3|10")], /Nobody has Car = 3, which needs 10%/],
  [[SEX, "maxRatio", 1.05, "compromise", "all"], /Sex = M moved furthest: from 49% to 46.67%/],
  [[row("Average of Income", 45), "maxRatio", 1.5], /average of Income \(45\)/],
  [
    [SEX, cells("|18-34|35+ // F|20|30 // M|10|40")],
    /Sex = F has 51% in the Sex shares, but 50% in the Sex × Age shares/,
  ],
  [[cells("F|110 // M|90"), cells("18-34|200 // 35+|200")], /one is 2 times the other/],
])("%j is explained without a word of cells", async (args, reason) => {
  const words = (await evaluate("RAKE.CHECK", LIST, ...args)).flat().join(" ");
  expect(words).toMatch(reason);
  expect(words).not.toMatch(/\bcells?\b|\btable\b/);
});

test("the pane's preview says how the survey was read", async () => {
  const preview = await previewCall(call(LIST, SEX, row("Sum of Income", 300), "start", "Weight", "by", "Wave"));
  expect(preview.description).toBe(
    "9 respondents, weighted to Sex (shares) and the sum of Income, from Weight, within each Wave (2)",
  );
  expect(preview.columns.join(" ")).toBe("skipped label label skipped skipped skipped skipped data data");
  expect(preview.valueColumns).toEqual(["ID", "Car", "Income", "Weight"]);
  await expect(
    previewCall(call(edited(LIST, "Weight", { 8: "" }), SEX, "start", "Weight", "by", "Wave")),
  ).rejects.toThrow(/blank/);
});

test("the pane's report has the weights beside the list, and each group's figures", async () => {
  const report = await reportCall(call(...BY_WAVE, "maxRatio", 1.5));
  expect(report).toMatchObject({ status: "converged", firstColumn: 9, warnings: [] });
  expect(toRows(report.table).flat()).toEqual(near(["Weight", ...WEIGHTS]));
  expect([...report.ratios]).toEqual([NaN, ...near(WEIGHTS)]);
  expect(report.weighting).toMatchObject([
    { group: "Wave 1", respondents: 5, effectiveSampleSize: expect.closeTo(SIZES[0]), atBound: 0 },
    { group: "Wave 2", respondents: 4, efficiency: expect.closeTo(0.8), largestRatio: expect.closeTo(1.5), atBound: 2 },
  ]);
  expect(report.totals[2]).toMatchObject({
    group: "Wave 2",
    name: "Sex F",
    cells: 2,
    wanted: 75,
    asked: 3,
    move: 0,
    shareBefore: 0.5,
  });
  expect(structuredClone(report.message)).toEqual(report.message);
});

test("the report of a survey in which one group fails still has the other's figures", async () => {
  const report = await reportCall(call(edited(LIST, "Age", { 5: "35+", 6: "35+" }), AGE, "by", "Wave"));
  expect(report).toMatchObject({ status: "impossible", verdict: "impossible", table: null, stats: null });
  expect(word(report.message)).toMatch(/^1 of 2 groups failed\. Nobody in Wave 2/);
  expect(report.weighting.map(({ efficiency }) => efficiency)).toEqual([expect.closeTo(1), null]);
  expect(report.conflict).toEqual([{ name: "Age 18-34", total: 40, place: { argument: 1, row: 1, column: 1 } }]);
});
