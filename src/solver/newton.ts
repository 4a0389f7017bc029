import { dot, largestSize } from "../numerics/vectors";
import type { Curvature } from "./curvature";
import { Direction, type Gaps } from "./direction";
import { unknownsOf, type Hessian, type Unknowns } from "./hessian";
import type { Iteration } from "./iteration";
import { pivotOf } from "./sides";
import { dualObjective, objectiveNoise, type State } from "./state";
import { added } from "../numerics/vectors";

const [LEAST_REACH, FIRST_REACH, MOST_REACH] = [1, 4, 256];
const LEAST_DAMPING = 1e-14;
const MOST_TRIALS = 24;
const MANY_STEPS = 80;
/** A gap this small is rounding error. On a large line it would drown the real gaps of small ones. */
const NOISE = 8 * Number.EPSILON;

/** Newton's method on the dual objective, damped as by Levenberg and Marquardt and checked by a line search. */
export class Newton {
  /** How far a log factor may move in one step. */
  private reach = FIRST_REACH;
  /** The damping for each unit of relative gap. It falls while full steps succeed. */
  private caution = 1 / FIRST_REACH;
  /** Whether conjugate gradients have been slow enough for a better preconditioner to be worth its cost. */
  private isLaborious = false;
  private readonly x: Unknowns;

  constructor(
    private readonly state: State,
    private readonly curvature: Curvature,
    private readonly iteration: Iteration,
  ) {
    this.x = unknownsOf(state.model, curvature.sides);
  }

  /** Tries a step from a state that meets the pivot's totals, and returns whether it moved. */
  async step(isStuck: boolean): Promise<boolean> {
    const { error, settings, rest } = this.iteration;
    const hessian = this.curvature.hessian();
    const diagonal = this.isLaborious ? hessian.reducedDiagonal() : hessian.diagonal;
    const direction = new Direction(hessian, this.gaps(hessian), diagonal, (gap) =>
      Math.max(gap * this.caution, LEAST_DAMPING),
    );
    // Solve loosely while far away, and never more closely than the Hessian allows or the tolerance needs.
    const loosely = Math.min(0.1, Math.sqrt(direction.gap));
    const share = Math.max(loosely, this.curvature.accuracy, (0.3 * settings.tolerance) / error);
    this.x.all.set(await direction.find(share, isStuck, rest));
    this.isLaborious ||= direction.steps > MANY_STEPS;

    const distance = largestSize(this.x.all);
    if (!(distance > 0 && distance < Infinity)) return false;
    const allowed = Math.min(1, this.reach / distance);
    const length = await this.search(hessian, allowed);
    this.adapt(length, allowed, distance);
    // The Hessian is to blame if the step overshot by far, or was short and yet left the gaps open.
    if (length < allowed / 4 || (distance < 0.3 && this.state.error() > error / 2)) this.curvature.refine();
    return length > 0;
  }

  private adapt(length: number, allowed: number, distance: number): void {
    const reach = length < allowed ? length * distance : Math.max(this.reach, 3 * length * distance);
    this.reach = Math.max(LEAST_REACH, Math.min(reach, MOST_REACH));
    const caution = length === 1 ? this.caution / 4 : length > 0.3 ? this.caution : this.caution * 4;
    this.caution = Math.max(LEAST_DAMPING, Math.min(caution, 1));
  }

  private gaps({ diagonal }: Hessian): Gaps {
    const shortfall = new Float64Array(diagonal.length);
    const sizes = new Float64Array(diagonal.length);
    let at = 0;
    for (const [margin, { target }] of this.state.model.margins.entries()) {
      if (margin === pivotOf(this.curvature.sides)) continue;
      const sums = this.state.sums(margin);
      for (let line = 0; line < target.length; line++, at++) {
        if (Number.isNaN(target[line])) continue;
        sizes[at] = Math.max(diagonal[at], Math.abs(target[line]), Math.abs(sums[line]));
        if (Math.abs(target[line] - sums[line]) > NOISE * sizes[at]) shortfall[at] = target[line] - sums[line];
      }
    }
    return { shortfall, sizes };
  }

  /**
   * Goes along x, by `allowed` if that does not overshoot and else by bisection, and returns how far. It steers by the
   * slope, which is still exact when the objective is too coarse: near the end, and on lines far smaller than the rest.
   */
  private async search(hessian: Hessian, allowed: number): Promise<number> {
    const { state, x } = this;
    let at = 0;
    const goTo = (length: number): void => {
      state.move(x.byMargin.map((step) => added(new Float64Array(step.length), length - at, step)));
      state.scale(pivotOf(this.curvature.sides));
      at = length;
    };
    const descent = (): number => dot(this.gaps(hessian).shortfall, x.all);
    const [ceiling, steepest] = [dualObjective(state) + objectiveNoise(state), descent()];
    let [short, long] = [0, allowed];
    for (let trial = 0, length = allowed; trial < MOST_TRIALS; trial++) {
      goTo(length);
      const steepness = descent() / steepest;
      if (!(steepness > -0.5 && dualObjective(state) <= ceiling)) long = length;
      else if (trial === 0 || steepness < 0.9) return length;
      else short = length;
      length = short === 0 ? long / 3 : (short + long) / 2;
      await this.iteration.rest();
    }
    goTo(short);
    return short;
  }
}
