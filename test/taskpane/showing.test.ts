import { toGrid } from "../../src/cells/convert";
import { reportCall } from "../../src/formulas";
import { optionsOf } from "../../src/formulas/options";
import { cornerOf } from "../../taskpane/model/answer";
import { foldedOptions, inForce } from "../../taskpane/model/choices";
import { BLANK_FORM, type Form, outputFor } from "../../taskpane/model/form";
import { testInWords } from "../../taskpane/model/modelTest";
import { decimalsFor, shownAmount, shownFigure } from "../../taskpane/model/numbers";
import { linesShown } from "../../taskpane/model/picture";
import { cells } from "../cells/sheets";

describe("the picture of a table", () => {
  const roles = (changes) => Object.assign(new Array(100).fill("data"), changes);

  test("has all the lines of a small one", () => expect(linesShown(6, undefined, 5)).toEqual([0, 1, 2, 3, 4, 5]));

  test("has the ends of a large one, the selected line and those that are not data", () => {
    expect(linesShown(100, roles({ 40: "sum" }), 8, 70)).toEqual([0, 1, 2, null, 40, null, 70, null, 99]);
  });

  test("has a line in doubt before any number of sums", () => {
    expect(linesShown(100, roles({ 10: "sum", 20: "sum", 90: "?" }), 5)).toEqual([0, 1, 2, null, 90, null, 99]);
  });
});

test("a list's values are shown beside their labels, without the columns that pass through", async () => {
  const list = toGrid(cells("ID|Sex|w // 1|F|1 // 2|M|2 // 3|F|3"));
  const args = [list, ...[cells("Sex|n // M|4 // F|12"), "output", "values"].map(toGrid)];
  const { table, firstColumn, preview } = await reportCall({ name: "TENSORSCALE", args });
  expect(cornerOf(list, table, firstColumn, preview).contents).toEqual([
    ["Sex", "w"],
    ["F", expect.closeTo(3)],
    ["M", expect.closeTo(4)],
    ["F", expect.closeTo(9)],
  ]);
});

test.each([
  [[420, 130, 0], 0],
  [[420.3, 130.2, 60.1], 1],
  [[0.25, 0.75], 3],
  [[0.00012, 0.00034], 6],
  [[123456.7, 3e-20], 0],
])("the numbers %j are shown with %i decimals", (numbers, decimals) => expect(decimalsFor(numbers)).toBe(decimals));

test("thousands are marked off so that they cannot be taken for decimals", () => {
  expect([".", ","].map((mark) => shownAmount(-12345.67, 1, mark))).toEqual(["−12,345.7", "−12\u00a0345,7"]);
  expect([0, 0.123456, 999.94, 1623800.2].map((n) => shownFigure(n, "."))).toEqual([
    "0",
    "0.1235",
    "999.9",
    "1,623,800",
  ]);
});

test("every option of a table has a field, but for those that the picture sets", () => {
  const form: Form = { ...BLANK_FORM, kind: "multi-way" };
  const folded = foldedOptions(form).flatMap(([, options]) => options.map(({ name }) => name));
  const all = optionsOf("TENSORSCALE").map(({ name }) => name);
  expect(all.filter((name) => !folded.includes(name)).sort()).toEqual([
    "asData",
    "asLabels",
    "asSums",
    "skip",
    "tolerance",
  ]);
});

test("whatever is in force out of view is listed, and each can be cleared", () => {
  const form: Form = {
    ...BLANK_FORM,
    totalsOfOne: true,
    options: { tolerance: "0.01", reconcile: "rows", negatives: "gras" },
    unknownOptions: [{ name: "prior", label: "prior", entry: 1 }],
    marks: [{ option: "skip", cells: "S!7:7", value: "" }],
  };
  const listed = inForce(form);
  expect(listed.map(({ label }) => label)).toEqual([
    "Each row sums to 1",
    "Lines to skip: row 7",
    "Reconcile totals: rows",
    "Negative cells: Allowed (GRAS)",
    "Unknown option: prior",
  ]);
  expect(inForce(listed.reduce((old, { edit }) => edit(old), form))).toEqual([]);
});

test("a survey's weights go beside it, even as a formula, and a table goes to a new sheet", () => {
  expect([outputFor("survey", {}).to, outputFor("survey", { as: "formula" }).to]).toEqual(["in place", "in place"]);
  expect([outputFor("two-way", {}).to, outputFor("two-way", { as: "formula", to: "in place" }).to]).toEqual([
    "new sheet",
    "new sheet",
  ]);
});

test.each([
  [0.0004, "< 0.001", /further from independence/],
  [0.31, "0.31", /consistent with independence/],
  ["n/a", "–", /nothing to test/],
])("a test whose p is %s shows %s", (p, shown, finding) => {
  const stats = toGrid([
    ["", "converged"],
    ["", 2],
    ["", 7.5],
    ["", 7.1],
    ["", 4],
    ["", p],
  ]);
  const words = testInWords(stats, "", ".");
  expect(words.figures[0]).toEqual(["p", shown]);
  expect(words.finding).toMatch(finding);
});
