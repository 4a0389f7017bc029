import { factorsOf } from "./analysis/factors";
import { type Statistics, statisticsOf } from "./analysis/statistics";
import { balance } from "./balance";
import type { Assessment, Feasibility } from "./feasibility/types";
import { word } from "./messages/word";
import type { Status } from "./outcome";
import { checkFieldNames } from "./problem/fields";
import type { Problem, Settings } from "./problem/types";
import type { Step } from "./solver/types";
import { type Control, Pace } from "./support/pace";

export type Options = Partial<Settings> & Control;

export interface Result {
  readonly status: Status;
  /** The status in words, with what to do about it. */
  readonly message: string;
  /** The balanced table, in the order of the problem's values. Null unless the status is "converged". */
  readonly values: Float64Array | null;
  /** The largest gap between a sum and its total, relative to that total, before rounding. Null if impossible. */
  readonly error: number | null;
  readonly steps: number;
  /** Step 0, then one entry for each step. Empty if impossible. */
  readonly log: readonly Step[];
  readonly feasibility: Feasibility;
  /** For each margin, the totals as used, after reconciling and compromise; NaN for a free line. */
  readonly totals: readonly Float64Array[];
  /** For each margin, the factor of each line. Null if impossible or stopped. */
  factors(): Float64Array[] | null;
  /** How far the table moved, and how hard it was to balance. Null if impossible. */
  statistics(): Promise<Statistics | null>;
}

/** Scales a table to its totals. Rejects with a `TableError` if the problem or the options make no sense. */
export async function scale(problem: Problem, options: Options = {}): Promise<Result> {
  const { signal, onProgress, ...settings } = options;
  checkFieldNames(problem);
  const outcome = await balance(problem, settings, undefined, new Pace({ signal, onProgress }));
  const { status, message, values, feasibility, run } = outcome;
  return {
    status,
    message: word(message),
    values,
    error: run?.error ?? null,
    steps: run ? run.log.length - 1 : 0,
    log: run?.log ?? [],
    feasibility: inWords(feasibility),
    totals: outcome.given.margins.map(({ target }) => target),
    factors: () => (run?.converged ? factorsOf(outcome) : null),
    statistics: async () => run && statisticsOf(outcome, new Pace({ signal })),
  };
}

const FIND_WITNESS = Symbol();

/** Every result shares it. V8 keeps what a getter of its own refers to, here two tables, until a full garbage collection. */
function witnessOf(this: { [FIND_WITNESS]: Assessment["witness"] }): Feasibility["witness"] {
  return this[FIND_WITNESS]();
}

export function inWords({ reason, witness, ...facts }: Assessment): Feasibility {
  const worded = { ...facts, reason: word(reason), remedies: reason.remedies };
  return Object.defineProperties(worded, {
    [FIND_WITNESS]: { value: witness },
    witness: { get: witnessOf, enumerable: true, configurable: true },
  }) as Feasibility;
}
