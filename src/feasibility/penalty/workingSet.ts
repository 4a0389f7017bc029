import { nonZeroIndices } from "../../numerics/vectors";
import { capOf, floorOf } from "../../problem/bounds";
import { type ExtraCell, withExtraCells, withOnlyCells } from "../../problem/cellList";
import type { Model } from "../../problem/model";
import { grossSums, lineSums } from "../../problem/sums";
import { solve } from "../../solver/solve";
import type { Run, RunSettings } from "../../solver/types";
import type { Pace } from "../../support/pace";

/** Below this many cells, choosing among them saves nothing. */
const LEAST_CELLS = 1000;

/**
 * Solves a model in which only some cells, marked in `mayMove`, are expected to move. If they are few, it solves for
 * those alone. Each of the others then keeps its value, or the bound that is nearest to it.
 */
export async function solveOnWorkingSet(
  model: Model,
  mayMove: Float64Array,
  settings: RunSettings,
  pace: Pace,
): Promise<Run> {
  const cells = nonZeroIndices(mayMove);
  if (mayMove.length < LEAST_CELLS || cells.length === 0 || cells.length > mayMove.length / 2)
    return solve(model, settings, pace);
  const table = new Float64Array(mayMove.length);
  for (let cell = 0; cell < table.length; cell++)
    if (!mayMove[cell]) table[cell] = Math.min(Math.max(model.values[cell], floorOf(model, cell)), capOf(model, cell));
  const run = await solve(withExtraCells(withOnlyCells(model, cells), sumsAsCells(table, model)), settings, pace);
  cells.forEach((cell, k) => (table[cell] = run.table[k]));
  const multipliers = model.margins.map(({ target }, margin) => run.multipliers[margin].subarray(0, target.length));
  return { ...run, table, multipliers };
}

/** Fixed cells that stand for a table's positive and negative terms in each line, where those are large enough to count. */
function sumsAsCells(table: Float64Array, { margins }: Model): ExtraCell[] {
  return margins.flatMap((totals, margin) => {
    const [net, gross] = [lineSums(table, totals), grossSums(table, totals)];
    return [...net.keys()].flatMap((line) =>
      [(net[line] + gross[line]) / 2, (net[line] - gross[line]) / 2]
        .filter((value) => Math.abs(value) > Number.EPSILON ** 2 * totals.magnitude[line])
        .map((value) => ({ margin, line, value, isFixed: true })),
    );
  });
}
