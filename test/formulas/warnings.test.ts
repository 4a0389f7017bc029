import { toGrid } from "../../src/cells/convert";
import { previewCall, reportCall } from "../../src/formulas";
import { word } from "../../src/messages/word";
import { cells, column, result, row } from "../cells/sheets";

const call = (...args) => ({ name: "SINKHORN", args: args.map(toGrid) });
const warningsOf = async (...args) => (await reportCall(call(...args))).warnings.map((warning) => word(warning));

// Its rows sum to 610, 600 and 640, and its columns to 1240, 400 and 210.
const TRIPS = cells("Region|Car|Bus|Train // North|420|130|60 // East|310|180|110 // South|510|90|40");
const [ROWS, COLUMNS] = [
  [640, 580, 700],
  [1250, 430, 240],
];

describe("totals that were moved", () => {
  test("by a slip are warned of, as typed and as used", async () => {
    // 4300 for 430 makes the columns sum to 5790, against the rows' 1920.
    const args = [TRIPS, column(...ROWS), row(1250, 4300, 240), "reconcile", "rows"];
    expect(await warningsOf(...args)).toEqual([
      "Reconciling moved 3 totals by more than 1%. Column Car went from 1250 to 414.51 (−66.8%). Check the totals for a slip.",
    ]);
    const { totals } = await reportCall(call(...args));
    expect(totals[4]).toMatchObject({
      wanted: 4300,
      used: expect.closeTo(1425.907),
      move: expect.closeTo(1920 / 5790 - 1),
    });
    expect(totals[0].move).toBe(0);
  });

  test("by 1% or less are not", async () => {
    expect(await warningsOf(TRIPS, column(...ROWS), row(1250, 431, 240), "reconcile", "rows")).toEqual([]);
    expect(await warningsOf(cells("1|2 // 2|1"), column(50.5, 50.5), row(50, 50), "reconcile", "rows")).toEqual([]);
  });

  test("by a compromise are warned of", async () => {
    const warnings = await warningsOf(cells("1|0 // 0|1"), column(4, 6), row(5, 5), "compromise", "rows");
    expect(warnings).toEqual(["The compromise moved 2 totals by more than 1%. Row 1 went from 4 to 5 (+25%)."]);
  });
});

describe("the totals of a square table", () => {
  const SWAPPED = [expect.stringMatching(/may be swapped/)];

  test("draw a remark only when they are the wrong way round", async () => {
    expect(await warningsOf(TRIPS, column(...ROWS), row(...COLUMNS))).toEqual([]);
    expect(await warningsOf(TRIPS, column(...COLUMNS), row(...ROWS))).toEqual(SWAPPED);
  });

  test("draw none if their labels say which side they are for", async () => {
    const rows = cells("North|1250 // East|430 // South|240");
    expect(await warningsOf(TRIPS, rows, cells("Car|640 // Bus|580 // Train|700"))).toEqual([]);
  });

  test("draw one despite their labels if both sides have the same", async () => {
    const zones = cells("From|A|B // A|80|10 // B|70|20");
    expect(await warningsOf(zones, cells("A|160 // B|40"), cells("A|100 // B|100"))).toEqual(SWAPPED);
  });
});

test("the outline has each line's total, by its place in the range, and no totals that were not given", async () => {
  expect((await previewCall(call(TRIPS, column(640, "free", 700)))).outline).toEqual({
    sets: [{ variables: [{ side: "row" }], totals: 3, sum: null }],
    lineTotals: [
      new Map([
        [1, 640],
        [2, null],
        [3, 700],
      ]),
      null,
    ],
    holdsCounts: true,
    doubts: [],
  });
  expect((await previewCall(call(cells("0.5|2 // 3|1")))).outline).toMatchObject({ sets: [], holdsCounts: false });
});

test("in a range of known values, the word zero is a known 0", async () => {
  const known = cells("zero|0 // 0|0");
  expect(await result("SINKHORN", cells("5|1 // 3|7"), column(4, 6), row(2, 8), "known", known)).toEqual(
    [
      [0, 4],
      [2, 4],
    ].map((line) => line.map((value) => expect.closeTo(value))),
  );
});
