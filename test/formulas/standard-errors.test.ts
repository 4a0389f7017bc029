import { evaluate } from "../../functions";
import { cells, column, refusal, row } from "../cells/sheets";

/** Plain IPF. Each set is the line of each cell, with a total for each line; null is free. */
function ipf(counts, sets) {
  const table = [...counts];
  for (let sweep = 0; sweep < 500; sweep++)
    for (const [lines, totals] of sets) {
      const sums = totals.map((_, line) =>
        table.reduce((sum, value, cell) => sum + (lines[cell] === line ? value : 0), 0),
      );
      lines.forEach(
        (line, cell) => (table[cell] *= totals[line] === null || !sums[line] ? 1 : totals[line] / sums[line]),
      );
    }
  return table;
}

/** The delta method by finite differences: a count's variance is the count, and a sum's is Σ slope² × count. */
function deltaMethod(counts, sets) {
  const nudged = (cell, by) =>
    ipf(
      counts.map((count, i) => (i === cell ? count * by : count)),
      sets,
    );
  const slopes = counts.map((count, cell) => {
    const [up, down] = [nudged(cell, 1 + 1e-4), nudged(cell, 1 - 1e-4)];
    return up.map((value, i) => (count ? (value - down[i]) / (2e-4 * count) : 0));
  });
  return (...summed) =>
    expect.closeTo(
      Math.hypot(
        ...slopes.map((slope, cell) => summed.reduce((sum, i) => sum + slope[i], 0) * Math.sqrt(counts[cell])),
      ),
      5,
    );
}

const COUNTS = [20, 0, 41, 50, 14, 31, 10, 55, 7];
const TABLE = [COUNTS.slice(0, 3), COUNTS.slice(3, 6), COUNTS.slice(6)];
const [ROWS, COLUMNS] = [COUNTS.map((_, cell) => Math.floor(cell / 3)), COUNTS.map((_, cell) => cell % 3)];
const TOTALS = [column(100, 250, 150), row(200, 180, 120)];

test.each([
  ["both sides", [100, 250, 150], [200, 180, 120]],
  ["a free line", [100, null, 150], [200, null, 120]],
  ["an emptied line", [0, 250, 150], [100, 180, 120]],
])("with totals for %s, the errors are those of the delta method", async (_, rows, columns) => {
  const errorOf = deltaMethod(COUNTS, [
    [ROWS, rows],
    [COLUMNS, columns],
  ]);
  const typed = [rows, columns].map((totals) => [totals.map((total) => total ?? "free")]);
  expect((await evaluate("SINKHORN.SE", TABLE, ...typed)).flat()).toEqual(COUNTS.map((_, cell) => errorOf(cell)));
});

test("a line of sums has the errors of its sums, which are 0 where a total holds them", async () => {
  const errorOf = deltaMethod(
    [20, 41, 50, 14],
    [
      [
        [0, 0, 1, 1],
        [100, 250],
      ],
    ],
  );
  expect(
    await evaluate("SINKHORN.SE", cells("|x|y|Total // A|20|41|61 // B|50|14|64 // Total|70|55|125"), column(100, 250)),
  ).toEqual([
    ["", "x", "y", "Total"],
    ["A", errorOf(0), errorOf(1), 0],
    ["B", errorOf(2), errorOf(3), 0],
    ["Total", errorOf(0, 2), errorOf(1, 3), 0],
  ]);
});

test("a list takes joint totals, and a quarter of the sample doubles its errors", async () => {
  const list = cells(
    "Age|Sex|Town|n // a|x|p|30 // a|x|q|5 // a|y|p|6 // a|y|q|17 // b|x|p|8 // b|x|q|9 // b|y|p|14 // b|y|q|11",
  );
  const totals = [cells("Age|Sex|n // a|x|50 // a|y|60 // b|x|40 // b|y|50"), cells("Town|n // p|90 // q|110")];
  const sets = [
    [
      [0, 0, 1, 1, 2, 2, 3, 3],
      [50, 60, 40, 50],
    ],
    [
      [0, 1, 0, 1, 0, 1, 0, 1],
      [90, 110],
    ],
  ];
  const counts = list.slice(1).map((line) => line[3]);
  for (const size of [100, 25]) {
    const errorOf = deltaMethod(
      counts.map((count) => (count * size) / 100),
      sets,
    );
    const errors = await evaluate("TENSORSCALE.SE", list, ...totals, "output", "values", "sampleSize", size);
    expect(errors.flat()).toEqual(["n", ...counts.map((_, cell) => errorOf(cell))]);
  }
});

test("a compromise that changes nothing is no obstacle", async () => {
  expect(await evaluate("SINKHORN.SE", TABLE, ...TOTALS, "compromise", "all")).toEqual(
    await evaluate("SINKHORN.SE", TABLE, ...TOTALS),
  );
});

test.each([
  ["SINKHORN.SE", [TABLE, ...TOTALS, "upper", 200], "#VALUE!", /cannot allow for "upper"/],
  ["SINKHORN.SE", [TABLE, ...TOTALS, "distance", "squares"], "#VALUE!", /cannot allow for "distance"/],
  ["SINKHORN.SE", [TABLE, TOTALS[0], row(1, 2, 3), "compromise", "all"], "#VALUE!", /cannot allow for "compromise"/],
  ["SINKHORN.SE", [cells("1|-2 // 3|4"), column(1, 5), null, "negatives", "gras"], "#VALUE!", /negative/],
  ["SINKHORN.SE", [TABLE, ...TOTALS, "sampleSize", 0], "#VALUE!", /above 0/],
  ["SINKHORN.SE", [TABLE, TOTALS[0], row(1, 2, 3)], "#N/A", /sum to 500/],
  ["SINKHORN", [TABLE, ...TOTALS, "sampleSize", 50], "#VALUE!", /option of SINKHORN.SE and TENSORSCALE.SE/],
])("%s refuses %j", async (name, args, code, message) => {
  expect(await refusal(name, ...args)).toMatchObject({ code, message: expect.stringMatching(message) });
});

test("too many totals are refused", async () => {
  const tall = Array.from({ length: 2001 }, (_, i) => [1 + (i % 7), 2 + (i % 5)]);
  expect((await refusal("SINKHORN.SE", tall, 10)).message).toMatch(/up to 2,000 totals.*2,001/);
});
