import { unbalanced } from "../messages/errors";
import { hasCoefficients, type Model } from "../problem/model";
import { largestGap } from "../problem/sums";
import { solve } from "../solver/solve";
import type { Run } from "../solver/types";
import { findDisagreement } from "./agreement";
import { isConflict } from "./certificate";
import { accuracyOf, type Finding, type Impossible, possible, type Possible, type Question } from "./finding";
import { deepestCut, smallCut } from "./flow/cut";
import { decideByFlow, isFlow } from "./flow/decide";
import { conflictInPairs } from "./flow/pairs";
import { totalAboveImpliedCaps } from "./impliedCaps";
import { decideByProgram, PROGRAM_ACCURACY } from "./linear/decide";
import { decideByPenaltyPath } from "./penalty/decide";
import { propagate } from "./propagate";
import { lineOutOfReach } from "./reach";
import { type System, systemOf } from "./system";
import { isSmall, type Trial, trialRun } from "./trial";
import { correctedWitness, withoutTinyCells } from "./witness/corrected";
import { neighboursCloseGaps } from "./witness/neighbours";
import { hasProductWitness, productWitness } from "./witness/product";
import { sampleClosesGaps } from "./witness/sample";

const hasJointTotals = ({ margins }: Model): boolean => margins.some(({ axes }) => axes.length > 1);

/** A question, and the work that several deciders share. Each part is done when it is first asked for. */
interface Workspace extends Question {
  trial(): Promise<Trial>;
  system(): System;
  /** What propagation leaves of the system. */
  presolved(): Promise<System | Impossible>;
}

/** A way to decide. It returns null if it does not apply, or proves nothing. */
type Decider = (workspace: Workspace) => Promise<Finding | null> | Finding | null;

/** From cheap to dear. docs/impossible.md describes each. */
const DECIDERS = {
  agreement({ given, tolerance, slack }) {
    const disagreement = findDisagreement(given, tolerance);
    // A total for a line without cells is often why the sums differ, so it is named first.
    const emptyLine = disagreement && !given.bounds ? lineOutOfReach(given, slack) : null;
    return disagreement && { possible: false, certificate: (emptyLine ?? disagreement).certificate, disagreement };
  },

  "full table": ({ given, model }) =>
    hasProductWitness(given)
      ? { possible: true, isExact: true, witness: () => productWitness(model), certificate: null }
      : null,

  // Only the short lines of a sparse table with joint totals make this worth its pass over the cells.
  "implied caps": ({ model, slack }) =>
    model.mayHaveZeros && hasJointTotals(model) ? totalAboveImpliedCaps(model, slack) : null,

  async reach({ model, slack, trial }) {
    // Without bounds or coefficients a total is seldom out of reach, and a run that converges rules it out for free.
    const isRuledOut = !model.bounds && !hasCoefficients(model) && (await trial()).run.converged;
    return isRuledOut ? null : lineOutOfReach(model, slack);
  },

  async "trial run"({ model, pace, isYesOrNo, trial }) {
    const { run, conflict } = await trial();
    if (!run.converged) return isYesOrNo ? conflict : null;
    const isProof = isYesOrNo || neighboursCloseGaps(model, run) || (await sampleClosesGaps(model, run, pace));
    return isProof ? metBy(run, model) : null;
  },

  async flow({ model, slack, isYesOrNo, pace, system }) {
    if (!isFlow(model)) return null;
    return system().lift(await decideByFlow(system(), slack, pace, isYesOrNo ? deepestCut : smallCut));
  },

  async correction({ model, settings, pace, trial }) {
    const { converged, table } = (await trial()).run;
    if (!converged && !isSmall(model)) return null;
    const witness = await correctedWitness(model, withoutTinyCells(table, model), accuracyOf(settings), pace);
    return witness && possible(witness);
  },

  async pairs({ slack, pace, system }) {
    const conflict = await conflictInPairs(system(), slack, pace);
    return conflict && system().lift(conflict);
  },

  async propagation(workspace) {
    const presolved = await workspace.presolved();
    if ("possible" in presolved) return checked(presolved, workspace);
    const { model, lower } = presolved;
    if (model.margins.length > 0) return null;
    return checked(presolved.lift(possible(withoutTinyCells(new Float64Array(lower.length), model))), workspace);
  },

  multipliers: async ({ trial }) => (await trial()).conflict,

  async "penalty path"(workspace) {
    const presolved = await workspace.presolved();
    if ("possible" in presolved || presolved.model.margins.length === 0 || isSmall(workspace.model)) return null;
    const found = await decideByPenaltyPath(presolved.model, workspace);
    return found && checked(presolved.lift(found), workspace);
  },

  async "linear program"(workspace) {
    // Propagation's rounding errors can spoil what it leaves where totals differ widely, so the whole is tried too.
    for (const system of new Set([await workspace.presolved(), workspace.system()])) {
      if ("possible" in system || system.model.margins.length === 0) continue;
      const found = await decideByProgram(system, workspace.slack, workspace.pace);
      const finding = found && checked(system.lift(found), workspace);
      if (finding) return finding;
    }
    return null;
  },

  /** The last resort, where totals differ too widely for a program: a run that meets them is itself a witness. */
  async solver({ model, settings, pace }) {
    const run = await solve(model, { ...settings, method: "auto" }, pace);
    return run.converged ? metBy(run, model) : null;
  },
} satisfies Record<string, Decider>;

export type DeciderName = keyof typeof DECIDERS;

/** A run that has converged, as a witness. Its own table is the caller's to keep, and its tiniest cells may have underflowed. */
function metBy(run: Run, { values }: Model): Possible {
  const witness = (): Float64Array =>
    run.table.map((value, cell) => value || Math.sign(values[cell]) * Number.MIN_VALUE);
  return { possible: true, isExact: true, witness, certificate: null, run };
}

/** The finding, if it holds for the whole model. */
function checked(finding: Finding, { model, slack }: Question): Finding | null {
  const holds = finding.possible
    ? largestGap(finding.witness(), model) <= Math.max(1.5 * slack, 2 * PROGRAM_ACCURACY)
    : isConflict(finding.certificate, model, slack);
  return holds ? finding : null;
}

/** Asks each decider in turn, until one proves something. */
export async function decide(question: Question): Promise<Finding & { readonly decidedBy: DeciderName }> {
  const { model, pace } = question;
  const known: { trial?: Trial; system?: System; presolved?: System | Impossible } = {};
  const workspace: Workspace = {
    ...question,
    trial: async () => (known.trial ??= await trialRun(question)),
    system: () => (known.system ??= systemOf(model)),
    presolved: async () => (known.presolved ??= await propagate(workspace.system(), pace)),
  };
  for (const decidedBy of Object.keys(DECIDERS) as DeciderName[]) {
    const finding: Finding | null = await DECIDERS[decidedBy](workspace);
    if (pace.due) await pace.rest();
    if (!finding) continue;
    const run = finding.possible && !finding.run && known.trial?.run;
    return { ...finding, decidedBy, ...(run && run.converged && { run }) };
  }
  throw unbalanced("undecided", {});
}
