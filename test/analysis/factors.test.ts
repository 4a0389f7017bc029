import { scale, type Problem } from "../../src";
import { countParts } from "../../src/analysis/parts";
import { prepare } from "../../src/problem/prepare";
import { denseReference } from "./dense";
import { expectClose, linesOf, oneWay, PLAIN_PROBLEMS, randomProblem, withFree, withTotalsOf } from "./tables";

const rebuilt = (problem: Problem, factors: Float64Array[]) => {
  const lines = linesOf(problem);
  return Array.from(problem.values, (value, cell) =>
    factors.reduce((product, own, j) => product * own[lines[j][cell]], value),
  );
};

const twoWay = (values: number[], rows: number[], columns: number[]): Problem => ({
  shape: [rows.length, columns.length],
  values,
  margins: [rows, columns].map((target, axis) => ({ axes: [axis], target })),
});

test.each(PLAIN_PROBLEMS)(
  "the factors of %s rebuild it, lie in the complement of V_0 and suit every method",
  async (_, make) => {
    const problem = make(4);
    const results = await Promise.all(
      (["auto", "greedy", "cyclic"] as const).map((method) => scale(problem, { method, maxSteps: 1e5 })),
    );
    const factors = results[0].factors()!;
    expectClose(rebuilt(problem, factors), results[0].values!, 1e-10);
    for (const other of results)
      expectClose(
        other.factors()!.flatMap((own) => [...own]),
        factors.flatMap((own) => [...own]),
        1e-6,
      );
    const reference = denseReference(problem);
    const { distance, means } = reference.offComplement(
      reference.lines.map(({ margin, line }) => Math.log(factors[margin][line])),
    );
    expect(distance).toBeLessThan(1e-9);
    for (const mean of means) expect(mean).toBeCloseTo(means[0], 9);
  },
);

test("a free line has the factor 1, and the rest suit every method", async () => {
  const problem = withFree(PLAIN_PROBLEMS[3][1](1), [[1, 0]]);
  const [first, second] = await Promise.all((["auto", "greedy"] as const).map((method) => scale(problem, { method })));
  expect(first.factors()![1][0]).toBe(1);
  expectClose(rebuilt(problem, first.factors()!), first.values!);
  first.factors()!.forEach((own, margin) => expectClose(second.factors()![margin], own));
});

test("an emptied line has the factor 0, and a line of zeros 1", async () => {
  const problem = twoWay([1, 2, 3, 4, 0, 0], [0, 5, 0], [2, 3]);
  const result = await scale(problem);
  expect([0, 2].map((row) => result.factors()![0][row])).toEqual([0, 1]);
  expectClose(rebuilt(problem, result.factors()!), result.values!);
});

test("factors rebuild the cells that are not fixed, at a bound or negative", async () => {
  const { shape, values: sizes } = randomProblem(3, [5, 5], oneWay(2));
  const values = Array.from(sizes, (size, cell) => (cell === 7 ? -size : size));
  const truth = values.map((value, cell) => (cell === 0 ? value : Math.sign(value) * (20 + (cell % 7))));
  const problem = {
    ...withTotalsOf({ shape, values }, oneWay(2), truth),
    fixed: values.map((_, cell) => cell === 0),
    lower: values.map((v, cell) => (v > 0 && cell ? 15 : -Infinity)),
  };
  const result = await scale(problem, { negatives: "gras" });
  const moves = (_: number, cell: number) => cell > 0 && result.values![cell] > 15;
  expectClose(rebuilt(problem, result.factors()!).filter(moves), result.values!.filter(moves));
});

test("factors share a range of 1E600, and are refused beyond what a cell holds", async () => {
  const wide = twoWay([1e-300, 1e-300, 1e-300, 1e-300], [2e300, 2e300], [2e300, 2e300]);
  expectClose(
    (await scale(wide)).factors()!.flatMap((own) => [...own]),
    [1e300, 1e300, 1e300, 1e300],
  );
  const uneven = twoWay([1e-200, 1e-200, 1e200, 1e200], [2, 2e6], [1e6 + 1, 1e6 + 1]);
  const result = await scale(uneven);
  expectClose(rebuilt(uneven, result.factors()!), result.values!);
  const rowsAlone = await scale({ ...wide, margins: wide.margins.slice(0, 1) });
  expect(() => rowsAlone.factors()).toThrow(/outside 1E-307 to 1E307/);
});

test("parts are joined by cells, and not by free lines", () => {
  const parts = (problem: Problem) => countParts(prepare(problem, {}));
  expect(PLAIN_PROBLEMS.slice(0, 5).map(([, make]) => parts(make(1)))).toEqual([1, 3, 1, 2, 1]);
  const linked = twoWay([1, 0, 1, 0, 1, 1, 0, 0, 0], [1, 1, 0], [0.5, 0.5, 1]);
  expect([parts(linked), parts(withFree(linked, [[1, 2]]))]).toEqual([1, 2]);
});
