import { readTwoWay } from "../cells/choice/layout";
import { compile } from "../cells/compile/sheet";
import { meaningOf } from "../cells/kinds";
import type { Range } from "../cells/range";
import type { Sheet } from "../cells/sheet";
import { readVector, vectorIn } from "../cells/totals/vector";
import type { Minimum } from "../minimise/minimise";
import { minimiseQuadratic } from "../minimise/quadratic";
import { DEFAULTS } from "../problem/types";
import { errorOf, TableError, unbalanced } from "../messages/errors";
import { Pace, type Control } from "../support/pace";
import { readArguments } from "./arguments";
import type { Handler } from "./family";
import type { Options } from "./options";
import { resultGrid } from "./results/finite";
import { LOG_HEADER } from "./results/log";
import { located } from "./solving";
import type { Call } from "./types";

export const quadmin: Handler = async (call, control) => {
  const { minimum, options } = await run(call, control);
  const { status, x, error, log } = minimum;
  if (status === "converged") return resultGrid(Array.from(x, (value) => [value + 0]));
  const isGreedy = options.method === "greedy";
  const steps = log.length - 1;
  throw unbalanced("quadraticOutOfSteps", {
    steps,
    error,
    tolerance: options.tolerance ?? DEFAULTS.tolerance,
    isGreedy,
  });
};

export const quadminLog: Handler = async (call, control) => {
  const { minimum, options } = await run(call, control);
  const noun = options.blocks ? "block " : options.method === "greedy" ? "x" : "direction ";
  return resultGrid([
    LOG_HEADER,
    ...minimum.log.map(({ block, error, value }, step) => [
      step,
      block === null ? "" : `${noun}${block + 1}`,
      error,
      value,
    ]),
  ]);
};

async function run(call: Call, control?: Control): Promise<{ minimum: Minimum<Float64Array>; options: Options }> {
  const { ranges, options } = readArguments(call, "QUADMIN");
  const { sheet, b } = await read(ranges[0] as Range, ranges[1] as Range, new Pace(control)).catch(withoutRemedies);
  const values = Float64Array.from(sheet.problem.values);
  const width = sheet.body.columns.length;
  const A = sheet.body.rows.map((_, row) => values.subarray(row * width, (row + 1) * width));
  const { tolerance, maxSteps, method } = options;
  const blocks = options.blocks && readVector(options.blocks);
  const coordinates = method === "greedy" ? "standard" : "conjugate";
  const minimum = await located(sheet, () =>
    minimiseQuadratic({ A, b }, { ...control, tolerance, maxSteps, blocks, coordinates }),
  );
  return { minimum, options };
}

/** Only text marks labels here: a first row of A that counts 1, 2, 3 is data. Labelled values of b are matched to A's rows. */
async function read(matrix: Range, vector: Range, pace: Pace): Promise<{ sheet: Sheet; b: Float64Array }> {
  const labels = matrix.grid.words.some((word) => meaningOf(word).kind === "text") ? "auto" : "none";
  const isLabelled = labels === "auto" && !vectorIn(vector);
  const sheet = compile(await readTwoWay(matrix, isLabelled ? [vector] : [], { labels, isMatrix: true }, pace));
  const b = isLabelled
    ? Float64Array.from(sheet.problem.margins[0].target, (value) => value ?? NaN)
    : readVector(vector);
  return { sheet, b };
}

/** The table reader offers options that QUADMIN does not have. */
function withoutRemedies(error: unknown): never {
  if (!(error instanceof TableError) || !error.detail.diagnostic) throw error;
  throw errorOf(error.code, { ...error.detail.diagnostic, remedies: [] });
}
