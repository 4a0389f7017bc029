import { added, largestSize } from "../../numerics/vectors";
import { capOf, floorOf } from "../../problem/bounds";
import { withZeros } from "../../problem/fixed";
import { largestCoefficient, type Model, modelWith, totalsWith } from "../../problem/model";
import { largestGap, TIE } from "../../problem/sums";
import { hessianTimes } from "../../solver/hessianProduct";
import { withTotalsOf } from "../agreement";
import { violationOf, indexSums, mayVanish, weightedSizeOf } from "../certificate";
import { accuracyOf, type Finding, possible, type Possible, type Question } from "../finding";
import { conflictAlong } from "../multipliers";
import { penaltyPath, type Stage } from "./path";
import { scalesOf } from "../scales";
import { correctedWitness, solveNormalEquations, withoutTinyCells } from "../witness/corrected";

/** Within this share of the totals, the forced cells can be told from the rest. */
const NEAR = 1e-3;
/** A forced cell's index sum is about the logarithm of how far it fell in a stage. A far smaller one is rounding error. */
const LEAST_INDEX = 0.01;

/**
 * Lets every total give way, less and less, and watches where Newton's method goes; on a large table that is far quicker
 * than a linear program. If gaps stay open, the multipliers run off along a certificate. If they close, the forced cells
 * fade while the others settle. Both are only guesses until they are checked, and this returns null if none holds.
 */
export async function decideByPenaltyPath(model: Model, question: Question): Promise<Finding | null> {
  const { slack, pace } = question;
  const margins = model.margins.map((totals) => totalsWith(totals, { penalty: 1 / largestCoefficient(totals) }));
  let last: { stage: Stage; gap: number } | undefined;
  for await (const stage of penaltyPath(modelWith(model, { margins }), pace)) {
    const conflict = conflictAlong(stage.prices, model, slack);
    if (conflict) return conflict;

    const gap = largestGap(stage.table, model);
    if (last && gap < NEAR) {
      // Gaps that stay open, but within the slack, are excused.
      const aimed = gap <= slack && gap > last.gap / 2 ? withTotalsOf(stage.table, model) : model;
      const found = await faceOf(aimed, stage, last.stage, question);
      if (found) return found;
    }
    if (!stage.converged) break;
    last = { stage, gap };
  }
  return null;
}

/** The forced zeros, with their certificate and a witness, if the last two stages show them. */
async function faceOf(model: Model, stage: Stage, before: Stage, question: Question): Promise<Possible | null> {
  const { table } = stage;
  const { even } = scalesOf(model);
  const fading = table.map((value, cell) => {
    const size = Math.abs(value);
    return Number(mayVanish(model, cell) && (size < Math.abs(before.table[cell]) / 3 || size < 1e-12 * even[cell]));
  });
  const certificate = fading.includes(1) ? await exposingCertificate(model, stage, fading, question) : null;
  const indices = certificate && indexSums(certificate, model);
  const isForced = (cell: number): boolean =>
    indices !== null && mayVanish(model, cell) && indices[cell] * Math.sign(model.values[cell]) < -LEAST_INDEX;
  const face = table.some((_, cell) => isForced(cell)) ? withZeros(model, isForced) : model;
  const start = withoutTinyCells(
    table.map((value, cell) => face.values[cell] && value),
    face,
  );
  const witness = await correctedWitness(face, start, accuracyOf(question.settings), question.pace);
  return witness && possible(witness, face === model ? null : certificate);
}

/** A certificate with a violation of 0, whose index sums are 0 but on fading cells and those at a bound; or null. */
async function exposingCertificate(
  model: Model,
  { table, multipliers }: Stage,
  fading: Float64Array,
  { pace }: Question,
): Promise<Float64Array | null> {
  const staying = table.map((value, cell) =>
    Number(!fading[cell] && value > floorOf(model, cell) && value < capOf(model, cell)),
  );
  // Take out the part of the multipliers that moves the cells that stay.
  const moved = hessianTimes(model, staying, multipliers);
  const stray = await solveNormalEquations(model, { W: staying, gaps: moved }, 1e-14 * largestSize(multipliers), pace);
  const noise = 1e-11 * largestSize(multipliers);
  const certificate = added(multipliers, -1, stray).map((weight) => (Math.abs(weight) > noise ? weight : 0));
  const isTie = Math.abs(violationOf(certificate, model)) <= 5 * TIE * weightedSizeOf(certificate, model);
  return isTie ? certificate : null;
}
