import type { Model } from "../problem/model";
import { lineSums, sum } from "../problem/sums";
import { groupBy, type Groups } from "../numerics/groupBy";
import { solveLine } from "./line";
import { factorsByPieces, factorsFromSums } from "./pieces";
import { gapOf, zeroPerLine, type PerLine, type State } from "./state";

/** Outside this range a product has lost digits, and the cell is made again from its logarithm. */
const SMALLEST = 1e-305;
const LARGEST = Number.MAX_VALUE;

const isOrdinary = (value: number): boolean => Math.abs(value) > SMALLEST && Math.abs(value) < LARGEST;

/** The state that suits every model: it keeps the scaled table itself, and so can bound each cell and mend its range. */
export class Scaling implements State {
  readonly multipliers: PerLine;
  /** value · exp(±Σ x), before any bound. Without bounds it is the same array as `bounded`. */
  private readonly unbounded: Float64Array;
  private readonly bounded: Float64Array;
  private isBounded = false;
  private readonly lines: Int32Array[];
  private readonly cellsByLine: Groups[] = [];
  private knownSums: Float64Array[] = [];

  constructor(readonly model: Model) {
    this.multipliers = zeroPerLine(model);
    this.lines = model.margins.map((totals) => totals.lines());
    this.unbounded = model.values.slice();
    this.bounded = model.bounds ? new Float64Array(model.values.length) : this.unbounded;
  }

  /** The table as it now stands. */
  get table(): Float64Array {
    if (!this.isBounded) this.applyBounds();
    this.isBounded = true;
    return this.bounded;
  }

  sums(margin: number): Float64Array {
    return (this.knownSums[margin] ??= lineSums(this.table, this.model.margins[margin]));
  }

  error(): number {
    const sizes = this.model.hasNegatives ? sizesOf(this.table) : null;
    const gaps = this.model.margins.map((totals, margin) =>
      gapOf(totals, this.sums(margin), sizes ? lineSums(sizes, totals) : undefined),
    );
    return Math.max(0, ...gaps);
  }

  /** A cell adds its size; beyond a bound, the tangent to that exponential. */
  mass(): number {
    const { table, unbounded, model } = this;
    if (!model.bounds && !model.hasNegatives) return sum(model.margins.length > 0 ? this.sums(0) : table);
    const terms = sizesOf(table);
    for (let cell = 0; cell < table.length; cell++) {
      if (table[cell] === unbounded[cell] || table[cell] === 0) continue;
      const ratio = unbounded[cell] / table[cell];
      const isExact = isOrdinary(ratio) && isOrdinary(unbounded[cell]);
      terms[cell] *= 1 + (isExact ? Math.log(ratio) : this.logSize(cell) - Math.log(terms[cell]));
    }
    return sum(terms);
  }

  scale(margin: number): void {
    const { model } = this;
    const { target } = model.margins[margin];
    const factors =
      model.bounds || model.hasNegatives
        ? factorsByPieces(this.unbounded, model, margin)
        : factorsFromSums(this.sums(margin), target);
    for (let line = 0; line < target.length; line++) {
      const isFound = !Number.isNaN(factors[line]);
      const change = isFound ? Math.log(factors[line]) : this.solveInLogs(margin, line);
      if (!isFound) factors[line] = Math.exp(change);
      this.multipliers[margin][line] += change;
    }
    this.multiply(margin, factors);
  }

  move(change: PerLine): void {
    change.forEach((changes, margin) => {
      if (changes.every((value) => value === 0)) return;
      changes.forEach((value, line) => (this.multipliers[margin][line] += value));
      this.multiply(margin, changes.map(Math.exp));
    });
  }

  finish(): { table: Float64Array; error: number } {
    return { table: this.table, error: this.error() };
  }

  /** How fast each cell changes with its log factors: its size, or 0 while a bound holds it. */
  freeSizes(): Float64Array {
    const { table, unbounded } = this;
    const sizes = sizesOf(table);
    for (let cell = 0; cell < sizes.length; cell++) if (table[cell] !== unbounded[cell]) sizes[cell] = 0;
    return sizes;
  }

  /** ln |value| ± Σ x, which holds when the cell itself is out of range. */
  private logSize(cell: number): number {
    let exponent = 0;
    for (let margin = 0; margin < this.lines.length; margin++)
      exponent += this.multipliers[margin][this.lines[margin][cell]];
    const value = this.model.values[cell];
    return Math.log(Math.abs(value)) + Math.sign(value) * exponent;
  }

  private solveInLogs(margin: number, line: number): number {
    const { values, bounds, margins } = this.model;
    const { target } = margins[margin];
    const { starts, members } = (this.cellsByLine[margin] ??= groupBy(this.lines[margin], target.length));
    const cells = members.subarray(starts[line], starts[line + 1]).filter((cell) => values[cell] !== 0);
    const [sign, log, least, most] = [0, 0, 0, Infinity].map((value) => new Float64Array(cells.length).fill(value));
    cells.forEach((cell, k) => {
      sign[k] = Math.sign(values[cell]);
      log[k] = isOrdinary(this.unbounded[cell]) ? Math.log(Math.abs(this.unbounded[cell])) : this.logSize(cell);
      if (!bounds) return;
      least[k] = Math.max(0, sign[k] > 0 ? bounds.lower[cell] : -bounds.upper[cell]);
      most[k] = Math.max(0, sign[k] > 0 ? bounds.upper[cell] : -bounds.lower[cell]);
    });
    return solveLine({ sign, log, least, most }, target[line]);
  }

  /** Call after the margin's log factors have been changed to match. */
  private multiply(margin: number, factors: Float64Array): void {
    const { unbounded } = this;
    const { values } = this.model;
    const lines = this.lines[margin];
    this.knownSums = [];
    this.isBounded = false;
    const usable = factors.map((factor) => (isOrdinary(factor) ? factor : NaN));
    for (let cell = 0; cell < unbounded.length; cell++) {
      const before = unbounded[cell];
      const after = before < 0 ? before / usable[lines[cell]] : before * usable[lines[cell]];
      if (isOrdinary(before) && isOrdinary(after)) unbounded[cell] = after;
      else if (values[cell] !== 0)
        unbounded[cell] = Math.sign(values[cell]) * Math.min(Math.exp(this.logSize(cell)), LARGEST);
    }
  }

  private applyBounds(): void {
    const { bounded: table, unbounded } = this;
    const { bounds, values } = this.model;
    if (!bounds) return;
    const { lower, upper } = bounds;
    for (let cell = 0; cell < table.length; cell++) {
      const value = unbounded[cell];
      if (values[cell] !== 0)
        table[cell] = value < lower[cell] ? lower[cell] : value > upper[cell] ? upper[cell] : value;
    }
  }
}

function sizesOf(table: Float64Array): Float64Array {
  const sizes = new Float64Array(table.length);
  for (let cell = 0; cell < table.length; cell++) sizes[cell] = Math.abs(table[cell]);
  return sizes;
}
