import { indicesBelow } from "./vectors";

/** Disjoint sets of the numbers below `size`, each of which starts alone. */
export class UnionFind {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = indicesBelow(size);
  }

  /** The member that stands for an item's set. */
  find(item: number): number {
    const { parent } = this;
    while (parent[item] !== item) item = parent[item] = parent[parent[item]];
    return item;
  }

  /** Merges the sets of two items, and returns whether they were apart. */
  union(first: number, second: number): boolean {
    const [kept, merged] = [this.find(first), this.find(second)];
    this.parent[merged] = kept;
    return kept !== merged;
  }
}
