import { prepare } from "../../src/problem/prepare";
import { DEFAULTS } from "../../src/problem/types";
import { solve } from "../../src/solver/solve";
import { Pace } from "../../src/support/pace";
import { filled, randomOf } from "./problems";

/** One step on a table that is a single line. */
function stepOn(values, lower, upper, total) {
  const problem = { shape: [values.length], values, lower, upper, margins: [{ axes: [], target: [total] }] };
  return solve(prepare(problem, { negatives: "gras" }), { ...DEFAULTS, maxSteps: 1 }, new Pace());
}

test.each([3, 600])(
  "finds the factor of a line with bounds and both signs, for logarithms up to %d",
  async (spread) => {
    for (let seed = 0; seed < 300; seed++) {
      const random = randomOf(seed);
      const wanted = spread * (random() - 0.5);
      const count = 1 + (seed % 20);
      const sign = filled(count, () => (random() < 0.3 ? -1 : 1));
      const values = sign.map((s) => s * Math.exp(6 * (random() - 0.5) - s * wanted));
      const least = filled(count, () => (random() < 0.5 ? 0 : random()));
      const most = least.map((low) => (random() < 0.5 ? Infinity : low + 3 * random()));
      const [lower, upper] = [
        sign.map((s, k) => (s > 0 ? least[k] : -most[k])),
        sign.map((s, k) => (s > 0 ? most[k] : -least[k])),
      ];
      const sumAt = (x) =>
        sign.reduce((total, s, k) => total + Math.max(lower[k], Math.min(values[k] * Math.exp(s * x), upper[k])), 0);
      const { multipliers } = await stepOn(values, lower, upper, sumAt(wanted));
      expect(sumAt(multipliers[0][0])).toBeCloseTo(sumAt(wanted), 9);
    }
  },
);

test("goes as far as the bounds let it when the total is out of reach, and little further", async () => {
  const { table, multipliers } = await stepOn([1, 1], 0, [2, 4], 100);
  expect([...table]).toEqual([2, 4]);
  expect(multipliers[0][0]).toBeLessThan(Math.log(100));
});
