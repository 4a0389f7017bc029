import { withZeros } from "../../problem/fixed";
import type { Model } from "../../problem/model";
import { solve } from "../../solver/solve";
import type { Run } from "../../solver/types";
import type { Pace } from "../../support/pace";
import { indexSums } from "../certificate";
import type { Possible } from "../finding";
import { correctedWitness } from "./corrected";
import { Equations } from "./equations";

const MOST_STEPS = 60;
/** A cell that ends below this share of what it was at the coarse tolerance is on its way to zero. */
const FADED = 0.05;

/**
 * Reads the forced zeros off Newton's method, which is far quicker than a linear program on a large table: as the
 * tolerance tightens they fade, while the other cells settle, and the factors run off along the paper's vector x.
 * That is only a guess, so both the witness and x are then made exact and checked. Returns null if either fails.
 * `even` has no bounds or negative cells, and no cell that is tiny from the start.
 */
export async function findingAtLimit(even: Model, accuracy: number, pace: Pace): Promise<Possible | null> {
  const runTo = (tolerance: number): Promise<Run> =>
    solve(even, { tolerance, maxSteps: MOST_STEPS, method: "auto" }, pace);
  const coarse = await runTo(1e-4);
  const fine = coarse.converged ? await runTo(1e-8) : coarse;
  if (!fine.converged) return null;
  const isForced = (cell: number): boolean => fine.table[cell] < FADED * coarse.table[cell] || fine.table[cell] === 0;
  const face = withZeros(even, isForced);
  const forced = [...even.values.keys()].filter((cell) => even.values[cell] !== face.values[cell]);
  const start = coarse.table.map((value, cell) => face.values[cell] && value);
  const witness = await correctedWitness(face, start, accuracy, pace);
  if (!witness || forced.length === 0) return witness && { possible: true, witness, weights: null };

  const drift = Float64Array.from(
    fine.multipliers.flatMap((own, margin) => [...own].map((log, line) => log - coarse.multipliers[margin][line] || 0)),
  );
  // Take out the part of the drift that moves the cells that stay.
  const equations = new Equations(face, face.values.map(Math.sign));
  const stray = await equations.solve(equations.gather(equations.spread(drift)), 1e-14, pace);
  const weights = drift.map((weight, l) => weight - stray[l]);
  const index = indexSums(weights, even, 1e-11 * weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0));
  const holds =
    forced.every((cell) => index[cell] < -0.1) && face.values.every((value, cell) => value === 0 || index[cell] === 0);
  return holds ? { possible: true, witness, weights } : null;
}
