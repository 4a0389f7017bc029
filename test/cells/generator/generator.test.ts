import { generate } from ".";
import { judge, tryLayouts } from "./judge";
import { dataLines, isSum, withSums } from "./lines";
import { Random } from "./random";
import { countsByFeature, describeCase } from "./report";
import { indices, sum } from "./sheet";
import { fitted } from "./truth";

const cases = indices(600).map(generate);
const having = (...features) => cases.filter((sheet) => features.every((name) => sheet.features.includes(name)));

describe("the generator of layouts", () => {
  test("fits a table whose answer is known: equal cells become row total × column total ÷ grand total", () => {
    const lines = [
      [0, 1],
      [2, 3],
      [0, 2],
      [1, 3],
    ];
    const result = fitted(
      [1, 1, 1, 1],
      [30, 70, 40, 60].map((value, k) => ({ cells: lines[k], value })),
    );
    [12, 18, 28, 42].forEach((value, cell) => expect(result[cell]).toBeCloseTo(value, 9));
  });

  test("makes the same case from the same seed, and another from each other seed", () => {
    expect(generate(17)).toEqual(cases[17]);
    expect(new Set(cases.map(({ args }) => JSON.stringify(args))).size).toBe(cases.length);
  });

  test("makes only rectangles, with no undefined or NaN", () => {
    const ranges = cases.flatMap(({ args, expected }) => [...args.filter(Array.isArray), expected]);
    const isCell = (cell) => cell === null || typeof cell === "string" || Number.isFinite(cell);
    const isSound = (rows) => rows.every((row) => row.length === rows[0].length && [...row].every(isCell));
    expect(ranges.filter((rows) => !isSound(rows))).toEqual([]);
  });

  test.each([
    "sums: three levels",
    "sums: running",
    "sum called: nothing",
    "amounts: rounded",
    "labels: zone numbers",
    "labels at the right",
    "three-way: side by side",
    "a column of: dates",
    "sorted: by value",
    "blanks as: 0",
  ])("makes cases with %s", (feature) => expect(having(feature).length).toBeGreaterThan(2));

  test("keeps the lines of data in order, and puts each sum line beside lines that it covers", () => {
    for (const seed of indices(200)) {
      const data = dataLines(indices(3 + (seed % 10)));
      const lines = withSums(new Random(seed), data);
      expect(lines.filter((line) => !isSum(line))).toEqual(data);
      lines.forEach(({ members }, k) => {
        const covers = (line) => line?.members.some((member) => members.includes(member));
        if (members.length > 1) expect(covers(lines[k - 1]) || covers(lines[k + 1])).toBe(true);
      });
    }
  });

  test("expects results that meet the totals as they are typed", () => {
    const lists = having("list totals: one range");
    expect(lists.length).toBeGreaterThan(10);
    for (const { args, expected } of lists) {
      const [header, ...rows] = expected;
      const values = header.findIndex((_, j) => rows.some((row, i) => row[j] !== args[0][i + 1][j]));
      for (const [variable, category, total] of args[1].slice(1)) {
        const members = rows.filter((row) => row[header.indexOf(variable)] === category);
        expect(sum(members.map((row) => row[values])) / total).toBeCloseTo(1, 9);
      }
    }
  });
});

describe("the judge of layouts", () => {
  const sheet = {
    formula: "SINKHORN",
    args: [],
    features: [],
    expected: [
      [null, "Bus"],
      ["North", 56],
    ],
  };
  const verdict = async (evaluate) => (await judge(evaluate, sheet)).verdict;
  const refuse = (code) => () => Promise.reject(Object.assign(new Error("Which?"), { code }));

  test.each([
    [
      "right",
      [
        ["", "Bus"],
        ["North", 56.0000000001],
      ],
    ],
    [
      "wrong",
      [
        ["", "Bus"],
        ["North", 56.001],
      ],
    ],
    [
      "wrong",
      [
        ["", "Bus"],
        ["South", 56],
      ],
    ],
    [
      "wrong",
      [
        [3, "Bus"],
        ["North", 56],
      ],
    ],
    [
      "wrong",
      [
        ["", "Bus", "Weight"],
        ["North", 56, 1],
      ],
    ],
  ])("calls a result %s: %j", async (expected, result) => expect(await verdict(async () => result)).toBe(expected));

  test("takes a refusal for a question, and a crash for wrong", async () => {
    expect(await verdict(refuse("#VALUE!"))).toBe("question");
    expect(await verdict(refuse(undefined))).toBe("wrong");
  });

  test("finds every table wrong that comes back unbalanced, and reports it", async () => {
    const unchanged = async (_, table) => table;
    expect(countsByFeature(await tryLayouts(unchanged, 50))).toMatch(/All +\| +50 \| +0 \| +0 \| +50 \|/);
    expect(await describeCase(unchanged, 3)).toMatch(/Argument 1:.*Expected:.*Result:.*Verdict: wrong/s);
  });
});
