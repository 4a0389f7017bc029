import { scale, type Options, type Problem } from "../../src";
import { sumsOf } from "../analysis/tables";

const at = (bound: Problem["lower"], cell: number) => (typeof bound === "number" ? bound : bound?.[cell]);

/** What is wrong with a table of counts of the last decimal, as a rounding of `exact`. */
export function faults(problem: Problem, exact: ArrayLike<number>, counts: number[], power: number, gap: number) {
  const found: string[] = [];
  counts.forEach((count, cell) => {
    const [lower = -Infinity, upper = Infinity] = [at(problem.lower, cell), at(problem.upper, cell)];
    if (Math.abs(count - exact[cell] * power) > 1 - 1e-7) found.push(`cell ${cell} is no neighbour`);
    if (problem.values[cell] !== 0 && (count / power < lower || count / power > upper))
      found.push(`cell ${cell} passes a bound`);
  });
  sumsOf(problem, counts).forEach((sums, margin) =>
    sums.forEach((sum, line) => {
      const total = problem.margins[margin].target[line];
      if (total !== null && Math.abs(sum - total * power) > gap + 1 - 1e-6) found.push(`line ${margin}/${line} misses`);
    }),
  );
  return found;
}

/** Rounds a problem, and checks that the result is a rounding of its exact table that keeps its totals. */
export async function rounded(problem: Problem, options: Options = {}) {
  const { round = 0, roundGap = 0 } = options;
  const exact = (await scale(problem, { ...options, round: undefined, roundGap: 0 })).values!;
  const { values, message } = await scale(problem, { ...options, round });
  expect(message).toMatch(/^Balanced/);
  const counts = Array.from(values!, (value) => Math.round(value * 10 ** round));
  expect(faults(problem, exact, counts, 10 ** round, roundGap)).toEqual([]);
  expect(counts.every((count, cell) => Object.is(values![cell], Number(`${count}e${-round}`)))).toBe(true);
  return { exact, values: values! };
}

export const distance = (a: ArrayLike<number>, b: ArrayLike<number>) =>
  Array.from(a).reduce((total, value, i) => total + Math.abs(value - b[i]), 0);
