/** The choices that make one case. The same seed makes the same choices on every machine. */
export class Random {
  /** What was chosen, in words, so that outcomes can be counted by feature. */
  readonly features = new Set<string>();
  private state: number;

  constructor(seed: number) {
    this.state = seed;
  }

  /** Uniform from 0 up to 1: a counter, scrambled by the finaliser of MurmurHash3. */
  next(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  /** A whole number, with both ends included. */
  between(low: number, high: number): number {
    return low + Math.floor(this.next() * (high - low + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const keyed = items.map((item) => ({ item, key: this.next() }));
    return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
  }

  /** Whether the case has this feature. */
  has(feature: string, probability: number): boolean {
    const chosen = this.chance(probability);
    if (chosen) this.features.add(feature);
    return chosen;
  }

  /** Which kind of this feature the case has. Each kind is given with its relative odds. */
  kind<Kind extends string>(feature: string, odds: Record<Kind, number>): Kind {
    const chosen = this.pick((Object.keys(odds) as Kind[]).flatMap((kind) => new Array<Kind>(odds[kind]).fill(kind)));
    this.features.add(`${feature}: ${chosen}`);
    return chosen;
  }
}
