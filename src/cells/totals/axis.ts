import type { Value } from "../grid";
import type { Level } from "../levels";
import { keyOf, tidy } from "../text";

/** The keys whose spellings stay apart, and whether it takes every space and the type of cell to tell them so. */
export type Splits = ReadonlyMap<string, "tidy" | "exact">;

/** A variable's categories: its labels, with those that differ only in spelling as one. */
export class Axis {
  readonly labels: Value[] = [];
  /** The category of each of the variable's lines. */
  readonly of: Int32Array;
  /** How many categories the table has; later ones are known only from totals. */
  readonly own: number;
  private readonly ids = new Map<string, number>();

  constructor(
    readonly variable: Level,
    private readonly splits: Splits,
  ) {
    const ids = variable.labels.map((label, i) => this.add(label, variable.keys[i]));
    this.own = this.labels.length;
    this.of = this.own === ids.length ? variable.of : variable.of.map((label) => ids[label]);
  }

  /** Whether the table has this label. */
  has(label: Value, key: string): boolean {
    return (this.ids.get(this.identity(label, key)) ?? Infinity) < this.own;
  }

  add(label: Value, key = keyOf(label)): number {
    const identity = this.identity(label, key);
    if (!this.ids.has(identity)) this.ids.set(identity, this.labels.push(label) - 1);
    return this.ids.get(identity) as number;
  }

  private identity(label: Value, key: string): string {
    const split = this.splits.get(key);
    if (!split) return key === "(blank)" ? "" : key;
    return `${key}\n${split === "tidy" ? tidy(label) : `${typeof label} ${label}`}`;
  }
}

/** The axes of one problem. Totals that tell a variable's labels apart in the same way share an axis. */
export class Axes {
  readonly all: Axis[] = [];
  private readonly signatures: string[] = [];

  indexOf(variable: Level, splits: Splits = new Map()): number {
    const signature = JSON.stringify([...splits].sort());
    const index = this.all.findIndex((axis, i) => axis.variable === variable && this.signatures[i] === signature);
    if (index >= 0) return index;
    this.signatures.push(signature);
    return this.all.push(new Axis(variable, splits)) - 1;
  }
}
