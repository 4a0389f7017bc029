/** A binary heap of numbered items, least key first. */
export class Heap {
  private readonly items: number[] = [];
  private readonly keys: number[] = [];

  /** Infinity when the heap is empty. */
  get leastKey(): number {
    return this.keys.length > 0 ? this.keys[0] : Infinity;
  }

  push(item: number, key: number): void {
    let at = this.items.length;
    for (let parent = (at - 1) >> 1; at > 0 && this.keys[parent] > key; at = parent, parent = (at - 1) >> 1)
      this.put(at, this.items[parent], this.keys[parent]);
    this.put(at, item, key);
  }

  pop(): number {
    const { items, keys } = this;
    const least = items[0];
    const item = items.pop() as number;
    const key = keys.pop() as number;
    let at = 0;
    for (let child = 1; child < keys.length; at = child, child = 2 * at + 1) {
      if (child + 1 < keys.length && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      this.put(at, items[child], keys[child]);
    }
    if (keys.length > 0) this.put(at, item, key);
    return least;
  }

  private put(at: number, item: number, key: number): void {
    this.items[at] = item;
    this.keys[at] = key;
  }
}
