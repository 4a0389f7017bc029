import { addScaled, ones } from "../numerics/vectors";
import { openKernels } from "./index";
import { PassKind, type BoundedCells, type Kernels, type SparseRows, type Vectors } from "./types";

/** Where a sparse matrix has cells. */
export type SparsePattern = Omit<SparseRows, "cells">;

/** With more than this share of the cells, a sparse pass is no quicker than a dense one. */
const MOST_THIN_SHARE = 0.2;

/** A matrix is held without its zeros if no more than this share of a sample of its cells are filled. */
const [SPARSE_SHARE, SAMPLE] = [0.15, 200];
/** Its multiples spread a sample evenly, in step with no pattern of rows. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

const roomToThin = (rows: number, columns: number): number => Math.ceil(MOST_THIN_SHARE * rows * columns) + columns;

/** A matrix K in the kernels' memory. The sums that a pass returns are overwritten by the next. */
export class Matrix {
  private room: SparseRows | undefined;

  private constructor(
    private readonly kernels: Kernels,
    private readonly vectors: Vectors,
    /** Row-major, or in the order of the pattern. The caller fills it. */
    readonly cells: Float64Array,
    private readonly sparse: SparseRows | null,
    /** What `clamp` makes K from, in the same order. The caller fills it. */
    readonly bounded: BoundedCells | null = null,
  ) {}

  /** A dense matrix, or a sparse one with the given pattern. Close it when done. */
  static async open(rows: number, columns: number, pattern: SparsePattern | null, isBounded = false): Promise<Matrix> {
    const count = pattern ? pattern.places.length : rows * columns;
    const sparseBytes = 4 * (rows + 1) + (pattern ? 4 * count : 12 * roomToThin(rows, columns));
    const kernels = await openKernels((isBounded ? 32 : 8) * count + sparseBytes + 16 * (rows + columns));
    const [weights, rowSums, factors, columnSums] = [rows, rows, columns, columns].map((size) => kernels.doubles(size));
    const cells = kernels.doubles(count);
    const copy = (source: Int32Array): Int32Array => {
      const array = kernels.integers(source.length);
      array.set(source);
      return array;
    };
    const sparse = pattern && { cells, starts: copy(pattern.starts), places: copy(pattern.places) };
    const bounded = isBounded
      ? { values: kernels.doubles(count), least: kernels.doubles(count), most: kernels.doubles(count) }
      : null;
    return new Matrix(kernels, { weights, rowSums, factors, columnSums }, cells, sparse, bounded);
  }

  close(): void {
    this.kernels.release();
  }

  /** K·v */
  times(v: Float64Array): Float64Array {
    this.pass(PassKind.RowsOnly, null, v);
    return this.vectors.rowSums;
  }

  /** Kᵀ·u */
  transposedTimes(u: Float64Array): Float64Array {
    this.pass(PassKind.ColumnsOnly, u, null);
    return this.vectors.columnSums;
  }

  /** K·v and Kᵀ·u in one reading of K, each u coming from its row's weight and sum, as `kind` says. */
  fused(
    kind: PassKind.Divide | PassKind.Multiply,
    weights: Float64Array,
    v: Float64Array,
  ): [Float64Array, Float64Array] {
    this.pass(kind, weights, v);
    return [this.vectors.rowSums, this.vectors.columnSums];
  }

  /** K·v and Kᵀ·u in one reading of K, for the u with u · K·v − negative / u = totals. */
  fusedGras(totals: Float64Array, negative: Float64Array, v: Float64Array): [Float64Array, Float64Array] {
    this.vectors.rowSums.set(negative);
    this.pass(PassKind.Gras, totals, v);
    return [this.vectors.rowSums, this.vectors.columnSums];
  }

  /** K·v and Kᵀ·u in one reading of K, for positive u. */
  bothTimes(u: Float64Array, v: Float64Array): [Float64Array, Float64Array] {
    const { weights } = this.vectors;
    addScaled(weights.fill(0), -1, u);
    return this.fused(PassKind.Divide, weights, v);
  }

  /** Makes a dense K into diag(u)·K·diag(v), and returns the sums of its new rows and columns. */
  scale(u: Float64Array, v: Float64Array): [Float64Array, Float64Array] {
    const { rowSums, columnSums } = this.vectors;
    columnSums.fill(0);
    this.kernels.denseScale(this.cells, this.load(u, v));
    return [rowSums, columnSums];
  }

  /**
   * The sums of the rows and columns of the bounded cells, each scaled by u and v and held within its bounds. K becomes
   * the cells that no bound holds, as they were given.
   */
  clamp(u: Float64Array, v: Float64Array): [Float64Array, Float64Array] {
    const [{ rowSums, columnSums }, bounded] = [this.load(u, v), this.bounded as BoundedCells];
    columnSums.fill(0);
    if (this.sparse) this.kernels.sparseClamp(this.sparse, bounded, this.vectors);
    else this.kernels.denseClamp(this.cells, bounded, this.vectors);
    return [rowSums, columnSums];
  }

  /** After `clamp`: Σ bound · ln(scaled cell / bound) over the cells that a bound holds. */
  beyondBounds(u: Float64Array, v: Float64Array): number {
    const { cells, sparse, bounded } = this;
    if (!bounded) return 0;
    const { values, least, most } = bounded;
    let total = 0;
    for (let row = 0, at = 0; row < u.length; row++) {
      for (const start = at, end = sparse ? sparse.starts[row + 1] : at + v.length; at < end; at++) {
        if (cells[at] === values[at]) continue;
        const factor = u[row] * v[sparse ? sparse.places[at] : at - start];
        const bound = values[at] * factor < least[at] ? least[at] : most[at];
        const ratio = (values[at] * factor) / bound;
        if (ratio > 1e-300 && ratio < 1e300) total += bound * Math.log(ratio);
        else if (bound > 0) total += bound * (Math.log(values[at]) + Math.log(factor) - Math.log(bound));
      }
    }
    return total;
  }

  /** This matrix without its zeros, if a sample shows that they are most of it. */
  withoutZeros(): Matrix {
    const { cells, vectors } = this;
    for (let k = 0, filled = 0; k < SAMPLE; k++)
      if (cells[Math.floor(((k * GOLDEN_RATIO) % 1) * cells.length)] !== 0 && ++filled > SPARSE_SHARE * SAMPLE)
        return this;
    const sizes = [vectors.weights.length, vectors.factors.length];
    return (
      this.thinned(
        sizes.map(ones),
        sizes.map((size) => new Float64Array(size)),
      ) ?? this
    );
  }

  /**
   * A sparse copy of the cells that exceed their row's floor or their column's once scaled by u and v.
   * It overwrites any earlier copy. Null if it would be no quicker than this matrix.
   */
  thinned([u, v]: readonly Float64Array[], [rowFloors, columnFloors]: readonly Float64Array[]): Matrix | null {
    if (this.sparse) return null;
    const { kernels, vectors } = this;
    const size = roomToThin(u.length, v.length);
    this.room ??= {
      cells: kernels.doubles(size),
      starts: kernels.integers(u.length + 1).fill(0),
      places: kernels.integers(size),
    };
    vectors.rowSums.set(rowFloors);
    vectors.columnSums.set(columnFloors);
    if (!kernels.denseThin(this.cells, this.load(u, v), this.room)) return null;
    return new Matrix(kernels, vectors, this.room.cells.subarray(0, this.room.starts[u.length]), this.room);
  }

  /** Σ weights[i] · (u[i]·K[i][j]·v[j])² for each column j. Null for a dense matrix, on which it would be slow. */
  columnSquares([u, v]: readonly Float64Array[], weights: Float64Array): Float64Array | null {
    if (!this.sparse) return null;
    const { cells, starts, places } = this.sparse;
    const sums = new Float64Array(v.length);
    for (let row = 0; row < u.length; row++) {
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        const scaled = cells[at] * (u[row] * v[places[at]]);
        sums[places[at]] += scaled * (scaled * weights[row]);
      }
    }
    return sums;
  }

  private load(weights: Float64Array | null, factors: Float64Array | null): Vectors {
    if (weights) this.vectors.weights.set(weights);
    if (factors) this.vectors.factors.set(factors);
    return this.vectors;
  }

  private pass(kind: PassKind, weights: Float64Array | null, factors: Float64Array | null): void {
    this.load(weights, factors);
    if (kind !== PassKind.RowsOnly) this.vectors.columnSums.fill(0);
    if (this.sparse) this.kernels.sparsePass(this.sparse, kind, this.vectors);
    else this.kernels.densePass(this.cells, kind, this.vectors);
  }
}
