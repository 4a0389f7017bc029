import { testOfModel } from "../analysis/modelTest";
import { readAlone } from "../cells/choice/alone";
import type { Body } from "../cells/compile/body";
import { compileCells } from "../cells/compile/sheet";
import { variablesOf, type Variable } from "../cells/compile/variables";
import type { Grid } from "../cells/grid";
import { countCombinations } from "../cells/levels";
import { readFixed } from "../cells/overlay";
import type { Range } from "../cells/range";
import { unreadable } from "../messages/errors";
import { loglinearOf } from "../problem/loglinear";
import { positionalNames, type Names } from "../problem/names";
import type { Problem } from "../problem/types";
import { readArguments } from "./arguments";
import { refuseNegativeCounts } from "./counts";
import type { Family, Solved } from "./family";
import { headersIn, readModel, termsOf, type TypedModel } from "./read-model";
import { refuseListOptions, settingsOf } from "./read-options";
import { resultGrid } from "./results/finite";
import { notBalanced } from "./results/table";

export const loglinear: Family = {
  async read(call, pace) {
    const { ranges, options } = readArguments(call, "LOGLINEAR");
    const model = readModel(ranges[1]);
    const sheet = compileCells(await readAlone(ranges[0] as Range, headersIn(model), options, pace), "Expected");
    const { body, values: counts } = sheet;
    refuseListOptions(options, "LOGLINEAR", sheet.layout);
    const leftOut = options.fixed && readFixed(options.fixed, body, counts)?.marks;
    refuseNegativeCounts(leftOut ? counts.map((count, cell) => (leftOut[cell] ? 0 : count)) : counts, sheet);

    const { variables, terms } = modelOn(body, model);
    const { problem, observed, expected } = loglinearOf(counts, variables, terms, leftOut);
    if (observed.every((count) => count === 0)) throw unreadable("noCounts", {});
    return {
      ...sheet,
      problem,
      names: namesOf(problem, variables),
      totals: [],
      original: observed,
      settings: settingsOf(options),
      onlyColumn: options.output === "values" ? body.columns[0] : undefined,
      notes: () => [],
      write: (result) => sheet.write(expected(result)),
    };
  },
};

/** The variables that make the table's cells, and the model's terms in them. */
function modelOn(body: Body, model: TypedModel | null): { variables: Variable[]; terms: number[][] } {
  const all = variablesOf(body);
  const terms = model
    ? termsOf(
        model,
        all.map(({ called }) => called),
      )
    : all.map((_, axis) => [axis]);
  if (!model && all.filter(({ categories }) => categories > 1).length < 2) throw unreadable("tooFewVariables", {});
  // A list of respondents has many columns that the model is not about.
  const isOfRecords = body.isList && (body.added || countCombinations(all) < body.rows.length);
  const kept = [...all.keys()].filter((axis) => !isOfRecords || terms.some((axes) => axes.includes(axis)));
  return {
    variables: kept.map((axis) => all[axis]),
    terms: terms.map((axes) => axes.map((axis) => kept.indexOf(axis))),
  };
}

function namesOf(problem: Problem, variables: readonly Variable[]): Names {
  return {
    ...positionalNames(problem),
    variables: (margin) => problem.margins[margin].axes.map((axis) => variables[axis].name),
    category: (axis, line) => ({ variables: [variables[axis].name], label: variables[axis].labels[line], line }),
  };
}

export function modelTestOf(solved: Solved): Grid {
  const { run, solved: fitted } = solved.outcome;
  if (!run) throw notBalanced(solved);
  const test = testOfModel(solved.reading.original as Float64Array, run.table, fitted);
  return resultGrid([
    ["Status", run.converged ? "converged" : "stopped"],
    ["Steps", run.log.length - 1],
    ["G2", test.g2],
    ["Chi-square", test.chiSquare],
    ["Degrees of freedom", test.degreesOfFreedom],
    ["p", test.p],
  ]);
}
