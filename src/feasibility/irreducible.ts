import { TableError } from "../messages/errors";
import { largestSize } from "../numerics/vectors";
import type { Model } from "../problem/model";
import { byMargin, zeroPerTotal } from "../problem/numbering";
import type { RunSettings } from "../solver/types";
import type { Pace } from "../support/pace";
import { hasGrandTotal } from "./agreement";
import { assess, type Conflicting, SLACK } from "./assess";
import { countWeighted, isConflict, sizesOf } from "./certificate";
import { conflictByFlow, isFlow } from "./flow/decide";
import { decideByProgram } from "./linear/decide";
import { type System, systemOf } from "./system";

/**
 * The search's limit: the entries (unknowns × sets) of all the systems that it decides, and of any one of them. It is
 * not a time, so every machine names the same totals.
 */
const [WORK, MOST_ENTRIES] = [1e6, 1e5];
/** Deciding a tiny system costs as much as this many entries, and a pass over one this share of deciding it. */
const [OVERHEAD, PASS] = [1000, 0.05];
/** Up to this many entries, a linear program gives the final weights, which are then whole numbers where they can be. */
const MOST_TO_TIDY = 20_000;

/**
 * Leaves totals out of a conflict for as long as the rest still conflict (a deletion filter), so that in the end none
 * can be left out, unless the work runs out first. The totals with the least weight are tried first.
 */
export async function irreducible(
  given: Model,
  found: Conflicting,
  settings: RunSettings,
  pace: Pace,
): Promise<Float64Array> {
  if (countWeighted(found.weights) === 1) return found.weights;
  const search = new Search(given, found.weights, found.decidedBy === "newton", settings, pace);
  await search.keepHeaviest();
  await search.leaveOutEach();
  return search.result();
}

class Search {
  private work = 0;
  /** The conflict's totals alone. */
  private system!: System;
  private weights!: Float64Array;
  /** The number in `given` of each of the system's totals. */
  private origin!: Int32Array;

  constructor(
    private readonly given: Model,
    weights: Float64Array,
    /** Whether the weights come from Newton's method. They are then spread thinly over many totals. */
    private isRough: boolean,
    private readonly settings: RunSettings,
    private readonly pace: Pace,
  ) {
    this.adopt(given, weights, Int32Array.from(weights.keys()));
  }

  /** A conflict that is spread over many totals often has a few at its heart. */
  async keepHeaviest(): Promise<void> {
    for (let count = 4; this.isRough && count < countWeighted(this.weights) && this.work < WORK; count *= 2) {
      const kept = new Set(this.lightestFirst().slice(-count));
      if (await this.conflicts((total) => kept.has(total))) return;
    }
  }

  async leaveOutEach(): Promise<void> {
    const needed = new Set<number>();
    while (this.work < WORK && countWeighted(this.weights) > 1) {
      const total = this.lightestFirst().find((own) => !needed.has(this.origin[own]));
      if (total === undefined) return;
      const { model } = this.system;
      const without = this.weights.map((weight, own) => (own === total ? 0 : weight));
      this.work += PASS * entriesOf(model) + OVERHEAD / 10;
      if (isConflict(without, model, SLACK * this.settings.tolerance)) this.weights = without;
      else if (!(await this.conflicts((own) => without[own] !== 0))) needed.add(this.origin[total]);
      if (this.pace.due) await this.pace.rest();
    }
  }

  async result(): Promise<Float64Array> {
    this.narrow(this.system.model, this.weights, this.origin);
    const { system, settings, pace } = this;
    const slack = SLACK * settings.tolerance;
    const mayTidy = this.isRough && entriesOf(system.model) <= MOST_TO_TIDY;
    const tidy = mayTidy && (await (isFlow(system.model) ? conflictByFlow : decideByProgram)(system, slack, pace));
    const own = tidy && !tidy.possible ? tidy.weights : this.weights;
    const unit = own === this.weights && this.isRough ? largestSize(own) : 1;
    const weights = zeroPerTotal(this.given);
    this.origin.forEach((total, k) => total >= 0 && (weights[total] = own[k] / unit));
    return weights;
  }

  /** Whether some of the totals conflict by themselves. If so, the search goes on with those. */
  private async conflicts(isKept: (total: number) => boolean): Promise<boolean> {
    const { settings, pace } = this;
    const part = systemOf(this.system.model, isKept);
    this.work += PASS * entriesOf(this.system.model);
    if (entriesOf(part.model) > MOST_ENTRIES) return false;
    this.work += entriesOf(part.model) + OVERHEAD;
    try {
      const found = isFlow(part.model)
        ? await conflictByFlow(part, SLACK * settings.tolerance, pace)
        : await assess(part.model, settings, pace);
      if (!found || found.possible) return false;
      this.isRough = "decidedBy" in found && found.decidedBy === "newton";
      const origin = part.origin.map((total) => this.origin[total] ?? -1);
      this.adopt(part.model, found.weights, origin);
      return true;
    } catch (error) {
      // The conflict already found is still the answer.
      if (!(error instanceof TableError)) throw error;
      return false;
    }
  }

  private adopt(model: Model, weights: Float64Array, origin: Int32Array): void {
    const shifted = this.isRough ? withCommonWeightInOneSet(weights, model) : weights;
    const holds = shifted !== weights && isConflict(shifted, model, SLACK * this.settings.tolerance);
    this.narrow(model, holds ? shifted : weights, origin);
  }

  private narrow(model: Model, weights: Float64Array, origin: Int32Array): void {
    this.system = systemOf(model, (total) => weights[total] !== 0);
    this.weights = Float64Array.from(this.system.origin, (total) => weights[total] ?? 0);
    this.origin = this.system.origin.map((total) => origin[total] ?? -1);
  }

  private lightestFirst(): number[] {
    const { weights, system } = this;
    const heft = sizesOf(system.model).map((size, total) => Math.abs(weights[total]) * Math.sqrt(size));
    return [...weights.keys()].filter((total) => weights[total] !== 0).sort((a, b) => heft[a] - heft[b]);
  }
}

const entriesOf = ({ values, margins }: Model): number => values.length * margins.length;

/**
 * Sets with the same grand total can trade a constant among their weights, which changes no index sum. So each gives
 * up its median weight to the set with the fewest totals, and a set that only stood for the grand total drops out.
 */
function withCommonWeightInOneSet(given: Float64Array, model: Model): Float64Array {
  const weights = given.slice();
  const complete = byMargin(weights, model).filter((_, set) => hasGrandTotal(model.margins[set]));
  const [shortest, ...others] = complete.sort((a, b) => a.length - b.length);
  for (const own of others) {
    const median = own.slice().sort()[own.length >> 1];
    own.forEach((weight, line) => (own[line] = weight - median));
    shortest.forEach((weight, line) => (shortest[line] = weight + median));
  }
  return others.length > 0 ? weights : given;
}
