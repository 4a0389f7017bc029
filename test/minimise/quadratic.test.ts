import { EigenvalueDecomposition, inverse, Matrix, solve } from "ml-matrix";
import { evaluate } from "../../functions";
import { minimiseQuadratic } from "../../src";
import { expectClose, generator } from "../analysis/tables";

function example(seed: number, n = 6) {
  const random = generator(seed);
  const M = Matrix.rand(n, n, { random }).sub(0.5);
  const A = M.mmul(M.transpose()).add(Matrix.eye(n).mul(0.2));
  const b = Matrix.rand(n, 1, { random }).sub(0.5);
  const x = solve(A, b).mul(-0.5);
  const P = Matrix.rand(n, n, { random }).add(Matrix.eye(n).mul(2));
  return { A: A.to2DArray(), b: b.to1DArray(), x: x.to1DArray(), least: x.dot(b) / 2, P: P.to2DArray() };
}

describe.each([1, 2, 3, 4, 5])("seed %i", (seed) => {
  const { A, b, x, least, P } = example(seed);

  test.each([
    [[1, 1, 1, 1, 1, 1], false],
    [[2, 3, 1], false],
    [[3, 3], false],
    [[1, 2, 1, 2], true],
  ])("every step keeps to the rate of Theorem 2.4 in blocks %j (changed coordinates: %p)", async (blocks, changed) => {
    const found = await minimiseQuadratic({ A, b, c: -least }, { blocks, coordinates: changed ? P : "standard" });
    expect(found.status).toBe("converged");
    expectClose(found.x, x, 1e-5);
    const directions = changed ? inverse(new Matrix(P)) : Matrix.eye(6);
    const matrix = directions.transpose().mmul(new Matrix(A)).mmul(directions);
    const values = new EigenvalueDecomposition(matrix, { assumeSymmetric: true }).realEigenvalues;
    const condition = Math.max(...values) / Math.min(...values);
    found.log.slice(1).forEach(({ value }, step) => {
      const rate = 1 - 1 / ((step === 0 ? blocks.length : blocks.length - 1) * condition);
      expect(value).toBeLessThanOrEqual(rate * found.log[step].value + 1e-14);
    });
  });

  test("conjugate directions end in a step for each block", async () => {
    const byEigenvectors = new EigenvalueDecomposition(new Matrix(A)).eigenvectorMatrix.transpose().to2DArray();
    for (const [options, steps] of [
      [{}, 6],
      [{ blocks: [4, 2] }, 2],
      [{ coordinates: byEigenvectors }, 6],
    ] as const) {
      const found = await minimiseQuadratic({ A, b }, options);
      expect([found.status, found.log.length - 1]).toEqual(["converged", steps]);
      expectClose([...found.x, found.value], [...x, least], 1e-10);
    }
  });
});

test.each(["conjugate", "standard"] as const)(
  "units of 1E±100 do not matter in %s coordinates",
  async (coordinates) => {
    const { A, b, x } = example(1, 3);
    const units = [1e100, 1, 1e-100];
    const scaled = {
      A: A.map((row, i) => row.map((value, j) => value * (units[i] * units[j]))),
      b: b.map((value, i) => value * units[i]),
    };
    expectClose(
      (await minimiseQuadratic(scaled, { coordinates })).x,
      x.map((value, i) => value / units[i]),
    );
  },
);

test("an ill-conditioned matrix ends in n steps", async () => {
  const A = Array.from({ length: 9 }, (_, i) => Array.from({ length: 9 }, (_, j) => 1 / (i + j + 1)));
  const { status, log } = await minimiseQuadratic({ A, b: A.map((_, i) => (-1) ** i) });
  expect([status, log.length - 1]).toEqual(["converged", 9]);
});

test("coordinates that cannot be undone are refused", () =>
  expect(
    minimiseQuadratic(
      {
        A: [
          [1, 0],
          [0, 1],
        ],
        b: [1, 1],
      },
      {
        coordinates: [
          [0.1, 0.2],
          [0.3, 0.6],
        ],
      },
    ),
  ).rejects.toThrow(/rows of P depend/));

describe("QUADMIN", () => {
  const A = [
    [2, 1],
    [1, 3],
  ];
  const labelled = [
    ["", "p", "q"],
    ["p", 2, 1],
    ["q", "1", 3],
  ];

  test.each([
    [A, [[-8], [-14]]],
    [A, [[-8, "-14"]], "method", "greedy"],
    [A, [[-8, -14]], "blocks", 2],
    [
      labelled,
      [
        ["q", -14],
        ["p", -8],
      ],
    ],
    [labelled, [[-8], [-14]]],
    [
      [
        [1, 2, 3],
        [2, 5, 6],
        [3, 6, 10],
      ],
      [[-10], [-24], [-30]],
    ],
    [
      [
        [1, ""],
        ["", 1],
      ],
      [[-2], [-4]],
    ],
  ])("reads %j and %j", async (...args) => {
    const result = await evaluate("QUADMIN", ...args);
    expect(result.every((row) => row.length === 1)).toBe(true);
    result.forEach(([value], i) => expect(value).toBeCloseTo([1, 2, 0][i], 8));
  });

  test("one cell, and b = 0, are quadratics too", async () => {
    expect(await evaluate("QUADMIN", 4, 8)).toEqual([[-1]]);
    expect(await evaluate("QUADMIN", A, [[0], [0]])).toEqual([[0], [0]]);
  });

  test("a run that stops is #N/A, and has its log", async () => {
    const args = [A, [[-8], [-14]], "method", "greedy", "maxSteps", 1];
    await expect(evaluate("QUADMIN", ...args)).rejects.toMatchObject({
      code: "#N/A",
      message: expect.stringContaining("maxSteps"),
    });
    expect(await evaluate("QUADMIN.LOG", ...args)).toEqual([
      ["Step", "Scaled", "Error", "Objective"],
      [0, "", 1, 0],
      [1, "x2", expect.any(Number), expect.closeTo(-49 / 3, 10)],
    ]);
  });

  test.each([
    [
      /symmetric.*row 1, column 2 is 1 and row 2, column 1 is 0/,
      [
        [2, 1],
        [0, 3],
      ],
      [[1, 1]],
    ],
    [
      /first 2 rows and columns are not positive definite/,
      [
        [1, 2],
        [2, 1],
      ],
      [[1, 1]],
    ],
    [
      /not positive definite/,
      [
        [0.1, 0.3],
        [0.3, 0.9],
      ],
      [[1, 1]],
    ],
    [
      /row 1, column 1 is -1/,
      [
        [-1, 0],
        [0, 1],
      ],
      [[1, 1]],
    ],
    [
      /positive definite/,
      [
        [0, 0],
        [0, 0],
      ],
      [[1, 1]],
    ],
    [
      /2 × 3; it must be square/,
      [
        [1, 0, 0],
        [0, 1, 0],
      ],
      [[1, 1]],
    ],
    [
      /"x", which is not a number\. Type a number\.$/,
      [
        [2, "x"],
        [1, 2],
      ],
      [[1, 1]],
    ],
    [/b must have 2 numbers.*has 3/, A, [[1, 1, 1]]],
    [/add up to 3, but there are 2/, A, [[1, 1]], "blocks", [[1, 2]]],
    [/holds 0.5/, A, [[1, 1]], "blocks", [[0.5, 1.5]]],
  ])("refuses with %p", (words, ...args) =>
    expect(evaluate("QUADMIN", ...args)).rejects.toMatchObject({
      code: "#VALUE!",
      message: expect.stringMatching(words),
    }),
  );

  test("a minimum beyond the largest number is #N/A", () =>
    expect(evaluate("QUADMIN", 1e-300, 1e300)).rejects.toMatchObject({ code: "#N/A" }));
});
