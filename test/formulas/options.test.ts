import { OPTIONS } from "../../src/formulas/options";
import { cells, column, expectOnEveryHost, refusal, result, row } from "../cells/sheets";

const TABLE = cells("|x|y|Total // A|1|1|2 // B|1|1|2 // Total|2|2|4");
const TOTALS = [column(4, 6), row(5, 5)];
const body = async (...options) =>
  (await result("SINKHORN", TABLE, ...TOTALS, ...options)).slice(1, 3).map((line) => line.slice(1, 3));

test.each([
  [["tolerence", 1e-8], /Did you mean "tolerance"/],
  [["max steps", 5], /Did you mean "maxSteps"/],
  [["tolerance"], /"tolerance" has no value/],
  [["round", ""], /"round" has no value/],
  [["tolerance", 0], /above 0 and below 1/],
  [["maxSteps", 2.5], /whole number/],
  [["method", "fast"], /auto, greedy, cyclic, ipf, ras or furness, not "fast"/],
  [["method", [["auto", "auto"]]], /not a range of 1 × 2/],
  [["round", 0, "ROUND", 1], /given twice/],
  [[5, 5], /Argument 4 should be the name of an option/],
  [[null, 5], /no option name/],
  [["roundGap", 1], /no meaning without "round"/],
  [["from", "rows"], /option of SINKHORN.BRIDGE/],
  [["value", "x"], /option of TENSORSCALE/],
  [["output", "values"], /only for a list/],
  [["fixed", "x"], /"fixed" is 1 × 1, but must be shaped like the table \(4 × 4\) or its values \(2 × 2\)/],
  [
    [
      "fixed",
      [
        [1, "#N/A"],
        [0, 0],
      ],
    ],
    /holds the error #N\/A/,
  ],
  [["upper", cells("3|high // |")], /Row 1, column 2 of "upper" holds "high"/],
  [["upper", cells("|x|y // B|1| // A||")], /"B" where the table has the label "A"/],
  [["fixed", cells("|||| // x // | // |").map((line) => line.slice(0, 4))], /where the table has the label "A"/],
])("SINKHORN refuses the options %j", async (options, message) => {
  expect(await refusal("SINKHORN", TABLE, ...TOTALS, ...options)).toMatchObject({
    code: "#VALUE!",
    message: expect.stringMatching(message),
  });
});

test("unused pairs are skipped, and numbers may be text", async () => {
  expect(await body(null, null, "", "", 0, 0, " Tolerance ", "1E-12", "roundGap", 0)).toEqual(cells("2|2 // 3|3"));
});

test("each option is defined once for a formula, and its default is a value that it takes", async () => {
  const pairs = OPTIONS.flatMap(({ name, families }) => families.map((family) => `${family} ${name}`));
  expect(new Set(pairs).size).toBe(pairs.length);
  const defaults = OPTIONS.filter((option) => option.families.includes("SINKHORN") && "default" in option);
  expect(await body(...defaults.flatMap((option) => [option.name, option.default]))).toEqual(await body());
});

describe.each([
  ["its values", "@| // |"],
  ["its values and Total lines", "@|| // || // ||"],
  ["the table", "||| // |@|| // ||| // |||"],
  ["a copy of the table", "|X|Y|Total // A|@|| // B||| // Total|||"],
])("a range shaped like %s", (_, layout) => {
  const expected = cells("|x|y|Total // A|1|3|4 // B|4|2|6 // Total|5|5|10");
  test.each([
    ["fixed", "x"],
    ["fixed", "TRUE"],
    ["upper", "1"],
    ["upper", "'1,0"],
  ])("serves for %s, %s", (option, mark) =>
    expectOnEveryHost("SINKHORN", [TABLE, ...TOTALS, option, cells(layout.replace("@", mark))], expected),
  );
});

test("FALSE and 0, as text too, fix nothing", async () => {
  expect(
    await body("fixed", [
      [false, "FALSE"],
      ["0", " "],
    ]),
  ).toEqual(await body());
});

test("a bound that is blank or 0 is none, and .CHECK says so", async () => {
  expect(await body("upper", 0, "lower", "")).toEqual(await body());
  expect(await result("SINKHORN.CHECK", TABLE, ...TOTALS, "upper", 0)).toContainEqual([
    "Note",
    expect.stringMatching(/"upper".*constrains nothing/),
  ]);
});

describe("a list", () => {
  const totals = cells("Sex|n // F|10");
  const weights = async (table, ...options) =>
    (await result("TENSORSCALE", table, totals, "output", "values", ...options)).flat().slice(1);
  const weighted = cells("Sex|w // F|1 // F|1 // F|1");

  test.each([["2 //  // "], ["Cap // 2 //  // "], ["Sex|w // F|2 // F // F"]])(
    "takes bounds laid out as %j",
    async (bounds) => {
      expect(await weights(weighted, "upper", cells(bounds))).toEqual([2, 4, 4]);
    },
  );

  test("without values takes one column of marks", async () => {
    expect(await weights(cells("ID|Sex // 1|F // 2|F // 3|F"), "fixed", column("Keep", "", "yes", ""))).toEqual([
      4.5, 1, 4.5,
    ]);
  });

  test("takes whole columns", async () => {
    const whole = (rows) => Object.assign(new Array(1_048_576).fill(rows[0].map(() => null)), rows);
    const table = await result("TENSORSCALE", whole(weighted), whole(totals), "upper", whole(column("Cap", 2)));
    expect(table).toEqual(cells("Sex|w // F|2 // F|4 // F|4"));
  });

  test("cannot be a crosstab too", async () => {
    expect((await refusal("TENSORSCALE", weighted, totals, "value", "w", "labels", "both")).message).toMatch(
      /no meaning together/,
    );
  });
});

test('"reconcile", "rows" means the rows wherever their totals stand', async () => {
  const [table, rows, columns] = [cells("|x|y // A|1|1 // B|1|1"), cells("A|4 // B|6"), cells("x|50 // y|50")];
  expect(await result("TENSORSCALE", table, columns, rows, "reconcile", "rows")).toEqual(
    cells("|x|y // A|2|2 // B|3|3"),
  );
  expect(await result("TENSORSCALE", table, columns, rows, "reconcile", "first")).toEqual(
    cells("|x|y // A|20|20 // B|30|30"),
  );
  expect((await refusal("SINKHORN", table, null, columns, "reconcile", "rows")).message).toMatch(
    /the rows have no totals/,
  );
});

test("33 sets of totals are refused", async () => {
  expect((await refusal("TENSORSCALE", 1, ...new Array(33).fill(1))).message).toMatch(/limit is 32/);
});
