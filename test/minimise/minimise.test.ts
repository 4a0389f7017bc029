import { minimise, type BlockFunction } from "../../src";

/** f(x) = Σ exp(x_i) − Σ (i + 1)·x_i + (Σ x)²/2, in blocks of two, minimised by gradient steps. */
function coupled(asked: number[] = []): BlockFunction<number[]> {
  const total = (x: number[]) => x.reduce((a, b) => a + b);
  const gradient = (x: number[], block: number) =>
    [2 * block, 2 * block + 1].map((i) => Math.exp(x[i]) - (i + 1) + total(x));
  return {
    blocks: 3,
    value: (x) => total(x.map((value, i) => Math.exp(value) - (i + 1) * value)) + total(x) ** 2 / 2,
    gradient,
    minimiseBlock(start, block, accuracy) {
      const x = [...start];
      asked.push(accuracy / Math.hypot(...gradient(x, block)));
      for (let i = 0; i < 1e4 && Math.hypot(...gradient(x, block)) > accuracy; i++)
        gradient(x, block).forEach((slope, k) => (x[2 * block + k] -= slope / 10));
      return x;
    },
  };
}

const ORIGIN = [0, 0, 0, 0, 0, 0];

test.each([undefined, 0.5])("inexact steps of accuracy %p reach the minimum", async (accuracy) => {
  const asked: number[] = [];
  const { status, x, log } = await minimise(coupled(asked), ORIGIN, { accuracy });
  expect(status).toBe("converged");
  const total = x.reduce((a, b) => a + b);
  x.forEach((value, i) => expect(Math.exp(value)).toBeCloseTo(i + 1 - total, 8));
  for (const share of asked) expect(share).toBeCloseTo(accuracy ?? 1e-3, 9);
  log.slice(1).forEach(({ value }, step) => expect(value).toBeLessThanOrEqual(log[step].value + 1e-12));
});

test("each step takes the block with the longest gradient", async () => {
  const f = coupled();
  for (let maxSteps = 0; maxSteps < 6; maxSteps++) {
    const [before, after] = [
      await minimise(f, ORIGIN, { maxSteps }),
      await minimise(f, ORIGIN, { maxSteps: maxSteps + 1 }),
    ];
    const lengths = [0, 1, 2].map((block) => Math.hypot(...Array.from(f.gradient(before.x, block))));
    expect([before.status, before.log.length]).toEqual(["stopped", maxSteps + 1]);
    expect(before.error).toBeCloseTo(Math.hypot(...lengths), 12);
    expect(after.log.at(-1)!.block).toBe(lengths.indexOf(Math.max(...lengths)));
  }
});

test("a function's own error decides when to stop", async () => {
  const { log } = await minimise({ ...coupled(), error: (x) => (x[5] === 0 ? 1 : 0) }, ORIGIN);
  expect(log.map(({ block }) => block)).toEqual([null, 2]);
});

test.each([{ tolerance: -1 }, { maxSteps: 1.5 }, { accuracy: 1 }])("%p is refused by name", (options) =>
  expect(minimise(coupled(), ORIGIN, options)).rejects.toThrow(Object.keys(options)[0]),
);

test("a step that gives no number is refused", () =>
  expect(minimise({ ...coupled(), minimiseBlock: (x) => x.map(() => NaN) }, ORIGIN)).rejects.toThrow(
    /not a number at step 1/,
  ));

test("a run can be cancelled", async () => {
  const controller = new AbortController();
  const options = {
    maxSteps: 1e9,
    signal: controller.signal,
    onProgress: () => controller.abort(new Error("Enough.")),
  };
  await expect(minimise({ ...coupled(), minimiseBlock: (x) => x }, ORIGIN, options)).rejects.toThrow("Enough.");
});
