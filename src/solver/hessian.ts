import { Rule } from "../kernels/types";
import type { Model } from "../problem/model";
import type { Product } from "./product";
import { COLUMNS, isOneMargin, pivotOf, ROWS, type Sides } from "./sides";
import { added, gather, multiplied, spread } from "../numerics/vectors";

/** Newton's unknowns: one vector with a number for each line of every margin but the pivot, and a view of each margin's. */
export interface Unknowns {
  readonly all: Float64Array;
  readonly byMargin: readonly Float64Array[];
}

export function unknownsOf({ margins }: Model, sides: Sides["sides"]): Unknowns {
  const counts = margins.map(({ target }, margin) => (margin === pivotOf(sides) ? 0 : target.length));
  const all = new Float64Array(counts.reduce((a, b) => a + b));
  let start = 0;
  return { all, byMargin: counts.map((count) => all.subarray(start, (start += count))) };
}

/**
 * The Hessian A·diag(W)·Aᵀ of the dual objective, where A sums cells into lines, with the pivot's factors eliminated
 * (its Schur complement). A change x of the log factors changes each cell by W·(z − z̄), where z = Aᵀx and z̄ is the
 * W-weighted mean of z on the cell's line of the pivot. With W = diag(u)·K·diag(v), z is p + q: a part for the row
 * of K and a part for its column.
 */
export class Hessian {
  /** Σ W on each line: the diagonal before the elimination. */
  readonly diagonal: Float64Array;
  /** 1 / Σ W on each line of the pivot; 0 where the line has no factor to respond with. */
  private readonly response: Float64Array;
  /** u² · response, if the rows are the pivot's lines: one pass then finds each z̄ and sums it into the columns. */
  private readonly fusedWeights: Float64Array | null;
  private readonly input: Unknowns;
  private readonly output: Unknowns;
  /** p and q, then room for a number on each entry of a side. */
  private readonly parts: Float64Array[];
  private readonly scratch: Float64Array[];

  constructor(
    model: Model,
    private readonly sides: Sides["sides"],
    private readonly weights: Product,
  ) {
    [this.input, this.output] = [unknownsOf(model, sides), unknownsOf(model, sides)];
    [this.parts, this.scratch] = [0, 0].map(() => sides.map(({ size }) => new Float64Array(size)));
    const [rowSums, columnSums] = [weights.sums(ROWS), weights.sums(COLUMNS)];
    this.diagonal = this.lineSums(rowSums, columnSums).slice();
    const { target } = model.margins[pivotOf(sides)];
    const response = gather(rowSums, sides[ROWS].lines[0], new Float64Array(target.length));
    for (let line = 0; line < target.length; line++)
      response[line] = response[line] > 1e-305 && !Number.isNaN(target[line]) ? 1 / response[line] : 0;
    this.response = response;
    const u = weights.factors[ROWS];
    this.fusedWeights = isOneMargin(sides[ROWS]) ? multiplied(u, multiplied(u, response)) : null;
  }

  /** The diagonal after the elimination, where that is quick to find. It is far smaller on a line that one cell fills. */
  reducedDiagonal(): Float64Array {
    const { matrix, factors } = this.weights;
    const squares = this.sides.every(isOneMargin) && matrix.columnSquares(factors, this.response);
    return squares ? added(this.diagonal, -(1 - 4 * Number.EPSILON), squares) : this.diagonal;
  }

  /** How the sums change with x. The next call overwrites the result. */
  times(x: Float64Array): Float64Array {
    const { matrix, factors } = this.weights;
    this.input.all.set(x);
    const vq = multiplied(factors[COLUMNS], this.spreadInput(COLUMNS), this.scratch[COLUMNS]);
    if (this.fusedWeights) {
      const [, means] = matrix.fused(Rule.Multiply, this.fusedWeights, vq);
      return this.lineSums(null, this.entryChanges(COLUMNS, -1, means));
    }
    const p = this.spreadInput(ROWS);
    const [pivotLines] = this.sides[ROWS].lines;
    const fromColumns = matrix.times(vq);
    const changes = gather(this.entryChanges(ROWS, 1, fromColumns), pivotLines, new Float64Array(this.response.length));
    for (let entry = 0; entry < p.length; entry++)
      p[entry] -= changes[pivotLines[entry]] * this.response[pivotLines[entry]];
    const rowChanges = this.entryChanges(ROWS, 1, fromColumns);
    const fromRows = matrix.transposedTimes(multiplied(factors[ROWS], p, p));
    return this.lineSums(rowChanges, this.entryChanges(COLUMNS, 1, fromRows));
  }

  /** Sets p or q. */
  private spreadInput(side: number): Float64Array {
    const { margins, lines } = this.sides[side];
    const part = this.parts[side].fill(0);
    for (let k = side === ROWS ? 1 : 0; k < margins.length; k++)
      spread(this.input.byMargin[margins[k]], lines[k], part);
    return part;
  }

  /** Σ W·z on each entry of a side, given what a pass over K found for the other side's part of z. */
  private entryChanges(side: number, sign: number, other: Float64Array): Float64Array {
    const factors = this.weights.factors[side];
    const across = this.weights.across(side);
    const part = this.parts[side];
    const changes = this.scratch[side];
    for (let entry = 0; entry < part.length; entry++)
      changes[entry] = factors[entry] * (part[entry] * across[entry] + sign * other[entry]);
    return changes;
  }

  private lineSums(rows: Float64Array | null, columns: Float64Array): Float64Array {
    const { all, byMargin } = this.output;
    all.fill(0);
    for (const side of [ROWS, COLUMNS]) {
      const { margins, lines } = this.sides[side];
      const sums = side === ROWS ? rows : columns;
      for (let k = side === ROWS ? 1 : 0; sums && k < margins.length; k++) gather(sums, lines[k], byMargin[margins[k]]);
    }
    return all;
  }
}
