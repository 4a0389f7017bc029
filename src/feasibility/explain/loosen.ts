import type { BoundOption, Limits } from "../../messages/english/feasibility";
import { TableError } from "../../messages/errors";
import { boundsOf } from "../../problem/bounds";
import { optionsThatFix } from "../../problem/flexibility";
import { modelWith } from "../../problem/model";
import type { Pace } from "../../support/pace";
import { type Conflicting, findConflict } from "../assess";
import { bindingOf, LOOSER } from "./binding";
import type { Posed } from "../types";

/** The bound that is offered is within this share of the tightest that works. */
const MARGIN = 0.0095;
/** The least step beyond a rough certificate. It leaves room in the margin for rounding up. */
const STRIDE = 0.008;
/** If this many values have failed, the next try is with no such bound at all. */
const TRIES_BEFORE_DOUBT = 3;
const MOST_TRIES = 40;
/** Exact certificates reach the tightest bound itself, mostly within this many tries. */
const EXACT_TRIES = 8;

/**
 * The constraints that the conflict `named` rests on, with a bound that would meet every total; null if there are none.
 * `first` is the conflict as it was found, before it was cut down, and may need a looser bound still.
 */
export async function limitsOf(
  posed: Posed,
  named: Float64Array,
  first: Conflicting,
  pace: Pace,
): Promise<Limits | null> {
  const { bounds, hasFixed } = bindingOf(posed.problem, posed.given, named);
  if (bounds.length === 0 && !hasFixed) return null;
  const others = named === first.certificate ? [] : bindingOf(posed.problem, posed.given, first.certificate).bounds;
  let loosening: Limits["loosening"] = null;
  for (const { option, needed } of bounds) {
    if (needed === null || loosening?.enough) continue;
    const sign = LOOSER[option];
    const also = others.find((other) => other.option === option)?.needed ?? needed;
    const start = { needed: sign * Math.max(sign * needed, sign * also), isRough: Boolean(first.isRough) };
    const enough = await tightestThatWorks(posed, option, start, pace);
    if (enough || !loosening) loosening = { option, value: sign * roundUp(sign * needed), enough };
  }
  const heldBy = hasFixed ? optionsThatFix(posed.problem) : [];
  return { bounds: bounds.map(({ option, value }) => ({ option, value })), heldBy, loosening };
}

/**
 * Ending one conflict may uncover the next, so this loosens a bound from conflict to conflict (Dinkelbach's method). If
 * that is slow, it strides ahead and then bisects. Returns a value that was found to work, or null if none does.
 * Inside, values are times LOOSER, so that a larger one is always looser. None below `needed` works.
 */
async function tightestThatWorks(
  posed: Posed,
  option: BoundOption,
  start: { needed: number; isRough: boolean },
  pace: Pace,
): Promise<number | null> {
  const sign = LOOSER[option];
  let [needed, works, stride] = [sign * start.needed, Infinity, start.isRough ? STRIDE : 0];
  for (let tries = 1; tries <= MOST_TRIES; tries++) {
    // A bound does not cross zero.
    const ahead = needed > 0 ? needed * (1 + stride) : needed / (1 + stride);
    const value = roundUp(Math.min(ahead, (needed + works) / 2));
    const found = await probe(posed, option, sign * value, pace);
    if (found.works) works = value;
    else if (found.needed === null && works === Infinity) return null;
    else {
      const next = Math.max(value, sign * (found.needed ?? sign * value));
      const isCreeping = next - value < 2 * stride * Math.abs(value);
      if (stride > 0 || found.isRough || tries >= EXACT_TRIES)
        stride = (isCreeping && tries > 1 && 3 * stride) || STRIDE;
      needed = next;
      // Rough certificates would lead on for ever if something else is in the way.
      if (tries === TRIES_BEFORE_DOUBT && works === Infinity && !(await probe(posed, option, undefined, pace)).works)
        return null;
    }
    if (works - needed <= MARGIN * Math.abs(needed)) break;
  }
  return works < Infinity ? sign * works : null;
}

interface Probe {
  readonly works: boolean;
  /** The value that the conflict found needs, if it has one. */
  readonly needed: number | null;
  /** As in `Impossible`. A rough certificate understates what is needed. */
  readonly isRough?: boolean;
}

async function probe(posed: Posed, option: BoundOption, value: number | undefined, pace: Pace): Promise<Probe> {
  const { given, names, settings } = posed;
  const problem = { ...posed.problem, [option]: value };
  try {
    const model = modelWith(given, { bounds: boundsOf(problem, given.values, names) });
    const found = await findConflict(model, settings, pace);
    if (found.possible) return { works: true, needed: null };
    const binding = bindingOf(problem, model, found.certificate).bounds.find((bound) => bound.option === option);
    return { works: false, needed: binding?.needed ?? null, isRough: found.isRough };
  } catch (error) {
    // The conflict already found is still the answer.
    if (!(error instanceof TableError)) throw error;
    return { works: false, needed: null };
  }
}

/** To four digits, but not on account of rounding alone. */
function roundUp(value: number): number {
  const near = Number(value.toPrecision(4));
  if (near >= value - 1e-13 * Math.abs(value)) return near;
  return Number((near + 10 ** (Math.floor(Math.log10(Math.abs(value))) - 3)).toPrecision(4));
}
