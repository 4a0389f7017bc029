// Times this library. Each function checks its result, and returns the milliseconds with what a peer must agree on.
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { check, TOLERANCE } from "./check.mjs";
import { bareRanges, labelledRanges } from "./sheets.mjs";
import { newCells, timed } from "./timing.mjs";

const built = resolve(process.env.BUILD_DIR ?? fileURLToPath(new URL("../dist", import.meta.url)), "lib");

/** A module of the built library. */
export const load = (path) => createRequire(import.meta.url)(join(built, path));

const anew = (problem) => (call) => ({ ...problem, values: newCells(problem.values, call) });

function timeCalls(problem, { calls, ...options } = {}) {
  const { scale } = load("src/index.js");
  return timed(anew(problem), (given) => scale(given, { tolerance: TOLERANCE, ...options }), calls);
}

/** `scale`, from the table in memory to the balanced table. `options` are its own, and the number of `calls`. */
export async function timeScale(problem, options) {
  const { milliseconds, result } = await timeCalls(problem, options);
  if (result.status !== "converged") throw new Error(`scale ended as "${result.status}": ${result.message}`);
  check(problem, result.values, "scale");
  return { milliseconds };
}

/** `scale` on a problem that is impossible or has forced zeros, with its explanation or its balanced table. */
export async function timeVerdict(problem) {
  const { milliseconds, result } = await timeCalls(problem);
  if (result.status === "impossible") return { milliseconds, verdict: "impossible" };
  check(problem, result.values, "scale");
  return { milliseconds, verdict: `${result.feasibility.forcedZeros.length} forced zeros` };
}

/** `scale` on an impossible problem, with every total allowed to give way. */
export async function timeCompromise(problem) {
  const { milliseconds, result } = await timeCalls(problem, { compromise: "all" });
  if (!result.values || result.feasibility.verdict !== "compromise") throw new Error(result.message);
  const margins = problem.margins.map((margin, set) => ({ ...margin, target: result.totals[set] }));
  check({ ...problem, margins }, result.values, "scale");
  return { milliseconds };
}

/** SINKHORN through `evaluate`, from rows of cells to rows of cells. */
export async function timeFormula(problem, { calls, labelled = true } = {}) {
  const { evaluate } = load("functions/index.js");
  const ranges = (call) => (labelled ? labelledRanges : bareRanges)(anew(problem)(call));
  const formula = (given) => evaluate("SINKHORN", ...given, "tolerance", TOLERANCE);
  const { milliseconds, result } = await timed(ranges, formula, calls);
  check(problem, result.flat().filter(Number.isFinite), "evaluate");
  return { milliseconds };
}

/** The least that any formula takes: reading rows of cells, and making as many new ones. */
export function timeCopyOfCells(problem) {
  const { toGrid, toRows } = load("src/cells/convert.js");
  const ranges = (call) => labelledRanges(anew(problem)(call));
  return timed(ranges, (given) => toRows(given.map(toGrid)[0]));
}

/** The first call of `scale` in this process: its time, and how far it raises the peak of resident memory. */
export async function firstCall(problem) {
  const { scale } = load("src/index.js");
  const [resident, start] = [process.memoryUsage.rss(), performance.now()];
  const { values } = await scale(problem, { tolerance: TOLERANCE });
  const [milliseconds, bytes] = [performance.now() - start, 1024 * process.resourceUsage().maxRSS - resident];
  check(problem, values, "scale");
  return { milliseconds, bytes };
}

/** One pass of the kernel that scales the rows and sums the columns. */
export async function timeSweep({ shape, values, margins: [rows, columns] }) {
  const matrix = await load("src/kernels/matrix.js").Matrix.open(...shape, null);
  const { Divide } = load("src/kernels/types.js").PassKind;
  matrix.cells.set(values);
  const { milliseconds } = await timed(
    () => null,
    () => matrix.fused(Divide, rows.target, columns.target),
  );
  matrix.close();
  return { milliseconds };
}
