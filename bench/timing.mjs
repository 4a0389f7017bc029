/** A time is the median of this many calls, after one that is not timed. The peers' scripts follow the same rule. */
export const CALLS = 15;

/** Slow work stops early: after three timed calls, once this much time has passed. */
export const ENOUGH_MS = 2000;

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/**
 * The median time of `work`, and its last result. Before the clock starts, the result before is let go and `input` makes
 * the call's input anew.
 */
export async function timed(input, work, calls = CALLS) {
  let result = await work(input(0));
  const times = [];
  for (const began = performance.now(); times.length < calls;) {
    if (times.length >= 3 && performance.now() - began > ENOUGH_MS) break;
    result = undefined;
    const given = input(times.length + 1);
    const start = performance.now();
    result = await work(given);
    times.push(performance.now() - start);
  }
  return { milliseconds: median(times), result };
}

/** The cells for a call: a copy in which one cell differs a little, so that no earlier result can be reused. */
export function newCells(values, call) {
  const copy = values.slice();
  copy[copy.findIndex((value) => value !== 0)] *= 1 + 1e-6 * call;
  return copy;
}

/** A unit of time for work that has no peer: a plain loop that multiplies a 1000 × 1000 matrix by a vector 1000 times. */
export function yardstick() {
  const [matrix, vector, sums] = [1e6, 1e3, 1e3].map((size) => new Float64Array(size).fill(0.5));
  const start = performance.now();
  for (let pass = 0; pass < 1000; pass++)
    for (let row = 0; row < 1000; row++) {
      let sum = 0;
      for (let column = 0; column < 1000; column++) sum += matrix[row * 1000 + column] * vector[column];
      sums[row] += sum;
    }
  return performance.now() - start;
}
