/** Coefficients start as 1 and pivoting keeps them modest, so anything below this is a 0 lost to rounding. */
const NOISE = 1e-9;

/** A pivot may be this much smaller than the largest coefficient, if it makes less fill. */
const PIVOT_SHARE = 0.25;

/** A sparse vector: its non-zero entries by index. */
export type Sparse = Map<number, number>;

function addTo(vector: Sparse, index: number, amount: number): number {
  const total = (vector.get(index) ?? 0) + amount;
  if (Math.abs(total) > NOISE) vector.set(index, total);
  else vector.delete(index);
  return total;
}

/** A sparse basis of the solutions of equations "these unknowns sum to 0", narrowed one equation at a time. */
export class Elimination {
  /** The basis vectors, each under the unknown that it began as. */
  readonly basis = new Map<number, Sparse>();
  /** The number of entries written so far. */
  work = 0;
  /** For each unknown, the basis vectors in which it is not 0. */
  private readonly holders: Set<number>[] = [];
  /** One irregular solution. An equation that it meets follows from the earlier ones, which is seen at a glance. */
  private readonly probe: Float64Array;
  private seed = 1;

  constructor(unknowns: number) {
    this.probe = new Float64Array(unknowns);
  }

  addUnknown(unknown: number): void {
    this.basis.set(unknown, new Map([[unknown, 1]]));
    this.holders[unknown] = new Set([unknown]);
    this.seed = (this.seed * 48271) % 2147483647;
    // The root keeps the generator's own linear relations out of the probe.
    this.probe[unknown] = Math.sqrt(this.seed / 2147483647);
  }

  addEquation(unknowns: Int32Array, count: number): void {
    let miss = 0;
    for (let k = 0; k < count; k++) miss += this.probe[unknowns[k]];
    if (Math.abs(miss) < NOISE / 100) return;
    const misses = this.missesOf(unknowns.subarray(0, count));
    if (misses.size === 0) return;
    const pivot = this.pivotOf(misses);
    const vector = this.vector(pivot);
    const pivotMiss = misses.get(pivot) as number;
    misses.delete(pivot);
    this.basis.delete(pivot);
    for (const [unknown, value] of vector) {
      this.holders[unknown].delete(pivot);
      this.probe[unknown] -= (miss / pivotMiss) * value;
    }
    for (const [id, own] of misses) this.subtract(id, own / pivotMiss, vector);
  }

  private vector(id: number): Sparse {
    return this.basis.get(id) as Sparse;
  }

  /** By how much each basis vector misses an equation. */
  private missesOf(unknowns: Int32Array): Sparse {
    const misses: Sparse = new Map();
    for (const unknown of unknowns) {
      for (const id of this.holders[unknown]) addTo(misses, id, this.vector(id).get(unknown) as number);
      this.work += this.holders[unknown].size;
    }
    return misses;
  }

  private pivotOf(misses: Sparse): number {
    let largest = 0;
    for (const miss of misses.values()) largest = Math.max(largest, Math.abs(miss));
    let [pivot, fewest] = [-1, Infinity];
    for (const [id, miss] of misses) {
      const { size } = this.vector(id);
      if (size < fewest && Math.abs(miss) >= PIVOT_SHARE * largest) [pivot, fewest] = [id, size];
    }
    return pivot;
  }

  private subtract(id: number, factor: number, other: Sparse): void {
    const vector = this.vector(id);
    for (const [unknown, value] of other) {
      const total = addTo(vector, unknown, -factor * value);
      if (Math.abs(total) > NOISE) this.holders[unknown].add(id);
      else this.holders[unknown].delete(id);
    }
    this.work += other.size;
  }
}
