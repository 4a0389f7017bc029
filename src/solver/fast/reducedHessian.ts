import { PassKind } from "../../kernels/types";
import { added, gather, multiplied, spread } from "../../numerics/vectors";
import type { Model, Totals } from "../../problem/model";
import { byMargin, zeroPerTotal } from "../../problem/numbering";
import { unknownSets } from "../equations";
import { aimSlopeOf } from "../targets";
import type { MatrixLayout } from "./layout";
import type { Product } from "./product";
import { COLUMNS, isOneMargin, ROWS } from "./sides";

/** A number for each of Newton's unknowns, and a view of each set's. */
interface Unknowns {
  readonly all: Float64Array;
  readonly byMargin: readonly Float64Array[];
}

/**
 * The Hessian A·diag(W)·Aᵀ on the kernels, with the first set of the rows eliminated (its Schur complement). A change x
 * of the multipliers changes each cell by W·(z − z̄), where z = Aᵀx and z̄ is the W-weighted mean of z on the cell's line
 * of that set. The slopes W are a sum of products diag(u)·K·diag(v), and z is p + q: a part for the cell's row of K and
 * a part for its column.
 */
export class ReducedHessian {
  /** Σ W on each line: the diagonal before the elimination. */
  readonly diagonal: Float64Array;
  private readonly sides: MatrixLayout["sides"];
  /** Whether the unknowns are just the columns of K. */
  private readonly isTwoWay: boolean;
  /** Σ W on each entry of each side. */
  private readonly entrySlopes: Float64Array[];
  /** By how much each eliminated multiplier falls for a unit of excess on its line; 0 for a free line. */
  private readonly response: Float64Array;
  /** u² · response, if the rows are the eliminated lines: one pass then finds each z̄ and sums it into the columns. */
  private readonly fusedWeights: Float64Array | null;
  private readonly input: Unknowns;
  private readonly output: Unknowns;
  /** p and q, then twice room for a number on each entry of each side. */
  private readonly parts: Float64Array[];
  private readonly changes: Float64Array[];
  private readonly scratch: Float64Array[];

  constructor(
    model: Model,
    { sides, eliminated }: MatrixLayout,
    private readonly slopes: readonly Product[],
    aims: Totals,
  ) {
    this.sides = sides;
    this.isTwoWay = sides.every(isOneMargin);
    const sets = unknownSets(model, eliminated);
    [this.input, this.output] = [zeroPerTotal(sets), zeroPerTotal(sets)].map((all) => ({
      all,
      byMargin: byMargin(all, sets),
    }));
    [this.parts, this.changes, this.scratch] = [0, 0, 0].map(() => sides.map(({ size }) => new Float64Array(size)));
    this.entrySlopes = [ROWS, COLUMNS].map((side) =>
      slopes.map((product) => product.sums(side)).reduce((a, b) => added(a, 1, b)),
    );
    this.diagonal = this.lineSums(this.entrySlopes).slice();
    const lineSlopes = gather(this.entrySlopes[ROWS], sides[ROWS].lines[0], new Float64Array(aims.target.length));
    const response = (this.response = responseOf(lineSlopes, aims));
    const u = slopes[0].factors[ROWS];
    this.fusedWeights = slopes.length === 1 && isOneMargin(sides[ROWS]) ? multiplied(u, multiplied(u, response)) : null;
  }

  /** The diagonal after the elimination, where that is quick to find. It is far smaller on a line that one cell fills. */
  reducedDiagonal(): Float64Array {
    if (!this.isTwoWay) return this.diagonal;
    return this.slopes.reduce((diagonal, { matrix, factors }) => {
      const squares = matrix.columnSquares(factors, this.response);
      return squares ? added(diagonal, -(1 - 4 * Number.EPSILON), squares) : diagonal;
    }, this.diagonal);
  }

  /** How the sums change with x. The next call overwrites the result. */
  times(x: Float64Array): Float64Array {
    const { changes, entrySlopes, response } = this;
    if (this.fusedWeights && this.isTwoWay) return this.fusedTimes(x, this.fusedWeights);
    this.input.all.set(x);
    const q = this.spreadInput(COLUMNS);
    if (this.fusedWeights) {
      this.fusedTimes(q, this.fusedWeights);
      return this.lineSums(changes);
    }
    const columns = multiplied(q, entrySlopes[COLUMNS], changes[COLUMNS]);
    const p = this.spreadInput(ROWS);
    const rows = this.addAcross(ROWS, q, multiplied(p, entrySlopes[ROWS], changes[ROWS]));
    const [lines] = this.sides[ROWS].lines;
    const excess = gather(rows, lines, new Float64Array(response.length));
    for (let entry = 0; entry < p.length; entry++) {
      const mean = excess[lines[entry]] * response[lines[entry]];
      p[entry] -= mean;
      rows[entry] -= mean * entrySlopes[ROWS][entry];
    }
    this.addAcross(COLUMNS, p, columns);
    return this.lineSums(changes);
  }

  /** How the columns' sums change with q. */
  private fusedTimes(q: Float64Array, weights: Float64Array): Float64Array {
    const { matrix, factors } = this.slopes[0];
    const v = factors[COLUMNS];
    const means = matrix.fused(PassKind.Multiply, weights, multiplied(v, q, this.scratch[COLUMNS]))[COLUMNS];
    return differenceOfProducts(q, this.entrySlopes[COLUMNS], v, means, this.changes[COLUMNS]);
  }

  /** Sets p or q. */
  private spreadInput(side: number): Float64Array {
    const { margins, lines } = this.sides[side];
    const part = this.parts[side].fill(0);
    for (let k = side === ROWS ? 1 : 0; k < margins.length; k++)
      spread(this.input.byMargin[margins[k]], lines[k], part);
    return part;
  }

  /** Adds W·q to the rows' sums, or Wᵀ·p to the columns'. */
  private addAcross(side: number, other: Float64Array, sums: Float64Array): Float64Array {
    for (const { matrix, factors } of this.slopes) {
      const scaled = multiplied(factors[1 - side], other, this.scratch[1 - side]);
      const [own, across] = [factors[side], side === ROWS ? matrix.times(scaled) : matrix.transposedTimes(scaled)];
      for (let entry = 0; entry < sums.length; entry++) sums[entry] += own[entry] * across[entry];
    }
    return sums;
  }

  private lineSums(entrySums: readonly Float64Array[]): Float64Array {
    const { all, byMargin } = this.output;
    all.fill(0);
    for (const side of [ROWS, COLUMNS]) {
      const { margins, lines } = this.sides[side];
      for (let k = side === ROWS ? 1 : 0; k < margins.length; k++)
        gather(entrySums[side], lines[k], byMargin[margins[k]]);
    }
    return all;
  }
}

/** Turns the slopes of the eliminated lines into their responses. */
function responseOf(slopes: Float64Array, aims: Totals): Float64Array {
  for (let line = 0; line < slopes.length; line++) {
    const slope = slopes[line] + aimSlopeOf(aims, line);
    slopes[line] = slope > 1e-305 && !Number.isNaN(aims.target[line]) ? 1 / slope : 0;
  }
  return slopes;
}

/** a ∘ b − c ∘ d */
function differenceOfProducts(
  a: Float64Array,
  b: Float64Array,
  c: Float64Array,
  d: Float64Array,
  result: Float64Array,
): Float64Array {
  for (let i = 0; i < result.length; i++) result[i] = a[i] * b[i] - c[i] * d[i];
  return result;
}
