import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { check, TOLERANCE } from "./problems.mjs";

const built = resolve(process.env.BUILD_DIR ?? fileURLToPath(new URL("../dist", import.meta.url)), "lib");

/** A module of the built library. */
export const load = (path) => createRequire(import.meta.url)(join(built, path));

const [LEAST_RUNS, MOST_RUNS, ENOUGH_MS] = [3, 200, 1500];

/** The quickest of several runs, in milliseconds, and the last result. The peers are timed by the same rule. */
export async function quickest(work) {
  const began = performance.now();
  let milliseconds = Infinity;
  let result;
  for (let run = 0; run < LEAST_RUNS || (run < MOST_RUNS && performance.now() - began < ENOUGH_MS); run++) {
    const start = performance.now();
    result = await work();
    milliseconds = Math.min(milliseconds, performance.now() - start);
  }
  return { milliseconds, result };
}

export const scale = (problem, settings) => load("src/index.js").scale(problem, { tolerance: TOLERANCE, ...settings });

/** Milliseconds for a whole call of `scale`, whose result is checked. */
export async function timeScale(problem, settings) {
  const { milliseconds, result } = await quickest(() => scale(problem, settings));
  if (result.status !== "converged") throw new Error(`scale ended as "${result.status}": ${result.message}`);
  check(problem, result.values, "scale");
  return milliseconds;
}
