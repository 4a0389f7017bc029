import type { Pace } from "../support/pace";
import { stepOf, type State } from "./state";
import type { RunSettings, Step } from "./types";

const MOST_EASY_SWEEPS = 40;

/** The log of a run, and what decides when it ends. It outlasts a change of state. */
export class Iteration {
  readonly log: Step[] = [];

  constructor(
    readonly settings: RunSettings,
    private readonly pace: Pace,
  ) {}

  get steps(): number {
    return this.log.length - 1;
  }

  get error(): number {
    return this.log[this.steps].error;
  }

  /** Whether the totals are met, the steps are used up, or a trial run has proved not to be easy. */
  get isOver(): boolean {
    const { tolerance, maxSteps, onlyIfEasy } = this.settings;
    if (this.error <= tolerance || this.steps >= maxSteps) return true;
    // The first sweeps are often slower than later ones, so their rate is given the benefit of the doubt.
    return Boolean(onlyIfEasy) && this.steps + this.stepsToGo / (this.steps < 8 ? 4 : 1) >= MOST_EASY_SWEEPS;
  }

  /** How many more steps would be needed at the rate of the last two. */
  get stepsToGo(): number {
    if (this.steps < 3) return 0;
    const gain = Math.log(this.log[this.steps - 2].error / this.error) / 2;
    return gain > 0 ? Math.log(this.error / this.settings.tolerance) / gain : Infinity;
  }

  record(state: State, scaled: Step["scaled"]): void {
    this.log.push(stepOf(state, scaled));
  }

  /** Lets other work run if it is time to. */
  readonly rest = (): Promise<void> | undefined =>
    this.pace.due ? this.pace.rest({ step: this.steps, error: this.error }) : undefined;

  /** Up to `count` steps, each of which scales every margin in turn. */
  async sweep(state: State, order: readonly number[], count: number): Promise<void> {
    for (let done = 0; done < count && !this.isOver; done++) {
      for (const margin of order) {
        state.scale(margin);
        await this.rest();
      }
      this.record(state, "all");
    }
  }
}
