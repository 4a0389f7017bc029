import { scale, TableError } from "../../src";
import { twoWay } from "../feasibility/problems";

const TABLE = [
  [1, 2],
  [3, 4],
];
const good = twoWay(TABLE, [4, 6], [5, 5]);

test.each([
  ["no problem", undefined, /shape, values and margins/],
  ["a size of 0", { ...good, shape: [0, 2] }, /shape is \[0, 2\]/],
  ["too few values", { ...good, values: [1, 2, 3] }, /values has 3 entries.*4/],
  ["too many cells", { ...good, shape: [1e5, 1e5] }, /ten million/],
  ["too many margins", { ...good, margins: new Array(33).fill(good.margins[0]) }, /limit is 32/],
  ["an unknown axis", { ...good, margins: [{ axes: [2], target: [1, 1] }] }, /margins\[0\]\.axes/],
  ["too few totals", { ...good, margins: [{ axes: [0, 1], target: [1, 1] }] }, /target has 2 entries.*4/],
  [
    "a category out of range",
    {
      ...good,
      coordinates: [
        [0, 0, 1, 1],
        [0, 1, 0, 2],
      ],
    },
    /coordinates\[1\]\[3\] is 2/,
  ],
  ["a cell that is NaN", { ...good, values: [1, NaN, 3, 4] }, /Row 1, column 2 is not a finite number/],
  ["a cell that is text", { ...good, values: [1, 2, "3", 4] }, /Row 2, column 1 is not a finite number/],
  ["a negative cell", { ...good, values: [1, 2, -3, 4] }, /Row 2, column 1 is negative \(-3\).*"gras"/],
  ["a negative total", twoWay(TABLE, [-1, 11], [5, 5]), /total of row 1 is negative/],
  ["a total that is NaN", twoWay(TABLE, [4, 6], [5, NaN]), /total of column 2 is not a finite number/],
  ["floors that overflow", { ...good, lower: 1.7e308 }, /up to row 1, column 1, sum to more than 2E306/],
  ["fixed cells that overflow", { ...good, values: [1.7e308, 1.7e308, 1, 1], fixed: [1, 1, 0, 0] }, /more than 2E306/],
  ["crossed bounds", { ...good, lower: 3, upper: 2 }, /lower = 3 above upper = 2/],
  ["a fixed cell beyond its bound", { ...good, fixed: [0, 0, 0, 1], upper: 3 }, /Row 2, column 2 is fixed at 4/],
  ["a bound that needs a change of sign", { ...good, upper: -1 }, /keeps its sign/],
])("%s is refused", async (_, problem, message) => {
  const error = await scale(problem).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TableError);
  expect(error).toMatchObject({ code: "#VALUE!", message: expect.stringMatching(message) });
});

test.each([
  [{ tolerance: 0 }, /tolerance is 0/],
  [{ maxSteps: 1.5 }, /maxSteps is 1.5/],
  [{ method: "fast" }, /auto, greedy, cyclic, ipf, ras or furness/],
  [{ tolerence: 1e-3 }, /no option "tolerence"/],
  [{ roundGap: 1 }, /without "round"/],
])("the options %j are refused", (options, message) => expect(scale(good, options)).rejects.toThrow(message));

test("the caller's arrays are neither changed nor returned", async () => {
  const values = Float64Array.of(2, 2, 3, 3);
  const result = await scale({ ...good, values });
  result.values.fill(0);
  expect([...values]).toEqual([2, 2, 3, 3]);
});

test("a fixed cell may be negative without GRAS", async () => {
  const { values } = await scale(
    twoWay(
      [
        [-1, 2],
        [3, 4],
      ],
      [4, 6],
      [3, 7],
      { fixed: [true, false, false, false] },
    ),
  );
  [-1, 5, 4, 2].forEach((value, cell) => expect(values[cell]).toBeCloseTo(value, 7));
});

test("an aborted signal rejects with its reason", () => {
  const reason = new Error("Enough.");
  return expect(scale(good, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
});

describe("reconcile", () => {
  const apart = twoWay(TABLE, [40, 60], [100, 200]);

  test.each([
    ["first", 100],
    ["last", 300],
    ["mean", 200],
    ["table", 10],
    [7, 7],
  ])("%s gives a grand total of %d", async (reconcile, grand) => {
    const { values } = await scale(apart, { reconcile });
    expect(values[0] + values[1]).toBeCloseTo(0.4 * grand, 6);
    expect(values[0] + values[2]).toBeCloseTo(grand / 3, 6);
  });

  test("a set with a free line stays as it is, and cannot be followed", async () => {
    const problem = twoWay(TABLE, [40, null], [1, 3]);
    const { values } = await scale(problem, { reconcile: 100 });
    expect(values[0] + values[1]).toBeCloseTo(40, 6);
    await expect(scale(problem, { reconcile: "first" })).rejects.toThrow(/row totals: one is free/);
  });

  test("totals that sum to 0 cannot be rescaled", () =>
    expect(scale(twoWay(TABLE, [0, 0], [1, 1]), { reconcile: "last" })).rejects.toThrow(/row totals, which sum to 0/));
});
