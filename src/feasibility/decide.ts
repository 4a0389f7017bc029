import { unbalanced } from "../messages/errors";
import { hasCoefficients } from "../problem/model";
import { largestGap } from "../problem/sums";
import { solve } from "../solver/solve";
import type { Run } from "../solver/types";
import { findDisagreement } from "./agreement";
import { isConflict } from "./certificate";
import { accuracyOf, type Finding, type Impossible, possible, type Question } from "./finding";
import { decideByFlow, isFlow } from "./flow/decide";
import { conflictInPairs } from "./flow/pairs";
import { decideByProgram, ROUNDING } from "./linear/decide";
import { decideByNewton } from "./newton";
import { propagate } from "./propagate";
import { lineOutOfReach } from "./reach";
import { type System, systemOf } from "./system";
import type { DeciderName } from "./types";
import { correctedWitness, withoutTinyCells } from "./witness/corrected";
import { neighboursCloseGaps } from "./witness/neighbours";
import { hasProductWitness, productWitness } from "./witness/product";
import { sampleClosesGaps } from "./witness/sample";

/** Up to this many cells HiGHS answers at once, and its certificates are whole numbers. */
const SMALL = 100;

/** A question, and the work that several deciders share. Each part is done when it is first asked for. */
interface Inquiry extends Question {
  /** Plain sweeps, for as long as they are quick. */
  trial(): Promise<Run>;
  system(): System;
  /** What propagation leaves of the system. */
  core(): Promise<System | Impossible>;
}

/** A way to decide. It returns null if it does not apply, or proves nothing. */
type Decider = (inquiry: Inquiry) => Promise<Finding | null> | Finding | null;

/** From cheap to dear. docs/impossible.md describes each. */
const DECIDERS: Record<DeciderName, Decider> = {
  agreement({ given, tolerance, slack }) {
    const disagreement = findDisagreement(given, tolerance);
    // A total for a line without cells is often why the sums differ, so it is named first.
    const bare = disagreement && !given.bounds ? lineOutOfReach(given, slack) : null;
    return disagreement && { possible: false, weights: (bare ?? disagreement).weights, disagreement };
  },

  "full table": ({ given, model }) =>
    hasProductWitness(given)
      ? { possible: true, isExact: true, witness: () => productWitness(model), weights: null }
      : null,

  async reach({ model, slack, trial }) {
    // Without these, only a line of zeros is out of reach, and sweeps that converge rule that out.
    const isLikely =
      model.bounds || hasCoefficients(model) || model.margins.some(({ target }) => target.some((total) => total < 0));
    return isLikely || !(await trial()).converged ? lineOutOfReach(model, slack) : null;
  },

  async sweeps({ model, pace, trial }) {
    const run = await trial();
    if (!run.converged || !(neighboursCloseGaps(model, run) || (await sampleClosesGaps(model, run, pace)))) return null;
    // The run's own table is the caller's to keep, and its tiniest cells may have underflowed.
    const witness = (): Float64Array =>
      run.table.map((value, cell) => value || Math.sign(model.values[cell]) * Number.MIN_VALUE);
    return { possible: true, isExact: true, witness, weights: null };
  },

  flow: async ({ model, slack, pace, system }) =>
    isFlow(model) ? system().lift(await decideByFlow(system(), slack, pace)) : null,

  async correction({ model, settings, pace, trial }) {
    const { converged, table } = await trial();
    if (!converged && table.length > SMALL) return null;
    const witness = await correctedWitness(model, withoutTinyCells(table, model), accuracyOf(settings), pace);
    return witness && possible(witness);
  },

  async pairs({ slack, pace, system }) {
    const conflict = await conflictInPairs(system(), slack, pace);
    return conflict && system().lift(conflict);
  },

  async propagation(inquiry) {
    const core = await inquiry.core();
    if ("possible" in core) return checked(core, inquiry);
    const { model, lower } = core;
    if (model.margins.length > 0) return null;
    return checked(core.lift(possible(withoutTinyCells(new Float64Array(lower.length), model))), inquiry);
  },

  async newton(inquiry) {
    const core = await inquiry.core();
    if ("possible" in core || core.model.margins.length === 0 || inquiry.model.values.length <= SMALL) return null;
    const found = await decideByNewton(core.model, inquiry);
    return found && checked(core.lift(found), inquiry);
  },

  async "linear program"(inquiry) {
    // Propagation's rounding errors can spoil the core where totals differ widely, so the whole system is tried too.
    for (const system of new Set([await inquiry.core(), inquiry.system()])) {
      if ("possible" in system || system.model.margins.length === 0) continue;
      const found = await decideByProgram(system, inquiry.slack, inquiry.pace);
      const finding = found && checked(system.lift(found), inquiry);
      if (finding) return finding;
    }
    return null;
  },

  /** The last resort, where totals differ too widely for a program: a run that meets them is itself a witness. */
  async solver({ model, settings, pace }) {
    const run = await solve(model, { ...settings, method: "auto" }, pace);
    const witness = (): Float64Array =>
      run.table.map((value, cell) => value || Math.sign(model.values[cell]) * Number.MIN_VALUE);
    return run.converged ? { possible: true, isExact: true, witness, weights: null, run } : null;
  },
};

/** The finding, if it holds for the whole model. */
function checked(finding: Finding, { model, slack }: Question): Finding | null {
  const holds = finding.possible
    ? largestGap(finding.witness(), model) <= Math.max(1.5 * slack, 2 * ROUNDING)
    : isConflict(finding.weights, model, slack);
  return holds ? finding : null;
}

export interface Decision {
  readonly finding: Finding;
  readonly decidedBy: DeciderName;
  /** A run that converged on the way. */
  readonly run: Run | null;
}

/** Asks each decider in turn, until one proves something. */
export async function decide(question: Question): Promise<Decision> {
  const { model, settings, pace } = question;
  const known: { trial?: Run; system?: System; core?: System | Impossible } = {};
  const inquiry: Inquiry = {
    ...question,
    trial: async () => (known.trial ??= await solve(model, { ...settings, method: "auto", onlyIfEasy: true }, pace)),
    system: () => (known.system ??= systemOf(model)),
    core: async () => (known.core ??= await propagate(inquiry.system(), pace)),
  };
  for (const decidedBy of Object.keys(DECIDERS) as DeciderName[]) {
    const finding = await DECIDERS[decidedBy](inquiry);
    if (pace.due) await pace.rest();
    if (!finding) continue;
    const run = (finding.possible && finding.run) || known.trial;
    return { finding, decidedBy, run: run?.converged ? run : null };
  }
  throw unbalanced("undecided", {});
}
