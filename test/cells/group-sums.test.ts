import { evaluate } from "../../functions";

const REGIONS = [
  ["Row Labels", "Bus", "Car"],
  ["North", 4, 6],
  ["Alder", 1, 2],
  ["Birch", 3, 4],
  ["South", 12, 14],
  ["Cedar", 12, 14],
];
const MODES = [
  ["Bus", 50],
  ["Car", 50],
];

test.each([
  ["SINKHORN", [null, MODES]],

  ["TENSORSCALE", [MODES]],
])("%s asks about group rows whose numbers are too small to be sure of", (name, totals) =>
  expect(evaluate(name, REGIONS, ...totals)).rejects.toMatchObject({
    code: "#VALUE!",
    message: expect.stringMatching(/^Rows North and South may hold the sums.*"asSums".*"asData"/),
  }),
);

test("the option labels reads them as data", async () => {
  const rows = await evaluate("SINKHORN", REGIONS, null, MODES, "labels", "both");
  expect(rows[1]).toEqual(["North", expect.closeTo(6.25, 8), expect.closeTo(7.5, 8)]);
});

test.each([
  ["one row adds up by chance", REGIONS.map((row) => (row[0] === "Cedar" ? ["Cedar", 12, 15] : row))],
  ["all rows are alike", [REGIONS[0], ...["A", "B", "C", "D"].map((label) => [label, 1, 1])]],
])("a table is data where %s", async (_, table) =>
  expect(await evaluate("SINKHORN", table, null, MODES)).toHaveLength(table.length),
);
