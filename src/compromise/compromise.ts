import { assess, type Solvable } from "../feasibility/assess";
import { boundToward, mayVanish } from "../feasibility/certificate";
import { possible, type Possible } from "../feasibility/finding";
import { type System, systemOf } from "../feasibility/system";
import { unbalanced } from "../messages/errors";
import { capOf, floorOf } from "../problem/bounds";
import { withZeros } from "../problem/fixed";
import { type Model, modelWith, type Totals, totalsWith } from "../problem/model";
import { byMargin, zeroPerTotal } from "../problem/numbering";
import { grossSums, leastMagnitude, lineSums } from "../problem/sums";
import type { RunSettings } from "../solver/types";
import type { Pace } from "../support/pace";
import { allowedTables } from "./allowed";
import { nearestSums } from "./nearest";
import { isSoft } from "./penalties";

export interface Compromised {
  /** The totals as used: the exact ones as they were, and the nearest sums for the soft ones. */
  readonly used: readonly Totals[];
  /** The table with those totals, ready to iterate on. */
  readonly found: Solvable;
}

/** Whether any table meets the exact totals, and so a compromise exists. */
export async function hasCompromise(soft: Model, settings: RunSettings, pace: Pace): Promise<boolean> {
  const isExact = ({ penalty, target }: Totals): boolean => !penalty && target.some((total) => Math.abs(total) > 0);
  const mayBeEmpty = !soft.bounds || soft.values.every((_, cell) => mayVanish(soft, cell));
  if (mayBeEmpty && !soft.margins.some(isExact)) return true;
  return (await allowedTables(systemOf(soft).model, settings, pace)) !== null;
}

/** Finds the nearest totals that can be met; null if the exact ones conflict. The first `sets` sets are the user's. */
export async function compromise(
  soft: Model,
  sets: number,
  settings: RunSettings,
  pace: Pace,
): Promise<Compromised | null> {
  const whole = systemOf(soft);
  const allowed = await allowedTables(whole.model, settings, pace);
  if (!allowed) return null;
  const open = systemOf(allowed.model);
  const isAnySoft = open.model.margins.some((totals) => totals.target.some((_, line) => isSoft(totals, line)));
  const nearest = isAnySoft ? await nearestSums(open.model, Math.min(settings.tolerance / 8, 1e-12), pace) : null;
  const table = cellsOf(nearest ? cellsOf(nearest.table, open) : allowed.table, whole);
  const held = nearest ? whole.spread(open.spread(nearest.held)) : new Float64Array(table.length);

  // A sum that must be 0 is exactly that, though its cells may cancel only to within rounding.
  const isZero = zeroPerTotal(soft);
  allowed.model.margins
    .flatMap(({ target }) => [...target])
    .forEach((total, k) => total === 0 && (isZero[whole.origin[k]] = 1));
  const reached = soft.margins.slice(0, sets).map((totals, set): Totals => {
    const [sums, zeros] = [lineSums(table, totals), byMargin(isZero, soft)[set]];
    const target = totals.target.map((total, line) => (Number.isNaN(total) ? NaN : zeros[line] ? 0 : sums[line]));
    const gross = grossSums(table, totals);
    const magnitude = target.map(
      (total, line) => total && Math.max(Math.abs(total), leastMagnitude(total, gross[line])),
    );
    return totalsWith(totals, { penalty: undefined, target, magnitude });
  });
  const tolerance = settings.tolerance / 2;
  const found = await assess(
    modelWith(withHeldCells(soft, held), { margins: reached }),
    { ...settings, tolerance },
    pace,
  );
  if (!found.possible) throw unbalanced("compromiseNotFound", {});

  const used = reached.map((totals, set): Totals => {
    const typed = soft.margins[set];
    const target = typed.target.map((total, line) => {
      const hasMoved = Math.abs(totals.target[line] - total) > Math.min(tolerance / 2, 1e-9) * Math.abs(total);
      return isSoft(typed, line) && hasMoved ? totals.target[line] : total;
    });
    return totalsWith(totals, { target, magnitude: target.map(Math.abs) });
  });
  return { used, found };
}

const cellsOf = (amounts: Float64Array, system: System): Float64Array =>
  (system.lift(possible(amounts)) as Possible).witness();

/** A cell that is at the same bound in every nearest table is fixed there, since no finite factors need take it there. */
function withHeldCells(model: Model, held: Float64Array): Model {
  const boundOf = (cell: number): number => (held[cell] === 0 ? NaN : boundToward(model, cell, held[cell]));
  const bounds = model.bounds && {
    lower: held.map((side, cell) => (side === 0 ? floorOf(model, cell) : boundOf(cell))),
    upper: held.map((side, cell) => (side === 0 ? capOf(model, cell) : boundOf(cell))),
  };
  return held.some((side) => side !== 0)
    ? withZeros(modelWith(model, { bounds }), (cell) => boundOf(cell) === 0)
    : model;
}
