import { prepare } from "../../src/problem/prepare";
import { DEFAULTS } from "../../src/problem/types";
import { Pace } from "../../src/support/pace";
import { filled, gravity, randomOf, solvedProblem, stochastic } from "../solver/problems";

/** The library as a new page would load it, with nothing compiled or kept. */
async function freshLibrary() {
  jest.resetModules();
  const { solve } = await import("../../src/solver/solve");
  return {
    ...(await import("../../src/kernels")),
    ...(await import("../../src/kernels/matrix")),
    run: (problem, control?) => solve(prepare(problem, { negatives: "gras" }), DEFAULTS, new Pace(control)),
  };
}

const blockWebAssembly = () =>
  jest.spyOn(WebAssembly, "compile").mockRejectedValue(new Error("Blocked by the page's policy."));

afterEach(() => jest.restoreAllMocks());

describe.each(["simd", "javascript"])("the %s kernels", (name) => {
  test("multiply, scale and thin matrices of every small shape", async () => {
    if (name === "javascript") blockWebAssembly();
    const { Matrix, kernelsInUse } = await freshLibrary();
    expect(await kernelsInUse()).toBe(name);
    const random = randomOf(1);
    // Whole numbers, so that every order of summing gives the same.
    const whole = (length) => filled(length, () => 1 + Math.floor(9 * random()));
    for (const rows of [1, 2, 3, 4, 5, 9]) {
      for (const columns of [1, 2, 3, 31, 32, 33, 70]) {
        const cells = whole(rows * columns).map((value, cell) => (cell % 11 === 0 ? value : 0));
        const [u, v] = [whole(rows), whole(columns)];
        const rowSums = filled(rows, (i) => v.reduce((sum, factor, j) => sum + factor * cells[i * columns + j], 0));
        const columnSums = filled(columns, (j) =>
          u.reduce((sum, factor, i) => sum + factor * cells[i * columns + j], 0),
        );
        const dense = await Matrix.open(rows, columns, null);
        dense.cells.set(cells);
        for (const matrix of [dense, dense.thinned([u, v], [new Float64Array(rows), new Float64Array(columns)])]) {
          expect([...matrix.times(v)]).toEqual([...rowSums]);
          expect([...matrix.transposedTimes(u)]).toEqual([...columnSums]);
          expect(matrix.bothTimes(u, v).map((sums) => [...sums])).toEqual([[...rowSums], [...columnSums]]);
        }
        const scaledSums = [rowSums.map((sum, i) => sum * u[i]), columnSums.map((sum, j) => sum * v[j])];
        expect(dense.scale(u, v).map((sums) => [...sums])).toEqual(scaledSums.map((sums) => [...sums]));
        expect([...dense.cells]).toEqual([
          ...cells.map((value, cell) => value * u[Math.floor(cell / columns)] * v[cell % columns]),
        ]);
        dense.close();
      }
    }
  });
});

test("the fallback gives the very same runs", async () => {
  const problems = [
    gravity(151, 60),
    stochastic(101, (i, j) => Number(Math.abs(i - j) < 3)),
    ...Array.from(
      { length: 40 },
      (_, seed) => solvedProblem(seed, { bounded: seed % 4 === 0, negatives: seed % 3 === 0 }).problem,
    ),
  ];
  const runAll = async ({ run }) => {
    const runs = [];
    for (const problem of problems) runs.push(await run(problem));
    return runs;
  };
  const quick = await runAll(await freshLibrary());
  blockWebAssembly();
  expect(await runAll(await freshLibrary())).toEqual(quick);
});

test("a host that is out of memory for WebAssembly falls back for that run only", async () => {
  const { run, kernelsInUse } = await freshLibrary();
  const memory = jest.spyOn(WebAssembly, "Memory").mockImplementationOnce(() => {
    throw new RangeError("Out of memory.");
  });
  expect((await run(gravity(200, 3))).converged).toBe(true);
  expect(memory).toHaveBeenCalledTimes(1);
  memory.mockRestore();
  expect(await kernelsInUse()).toBe("simd");
});

test("a table that gains a line at a time needs few new memories", async () => {
  const { run } = await freshLibrary();
  const instantiate = jest.spyOn(WebAssembly, "instantiate");
  for (let size = 100; size <= 300; size++) expect((await run(gravity(size, 1))).converged).toBe(true);
  // Nine times the cells are at most four doublings.
  expect(instantiate.mock.calls.length).toBeLessThanOrEqual(5);
});

test("a thousand recalculations, some cancelled, use one memory, which does not grow", async () => {
  const { run } = await freshLibrary();
  const [instantiate, grow] = [
    jest.spyOn(WebAssembly, "instantiate"),
    jest.spyOn(WebAssembly.Memory.prototype, "grow"),
  ];
  const problems = [gravity(100, 1), gravity(30, 1), gravity(7, 1)];
  const due = jest.spyOn(Pace.prototype, "due", "get");
  for (let count = 0; count < 1000; count++) {
    due.mockReturnValue(count % 50 === 49);
    const controller = new AbortController();
    const running = run(problems[count % 3], { signal: controller.signal, onProgress: () => controller.abort("stop") });
    await (count % 50 === 49 ? expect(running).rejects.toBe("stop") : running);
  }
  expect([instantiate.mock.calls.length, grow.mock.calls.length]).toEqual([1, 0]);
});
