// The figures are those of R 4.2's loglin, or of the closed formula for independence.
import { evaluate } from "../../functions";
import { cells, column, delivered, refusal, transposed } from "../cells/sheets";

const near = (number) => (typeof number === "number" ? expect.closeTo(number, 4) : number);
const stats = async (...args) => Object.fromEntries(await evaluate("LOGLINEAR.STATS", ...args));
const lastColumn = (rows) => rows.slice(1).map((row) => row.at(-1));
const testOf = (g2, chiSquare, degrees) => ({
  G2: near(g2),
  "Chi-square": near(chiSquare),
  "Degrees of freedom": degrees,
});

const COUNTS = [12, 7, 30, 5, 9, 21, 4, 16, 8, 25, 11, 3];
const listOf = (header, [ages, sexes, regions]) => [
  header,
  ...ages
    .flatMap((age) => sexes.flatMap((sex) => regions.map((region) => [age, sex, region])))
    .map((row, i) => [...row, COUNTS[i]]),
];
const LIST = listOf(
  ["Age", "Sex", "Region", "Count"],
  [
    ["Young", "Old"],
    ["F", "M"],
    ["N", "E", "S"],
  ],
);
const MOBILITY = cells("Father \\ Son|High|Mid|Low // High|50|12|8 // Mid|15|60|9 // Low|4|20|70");
const INDEPENDENT = testOf(169.9039, 177.0964, 4);

test.each([
  [null, 57.06057, 58.72339, 7, 13.0489, 13.48169],
  ["Age*Sex + Region", 52.96174, 51.66249, 6, 14.92715, 16.01325],
  ["~ age:sex + SEX × Region + Sex", 45.29394, 42.59471, 4, 10.18182, 12.64865],
  [column("Age*Sex", "Sex*Region", "", "Region*Age"), 15.81111, 15.21012, 2, 7.04106, 5.26575],
  ["Age*Sex", 56.98702, 56.881, 8, 16.33333, 13],
  ["Age*Sex*Region", 0, 0, 0, 12, 3],
])("the model %j has R's test and expected counts", async (model, g2, chiSquare, degrees, first, last) => {
  expect(await stats(LIST, model)).toMatchObject({ Status: "converged", ...testOf(g2, chiSquare, degrees) });
  const expected = lastColumn(await evaluate("LOGLINEAR", LIST, model));
  expect([expected[0], expected[11]]).toEqual([near(first), near(last)]);
});

test("the statistics come in their order, and p is that of G2", async () => {
  const all = await stats(LIST, "Age*Sex + Sex*Region + Age*Region");
  expect(Object.keys(all)).toEqual(["Status", "Steps", "G2", "Chi-square", "Degrees of freedom", "p"]);
  expect(all.p).toBeCloseTo(0.0003686896, 9);
  expect((await stats(LIST, "Age*Sex*Region")).p).toBe(1);
});

test.each([
  [
    "a list with coded answers",
    listOf(
      ["Age", "Sex", "Region", "Count"],
      [
        [1, 2],
        [0, 1],
        [1, 2, 3],
      ],
    ),
  ],
  ["a list with record numbers", LIST.map((row, i) => [i || "ID", ...row])],
  ["a list in another order, with a Total", [LIST[0], ...LIST.slice(1).reverse(), ["Total", "", "", 151]]],
  [
    "a list of people",
    [["Age", "Sex", "Region"], ...LIST.slice(1).flatMap((row) => Array(row[3]).fill(row.slice(0, 3)))],
  ],
  ["a pivot table", cells("Age|Sex|N|E|S // Young|F|12|7|30 // |M|5|9|21 // Old|F|4|16|8 // |M|25|11|3")],
  [
    "tables one below another",
    cells("Young // Sex|N|E|S // F|12|7|30 // M|5|9|21 //  // Old // Sex|N|E|S // F|4|16|8 // M|25|11|3"),
  ],
])("%s gives the same test of independence", async (_, table) => {
  for (const blank of ["", null, 0])
    expect(await stats(delivered(table, blank))).toMatchObject(testOf(57.06057, 58.72339, 7));
});

test("a variable without a header is named by its side or its line", async () => {
  const pivot = cells("Age|Sex|N|E|S // Young|F|12|7|30 // |M|5|9|21 // Old|F|4|16|8 // |M|25|11|3");
  for (const model of ["Age*Sex + columns", "column 1 * column 2 + row 1"])
    expect(await stats(pivot, model)).toMatchObject(testOf(52.96174, 51.66249, 6));
});

test("a header may hold the model's own signs", async () => {
  const list = [["Aged 65+", "Sex, at birth", "Region", "Count"], ...LIST.slice(1)];
  expect(await stats(list, "Aged 65+*Sex, at birth + Region")).toMatchObject(testOf(52.96174, 51.66249, 6));
});

test("among respondents, only the columns that the model names count", async () => {
  const people = LIST.slice(1).flatMap((row) => Array(row[3]).fill(row.slice(0, 3)));
  const survey = [["Age", "Sex", "Region", "Pet"], ...people.map((row, i) => [...row, i % 3 ? "Cat" : "Dog"])];
  expect(await stats(survey, "Age*Sex + Region")).toMatchObject(testOf(52.96174, 51.66249, 6));
});

test("a combination that a list lacks is a count of 0", async () => {
  const list = LIST.filter((_, i) => i !== 2);
  expect(await stats(list, "Age*Sex + Region")).toMatchObject(testOf(74.69071, 64.04265, 6));
});

test("names beside codes, and regions beside their towns, make no further combinations", async () => {
  const table = cells("Region|Code|Town|Yes|No|Unsure // N|a|Ash|50|12|8 // N|b|Birch|15|60|9 // S|c|Cedar|4|20|70");
  expect(await stats(table)).toMatchObject(INDEPENDENT);
  // Within region N, Yes is expected of 65 in 154; region S has one town, so it fits exactly.
  const expected = await evaluate("LOGLINEAR", table, "Town + Region*columns");
  expect([expected[1][3], expected[3][3]]).toEqual([near((70 * 65) / 154), near(4)]);
});

test("a crosstab keeps its layout, and its Total lines their sums", async () => {
  const table = cells("|Yes|No|Total // F|30|10|40 // M|20|40|60 // Total|50|50|100");
  const expected = cells("|Yes|No|Total // F|20|20|40 // M|30|30|60 // Total|50|50|100").map((row) => row.map(near));
  expect(await evaluate("LOGLINEAR", table)).toEqual(expected);
  expect(await stats(transposed(MOBILITY))).toMatchObject(INDEPENDENT);
  expect(await stats(MOBILITY, "Father + Son")).toMatchObject(INDEPENDENT);
  expect(await stats(MOBILITY.slice(1).map((row) => row.slice(1)))).toMatchObject(INDEPENDENT);
});

test("small counts under their own headers are a crosstab, not coded answers", async () => {
  const table = cells("Ward|Yes|No // A|1|30 // B|2|41 // C|1|17 // D|2|26 // E|1|19");
  expect((await evaluate("LOGLINEAR", table))[1]).toEqual(["A", near((31 * 7) / 140), near((31 * 133) / 140)]);
});

test("numbers under the first header are asked about, unless the model names it", async () => {
  const table = cells("Dose|Yes|No // 10|30|10 // 20|20|20 // 50|0|20");
  const { detail } = await refusal("LOGLINEAR", table);
  const [asLabels, asData] = detail.remedies.map(({ option, value }) => [table, null, option, value]);
  const expected = cells("Dose|Yes|No // 10|20|20 // 20|20|20 // 50|10|10").map((row) => row.map(near));
  expect(await evaluate("LOGLINEAR", ...asLabels)).toEqual(expected);
  expect(await evaluate("LOGLINEAR", table, "Dose + columns")).toEqual(expected);
  expect((await stats(...asData))["Degrees of freedom"]).toBe(4);
});

test("coded answers are not taken for counts", async () => {
  const survey = [["Sex", "Vote"], ...Array.from({ length: 60 }, (_, i) => [1 + (i % 2), 1 + (i % 3)])];
  expect((await refusal("LOGLINEAR.STATS", survey)).detail.remedies).toContainEqual({ option: "value", value: "none" });
  for (const rest of [["Sex + Vote"], [null, "value", "none"]])
    expect(await stats(survey, ...rest)).toMatchObject(testOf(0, 0, 2));
});

test("fixed cells keep their counts and are left out of the model", async () => {
  const args = [MOBILITY, null, "fixed", cells("1|| // |1| // ||1")];
  expect((await evaluate("LOGLINEAR", ...args))[1]).toEqual(["High", 50, near(14.66584), near(5.33416)]);
  expect(await stats(...args)).toMatchObject({ ...testOf(4.507139, 4.478373, 1), p: near(0.03375365) });
});

test("an empty line takes no degrees of freedom", async () => {
  expect(await stats([...MOBILITY, ["None", 0, 0, 0]])).toMatchObject(INDEPENDENT);
});

test("zeros that leave a model no finite fit are expected to be exactly 0", async () => {
  const list = cells("A|B|C|n // a|x|p|0 // a|x|q|5 // a|y|p|6 // a|y|q|7 // b|x|p|8 // b|x|q|9 // b|y|p|4 // b|y|q|0");
  const model = "A*B + B*C + A*C";
  expect(lastColumn(await evaluate("LOGLINEAR", list, model))).toEqual([0, ...[5, 6, 7, 8, 9, 4].map(near), 0]);
  expect(await stats(list, model)).toMatchObject(testOf(0, 0, 0));
});

test("a run that stops has statistics but no table", async () => {
  const args = [LIST, "Age*Sex + Sex*Region + Age*Region", "method", "cyclic", "maxSteps", 1];
  expect((await refusal("LOGLINEAR", ...args)).code).toBe("#N/A");
  expect((await stats(...args)).Status).toBe("stopped");
});

test.each([
  [[LIST, "Age*Town"], /"Town", which is no variable.*"Age", "Sex" and "Region"/],
  [[LIST, "Age + "], /lacks a variable/],
  [[LIST, 3], /must be a text/],
  [[LIST, null, "upper", 5], /"upper" has no meaning for LOGLINEAR/],
  [[MOBILITY, null, "output", "values"], /only for a list/],
  [[cells("|x|y // A|1|-2 // B|3|4")], /Row A, column y is negative/],
  [[cells("|x|y // A|0|0 // B|0|0")], /nothing to fit/],
  [[cells("Sex|Count // F|10 // M|12")], /two or more variables/],
])("LOGLINEAR refuses %j", async (args, message) => {
  expect(await refusal("LOGLINEAR", ...args)).toMatchObject({
    code: "#VALUE!",
    message: expect.stringMatching(message),
  });
});
