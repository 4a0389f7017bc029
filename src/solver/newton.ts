import { inversesOf } from "../numerics/conjugateGradients";
import { added, dot, largestSize, multiplied } from "../numerics/vectors";
import { directionOf } from "./direction";
import type { Dual } from "./dual";
import { NewtonEquations } from "./equations";
import type { Iteration } from "./iteration";

const [LEAST_RADIUS, FIRST_RADIUS] = [1, 4];
/** A factor's logarithm has a narrow range, but the multiplier of a line of stiff cells can be any size. */
const [MOST_RADIUS_OF_FACTORS, MOST_RADIUS] = [256, 1e12];
const LEAST_DAMPING = 1e-14;
const MOST_TRIALS = 24;
const MANY_STEPS = 80;

/**
 * Newton's method on the dual objective, damped as by Levenberg and Marquardt and checked by a line search. One set of
 * totals may be eliminated: it is met again after every move, which takes its multipliers out of the equations.
 */
export class Newton {
  /** The trust radius: how far an unknown may move in one step. */
  private radius = FIRST_RADIUS;
  /** The damping for each unit of relative gap. It falls while full steps succeed. */
  private dampingPerGap = 1 / FIRST_RADIUS;
  /** Whether conjugate gradients have been slow enough for a better preconditioner to be worth its cost. */
  private wantsReducedDiagonal = false;

  constructor(
    private readonly dual: Dual,
    private readonly eliminated: number | null,
    private readonly iteration: Iteration,
  ) {}

  /** Tries a step from a point that meets the eliminated set, and returns whether it moved. */
  async step(isStuck: boolean): Promise<boolean> {
    const { error, settings, rest } = this.iteration;
    const equations = new NewtonEquations(this.dual, this.eliminated);
    const { times, sizes, shortfall, hessian } = equations;
    const gap = largestSize(multiplied(shortfall, inversesOf(sizes)));
    const damping = Math.max(gap * this.dampingPerGap, LEAST_DAMPING);
    // Solve loosely while far away, and never more closely than the Hessian allows or the tolerance needs.
    const share = Math.max(Math.min(0.1, Math.sqrt(gap)), hessian.accuracy, (0.3 * settings.tolerance) / error);
    const system = { times, sizes, damping, diagonal: equations.diagonal(this.wantsReducedDiagonal) };
    const { x, steps } = await directionOf(system, shortfall, { share, exactlyIfSmall: isStuck }, rest);
    this.wantsReducedDiagonal ||= steps > MANY_STEPS;

    const stepSize = largestSize(x);
    if (!(stepSize > 0 && stepSize < Infinity)) return false;
    const allowed = Math.min(1, this.radius / stepSize);
    const length = await this.search(equations, x, allowed);
    // If short steps have got nowhere, what cuts them short is a cell leaving its bound, and more damping would not help.
    const isAtKink = isStuck && length > 0 && length < allowed;
    if (!isAtKink) this.adapt(length, allowed, stepSize, equations.units ? MOST_RADIUS : MOST_RADIUS_OF_FACTORS);
    // The Hessian is to blame if the step overshot by far, or was short and yet left the gaps open.
    if (length < allowed / 4 || (stepSize < 0.3 && this.dual.error() > error / 2)) hessian.refine();
    return length > 0;
  }

  private adapt(length: number, allowed: number, stepSize: number, mostRadius: number): void {
    const radius = length < allowed ? length * stepSize : Math.max(this.radius, 3 * length * stepSize);
    this.radius = Math.max(LEAST_RADIUS, Math.min(radius, mostRadius));
    const dampingPerGap =
      length === 1 ? this.dampingPerGap / 4 : length > 0.3 ? this.dampingPerGap : this.dampingPerGap * 4;
    this.dampingPerGap = Math.max(LEAST_DAMPING, Math.min(dampingPerGap, 1));
  }

  /**
   * Goes along x, by `allowed` if that does not overshoot and else by bisection, and returns how far. It steers by the
   * slope, which is still exact when the objective is too coarse: near the end, and on lines far smaller than the rest.
   */
  private async search(equations: NewtonEquations, x: Float64Array, allowed: number): Promise<number> {
    const { dual } = this;
    let at = 0;
    const goTo = (length: number): void => {
      const changes = equations.changes(added(new Float64Array(x.length), length - at, x));
      changes.forEach((change, margin) => dual.move(margin, change));
      if (this.eliminated !== null) dual.scale(this.eliminated);
      at = length;
    };
    const [start, steepest] = [dual.objective(), dot(equations.shortfall, x)];
    let [short, long] = [0, allowed];
    for (let trial = 0, length = allowed; trial < MOST_TRIALS; trial++) {
      goTo(length);
      const steepness = dot(equations.currentShortfall(), x) / steepest;
      if (!(steepness > -0.5 && dual.objective().value <= start.value + start.noise)) long = length;
      else if (trial === 0 || steepness < 0.9) return length;
      else short = length;
      length = short === 0 ? long / 3 : (short + long) / 2;
      await this.iteration.rest();
    }
    goTo(short);
    return short;
  }
}
