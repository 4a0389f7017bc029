import { multiplied } from "../numerics/vectors";
import { type Model, totalsWith } from "../problem/model";
import { byMargin, offsetsOf, perTotal } from "../problem/numbering";
import type { Dual } from "./dual";
import type { Hessian } from "./table";
import { aimSlopeOf } from "./targets";

/** A gap this small is rounding error. On a large line it would drown the real gaps of small ones. */
const NOISE = 8 * Number.EPSILON;

/** The sets whose multipliers are Newton's unknowns, with the eliminated one left empty so that each keeps its place. */
export const unknownSets = ({ margins }: Model, eliminated: number | null): Pick<Model, "margins"> => ({
  margins: margins.map((totals, margin) =>
    margin === eliminated ? totalsWith(totals, { target: new Float64Array() }) : totals,
  ),
});

/**
 * Newton's equations at one point of the dual. An unknown is a multiplier times its line's rate, so that a unit of any
 * of them moves cells by about their own size, whatever the distance, the flexibility and the coefficients.
 */
export class NewtonEquations {
  readonly hessian: Hessian;
  /** Each line's aim less its sum, which is minus the gradient. */
  readonly shortfall: Float64Array;
  /** What to measure that by; 0 for a free line. */
  readonly sizes: Float64Array;
  /** 1 / rate for each unknown; null if they are all 1. */
  readonly units: Float64Array | null;
  /** What totals that give way add to the Hessian's diagonal; null if none does. */
  private readonly aimSlopes: Float64Array | null;
  private readonly sets: Pick<Model, "margins">;

  constructor(
    private readonly dual: Dual,
    eliminated: number | null,
  ) {
    const sets = (this.sets = unknownSets(dual.model, eliminated));
    this.hessian = dual.table.hessian(eliminated === null ? null : dual.aims(eliminated));
    const rates = sets.margins.map((_, margin) => dual.table.rates(margin));
    this.units = rates.some(Boolean) ? this.perUnknown((margin, line) => 1 / (rates[margin]?.[line] ?? 1)) : null;
    this.aimSlopes = sets.margins.some(({ penalty }) => penalty)
      ? this.perUnknown((margin, line) => aimSlopeOf(dual.aims(margin), line) || 0)
      : null;
    this.sizes = this.completed(this.hessian.diagonal).slice();
    this.shortfall = this.gaps(this.sizes);
  }

  /** H·x */
  readonly times = (x: Float64Array): Float64Array => {
    const { units, aimSlopes } = this;
    const change = units ? multiplied(x, units) : x;
    const product = this.hessian.times(change);
    if (aimSlopes) for (let i = 0; i < x.length; i++) product[i] += aimSlopes[i] * change[i];
    return units ? multiplied(product, units, product) : product;
  };

  diagonal(isReduced: boolean): Float64Array {
    return this.completed(isReduced ? this.hessian.reducedDiagonal() : this.hessian.diagonal);
  }

  /** The shortfall at wherever the dual now is. */
  currentShortfall(): Float64Array {
    return this.gaps(this.diagonal(false).slice());
  }

  /** The change of each set's multipliers that some unknowns stand for. */
  changes(x: Float64Array): Float64Array[] {
    return byMargin(this.units ? multiplied(x, this.units) : x, this.sets);
  }

  /** The shortfall. It also raises `sizes` from the diagonal to the size of each line. */
  private gaps(sizes: Float64Array): Float64Array {
    const shortfall = new Float64Array(sizes.length);
    const offsets = offsetsOf(this.sets);
    this.sets.margins.forEach(({ target: unknowns }, margin) => {
      if (unknowns.length === 0) return;
      const sums = this.dual.table.sums(margin).net;
      setGaps(this.dual.aims(margin).target, sums, offsets[margin], this.units, sizes, shortfall);
    });
    return shortfall;
  }

  /** A diagonal of the cells' Hessian, as one of these equations. */
  private completed(diagonal: Float64Array): Float64Array {
    const { units, aimSlopes } = this;
    if (!units && !aimSlopes) return diagonal;
    return diagonal.map(
      (entry, i) => (entry + (aimSlopes ? aimSlopes[i] : 0)) * (units ? units[i] : 1) * (units ? units[i] : 1),
    );
  }

  private perUnknown(of: (margin: number, line: number) => number): Float64Array {
    return perTotal(this.sets, ({ target }, margin) => target.map((_, line) => of(margin, line)));
  }
}

/** `gaps` for one set, whose unknowns start at `first`. */
function setGaps(
  aims: Float64Array,
  sums: Float64Array,
  first: number,
  units: Float64Array | null,
  sizes: Float64Array,
  shortfall: Float64Array,
): void {
  for (let line = 0, at = first; line < aims.length; line++, at++) {
    const unit = units ? units[at] : 1;
    const gap = (aims[line] - sums[line]) * unit;
    sizes[at] = Math.max(sizes[at], Math.abs(aims[line]) * unit, Math.abs(sums[line]) * unit) || 0;
    if (Math.abs(gap) > NOISE * sizes[at]) shortfall[at] = gap;
  }
}
