import { TableError } from "../../messages/errors";
import { indicesBelow, largestSize, nonZeroIndices, spread } from "../../numerics/vectors";
import { withOnlyCells } from "../../problem/cellList";
import type { Model } from "../../problem/model";
import { byMargin, zeroPerTotal } from "../../problem/numbering";
import type { RunSettings } from "../../solver/types";
import type { Pace } from "../../support/pace";
import { hasGrandTotal } from "../agreement";
import { type Conflicting, findConflict, SLACK_SHARE } from "../assess";
import { countTotalsIn, isConflict, sizesOf } from "../certificate";
import { conflictByFlow, isFlow } from "../flow/decide";
import { decideByProgram } from "../linear/decide";
import { type System, systemOf } from "../system";

/**
 * The search's limit: the entries (unknowns × sets) of all the systems that it decides, and of any one of them. It is
 * not a time, so every machine names the same totals.
 */
const [WORK, MOST_ENTRIES] = [1e6, 1e5];
/** Deciding a tiny system costs as much as this many entries, and a pass over one this share of deciding it. */
const [OVERHEAD, PASS] = [1000, 0.05];
/** Deciding by the penalty path costs this many times as much. */
const PATH = 20;
/** Up to this many entries, a linear program can replace a rough certificate. */
const MOST_TO_TIDY = 20_000;
/** Up to this many totals, trying each is quicker than a linear program. */
const FEW = 16;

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
  if (countTotalsIn(found.certificate) === 1) return found.certificate;
  const filter = new DeletionFilter(given, found.certificate, Boolean(found.isRough), settings, pace);
  await filter.keepHeaviest();
  await filter.tidy(FEW);
  await filter.leaveOutEach();
  await filter.tidy(0);
  return filter.result();
}

class DeletionFilter {
  private work = 0;
  /** The conflict's totals alone. */
  private system!: System;
  private certificate!: Float64Array;
  /** The number in `given` of each of the system's totals. */
  private origin!: Int32Array;

  constructor(
    private readonly given: Model,
    certificate: Float64Array,
    /** As in `Impossible`. */
    private isRough: boolean,
    private readonly settings: RunSettings,
    private readonly pace: Pace,
  ) {
    this.adopt(withOnlyCells(given, cellsIn(certificate, given)), certificate, indicesBelow(certificate.length));
  }

  /** A conflict that is spread over many totals often has a few at its heart. */
  async keepHeaviest(): Promise<void> {
    for (let count = 4; this.isRough && count < countTotalsIn(this.certificate) && this.work < WORK; count *= 2) {
      const kept = new Set(this.lightestFirst().slice(-count));
      if (await this.conflicts((total) => kept.has(total))) return;
    }
  }

  async leaveOutEach(): Promise<void> {
    const needed = new Set<number>();
    while (this.work < WORK && countTotalsIn(this.certificate) > 1) {
      const total = this.lightestFirst().find((own) => !needed.has(this.origin[own]));
      if (total === undefined) return;
      const { model } = this.system;
      const without = this.certificate.map((weight, own) => (own === total ? 0 : weight));
      this.work += PASS * entriesOf(model) + OVERHEAD / 10;
      if (isConflict(without, model, SLACK_SHARE * this.settings.tolerance)) this.certificate = without;
      else if (!(await this.conflicts((own) => without[own] !== 0))) needed.add(this.origin[total]);
      if (this.pace.due) await this.pace.rest();
    }
  }

  /**
   * Replaces a rough certificate of more than `least` totals by a vertex among the certificates. That leaves out most
   * needless totals at once, and its weights are whole numbers where they can be.
   */
  async tidy(least: number): Promise<void> {
    if (!this.isRough || countTotalsIn(this.certificate) <= least) return;
    this.narrow(this.system.model, this.certificate, this.origin);
    const { system, settings, pace } = this;
    if (entriesOf(system.model) > MOST_TO_TIDY) return;
    const decide = isFlow(system.model) ? conflictByFlow : decideByProgram;
    const found = await decide(system, SLACK_SHARE * settings.tolerance, pace);
    if (!found || found.possible) return;
    this.isRough = false;
    this.narrow(system.model, found.certificate, this.origin);
  }

  result(): Float64Array {
    const unit = this.isRough ? largestSize(this.certificate) : 1;
    const certificate = zeroPerTotal(this.given);
    this.origin.forEach((total, k) => total >= 0 && (certificate[total] = this.certificate[k] / unit));
    return certificate;
  }

  /** Whether some of the totals conflict by themselves. If so, the search goes on with those. */
  private async conflicts(isKept: (total: number) => boolean): Promise<boolean> {
    const { settings, pace } = this;
    const part = systemOf(this.system.model, isKept);
    this.work += PASS * entriesOf(this.system.model);
    if (entriesOf(part.model) > MOST_ENTRIES) return false;
    const cost = entriesOf(part.model) + OVERHEAD;
    this.work += cost;
    try {
      const found = isFlow(part.model)
        ? await conflictByFlow(part, SLACK_SHARE * settings.tolerance, pace)
        : await findConflict(part.model, settings, pace);
      if (found && "decidedBy" in found && found.decidedBy === "penalty path") this.work += PATH * cost;
      if (!found || found.possible) return false;
      this.isRough = Boolean(found.isRough);
      const origin = part.origin.map((total) => this.origin[total] ?? -1);
      this.adopt(part.model, found.certificate, origin);
      return true;
    } catch (error) {
      // The conflict already found is still the answer.
      if (!(error instanceof TableError)) throw error;
      return false;
    }
  }

  private adopt(model: Model, certificate: Float64Array, origin: Int32Array): void {
    const shifted = this.isRough ? withCommonWeightInOneSet(certificate, model) : certificate;
    const holds = shifted !== certificate && isConflict(shifted, model, SLACK_SHARE * this.settings.tolerance);
    this.narrow(model, holds ? shifted : certificate, origin);
  }

  private narrow(model: Model, certificate: Float64Array, origin: Int32Array): void {
    this.system = systemOf(model, (total) => certificate[total] !== 0);
    this.certificate = Float64Array.from(this.system.origin, (total) => certificate[total] ?? 0);
    this.origin = this.system.origin.map((total) => origin[total] ?? -1);
  }

  private lightestFirst(): number[] {
    const { certificate, system } = this;
    const importance = sizesOf(system.model).map((size, total) => Math.abs(certificate[total]) * Math.sqrt(size));
    return [...certificate.keys()]
      .filter((total) => certificate[total] !== 0)
      .sort((a, b) => importance[a] - importance[b]);
  }
}

/** The non-zero cells of the lines that have a weight. No other cell has a part in the conflict. */
function cellsIn(certificate: Float64Array, model: Model): Int32Array {
  const marks = new Float64Array(model.values.length);
  byMargin(certificate.map(Math.abs), model).forEach((own, set) => spread(own, model.margins[set].lines(), marks));
  return nonZeroIndices(marks).filter((cell) => model.values[cell] !== 0);
}

const entriesOf = ({ values, margins }: Model): number => values.length * margins.length;

/**
 * Sets with the same grand total can trade a constant among their weights, which changes no index sum. So each gives
 * up its median weight to the set with the fewest totals, and a set that only stood for the grand total drops out.
 */
function withCommonWeightInOneSet(given: Float64Array, model: Model): Float64Array {
  const certificate = given.slice();
  const complete = byMargin(certificate, model).filter((_, set) => hasGrandTotal(model.margins[set]));
  const [shortest, ...others] = complete.sort((a, b) => a.length - b.length);
  for (const own of others) {
    const median = own.slice().sort()[own.length >> 1];
    own.forEach((weight, line) => (own[line] = weight - median));
    shortest.forEach((weight, line) => (shortest[line] = weight + median));
  }
  return others.length > 0 ? certificate : given;
}
