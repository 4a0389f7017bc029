import { solveLine } from "../../src/solver/line";
import { filled, randomOf } from "./problems";

const sumAt = ({ sign, log, least, most }, change) =>
  sign.reduce((total, s, k) => total + s * Math.max(least[k], Math.min(Math.exp(log[k] + s * change), most[k])), 0);

test.each([3, 600])("finds the factor of a line with bounds and both signs, for logarithms up to %d", (spread) => {
  for (let seed = 0; seed < 300; seed++) {
    const random = randomOf(seed);
    const wanted = spread * (random() - 0.5);
    const count = 1 + (seed % 20);
    const sign = filled(count, () => (random() < 0.3 ? -1 : 1));
    const log = sign.map((s) => 6 * (random() - 0.5) - s * wanted);
    const least = filled(count, () => (random() < 0.5 ? 0 : random()));
    const cells = { sign, log, least, most: least.map((low) => (random() < 0.5 ? Infinity : low + 3 * random())) };
    const target = sumAt(cells, wanted);
    expect(sumAt(cells, solveLine(cells, target))).toBeCloseTo(target, 9);
  }
});

test("goes just as far as the bounds let it when the total is out of reach", () => {
  const [sign, log, least, most] = [
    [1, 1],
    [0, 0],
    [0, 0],
    [2, 4],
  ].map((list) => Float64Array.from(list));
  expect(solveLine({ sign, log, least, most }, 100)).toBeCloseTo(Math.log(4), 12);
});
