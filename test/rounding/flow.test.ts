import { generator, oneWay, withTotalsOf } from "../analysis/tables";
import { rounded } from "./checks";

/**
 * A rounding is the nearest if no cycle of changes, alternately up and down, keeps the totals and shortens the moves.
 * Bellman and Ford's method finds such a cycle: distances go on falling after as many passes as there are lines.
 */
function canBeImproved([height, width], exact, values) {
  const distances = new Float64Array(height + width);
  for (let pass = 0; pass <= distances.length; pass++) {
    let fell = false;
    exact.forEach((value, cell) => {
      const move = values[cell] - value;
      if (Math.abs(move) < 1e-6) return;
      const [row, column] = [Math.floor(cell / width), height + (cell % width)];
      const [from, to] = move < 0 ? [row, column] : [column, row];
      const through = distances[from] + 1 - 2 * Math.abs(move) + 1e-8;
      if (through < distances[to]) [distances[to], fell] = [through, true];
    });
    if (!fell) return false;
  }
  return true;
}

function table(seed, shape, cell) {
  const random = generator(seed);
  const values = Array.from({ length: shape[0] * shape[1] }, (_, k) => cell(Math.floor(k / shape[1]), k % shape[1]));
  const truth = values.map((value) => value && 1 + Math.floor(40 * random() ** 2));
  return withTotalsOf({ shape, values }, oneWay(2), truth);
}

test("the check finds a rounding that is not the nearest", () => {
  const exact = [0.9, 0.1, 0.1, 0.9];
  expect([canBeImproved([2, 2], exact, [0, 1, 1, 0]), canBeImproved([2, 2], exact, [1, 0, 0, 1])]).toEqual([
    true,
    false,
  ]);
});

test.each([
  ["a seed of ones, whose costs nearly all tie", [150, 150], () => 1],
  ["a tall seed of ones", [1500, 6], () => 1],
  ["a seed of three values", [90, 120], (row, column) => 1 + ((row * column) % 3)],
  ["a narrow band, whose paths are long", [200, 200], (row, column) => +(Math.abs(row - column) < 3)],
  ["separate blocks", [120, 120], (row, column) => +(row % 3 === column % 3)],
])("the rounding is the nearest for %s", async (_, shape, cell) => {
  const { exact, values } = await rounded(table(1, shape, cell));
  expect(canBeImproved(shape, exact, values)).toBe(false);
});
