import { evaluate } from "../../functions";
import { bridge } from "../../src";
import { toGrid } from "../../src/cells/convert";
import { reportCall } from "../../src/formulas";
import { expectClose, generator } from "../analysis/tables";

const transposed = <T>(rows: T[][]) => rows[0].map((_, j) => rows.map((row) => row[j]));
const sum = (numbers: ArrayLike<number>) => Array.from(numbers).reduce((a, b) => a + b);
const flat = (rows: Float64Array[] | null) => rows!.flatMap((row) => [...row]);

const CHAIN = [
  [0.8, 0.2, 0],
  [0.1, 0.7, 0.2],
  [0, 0.4, 0.6],
];
const [START, END] = [
  [0.5, 0.3, 0.2],
  [0.3, 0.4, 0.3],
];
const LABELLED = [["From", "Up", "Flat", "Down"], ...CHAIN.map((row, i) => [["Up", "Flat", "Down"][i], ...row])];
const formula = (...args: unknown[]) => evaluate("SINKHORN.BRIDGE", ...args);
const classical = async () => flat((await bridge({ transitions: CHAIN, start: START, end: END })).transitions);

test.each([1, 2, 3])(
  "the generalised bridge finds the one scaling with Ba = b and the sums c (seed %i)",
  async (seed) => {
    const random = generator(seed);
    const draw = (length: number) => Array.from({ length }, () => 0.1 + random());
    const [A, start, u, v] = [draw(3).map(() => draw(4)), draw(4), draw(3), draw(4)];
    const B = A.map((row, i) => row.map((value, j) => u[i] * value * v[j]));
    const [end, sums] = [B.map((row) => sum(row.map((value, j) => value * start[j]))), transposed(B).map(sum)];
    for (const method of ["auto", "greedy"] as const)
      expectClose(
        flat((await bridge({ transitions: A, start, end, sums, from: "columns" }, { method })).transitions),
        B.flat(),
      );
    expectClose(
      (await formula(transposed(A), [start], [end], "from", "rows", "sums", [sums])).flat() as number[],
      transposed(B).flat(),
    );
  },
);

test("the origins are found on either side, even when typed to two decimals", async () => {
  const byColumns = (await formula(transposed(CHAIN), [START], [END])) as number[][];
  expectClose(transposed(byColumns).flat(), await classical());
  const thirds = (await formula(
    [
      [0.33, 0.33, 0.33],
      [0.9, 0.1, 0],
    ],
    [[0.5, 0.5]],
    [[0.6, 0.3, 0.1]],
  )) as number[][];
  expectClose(thirds.map(sum), [1, 1]);
});

test("labels match in any order, and one sum serves every origin", async () => {
  const start = [
    ["down", 0.2],
    ["Up", 0.5],
    ["Flat", 0.3],
  ];
  const result = await formula(
    LABELLED,
    start,
    [
      ["Flat", "Down", "Up"],
      [40, 30, 30],
    ],
    "sums",
    100,
  );
  expect([result[0], result.map(([label]) => label)]).toEqual([LABELLED[0], LABELLED.map(([label]) => label)]);
  expectClose(
    result.slice(1).flatMap((row) => row.slice(1) as number[]),
    (await classical()).map((value) => 100 * value),
  );
});

test("an origin that starts at 0 gets what a vanishing start would give it", async () => {
  const [none, tiny] = await Promise.all(
    [0, 1e-13].map((last) => bridge({ transitions: CHAIN, start: [0.5, 0.5, last], end: END })),
  );
  expectClose(flat(none.transitions), flat(tiny.transitions));
});

test("an end may be free or 0", async () => {
  const free = await bridge({ transitions: CHAIN, start: START, end: [null, null, null] });
  expectClose(flat(free.transitions), CHAIN.flat());
  const emptied = await bridge({ transitions: CHAIN, start: START, end: [0, 1, 0] });
  expectClose(flat(emptied.transitions), [0, 1, 0, 0, 1, 0, 0, 1, 0]);
});

test("amounts of 1E-300 do not vanish", async () => {
  const tiny = (numbers: number[]) => numbers.map((value) => value * 1e-300);
  const { transitions } = await bridge({
    transitions: CHAIN.map(tiny),
    start: tiny(START),
    end: tiny(END),
    from: "rows",
  });
  expectClose(flat(transitions), await classical());
});

test.each([
  [
    "#N/A",
    /^Start state Up holds 0.9, but leads only to end states Up and Flat, which take 0.7|^End state Down needs 0.3, but can be reached only from start states Flat and Down, which hold 0.1/,
    LABELLED,
    [[0.9, 0.05, 0.05]],
    [END],
  ],
  ["#N/A", /^The start values add up to 1, but the end values to 100\. Correct/, LABELLED, [START], [[30, 40, 30]]],
  [
    "#N/A",
    /^Start state 2 holds 0.5, but no transition leads from it/,
    [
      [0.4, 0.6],
      [0, 0],
    ],
    [[0.5, 0.5]],
    [[0.5, 0.5]],
  ],
  [
    "#N/A",
    /^End state Out needs 0.1, but no transition leads to it/,
    LABELLED,
    [START],
    [
      ["Up", 0.3],
      ["Flat", 0.4],
      ["Down", 0.2],
      ["Out", 0.1],
    ],
  ],
  [
    "#VALUE!",
    /^Both the rows and the columns.*"from"/,
    [
      [0.4, 0.6],
      [0.6, 0.4],
    ],
    [[0.5, 0.5]],
    [[0.4, 0.6]],
  ],
  [
    "#VALUE!",
    /^Neither.*"from"/,
    [
      [4, 6],
      [7, 4],
    ],
    [[0.5, 0.5]],
    [[0.4, 0.6]],
  ],
  [
    "#VALUE!",
    /^Row 1, column 2 of the transitions is -0.1/,
    [
      [1.1, -0.1],
      [0.5, 0.5],
    ],
    [[0.5, 0.5]],
    [[0.4, 0.6]],
  ],
  ["#VALUE!", /start value for state Flat is not a number/, LABELLED, [[0.5, "free", 0.2]], [END]],
  ["#VALUE!", /end value for state Down is -0.1/, LABELLED, [START], [[0.5, 0.6, -0.1]]],
])("%s: %p", (code, words, ...args) =>
  expect(formula(...args)).rejects.toMatchObject({ code, message: expect.stringMatching(words) }),
);

test("the library refuses a vector of the wrong length", () =>
  expect(bridge({ transitions: CHAIN, start: [1], end: END })).rejects.toThrow("start has 1 numbers; it needs 3"));

test("the pane's report has the flows' totals, and speaks of states", async () => {
  const report = (start: number[]) =>
    reportCall({ name: "SINKHORN.BRIDGE", args: [LABELLED, [start], [END]].map(toGrid) });
  const { totals, preview, table } = await report(START);
  expect(preview.description).toMatch(/origins in rows$/);
  expectClose(
    totals.map(({ before }) => before),
    [...START, 0.43, 0.39, 0.18],
  );
  expectClose(
    totals.map(({ reached }) => reached!),
    [...START, ...END],
  );
  expectClose(
    table!.numbers.filter((value) => value >= 0),
    await classical(),
  );
  expect(await report([0.9, 0.05, 0.05])).toMatchObject({
    verdict: "impossible",
    reason: { code: "startCannotLeave" },
    message: { remedies: [] },
  });
});
