import type { Basis, Highs, Model, ModelData } from "highs";
import { unbalanced } from "../messages/errors";
import type { Pace } from "../support/pace";

/** Minimise cost·v, with lower ≤ v ≤ upper and rowLower ≤ Mv ≤ rowUpper. */
export interface LinearProgram {
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** M by columns: variable j has the entries from starts[j] up to starts[j + 1]. */
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly coefficients: Float64Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  /** 1 for each variable that must be a whole number. */
  readonly integer?: Int32Array;
  /** A whole-number program holds its thread until it ends. It stops at its first check after this many simplex steps. */
  readonly mostSteps?: number;
  /** HiGHS's own options. */
  readonly options?: Readonly<Record<string, boolean | number | string>>;
  /** Where the simplex method starts: the basis of a like program's solution. */
  readonly basis?: Basis;
}

export interface LinearSolution {
  /** "feasible": a limit ended the search after it had found `values`. "undecided": before it had found any. */
  readonly status: "optimal" | "feasible" | "infeasible" | "undecided";
  readonly values: Float64Array;
  /** The cost of each variable less M'·duals is its reduced cost. */
  readonly duals: Float64Array;
  readonly basis?: Basis;
}

const FIRST_SLICE_SECONDS = 0.25;
const LONGEST_SLICE_SECONDS = 2;

let address: string | undefined;
let loading: Promise<Highs> | undefined;

/** Says where highs.wasm is served. Node finds it unaided. */
export function locateHighs(url: string): void {
  address = url;
}

/** Solves a program elsewhere. Null if the signal aborts, or that fails. */
type Elsewhere = (program: LinearProgram, signal: AbortSignal) => Promise<LinearSolution | null>;

let elsewhere: Elsewhere | undefined;

/** A whole-number program cannot rest. A host that can run it on another thread makes it possible to cancel one. */
export function solveIntegersWith(solve: Elsewhere): void {
  elsewhere = solve;
}

function loadHighs(): Promise<Highs> {
  const url = address;
  loading ??= import("highs")
    .then(({ default: load }) => load(url === undefined ? {} : { locateFile: () => url }))
    .catch(() => {
      loading = undefined;
      throw unbalanced("linearSolverNotLoaded", {});
    });
  return loading;
}

export async function solveLinear(program: LinearProgram, pace?: Pace): Promise<LinearSolution> {
  if (program.integer && elsewhere && pace?.signal instanceof AbortSignal) {
    const solution = await elsewhere(program, pace.signal);
    await pace.rest();
    if (solution) return solution;
  }
  const highs = await loadHighs();
  const model = highs.createModel();
  try {
    model.options.set({ output_flag: false, ...program.options });
    model.passModel(modelData(program));
    if (program.basis) model.setBasis(program.basis);
    if (program.integer) runWithin(highs, model, program.mostSteps ?? Infinity);
    else if (pace && program.options?.time_limit === undefined) await runInSlices(highs, model, pace);
    else model.run();
    return solutionOf(highs, model, program);
  } catch (error) {
    if (error instanceof Error && error.name === "RuntimeError") {
      // WebAssembly that has trapped, most likely for want of memory, cannot be trusted again.
      loading = undefined;
      throw unbalanced("linearSolverOutOfMemory", {});
    }
    if (!(error instanceof highs.errors.HighsError)) throw error;
    return { status: "undecided", values: new Float64Array(), duals: new Float64Array() };
  } finally {
    model.dispose();
  }
}

/** Counting steps, and not seconds, gives the same result on every machine. */
function runWithin(highs: Highs, model: Model, mostSteps: number): void {
  model.run({
    [highs.constants.callbackType.mipInterrupt](event) {
      if (Number(event.data.mip_total_lp_iterations) > mostSteps) event.interrupt();
    },
  });
}

/** The simplex method resumes from its basis, so a time limit gives a place to rest. Presolve would lose that basis. */
async function runInSlices(highs: Highs, model: Model, pace: Pace): Promise<void> {
  model.options.set("presolve", "off");
  for (let seconds = FIRST_SLICE_SECONDS; ;) {
    model.zeroAllClocks();
    model.options.set("time_limit", seconds);
    if (model.run().modelStatus !== highs.constants.modelStatus.timeLimit) return;
    await pace.rest();
    // A slice that set-up alone used up would repeat for ever.
    if (seconds < LONGEST_SLICE_SECONDS || model.info.get("simplex_iteration_count") === 0) seconds *= 2;
  }
}

function modelData(program: LinearProgram): ModelData {
  const size = { numCols: program.cost.length, numRows: program.rowLower.length };
  return {
    ...size,
    colCost: program.cost,
    colLower: program.lower,
    colUpper: program.upper,
    rowLower: program.rowLower,
    rowUpper: program.rowUpper,
    matrix: { format: "csc", ...size, starts: program.starts, indices: program.rows, values: program.coefficients },
    integrality: program.integer,
  };
}

function solutionOf(highs: Highs, model: Model, program: LinearProgram): LinearSolution {
  const { modelStatus, solutionStatus } = highs.constants;
  const ended = model.getModelStatus();
  const { colValue: values, rowDual: duals } = model.getSolution();
  if (ended === modelStatus.optimal) {
    return { status: "optimal", values, duals, basis: program.integer ? undefined : model.getBasis() };
  }
  if (ended === modelStatus.infeasible) return { status: "infeasible", values, duals };
  const found = model.info.get("primal_solution_status") === solutionStatus.feasible;
  return { status: found ? "feasible" : "undecided", values, duals };
}
