import { evaluate } from "../../functions";

const TABLE = [
  ["", "Bus", "Car"],
  ["North", 40, 10],
  ["South", 0, 50],
];
const near = (rows) =>
  rows.map((row) => row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 7) : cell)));

test("each total is shown before, as typed, as used and as reached", async () => {
  expect(await evaluate("SINKHORN.TOTALS", TABLE, [[80], [120]], [[30, 90]], "reconcile", "rows")).toEqual(
    near([
      ["Variable", "Label", "Before", "Wanted", "Used", "Reached", "Cells", "Share before", "Share reached"],
      ["row", "North", 50, 80, 80, 80, 2, 0.5, 0.4],
      ["row", "South", 50, 120, 120, 120, 1, 0.5, 0.6],
      ["column", "Bus", 40, 30, 50, 50, 1, 0.4, 0.25],
      ["column", "Car", 60, 90, 150, 150, 2, 0.6, 0.75],
    ]),
  );
});

test("a free line shows what it came to, and a rounded table its rounded sums", async () => {
  const rows = await evaluate("SINKHORN.TOTALS", TABLE, [[80], ["free"]], [[30, 90.2]], "round", 0);
  expect(rows[2].slice(1, 6)).toEqual(["South", 50, "free", "free", 40]);
  expect(rows[4].slice(1, 6)).toEqual(["Car", 60, 90.2, 90.2, 90]);
});

test("a list counts its respondents", async () => {
  const people = [["Sex"], ["F"], ["M"], ["F"], ["F"]];
  const totals = [
    ["Sex", "Total"],
    ["M", 60],
    ["F", 40],
  ];
  expect((await evaluate("TENSORSCALE.TOTALS", people, totals)).slice(1).sort()).toEqual(
    near([
      ["Sex", "F", 3, 40, 40, 40, 3, 0.75, 0.4],
      ["Sex", "M", 1, 60, 60, 60, 1, 0.25, 0.6],
    ]),
  );
});

test("an impossible table has no totals reached", async () => {
  await expect(evaluate("SINKHORN.TOTALS", TABLE, [[20], [100]], [[30, 90]])).rejects.toMatchObject({ code: "#N/A" });
});
