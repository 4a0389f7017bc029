import { groupBy, type Groups } from "../numerics/groupBy";
import { withZeros } from "../problem/fixed";
import { modelWith, totalsWith } from "../problem/model";
import { byMargin, offsetsOf } from "../problem/numbering";
import { TIE } from "../problem/sums";
import type { Pace } from "../support/pace";
import { INDEX_NOISE } from "./certificate";
import { type Finding, impossible, type Impossible, possible } from "./finding";
import { type System, systemOf } from "./system";

/** A total whose remainder has gathered more rounding error than this share of it settles nothing. */
const MOST_ERROR = 1e-12;

/** Unknowns that one total settled: at the most (side 1) or the least (-1) that they can add, or its last one (0). */
interface Deduction {
  readonly total: number;
  readonly side: number;
  readonly unknowns: readonly number[];
}

/**
 * Settles what single totals settle, over and over, as the presolve of a linear program does. Returns a conflict, or
 * the system of what is left. Either is in the terms of the model that `system` was made from, and is yet to be checked.
 */
export async function propagate(system: System, pace: Pace): Promise<System | Impossible> {
  const state = new Propagation(system);
  for (const total of state.queue) {
    const side = state.visit(total);
    if (side !== 0) {
      const certificate = system.target.map((_, own) => (own === total ? side : 0));
      return system.lift(impossible(state.traceBack(certificate, 0))) as Impossible;
    }
    if (pace.due) await pace.rest();
  }
  return state.deductions.length === 0 ? system : remainderOf(system, state);
}

function remainderOf(system: System, state: Propagation): System {
  const { model } = system;
  const targets = byMargin(state.remainder, model);
  const margins = model.margins.map((totals, margin) => totalsWith(totals, { target: targets[margin] }));
  const open = withZeros(model, (k) => !Number.isNaN(state.amounts[k]));
  const rest = systemOf(modelWith(open, { margins }));
  const lift = (found: Finding): Finding => {
    const finding = rest.lift(found);
    if (!finding.possible) return system.lift({ ...finding, certificate: state.traceBack(finding.certificate, 0) });
    const amounts = finding.witness().map((amount, k) => (Number.isNaN(state.amounts[k]) ? amount : state.amounts[k]));
    return system.lift(
      possible(amounts, state.traceBack(finding.certificate ?? new Float64Array(system.size.length), 1)),
    );
  };
  return { ...rest, lift };
}

class Propagation {
  /** NaN for an unknown that is still open. */
  readonly amounts: Float64Array;
  /** Each total less its settled unknowns; NaN once it has no open one. */
  readonly remainder: Float64Array;
  readonly deductions: Deduction[] = [];
  /** The totals to visit. A set's iterator also visits what is added while it runs. */
  readonly queue: Set<number>;
  /** A bound on the rounding error in each remainder. */
  private readonly error: Float64Array;
  private readonly offsets: number[];
  private readonly setOf: Int32Array;
  private readonly lines: Int32Array[];
  private readonly byLine: Groups[];

  constructor(private readonly system: System) {
    const { model, target, size } = system;
    this.amounts = new Float64Array(model.values.length).fill(NaN);
    this.remainder = target.slice();
    this.queue = new Set(target.keys());
    this.error = size.map((own) => 4 * Number.EPSILON * own);
    this.offsets = offsetsOf(model);
    this.setOf = new Int32Array(target.length);
    model.margins.forEach((_, set) => this.setOf.fill(set, this.offsets[set], this.offsets[set + 1]));
    this.lines = model.margins.map((totals) => totals.lines());
    this.byLine = this.lines.map((lines, set) => groupBy(lines, model.shape[set]));
  }

  /** Returns 1 or -1 if the total is above or below its reach, else 0. */
  visit(total: number): number {
    this.queue.delete(total);
    const { lower, upper, size } = this.system;
    const [wanted, set] = [this.remainder[total], this.setOf[total]];
    if (Number.isNaN(wanted) || this.error[total] > MOST_ERROR * size[total]) return 0;
    const { starts, members } = this.byLine[set];
    const line = total - this.offsets[set];
    const unknowns: number[] = [];
    let [least, most] = [0, 0];
    for (let i = starts[line]; i < starts[line + 1]; i++) {
      const k = members[i];
      const coefficient = this.coefficient(set, k);
      if (coefficient === 0 || !Number.isNaN(this.amounts[k])) continue;
      unknowns.push(k);
      least += coefficient * (coefficient > 0 ? lower[k] : upper[k]);
      most += coefficient * (coefficient > 0 ? upper[k] : lower[k]);
    }
    const tie = this.error[total] + TIE * size[total];
    if (wanted > most + tie || wanted < least - tie) return wanted > most ? 1 : -1;
    const side = wanted <= least + tie ? -1 : wanted >= most - tie ? 1 : 0;
    if (side === 0 && unknowns.length > 1) return 0;
    this.remainder[total] = NaN;
    if (unknowns.length > 0) this.deductions.push({ total, side, unknowns });
    for (const k of unknowns) {
      const coefficient = this.coefficient(set, k);
      if (side === 0) this.settle(k, wanted / coefficient, this.error[total] / Math.abs(coefficient));
      else this.settle(k, side * coefficient > 0 ? upper[k] : lower[k], 0);
    }
    return 0;
  }

  /**
   * Extends a certificate for the open unknowns to all. Going backwards, each total that settled some takes the
   * weight that gives its last unknown an index sum of 0, or draws its unknowns to their bounds by `least` or more.
   */
  traceBack(given: Float64Array, least: number): Float64Array {
    const certificate = given.slice();
    for (const { total, side, unknowns } of [...this.deductions].reverse()) {
      const needs = unknowns.map((k) => {
        const coefficient = this.coefficient(this.setOf[total], k);
        return (side * least) / Math.abs(coefficient) - this.indexSum(certificate, k) / coefficient;
      });
      certificate[total] += side === 0 ? needs[0] : side * needs.reduce((most, need) => Math.max(most, side * need), 0);
    }
    return certificate;
  }

  private settle(k: number, amount: number, error: number): void {
    this.amounts[k] = amount;
    for (let set = 0; set < this.lines.length; set++) {
      const total = this.offsets[set] + this.lines[set][k];
      const coefficient = this.coefficient(set, k);
      this.remainder[total] -= coefficient * amount;
      this.error[total] += Math.abs(coefficient) * (error + 4 * Number.EPSILON * Math.abs(amount));
      this.queue.add(total);
    }
  }

  private indexSum(certificate: Float64Array, k: number): number {
    let [sum, gross] = [0, 0];
    for (let set = 0; set < this.lines.length; set++) {
      const term = this.coefficient(set, k) * certificate[this.offsets[set] + this.lines[set][k]];
      sum += term;
      gross += Math.abs(term);
    }
    return Math.abs(sum) <= INDEX_NOISE * gross ? 0 : sum;
  }

  private coefficient(set: number, k: number): number {
    return this.system.model.margins[set].coefficients?.[k] ?? 1;
  }
}
