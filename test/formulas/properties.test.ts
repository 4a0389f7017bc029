import fc from "fast-check";
import { evaluate } from "../../functions";
import { delivered, transposed } from "../cells/sheets";

const RUNS = { seed: Number(process.env.SEED ?? 4), numRuns: Number(process.env.RUNS ?? 60) };
const holds = (arbitrary, test) => fc.assert(fc.asyncProperty(arbitrary, test), RUNS);
const indexes = (count) => [...Array(count).keys()];
const shuffles = (count) => fc.shuffledSubarray(indexes(count), { minLength: count });
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

const LABELS = [
  "North",
  "são paulo",
  "東京",
  "1-2",
  "4+",
  "=3",
  "__proto__",
  "All other",
  "NA",
  "free",
  "01",
  "x",
  true,
  "2024-03-01",
  "Both",
];
const labels = (count) => fc.shuffledSubarray(LABELS, { minLength: count, maxLength: count });

/** A table and another with the same zeros, whose sums are totals that the first can meet. */
function problems(shape) {
  const size = shape.reduce((a, b) => a * b);
  const cell = fc.tuple(
    fc.oneof({ arbitrary: fc.integer({ min: 3, max: 400 }), weight: 5 }, { arbitrary: fc.constant(0), weight: 1 }),
    fc.integer({ min: 1, max: 99 }),
  );
  return fc.record({
    shape: fc.constant(shape),
    cells: fc
      .array(cell, { minLength: size, maxLength: size })
      .map((all) =>
        all.map(([seed, goal], i) => ({ at: coordinates(shape, i), seed: seed && seed + i / 7, goal: seed && goal })),
      ),
    labels: fc.tuple(...shape.map(labels)),
    orders: fc.tuple(...shape.map(shuffles)),
    order: shuffles(size),
    blank: fc.constantFrom("", null, 0),
  });
}
const coordinates = (shape, index) =>
  shape.map((length, k) => Math.floor(index / shape.slice(k + 1).reduce((a, b) => a * b, 1)) % length);
const sized = (count) =>
  fc
    .array(fc.integer({ min: 2, max: 4 }), { minLength: count, maxLength: count })
    .chain(problems)
    .filter(({ cells }) => cells.some(({ seed }) => seed > 0));

const totalsOf = ({ shape, cells }, k) =>
  indexes(shape[k]).map((line) => sum(cells.filter(({ at }) => at[k] === line).map(({ goal }) => goal)));
const vectors = (problem) => problem.shape.map((_, k) => [totalsOf(problem, k)]);
const labelled = (problem, k) => [
  [`V${k}`, "Total"],
  ...problem.orders[k].map((line) => [problem.labels[k][line], totalsOf(problem, k)[line]]),
];
const rowsOf = (values, width) => indexes(values.length / width).map((i) => values.slice(i * width, (i + 1) * width));
const blockOf = ({ shape, cells }, pick = (cell) => cell.seed) => rowsOf(cells.map(pick), shape.at(-1));
const expectSame = (got, want) => expect(got.flat()).toEqual(want.flat().map((value) => expect.closeTo(value, 5)));

test("shuffling, labelling and transposing a two-way table change no value", () =>
  holds(sized(2), async (problem) => {
    const [table, [rows, columns], [down, across]] = [blockOf(problem), vectors(problem), problem.orders];
    const plain = await evaluate("SINKHORN", table, rows, columns);
    expectSame(transposed(await evaluate("SINKHORN", transposed(table), columns, rows)), plain);

    const shuffled = (values) => down.map((i) => across.map((j) => values[i][j]));
    const framed = [
      ["", ...across.map((j) => problem.labels[1][j])],
      ...shuffled(table).map((line, i) => [problem.labels[0][down[i]], ...line.map((value) => value || "")]),
    ];
    const [rowTotals, columnTotals] = [0, 1].map((k) =>
      problem.labels[k].map((label, line) => [label, totalsOf(problem, k)[line]]),
    );
    const result = await evaluate("SINKHORN", delivered(framed, problem.blank), rowTotals, transposed(columnTotals));
    expectSame(
      result.slice(1).map((line) => line.slice(1)),
      shuffled(plain),
    );
  }));

test("a block, a shuffled list and a pivot table of the same cells give the same values", () =>
  holds(sized(3), async (problem) => {
    const { shape, cells, labels, order, blank } = problem;
    const plain = (await evaluate("TENSORSCALE", blockOf(problem), ...vectors(problem))).flat();
    const totals = [2, 0, 1].map((k) => labelled(problem, k));

    const kept = order.filter((cell) => cells[cell].seed > 0);
    const list = [
      ["V0", "V1", "V2", "Count"],
      ...kept.map((cell) => [...cells[cell].at.map((line, k) => labels[k][line]), cells[cell].seed]),
    ];
    expectSame(
      (await evaluate("TENSORSCALE", list, ...totals, "output", "values")).slice(1),
      kept.map((cell) => plain[cell]),
    );

    const stub = (i) => [i % shape[1] === 0 ? labels[0][i / shape[1]] : "", labels[1][i % shape[1]]];
    const pivot = [["V0", "V1", ...labels[2]], ...blockOf(problem).map((line, i) => [...stub(i), ...line])];
    const isClear = [0, 1].every((k) => !labels[2].every((label) => labels[k].includes(label)));
    if (isClear)
      expectSame(
        (await evaluate("TENSORSCALE", delivered(pivot, blank), ...totals)).slice(1).map((line) => line.slice(2)),
        plain,
      );
  }));

test("balancing a balanced table changes nothing", () =>
  holds(fc.oneof(sized(2), sized(3)), async (problem) => {
    const once = await evaluate("TENSORSCALE", blockOf(problem), ...vectors(problem));
    expectSame(await evaluate("TENSORSCALE", once, ...vectors(problem)), once);
  }));

test("every table meets its totals, its bounds and its fixed cells", () =>
  holds(fc.oneof(sized(2), sized(3)), async (given) => {
    // A fixed cell's goal is its value, and bounds lie around the goal, so a solution exists.
    const cells = given.cells.map((cell, i) => ({
      ...cell,
      kind: given.order[i] % 4,
      goal: given.order[i] % 4 === 0 ? cell.seed : cell.goal,
    }));
    const problem = { ...given, cells };
    const fixed = blockOf(problem, ({ kind }) => (kind === 0 ? "x" : given.blank));
    const lower = blockOf(problem, ({ kind, goal }) => (kind === 1 ? goal * 0.9 : given.blank));
    const upper = blockOf(problem, ({ kind, goal }) => (kind === 2 ? goal * 1.1 : given.blank));
    const values = (
      await evaluate(
        "TENSORSCALE",
        blockOf(problem),
        ...vectors(problem),
        "fixed",
        fixed,
        "lower",
        lower,
        "upper",
        upper,
      )
    ).flat();

    const reached = { ...problem, cells: cells.map((cell, i) => ({ ...cell, goal: values[i] })) };
    expectSame(vectors(reached).flat(), vectors(problem).flat());
    const isKept = ({ kind, seed, goal }, i) =>
      kind === 0 || seed === 0
        ? values[i] === seed
        : kind === 1
          ? values[i] >= goal * 0.9
          : kind === 3 || values[i] <= goal * 1.1;
    expect(cells.filter((cell, i) => !isKept(cell, i))).toEqual([]);
  }));
