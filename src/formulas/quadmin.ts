import { meaningOf } from "../cells/kinds";
import { readTwoWay } from "../cells/layouts/two-way";
import type { Range } from "../cells/range";
import type { Sheet } from "../cells/sheet";
import { readVector, vectorIn } from "../cells/totals/vector";
import type { Minimum } from "../minimise/minimise";
import { minimiseQuadratic } from "../minimise/quadratic";
import { DEFAULTS } from "../problem/types";
import { TableError, unbalanced } from "../messages/errors";
import type { Control } from "../support/pace";
import { readArguments } from "./arguments";
import type { Handler } from "./family";
import type { Options } from "./read-options";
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
  const { sheet, b } = withoutLabelsAdvice(() => read(ranges[0] as Range, ranges[1] as Range));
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
function read(matrix: Range, vector: Range): { sheet: Sheet; b: Float64Array } {
  const labels = matrix.grid.words.some((word) => meaningOf(word).kind === "text") ? "auto" : "none";
  if (vectorIn(vector) || labels === "none")
    return { sheet: readTwoWay(matrix, null, null, labels), b: readVector(vector) };
  const sheet = readTwoWay(matrix, vector, null, labels);
  return { sheet, b: Float64Array.from(sheet.problem.margins[0].target, (value) => value ?? NaN) };
}

/** The table reader may end a message by offering the option "labels", which QUADMIN does not have. */
function withoutLabelsAdvice<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TableError) || !error.message.includes('"labels"')) throw error;
    const message = error.message.replace(/ [^.]*"labels".*$/, " Select the numbers of A alone.");
    throw new TableError(error.code, message, { place: error.detail.place });
  }
}
