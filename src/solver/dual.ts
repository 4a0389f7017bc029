import { added, addScaled, countNonZero } from "../numerics/vectors";
import { isPlain, type Model, type Totals } from "../problem/model";
import { byMargin, zeroPerTotal } from "../problem/numbering";
import { largestGapIn, sum } from "../problem/sums";
import { finite } from "../support/finite";
import { LineSolver } from "./line";
import type { ScaledTable } from "./table";
import { aimsOf, targetTermsOf } from "./targets";
import type { Step } from "./types";

/** Two or three rounds are usual. A line that is still open after this many waits for the next sweep. */
const MOST_ROUNDS = 60;

/**
 * A point of the dual problem. The table r minimises Σ d(rᵢ, tᵢ) / flexibilityᵢ subject to A·r = b, with each cell in
 * its range. Given a multiplier x for each total, each cell can be found alone, and the right x minimises
 *
 *     D(x) = Σᵢ max over rᵢ in its range of [ rᵢ · (Aᵀx)ᵢ − (d(rᵢ, tᵢ) − |tᵢ|) / flexibilityᵢ ]  −  b·x.
 *
 * D is convex. Its gradient is A·r − b, the sums less the totals, and its Hessian is A·diag(slopes)·Aᵀ, where a cell's
 * slope is the derivative of rᵢ by (Aᵀx)ᵢ, and 0 at a bound. Under plain entropy the first sum is just the table's.
 * targets.ts says what takes the place of b·x for totals that give way.
 */
export class Dual {
  /** By set; 0 for a free line. */
  readonly multipliers: Float64Array[];
  private readonly lines: LineSolver;
  /** Null unless this is the paper's problem. */
  private readonly grandTotal: number | null;
  private knownAims: (Totals | undefined)[] = [];

  /** `general` makes a table that holds at any multipliers, to go on with if the first gives out. */
  constructor(
    readonly model: Model,
    public table: ScaledTable,
    private readonly general: () => ScaledTable,
  ) {
    this.multipliers = byMargin(zeroPerTotal(model), model);
    this.lines = new LineSolver(model);
    this.grandTotal = model.margins.length > 0 && isPlain(model) ? sum(model.margins[0].target) : null;
  }

  /** One set's totals as they now stand. */
  aims(margin: number): Totals {
    return (this.knownAims[margin] ??= aimsOf(this.model.margins[margin], this.multipliers[margin]));
  }

  /** The largest relative gap between a sum and its aim. */
  error(): number {
    let largest = 0;
    for (let margin = 0; margin < this.multipliers.length; margin++) {
      const { net, positive, negative } = this.table.sums(margin);
      const gross = negative ? added(positive, 1, negative) : positive;
      largest = Math.max(largest, largestGapIn(this.aims(margin), net, gross));
    }
    return largest;
  }

  /** D(x), and how much rounding error there may be in it. */
  objective(): { value: number; noise: number } {
    const [cells, totals] = [this.table.conjugate(), this.targetTerms(1)];
    return { value: cells - totals.net, noise: 64 * Number.EPSILON * (Math.abs(cells) + totals.gross) };
  }

  /** The row of the iteration log for this point. */
  step(scaled: Step["scaled"]): Step {
    return {
      scaled,
      error: this.error(),
      objective: finite(this.grandTotal === null ? this.objective().value : this.paperObjective(this.grandTotal)),
    };
  }

  /** Adds to one set's multipliers. */
  move(margin: number, change: Float64Array): void {
    if (countNonZero(change) === 0) return;
    addScaled(this.multipliers[margin], 1, change);
    this.knownAims[margin] = undefined;
    if (!this.table.move(margin, change)) this.leaveFastPath();
  }

  /** Meets one set's totals, which minimises D over its multipliers. A relative gap within `goal` may be left. */
  scale(margin: number, goal = 0): void {
    if (this.table.meetDirectly?.(margin, this.multipliers[margin])) return;
    const nextChange = this.lines.search(margin, goal);
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const aims = this.aims(margin);
      if (!this.table.isInRange(margin, aims.target)) this.leaveFastPath();
      const { change, isLast } = nextChange(this.table, aims);
      this.move(margin, change);
      if (isLast) return;
    }
  }

  leaveFastPath(): void {
    this.table = this.general();
    this.multipliers.forEach((own, margin) => this.table.move(margin, own));
  }

  /** b·x / unit, and the same sum of the terms' sizes. */
  private targetTerms(unit: number): { net: number; gross: number } {
    let net = 0;
    let gross = 0;
    for (let margin = 0; margin < this.multipliers.length; margin++) {
      const own = targetTermsOf(this.model.margins[margin], this.multipliers[margin], unit);
      net += own.net;
      gross += own.gross;
    }
    return { net, gross };
  }

  /** The paper's f: the table's sum once each set's x is shifted to satisfy totals · x = 0. */
  private paperObjective(grandTotal: number): number {
    const shift = this.targetTerms(grandTotal).net;
    return shift === 0 ? this.table.conjugate() : Math.exp(Math.log(this.table.conjugate()) - shift);
  }
}
