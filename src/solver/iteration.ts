import { sum } from "../problem/sums";
import type { Pace } from "../support/pace";
import type { Dual } from "./dual";
import type { Run, RunSettings, Step } from "./types";

const MOST_EASY_SWEEPS = 40;

/** The log of a run, and what decides when it ends. */
export class Iteration {
  readonly log: Step[] = [];
  private isStopped = false;

  constructor(
    private readonly dual: Dual,
    readonly settings: RunSettings,
    private readonly pace: Pace,
  ) {
    this.record(null);
  }

  get steps(): number {
    return this.log.length - 1;
  }

  get error(): number {
    return this.log[this.steps].error;
  }

  /** Whether the totals are met, the steps are used up, or a trial run has proved not to be easy. */
  get isOver(): boolean {
    const { tolerance, maxSteps, onlyIfEasy } = this.settings;
    if (this.isStopped || this.error <= tolerance || this.steps >= maxSteps) return true;
    // The first sweeps are often slower than later ones, so their rate is given the benefit of the doubt.
    return Boolean(onlyIfEasy) && this.steps + this.stepsToGo / (this.steps < 8 ? 4 : 1) >= MOST_EASY_SWEEPS;
  }

  /** How many more steps would be needed at the rate of the last two. */
  get stepsToGo(): number {
    if (this.steps < 3) return 0;
    const gain = Math.log(this.log[this.steps - 2].error / this.error) / 2;
    return gain > 0 ? Math.log(this.error / this.settings.tolerance) / gain : Infinity;
  }

  record(scaled: Step["scaled"]): void {
    this.log.push(this.dual.step(scaled));
    // While Newton's steps cut the error this fast, there is nothing to look for, and looking costs as much as a step.
    const isSlow = scaled === "newton" && !(this.error < this.log[this.steps - 1].error / 4);
    if (isSlow && this.settings.stopIf?.(this.dual.multipliers)) this.isStopped = true;
  }

  /** Lets other work run if it is time to. */
  readonly rest = (): Promise<void> | undefined =>
    this.pace.due ? this.pace.rest({ step: this.steps, error: this.error }) : undefined;

  /** Up to `count` steps, each of which scales every set in turn. */
  sweep(order: readonly number[], count: number, share = 0): Promise<void> {
    const end = this.steps + count;
    return this.sweepWhile(() => this.steps < end, order, share);
  }

  /** Every set but the last is scaled only to a `share` of the error. */
  async sweepWhile(goesOn: () => boolean, order: readonly number[], share: number): Promise<void> {
    while (!this.isOver && goesOn()) {
      for (let k = 0; k < order.length; k++) {
        this.dual.scale(order[k], k === order.length - 1 ? 0 : share * Math.min(this.error, 1));
        if (this.pace.due) await this.rest();
      }
      this.record("all");
    }
  }

  /** Makes the cells. The last row of the log gets the error of those very cells. */
  finish(): Run {
    const { dual, log } = this;
    const [table, error] = [dual.table.finish(), dual.error()];
    const { scaled, objective } = log[this.steps];
    log[this.steps] = { scaled, error, objective };
    const first = dual.multipliers.length > 0 ? dual.table.sums(0) : null;
    const gross = sum(first?.positive ?? []) + sum(first?.negative ?? []);
    return { converged: error <= this.settings.tolerance, table, error, gross, multipliers: dual.multipliers, log };
  }
}
