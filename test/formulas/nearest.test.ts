import { evaluate } from "../../functions";

const ONES = [
  ["", "A", "B"],
  ["A", 1, 1],
  ["B", 1, 1],
];
const [ROWS, COLUMNS] = [[[10], [20]], [[12, 18]]];
const BANDS = [
  ["near", "far"],
  ["far", "near"],
];
// With these totals, 22 on the diagonal leaves one table.
const BANDED = [7, 3, 5, 15];

const cellsOf = (rows) => rows.flat().filter((cell) => typeof cell === "number");
const near = (numbers) => numbers.map((number) => expect.closeTo(number, 7));
const balanced = async (...options) => cellsOf(await evaluate("SINKHORN", ONES, ROWS, COLUMNS, ...options));
const pairs = (...cells) => cells.flatMap((cell, k) => (k % 2 ? [] : [[cell, cells[k + 1]]]));

describe("groups", () => {
  test.each([
    ["names in any order and case", BANDS, pairs("FAR", 8, "near", 22)],
    ["totals under a header, with a Total line", BANDS, pairs("Band", "Trips", "near", 22, "far", 8, "Total", 30)],
    ["totals in a row", BANDS, pairs("near", "far", 22, 8)],
    ["a free group", BANDS, pairs("near", 22, "far", "free")],
    ["an empty group with a total of 0", BANDS, pairs("near", 22, "far", 8, "abroad", 0)],
    ["a range with the table's labels", [ONES[0], ["A", ...BANDS[0]], ["B", ...BANDS[1]]], pairs("near", 22, "far", 8)],
    ["numbered groups", pairs(1, 2, 2, 1), pairs(1, 22, 2, 8)],
    ["blanks, which are in no group", pairs("near", "", "", "near"), pairs("near", 22)],
    ["dashes, which are in no group", pairs("near", "-", "-", "near"), pairs("near", 22)],
    ["zeros without a total", pairs(1, 0, 0, 1), pairs(1, 22)],
    ["zeros with a total", pairs(0, 1, 1, 0), pairs(0, 22, 1, "free")],
    ["blanks that arrive as 0 in both ranges", pairs("near", 0, 0, "near"), pairs("near", 22, 0, 0, 0, 0)],
    ["the same, with numbered groups", pairs(1, 0, 0, 1), pairs("Band", "Trips", 1, 22, 0, 0)],
  ])("reads %s", async (_, groups, totals) => {
    expect(await balanced("groups", groups, "groupTotals", totals)).toEqual(near(BANDED));
  });

  test("a total of 0 empties the group 0", async () => {
    const cells = await balanced("groups", pairs(1, 0, 1, 1), "groupTotals", pairs(0, 0, 1, "free"));
    expect(cells).toEqual(near([10, 0, 2, 18]));
  });

  test("they need no other totals", async () => {
    const rows = await evaluate(
      "SINKHORN",
      ONES,
      null,
      null,
      "groups",
      BANDS,
      "groupTotals",
      pairs("near", 6, "far", 8),
    );
    expect(cellsOf(rows)).toEqual(near([3, 4, 4, 3]));
  });

  test("a list takes a column of them", async () => {
    const list = [["Sex", "Count"], ...pairs("F", 1, "F", 1, "M", 1, "M", 1)];
    const groups = [["Band"], ...BANDS.flat().map((band) => [band])];
    const options = ["groups", groups, "groupTotals", pairs("near", 6, "far", 24)];
    const rows = await evaluate("TENSORSCALE", list, pairs("F", 10, "M", 20), ...options);
    expect(cellsOf(rows)).toEqual(near([2, 8, 16, 4]));
  });

  test("they are the last set for compromise, and reconcile passes over them", async () => {
    const options = ["groups", BANDS, "groupTotals", pairs("near", 44, "far", 16)];
    expect(await balanced(...options, "reconcile", "columns")).toEqual(near(BANDED));
    expect(await balanced(...options, "compromise", [["exact", "exact", 1]])).toEqual(near(BANDED));
  });

  test(".TOTALS and .FACTORS list the groups, and not the cells outside them", async () => {
    const call = [ONES, ROWS, COLUMNS, "groups", pairs("near", "", "", "near"), "groupTotals", pairs("near", 22)];
    const totals = await evaluate("SINKHORN.TOTALS", ...call);
    expect(totals.slice(5).map((row) => row.slice(0, 7))).toEqual([["Group", "near", ...near([2, 22, 22, 22, 2])]]);
    const [, , b, , portB, band] = (await evaluate("SINKHORN.FACTORS", ...call)).map((row) => row[2] as number);
    expect(b * portB * band).toBeCloseTo(15, 7);
  });

  test.each([
    [BANDS, pairs("near", 22), "#VALUE!", /"far", at row 1, column 2 of "groups", has no total/],
    [BANDS, pairs("near", 22, "far", ""), "#VALUE!", /far.*blank/i],
    [BANDS, pairs("near", 22, "far", 4, "far", 4), "#VALUE!", /listed twice/],
    [BANDS, [[22], [8]], "#VALUE!", /names none of the groups, which are "near" and "far"/],
    [pairs("", "", "", ""), pairs("near", 22), "#VALUE!", /"groups" is blank/],
    [pairs("near", "#REF!", "far", "near"), pairs("near", 22, "far", 8), "#VALUE!", /#REF!/],
    [BANDS, pairs("near", 20, "far", 8, "abroad", 2), "#N/A", /Group = abroad needs 2/],
    [BANDS, pairs("near", 29.5, "far", 0.5), "#N/A", /Group = (near|far)/],
  ])("refuses %j with %j", async (groups, totals, code, message) => {
    const refusal = { code, message: expect.stringMatching(message) };
    await expect(balanced("groups", groups, "groupTotals", totals)).rejects.toMatchObject(refusal);
  });

  test("each of the two options needs the other", async () => {
    await expect(balanced("groups", BANDS)).rejects.toThrow(/groupTotals/);
    await expect(balanced("groupTotals", pairs("near", 22))).rejects.toThrow(/"groups"/);
  });
});

describe("flexibility", () => {
  const TABLE = pairs(10, 10, 10, 10);
  const byRows = (...options) => evaluate("SINKHORN", TABLE, [[26], [60]], null, ...options);

  test("under squares a cell with 2 moves twice as far, and a blank keeps its value", async () => {
    const rows = await byRows("flexibility", pairs(2, 1, "", 1), "distance", "squares");
    expect(cellsOf(rows)).toEqual(near([14, 12, 10, 50]));
  });

  test("under entropy it is the power of the factor", async () => {
    expect(cellsOf(await byRows("flexibility", pairs(1, 1, 2, 1)))).toEqual(near([13, 13, 40, 20]));
  });

  test("a conflict names the cells that it holds", async () => {
    await expect(byRows("flexibility", pairs(0, "", 1, 1))).rejects.toThrow(/only 20 of 26 with .* flexibility is 0/);
  });

  test.each([
    [2, /"flexibility"/],
    [pairs(1, -1, 1, 1), /flexibility of -1/],
    [pairs(1, "high", 1, 1), /"high"/],
  ])("refuses %j", async (range, message) => {
    await expect(byRows("flexibility", range)).rejects.toThrow(message);
  });

  test("the tests of fit have no meaning under it", async () => {
    const rows = await evaluate("SINKHORN.STATS", TABLE, [[26], [60]], null, "flexibility", pairs(1, 1, 2, 1));
    expect(Object.fromEntries(rows)).toMatchObject({ G2: "n/a", "Chi-square": "n/a", "Degrees of freedom": "n/a" });
  });
});

test("squares takes negative cells unasked, and its factors add up", async () => {
  const call = [pairs(30, -10, 10, 10), [[24], [30]], null, "distance", "squares"];
  expect(cellsOf(await evaluate("SINKHORN", ...call))).toEqual(near([33, -9, 15, 15]));
  expect((await evaluate("SINKHORN.FACTORS", ...call)).slice(1).map((row) => row[2])).toEqual(near([1.1, 1.5]));
});

test("ratios are one number or a range, and the tighter of two bounds holds", async () => {
  const byRow = async (...options) => cellsOf(await evaluate("SINKHORN", [[10, 20, 30]], [[120]], null, ...options));
  expect(await byRow("maxRatio", [["", 0, 1.5]])).toEqual(near([25, 50, 45]));
  expect(await byRow("maxRatio", 2.2, "upper", 55)).toEqual(near([65 / 3, 130 / 3, 55]));
  expect(await byRow("minRatio", [[4, "", ""]], "lower", 35)).toEqual(near([40, 35, 45]));
  await expect(byRow("maxRatio", 1.5)).rejects.toThrow(/maxRatio = 1.5; it must be at least 2\./);
});
