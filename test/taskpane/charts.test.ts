import { toGrid } from "../../src/cells/convert";
import { convergence } from "../../taskpane/model/convergence";
import { extremes, histogram, tilesOf } from "../../taskpane/model/movement";

const log = (...errors) =>
  toGrid([["Step", "Scaled", "Error", "Objective"], ...errors.map((error, step) => [step, "", error, 0])]);

test.each([
  [[0.3, 1e-4, 1e-11], 1e-10],
  [[0], 1e-10],
  [[Number.MAX_VALUE, 1, 0], 1e-8],
  [[0.5, 0.4], 1e-300],
])("the log scale holds the errors %j and the tolerance %s", (errors, tolerance) => {
  const { ticks, errors: points } = convergence(log(...errors), tolerance, null);
  expect(ticks.length).toBeLessThanOrEqual(7);
  expect(ticks[0]).toBeGreaterThan(0);
  for (const y of [tolerance, ...points.map((point) => point.y)]) expect(y >= ticks[0] && y <= ticks.at(-1)).toBe(true);
});

test("the rate's line falls by the square root of the bound at each step, as far as the foot of the scale", () => {
  expect(convergence(log(1, 0.1, 0.01), 1e-10, 0.25).rate).toEqual([
    { x: 0, y: 1 },
    { x: 2, y: 0.25 },
  ]);
  const { rate, ticks } = convergence(log(1, 0.1, 0.01), 1e-10, 0);
  expect(rate[1].y).toBe(ticks[0]);
});

const ratios = Float64Array.of(NaN, NaN, NaN, NaN, 1.5, 0.5, NaN, 1, NaN);

test("the extremes are found by their place in the table", () => {
  expect(extremes(ratios, 3)).toEqual({
    least: { row: 1, column: 2, ratio: 0.5 },
    most: { row: 1, column: 1, ratio: 1.5 },
  });
  expect(extremes(Float64Array.of(NaN), 1)).toBeNull();
});

test("tiles leave out the labels, and a shared tile shows the cell that moved furthest", () => {
  expect(tilesOf(ratios, 3, 10).tiles.map((tile) => tile?.ratio)).toEqual([1.5, 0.5, 1, undefined]);
  expect(tilesOf(ratios, 3, 1).tiles).toEqual([{ row: 1, column: 2, ratio: 0.5 }]);
});

test("a histogram counts every ratio once", () => {
  expect(histogram(ratios, 0.5, 1.5, 2)).toEqual([
    { middle: 0.75, count: 1 },
    { middle: 1.25, count: 2 },
  ]);
  expect(histogram(Float64Array.of(2, 2), 2, 2, 20)).toEqual([{ middle: 2, count: 2 }]);
});
