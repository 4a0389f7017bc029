/** Coefficients start as 1 and pivoting keeps them modest, so anything below this is a 0 lost to rounding. */
const NOISE = 1e-9;

/** A pivot may be this much smaller than the largest coefficient, if it makes less fill. */
const PIVOT_SHARE = 0.25;

/** A sparse vector: its non-zero entries by index. */
export type SparseVector = Map<number, number>;

function addTo(vector: SparseVector, index: number, amount: number): number {
  const total = (vector.get(index) ?? 0) + amount;
  if (Math.abs(total) > NOISE) vector.set(index, total);
  else vector.delete(index);
  return total;
}

/** A sparse basis of the solutions of equations "these unknowns sum to 0", narrowed one equation at a time. */
export class Elimination {
  /** The basis vectors, each under the unknown that it began as. */
  readonly basis = new Map<number, SparseVector>();
  /** The number of entries written so far. */
  work = 0;
  /** For each unknown, the basis vectors in which it is not 0. */
  private readonly vectorsWith: Set<number>[] = [];
  /** A pseudo-random solution of the equations so far. A new one that it meets follows from them, and is skipped. */
  private readonly probe: Float64Array;
  private seed = 1;

  constructor(unknowns: number) {
    this.probe = new Float64Array(unknowns);
  }

  addUnknown(unknown: number): void {
    this.basis.set(unknown, new Map([[unknown, 1]]));
    this.vectorsWith[unknown] = new Set([unknown]);
    this.seed = (this.seed * 48271) % 2147483647;
    // The square root keeps the generator's own linear relations out of the probe.
    this.probe[unknown] = Math.sqrt(this.seed / 2147483647);
  }

  addEquation(unknowns: Int32Array, count: number): void {
    let residual = 0;
    for (let k = 0; k < count; k++) residual += this.probe[unknowns[k]];
    if (Math.abs(residual) < NOISE / 100) return;
    const residuals = this.residualsOf(unknowns.subarray(0, count));
    if (residuals.size === 0) return;
    const pivot = this.pivotOf(residuals);
    const vector = this.vector(pivot);
    const pivotResidual = residuals.get(pivot) as number;
    residuals.delete(pivot);
    this.basis.delete(pivot);
    for (const [unknown, value] of vector) {
      this.vectorsWith[unknown].delete(pivot);
      this.probe[unknown] -= (residual / pivotResidual) * value;
    }
    for (const [id, own] of residuals) this.subtract(id, own / pivotResidual, vector);
  }

  private vector(id: number): SparseVector {
    return this.basis.get(id) as SparseVector;
  }

  /** By how much each basis vector misses an equation. */
  private residualsOf(unknowns: Int32Array): SparseVector {
    const residuals: SparseVector = new Map();
    for (const unknown of unknowns) {
      for (const id of this.vectorsWith[unknown]) addTo(residuals, id, this.vector(id).get(unknown) as number);
      this.work += this.vectorsWith[unknown].size;
    }
    return residuals;
  }

  private pivotOf(residuals: SparseVector): number {
    let largest = 0;
    for (const residual of residuals.values()) largest = Math.max(largest, Math.abs(residual));
    let [pivot, fewest] = [-1, Infinity];
    for (const [id, residual] of residuals) {
      const { size } = this.vector(id);
      if (size < fewest && Math.abs(residual) >= PIVOT_SHARE * largest) [pivot, fewest] = [id, size];
    }
    return pivot;
  }

  private subtract(id: number, factor: number, other: SparseVector): void {
    const vector = this.vector(id);
    for (const [unknown, value] of other) {
      const total = addTo(vector, unknown, -factor * value);
      if (Math.abs(total) > NOISE) this.vectorsWith[unknown].add(id);
      else this.vectorsWith[unknown].delete(id);
    }
    this.work += other.size;
  }
}
