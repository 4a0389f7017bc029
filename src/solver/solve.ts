import { gather, nonZeroIndices } from "../numerics/vectors";
import { isWithinBounds } from "../problem/bounds";
import { withOnlyCells } from "../problem/cellList";
import { hasCoefficients, isPlainEntropy, type Model, modelWith, sharesNoVariable } from "../problem/model";
import { product } from "../problem/sums";
import type { Pace } from "../support/pace";
import { auto } from "./auto";
import { CellwiseTable } from "./cellwise";
import { Dual } from "./dual";
import { KernelHessians } from "./fast/kernelHessians";
import { FactoredTable } from "./fast/factored";
import { layoutOf } from "./fast/layout";
import { Unfolding } from "./fast/unfolding";
import { hasFewTotals } from "./formedHessian";
import { greedy } from "./friedland/greedy";
import { Iteration } from "./iteration";
import type { Run, RunSettings } from "./types";

/** A table with fewer cells takes less time to solve than to simplify. */
const LARGE = 1000;

/** Scales a model to its totals by the method that the settings name. `auto` first looks for a simpler model that will do. */
export async function solve(model: Model, settings: RunSettings, pace: Pace): Promise<Run> {
  const cells = settings.method === "auto" && cellsIfSparse(model);
  if (cells) {
    const run = await solve(withOnlyCells(model, cells), settings, pace);
    return { ...run, table: gather(run.table, cells, new Float64Array(model.values.length)) };
  }
  if (model.bounds && mayIgnoreBounds(model, settings)) {
    const run = await solve(modelWith(model, { bounds: null }), { ...settings, stopIf: undefined }, pace);
    if (run.converged && isWithinBounds(run.table, model.bounds)) return run;
  }
  return iterate(model, settings, pace);
}

/**
 * Sums under entropy start on the factored table, which runs on the kernels. Any other model, and a run whose factors
 * leave their range, is worked out cell by cell.
 */
async function iterate(model: Model, settings: RunSettings, pace: Pace): Promise<Run> {
  const layout = suitsKernels(model, settings) ? layoutOf(model) : null;
  const isFast = isPlainEntropy(model);
  const unfolding = layout && (await Unfolding.open(model, layout, isFast));
  try {
    const hessians = unfolding && new KernelHessians(model, unfolding);
    const general = (): CellwiseTable => new CellwiseTable(model, hessians);
    const dual = new Dual(model, hessians && isFast ? new FactoredTable(model, hessians) : general(), general);
    settings.start?.forEach((multipliers, margin) => dual.move(margin, multipliers));
    const iteration = new Iteration(dual, settings, pace);
    for (;;) {
      if (model.margins.length === 0) return iteration.finish();
      if (settings.method === "greedy") await greedy(dual, iteration, pace);
      else if (settings.method === "auto" && model.margins.length > 1) await auto(dual, layout, iteration);
      else await iteration.sweep([...model.margins.keys()], Infinity);
      const run = iteration.finish();
      // Cells made from factors can miss a total that the factors met, by underflow or by rounding.
      if (iteration.isOver) return run;
      dual.leaveFastPath();
    }
  } finally {
    unfolding?.close();
  }
}

/**
 * The non-zero cells of a large table that is quicker to solve as a list of those; else null. The kernels skip zeros
 * themselves, but with joint totals, groups or coefficients much of the work is done outside them, on every cell.
 */
function cellsIfSparse(model: Model): Int32Array | null {
  if (!model.mayHaveZeros || model.values.length < LARGE || sharesNoVariable(model)) return null;
  const cells = nonZeroIndices(model.values);
  return cells.length > 0 && cells.length <= model.values.length / 2 ? cells : null;
}

/** Bounds make a pass over a full table several times as slow, so it pays to see first whether any cell reaches one. */
function mayIgnoreBounds(model: Model, { method, start }: RunSettings): boolean {
  const isLargeArray = !model.coordinates && model.values.length >= LARGE;
  return method === "auto" && !start && isLargeArray && sharesNoVariable(model) && isPlainEntropy(model);
}

/**
 * The kernels know nothing of coefficients. And where a list's cells cannot be merged, as under bounds or with very many
 * variables, they need a pass for each set of totals, while Newton's method on few totals moves them all in one.
 */
function suitsKernels(model: Model, { method }: RunSettings): boolean {
  const { margins, values, coordinates, bounds } = model;
  if (margins.length === 0 || hasCoefficients(model)) return false;
  if (method !== "auto" || !hasFewTotals(model, values.length)) return true;
  const isUnmerged = bounds !== null || product(model.shape) >= values.length ** 2;
  return isPlainEntropy(model) && !(coordinates && isUnmerged && margins.length > 2);
}
