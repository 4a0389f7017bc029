import { evaluate } from "../../functions";
import { toGrid, toRows } from "../../src/cells/convert";
import { previewCall, reportCall, runFormula } from "../../src/formulas";
import { cells, column, refusal, result, rounded, row } from "../cells/sheets";

const callOf = (name, args, more = {}) => ({ name, args: args.map(toGrid), ...more });
const TRIPS = cells("Zone \\ Mode|Bus|Car // North|1|1 // South|0|1 // West|1|1");
const LIST = cells("ID|Sex|w // 1|F|1 // 2|M|2 // 3|F|3");
const SEX = cells("Sex|n // M|4 // F|12");

test(".CHECK lists forced zeros, parts and totals of 0 that empty a line", async () => {
  expect(await result("SINKHORN.CHECK", TRIPS, column(1, 1, 0), row(1, 1))).toEqual([
    ["Verdict", "forced zeros"],
    ["Reason", expect.stringContaining("row North, column Car")],
    ["Forced zero", "Row North, column Car"],
    ["Parts", 2],
    ["Note", expect.stringMatching(/^Row West .*type free/)],
  ]);
});

test(".CHECK answers for an impossible table, where the others give #N/A", async () => {
  const args = [TRIPS, column(1, 8, 1), row(5, 5)];
  const check = await result("SINKHORN.CHECK", ...args);
  expect(check.map(([name]) => name)).toEqual([
    "Verdict",
    "Reason",
    "Shortfall",
    "Conflict",
    "Conflict",
    "Parts",
    "Note",
  ]);
  expect(check.slice(2, 5).map(([, value]) => value)).toEqual([3, "Row South: 8", "Column Car: 5"]);
  for (const suffix of ["", ".LOG", ".FACTORS", ".STATS"])
    expect((await refusal(`SINKHORN${suffix}`, ...args)).code).toBe("#N/A");
});

test("a run that stops has a log and statistics, but no table or factors", async () => {
  const args = [cells("1|2 // 3|4"), null, null, "method", "greedy", "maxSteps", 2];
  const log = await result("SINKHORN.LOG", ...args);
  expect(log.map((line) => line.slice(0, 2))).toEqual([
    ["Step", "Scaled"],
    [0, ""],
    [1, "row"],
    [2, "column"],
  ]);
  expect((await result("SINKHORN.STATS", ...args)).slice(0, 3)).toEqual(
    cells("Status|stopped // Method|greedy // Steps|2"),
  );
  expect((await refusal("SINKHORN", ...args)).code).toBe("#N/A");
  expect((await refusal("SINKHORN.FACTORS", ...args)).code).toBe("#N/A");
});

test(".FACTORS follows a list's totals, and keeps labels whole", async () => {
  expect(await result("TENSORSCALE.FACTORS", LIST, SEX)).toEqual(cells("Variable|Label|Factor // Sex|M|2 // Sex|F|3"));
  const long = "a label that is a good deal longer than any message could quote";
  expect(
    await result(
      "SINKHORN.FACTORS",
      [
        [long, 2],
        ["01", 2],
      ],
      4,
    ),
  ).toEqual([
    ["Variable", "Label", "Factor"],
    ["row", long, 2],
    ["row", "01", 2],
  ]);
});

test(".STATS ends with the weights' spread for lists only", async () => {
  const names = async (...args) => (await evaluate(...args)).map(([name]) => name);
  const common = [
    "Status",
    "Method",
    "Steps",
    "Error",
    "Divergence",
    "Condition",
    "Rate bound",
    "G2",
    "Chi-square",
    "Degrees of freedom",
  ];
  expect(await names("SINKHORN.STATS", TRIPS)).toEqual(common);
  expect(await names("TENSORSCALE.STATS", LIST, SEX)).toEqual([
    ...common,
    "Smallest ratio",
    "Largest ratio",
    "Design effect",
    "Effective sample size",
    "Efficiency",
    "At a bound",
  ]);
});

test("Total lines of a rounded table are round", async () => {
  const table = await evaluate("SINKHORN", cells("|x|y|Total // A|1|2|3"), 0.3, null, "round", 1);
  expect(table[1]).toEqual(["A", 0.1, 0.2, 0.3]);
});

test("an unknown function suggests the nearest", async () => {
  expect((await refusal("SINKHORN.CHEK", 1)).message).toMatch(/Did you mean SINKHORN.CHECK/);
});

describe("for the task pane", () => {
  test("a fault has its address, its place and its remedy", async () => {
    const call = callOf("SINKHORN", [cells("|x|y // A|1|-2 // B|3|4")], { addresses: ["'My sheet'!B10:D12"] });
    const fault = {
      message: expect.stringContaining("Row A, column y (D11)"),
      detail: { place: { argument: 0, row: 1, column: 2 }, remedies: [{ option: "negatives", value: "gras" }] },
    };
    await expect(runFormula(call)).rejects.toMatchObject(fault);
    expect(await previewCall(call)).toMatchObject({
      rows: ["label", "data", "data"],
      fault: { places: [fault.detail.place], remedies: fault.detail.remedies },
    });
  });

  test("a fault in totals that lie in a row is placed there", async () => {
    const call = callOf("SINKHORN", [TRIPS, null, cells("Car|Bus // 1|soon")], { addresses: [null, null, "S!F1:G2"] });
    await expect(runFormula(call)).rejects.toMatchObject({
      message: expect.stringContaining("Bus (G2)"),
      detail: { place: { argument: 2, row: 1, column: 1 } },
    });
  });

  test("a reference to one blank cell is not omitted totals", async () => {
    await expect(runFormula(callOf("SINKHORN", [TRIPS, ""], { addresses: [null, "S!F1"] }))).rejects.toThrow(
      /blank; type 0 or free/,
    );
  });

  test("the workbook's decimal mark settles 1,234", async () => {
    const read = async (decimalMark) =>
      toRows(await runFormula(callOf("SINKHORN", [1, "1,234"], { decimalMark })))[0][0];
    expect([await read("."), await read(",")]).toEqual([expect.closeTo(1234), expect.closeTo(1.234)]);
  });

  test("a preview says how the ranges read, even if the totals disagree", async () => {
    const preview = await previewCall(
      callOf("SINKHORN", [TRIPS, cells("West|1 // North|1 // South|1"), cells("Bus|9 // Car|9")]),
    );
    expect(preview.description).toBe("3 × 2, Zone by Mode, totals matched by label");
    expect(await previewCall(callOf("TENSORSCALE", [LIST, SEX]))).toEqual({
      layout: "list",
      description: "A list of 3 rows, values in w, totals by Sex",
      valueColumns: ["ID", "w"],
      rows: ["label", "data", "data", "data"],
      columns: ["skipped", "label", "data"],
      outline: expect.objectContaining({ sets: [{ variables: [{ header: "Sex" }], totals: 2, sum: 16 }] }),
    });
  });

  test("a report places each total and gives each cell's ratio", async () => {
    const report = await reportCall(callOf("TENSORSCALE", [LIST, SEX, "output", "values"]));
    expect(report.totals[1]).toEqual({
      name: "Sex F",
      place: { argument: 1, row: 2, column: 1 },
      before: 4,
      wanted: 12,
      asked: 12,
      move: 0,
      used: 12,
      reached: expect.closeTo(12),
      cells: 2,
      shareBefore: expect.closeTo(4 / 6),
      shareReached: expect.closeTo(12 / 16),
    });
    expect([report.firstColumn, rounded(toRows(report.table)), rounded([[...report.ratios]])]).toEqual([
      2,
      column("w", 3, 4, 9),
      [[NaN, 3, 2, 3]],
    ]);
  });

  test("a report of an impossible table places its conflict", async () => {
    const report = await reportCall(callOf("SINKHORN", [TRIPS, column(1, 8, 1), row(5, 5)]));
    expect(report).toMatchObject({ status: "impossible", table: null, log: null, stats: null });
    expect(report.conflict).toContainEqual({ name: "Column Car", total: 5, place: { argument: 2, row: 0, column: 1 } });
  });
});
