import { evaluate } from "../../functions";
import { scale } from "../../src";
import { toGrid } from "../../src/cells/convert";
import { reportCall, runFormula } from "../../src/formulas";

/** Large enough for its arrays to be reused. */
const SIZE = 120;

/** Ones, but for a first column of `first`. Its rows must sum to twice what they do, so every cell doubles. */
function argsOf(first, labelled) {
  const rows = Array.from({ length: SIZE }, () => Array.from({ length: SIZE }, (_, j) => (j === 0 ? first : 1)));
  const table = labelled
    ? [["", ...rows.map((_, j) => `To ${j}`)], ...rows.map((row, i) => [`From ${i}`, ...row])]
    : rows;
  return [table, 2 * (first + SIZE - 1)];
}

const distinct = (numbers) => [
  ...new Set(
    Array.from(numbers)
      .filter(Number.isFinite)
      .map((n) => +n.toFixed(6)),
  ),
];

test.each([true, false])(
  "results that are kept or held outlast the reuse of memory (labelled: %p)",
  async (labelled) => {
    const call = (first) => ({ name: "SINKHORN", args: argsOf(first, labelled).map(toGrid) });
    const ones = { shape: [SIZE, SIZE], values: new Float64Array(SIZE * SIZE).fill(1) };
    const held = [];
    // Each round forgets some runs, and asks again for one that is still kept.
    for (let first = 2; first < 22; first += 4) {
      const [rows, again, grid, report, scaled] = await Promise.all([
        evaluate("SINKHORN", ...argsOf(first, labelled)),
        evaluate("SINKHORN", ...argsOf(Math.max(first - 4, 2), labelled)),
        runFormula(call(first + 1)),
        reportCall(call(first + 2)),
        scale({ ...ones, margins: [{ axes: [0], target: new Float64Array(SIZE).fill(SIZE * first) }] }),
      ]);
      held.push(
        [rows.flat(), [2 * first, 2]],
        [again.flat(), [2 * Math.max(first - 4, 2), 2]],
        [grid.numbers, [2 * first + 2, 2]],
        [report.table.numbers, [2 * first + 4, 2]],
        [scaled.values, [first]],
      );
    }
    expect(held.map(([numbers]) => distinct(numbers))).toEqual(held.map(([, expected]) => expected));
  },
);
