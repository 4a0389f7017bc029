// Workbooks and programs depend on these defaults and layouts. A release may add to the end of a list, and no more.
import { evaluate } from "../../functions";
import { scale } from "../../src";
import { optionsOf } from "../../src/formulas/options";
import { cells, column, refusal, result, row } from "../cells/sheets";

const TABLE = [cells("|x|y // A|1|4 // B|1|1"), column(3, 3), row(3, 3)];
const LIST = [cells("Sex|Age // F|Y // F|O // M|Y // M|O // M|O"), cells("Sex|n // F|4 // M|6")];
const QUADRATIC = [cells("2|1 // 1|2"), column(-8, -10)];

/** For each option: its default, and the words that it takes. */
const RUN = { tolerance: [1e-10], maxSteps: [10000] };
const SCALING = { ...RUN, method: ["auto", "auto greedy cyclic"], labels: ["auto", "auto none rows columns both"] };
const TABLES = {
  ...SCALING,
  output: ["table", "table values"],
  reconcile: [undefined, "first last mean table rows columns"],
  fixed: [],
  lower: [],
  upper: [],
  negatives: [undefined, "gras"],
  round: [],
  roundGap: [0],
};

test.each([
  ["SINKHORN", TABLES],
  ["TENSORSCALE", { ...TABLES, value: [undefined, "none"] }],
  ["SINKHORN.BRIDGE", { ...SCALING, from: [undefined, "rows columns"], sums: [1] }],
  ["QUADMIN", { ...RUN, method: ["conjugate", "conjugate greedy"], blocks: [] }],
])("%s keeps its options, their words and their defaults", (family, released) => {
  for (const [name, [usual, words]] of Object.entries(released)) {
    const option = optionsOf(family).find((one) => one.name === name);
    expect([name, option.default, option.words ?? []]).toEqual([
      name,
      usual,
      expect.arrayContaining(words?.split(" ") ?? []),
    ]);
  }
});

test("a run stops at the first error within 1E-10", async () => {
  const errors = (await evaluate("SINKHORN.LOG", ...TABLE, "method", "cyclic")).slice(1).map((step) => step[2]);
  expect(errors.findIndex((error) => error <= 1e-10)).toBe(errors.length - 1);
});

test("a run gives up after 10,000 steps", async () => {
  const slow = [cells("1|1 // 0|1"), column(1, 1), row(1 - 1e-7, 1 + 1e-7), "method", "cyclic"];
  expect(await result("SINKHORN.STATS", ...slow)).toContainEqual(["Steps", 10000]);
  expect((await refusal("SINKHORN", ...slow)).code).toBe("#N/A");
});

test("without totals, rows sum to 1 and columns to rows ÷ columns", async () => {
  expect(await result("SINKHORN", cells("1|1|1|1 // 1|1|1|1"))).toEqual(
    cells("0.25|0.25|0.25|0.25 // 0.25|0.25|0.25|0.25"),
  );
});

const STATS = "Status, Method, Steps, Error, Divergence, Condition, Rate bound, G2, Chi-square, Degrees of freedom";
const LOG = "Step, Scaled, Error, Objective";
const startOf = (names, text) => names.slice(0, text.split(", ").length).join(", ");

test.each([
  ["SINKHORN.LOG", TABLE, LOG],
  ["TENSORSCALE.LOG", LIST, LOG],
  ["QUADMIN.LOG", QUADRATIC, LOG],
  ["SINKHORN.FACTORS", TABLE, "Variable, Label, Factor"],
  ["TENSORSCALE.FACTORS", LIST, "Variable, Label, Factor"],
  ["TENSORSCALE", LIST, "Sex, Age, Weight"],
])("%s keeps its columns", async (name, args, header) => {
  expect(startOf((await evaluate(name, ...args))[0], header)).toBe(header);
});

test.each([
  ["SINKHORN.STATS", TABLE, STATS],
  ["TENSORSCALE.STATS", LIST, `${STATS}, Smallest ratio, Largest ratio, Design effect`],
  ["SINKHORN.CHECK", TABLE, "Verdict, Reason, Parts"],
  ["SINKHORN.CHECK", [cells("1|0 // 1|1"), column(2, 2), row(2, 2)], "Verdict, Reason, Forced zero, Parts"],
  [
    "SINKHORN.CHECK",
    [cells("1|0 // 1|1"), column(3, 1), row(2, 2)],
    "Verdict, Reason, Shortfall, Conflict, Conflict, Parts",
  ],
])("%s keeps its rows, case %#", async (name, args, names) => {
  expect(
    startOf(
      (await evaluate(name, ...args)).map(([first]) => first),
      names,
    ),
  ).toBe(names);
});

test("factors and the greedy log keep their order and their values", async () => {
  expect((await result("SINKHORN.FACTORS", ...TABLE)).slice(1)).toEqual(
    cells("row|A|0.707107 // row|B|1.414214 // column|x|1.414214 // column|y|0.707107"),
  );
  // The objective starts at the table's sum, and the first step takes it to 2√(5 × 2).
  expect((await result("SINKHORN.LOG", ...TABLE, "method", "greedy")).slice(1, 3)).toEqual(
    cells("0||0.666667|7 // 1|row|0.3|6.324555"),
  );
});

test("the result of scale keeps its fields", async () => {
  const scaled = await scale({ shape: [2, 2], values: [1, 4, 1, 1], margins: [{ axes: [0], target: [3, 3] }] });
  const released = [
    [scaled, "status message values error steps log feasibility factors statistics"],
    [scaled.feasibility, "verdict reason witness x forcedZeros conflict shortfall emptied remedies"],
    [scaled.log[0], "scaled error objective"],
    [
      await scaled.statistics(),
      "divergence condition rateBound g2 chiSquare degreesOfFreedom smallestRatio largestRatio designEffect",
    ],
  ];
  for (const [object, fields] of released)
    expect(Object.keys(object)).toEqual(expect.arrayContaining(fields.split(" ")));
});
