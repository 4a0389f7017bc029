import { balance } from "../../src/balance";
import { positionalNames } from "../../src/problem/names";
import { inWords, scale } from "../../src/scale";
import { forSeeds, sparseProblem, twoWay } from "./problems";
import { expectCertified } from "./verify";

async function explain(problem, labels, settings = {}) {
  const names = labels && {
    ...positionalNames(problem),
    variables: (margin) => [
      /^(row|column)$/.test(labels[margin][0]) ? { side: labels[margin][0] } : { header: labels[margin][0] },
    ],
    label: (margin, line) => labels[margin][line + 1],
  };
  const feasibility = inWords((await balance(problem, settings, names)).feasibility);
  expect(feasibility.verdict).toBe("impossible");
  expectCertified(problem, feasibility);
  return feasibility;
}

const named = ({ conflict }) => conflict.map(({ margin, line }) => `${"rc3"[margin]}${line + 1}`).sort();
const ones = (rows, columns) => Array.from({ length: rows }, () => new Array(columns).fill(1));

test("rows that need more than the columns they reach are named with both sums", async () => {
  const table = [
    [4, 0, 0],
    [2, 0, 0],
    [1, 3, 2],
    [0, 5, 1],
  ];
  const labels = [
    ["row", "Alder", "Birch", "Cedar", "Derry"],
    ["column", "Port", "Quay", "Rise"],
  ];
  const found = await explain(twoWay(table, [30, 25, 20, 25], [40, 30, 30]), labels);
  expect(found.reason).toMatch(/^Rows Alder and Birch need 55, but reach only column Port, which takes 40\./);
  expect(found.shortfall).toBe(15);
});

test("the conflict comes from the smaller side", async () => {
  const table = ones(6, 6).map((row, i) => row.map((_, j) => Number(j > 0 || i === 0)));
  const found = await explain(twoWay(table, [1, 2, 2, 2, 2, 2], [3, 2, 2, 2, 1, 1]));
  expect(found.reason).toMatch(/^Column 1 needs 3, but reaches only row 1, which takes 1\./);
  expect(named(found)).toEqual(["c1", "r1"]);
});

test("a row that the conflict does not need is left out", async () => {
  const table = [
    [1, 0, 0, 0],
    [1, 0, 0, 0],
    [1, 1, 1, 1],
    [1, 1, 1, 1],
  ];
  expect(named(await explain(twoWay(table, [1, 9, 5, 5], [5, 5, 5, 5])))).toEqual(["c1", "r2"]);
});

test("no total can be dropped from a conflict", async () => {
  await forSeeds(150, async (seed) => {
    const problem = sparseProblem(seed, 2 + (seed % 2), { most: 4 });
    const { conflict } = (await scale(problem)).feasibility;
    for (const dropped of conflict) {
      const isKept = (margin, line) =>
        conflict.some((one) => one !== dropped && one.margin === margin && one.line === line);
      const margins = problem.margins.map((own, m) => ({
        ...own,
        target: own.target.map((total, line) => (isKept(m, line) ? total : null)),
      }));
      expect((await scale({ ...problem, margins })).status).toBe("converged");
    }
  });
});

test("a line of zeros is named with its total", async () => {
  const { reason } = await explain(
    twoWay(
      [
        [0, 0],
        [3, 4],
      ],
      [5, 10],
      [7, 8],
    ),
  );
  expect(reason).toMatch(/^Row 1 needs 5, but the table has no cell other than 0 there\./);
});

test("a total of 0 that empties a row's only column is part of the conflict", async () => {
  const found = await explain(
    twoWay(
      [
        [1, 0],
        [1, 1],
      ],
      [5, 5],
      [0, 10],
    ),
  );
  expect(found.reason).toMatch(/^Row 1 needs 5, but reaches only column 1, which takes 0\./);
});

test("grand totals that differ give both sums and a remedy", async () => {
  const found = await explain(twoWay(ones(2, 2), [40, 60], [50, 51]));
  expect(found.reason).toMatch(/row totals sum to 100, but the column totals to 101.*"reconcile"/);
  expect(found.shortfall).toBe(1);
  expect(found.remedies).toContainEqual({ option: "reconcile", value: "first" });
});

test("sums that differ in a late digit are shown apart", async () => {
  expect((await explain(twoWay(ones(2, 2), [40, 60], [50, 50.0000001]))).reason).toMatch(/100, but .* 100\.0000001/);
});

test("a line of zeros is named first when the grand totals differ too", async () => {
  expect(
    (
      await explain(
        twoWay(
          [
            [0, 0],
            [3, 4],
          ],
          [5, 15],
          [7, 8],
        ),
      )
    ).reason,
  ).toMatch(/^Row 1 needs 5.*20 and 15.*reconcile/);
});

test("joint margins that disagree are named with the category and both sums", async () => {
  const margins = [
    { axes: [0, 1], target: [1, 2, 3, 4] },
    { axes: [2, 1], target: [1, 3, 2, 4] },
  ];
  const { reason } = await explain({ shape: [2, 2, 2], values: new Array(8).fill(1), margins });
  expect(reason).toMatch(/^For variable 2 no\. 1, .* sum to 4, but .* to 3\./);
});

test("a cap that is too low is given with the least that works", async () => {
  const sex = Array.from({ length: 40 }, (_, i) => Number(i >= 10));
  const problem = {
    shape: [2],
    coordinates: [sex],
    values: sex.map(() => 1),
    margins: [{ axes: [0], target: [50, 50] }],
    upper: 3,
  };
  const found = await explain(problem, [["Sex", "Men", "Women"]]);
  expect(found.reason).toBe("Sex = Men can reach only 30 of 50 with upper = 3; it must be at least 5.");
  expect(found.remedies).toEqual([
    { option: "upper", value: 5 },
    { option: "compromise", value: "all" },
  ]);
});

test("the remedy for a cap ends every conflict, not only the first", async () => {
  const problem = twoWay(ones(2, 2), [18, 2], [18, 2], { upper: 3 });
  const found = await explain(problem);
  expect(found.reason).toMatch(/at least 9, and 16 to meet every total\.$/);
  expect((await scale({ ...problem, upper: found.remedies[0].value })).status).toBe("converged");
});

test("a total above what the other totals of its cells allow is named with those", async () => {
  // The line (1, 1, any) needs 9, but its two cells are capped at 4 by totals of two different sets.
  const target = [
    [9, 5, 5, 5],
    [4, 10, 10, 0],
    [10, 4, 4, 6],
  ];
  const margins = [
    [0, 1],
    [1, 2],
    [0, 2],
  ].map((axes, set) => ({ axes, target: target[set] }));
  const problem = { shape: [2, 2, 2], values: Array(8).fill(1), margins };
  const { feasibility } = await scale(problem);
  expectCertified(problem, feasibility);
  expect([feasibility.decidedBy, feasibility.conflict.length]).toEqual(["implied caps", 3]);
});

test("a floor that is too high is given with the most that works", async () => {
  const { reason } = await explain(twoWay(ones(2, 2), [4, 16], [10, 10], { lower: 3 }));
  expect(reason).toBe("Row 1 comes to at least 6, above its total of 4, with lower = 3; it must be at most 2.");
});

test("fixed cells beyond a total are blamed", async () => {
  const { reason } = await explain(
    twoWay(
      [
        [7, 1],
        [1, 1],
      ],
      [5, 15],
      [10, 10],
      { fixed: [1, 0, 0, 0] },
    ),
  );
  expect(reason).toMatch(/^Row 1 comes to at least 7, above its total of 5, with the fixed cells\./);
});

test("a conflict among three variables that no two of them show", async () => {
  const margins = [0, 1, 2].map((axis) => ({ axes: [axis], target: [7, 3] }));
  const found = await explain({ shape: [2, 2, 2], values: [0, 1, 1, 1, 1, 1, 1, 1], margins });
  expect(found.conflict).toHaveLength(3);
  expect(found.reason).toMatch(/^These totals cannot all be met: /);
});

test.each([1, 1000])("the total that the table is furthest from comes first, in weights of %d", async (weight) => {
  // The sample has the right share of each sex, and then earns at least 80.
  const margins = [
    { axes: [0], target: [2, 2] },
    { axes: [], coefficients: [10, 20, 30, 40], target: [70] },
  ];
  const { conflict } = await explain({
    shape: [2],
    coordinates: [[0, 0, 1, 1]],
    values: Array(4).fill(weight),
    margins,
  });
  expect(conflict.map(({ total }) => total)).toEqual([70, 2, 2]);
});

test("long labels and long lists still fit in a cell's message, with both sums", async () => {
  const table = ones(60, 60).map((row, i) => row.map((_, j) => Number(i >= 30 || j < 29)));
  const labels = ["row", "column"].map((side) => [
    side,
    ...table.map((_, k) => `${"A very long label ".repeat(20)}${k}`),
  ]);
  const { reason } = await explain(twoWay(table, new Array(60).fill(100), new Array(60).fill(100)), labels);
  expect(reason).toMatch(/need 3[01]00, .* take (29|30)00\. Change/);
});
