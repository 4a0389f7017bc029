/** A time is the median of this many calls, after one that is not timed. The peers' scripts follow the same rule. */
export const CALLS = 15;

/** Slow work stops early: after three timed calls, once this much time has passed. */
export const ENOUGH_MS = 2000;

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** The median time of `work`, and its last result. `input` makes each call's input anew, before the clock starts. */
export async function timed(input, work, calls = CALLS) {
  let result = await work(input(0));
  const times = [];
  for (const began = performance.now(); times.length < calls;) {
    if (times.length >= 3 && performance.now() - began > ENOUGH_MS) break;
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
