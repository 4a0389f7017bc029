/** What a pass over a matrix K computes, and where it gets the row factors u. */
export enum PassKind {
  /** K·v alone. */
  RowsOnly = 0,
  /** Kᵀ·u alone, with u = weights. */
  ColumnsOnly = 1,
  /** K·v, then Kᵀ·u with u = weights / K·v; a negative weight is minus the factor itself, and an empty row gets 0. */
  Divide = 2,
  /** K·v, then Kᵀ·u with u = weights · K·v. */
  Multiply = 3,
  /** K·v, then Kᵀ·u with the u for which u · K·v − n / u = weights, where `rowSums` holds n at the start. */
  Gras = 4,
}

/** The arguments and results of a pass. It adds to `columnSums`. */
export interface Vectors {
  readonly weights: Float64Array;
  /** The column factors v. */
  readonly factors: Float64Array;
  readonly rowSums: Float64Array;
  readonly columnSums: Float64Array;
}

/** Row i holds cells[starts[i]] up to cells[starts[i + 1] − 1], in the columns that `places` gives. */
export interface SparseRows {
  readonly cells: Float64Array;
  readonly starts: Int32Array;
  readonly places: Int32Array;
}

/** The cells of a matrix as they were given, with the least and the most that each may be scaled to. */
export type BoundedCells = Readonly<Record<"values" | "least" | "most", Float64Array>>;

/**
 * The loops over a matrix, and the memory of one run. They take only arrays that they have allocated.
 * Both implementations give the same bits, so a result does not depend on the host.
 */
export interface Kernels {
  readonly name: "simd" | "javascript";
  /** The contents of a new array are arbitrary. */
  doubles(length: number): Float64Array;
  integers(length: number): Int32Array;
  densePass(cells: Float64Array, kind: PassKind, vectors: Vectors): void;
  sparsePass(matrix: SparseRows, kind: PassKind, vectors: Vectors): void;
  /** Multiplies cell i, j by weights[i] · factors[j], and sums the results as a pass does. */
  denseScale(cells: Float64Array, vectors: Vectors): void;
  /**
   * Copies the cells that, so multiplied, would exceed rowSums[i] or columnSums[j]. It leaves starts[0] alone.
   * False if there might not have been room.
   */
  denseThin(cells: Float64Array, vectors: Vectors, kept: SparseRows): boolean;
  /**
   * Sums the values so multiplied, each held within its bounds. It sets `free` to the values of the cells that no bound
   * holds, and to 0 elsewhere.
   */
  denseClamp(free: Float64Array, cells: BoundedCells, vectors: Vectors): void;
  sparseClamp(free: SparseRows, cells: BoundedCells, vectors: Vectors): void;
  /** Hands the memory on to a later run. */
  release(): void;
}
