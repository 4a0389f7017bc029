import type { Model, Totals } from "../problem/model";
import { grossSums, lineSums } from "../problem/sums";

/** From here on a double holds no fractions and not every whole number, so there is nothing to round. */
const TOO_LARGE = 2 ** 53;

/** Converts between values and counts of a unit, which is the last decimal kept: 0.01 for two decimals. */
export class Units {
  private readonly power: number;

  constructor(readonly decimals: number) {
    this.power = Number(`1e${Math.abs(decimals)}`);
  }

  count(value: number): number {
    return this.decimals >= 0 ? value * this.power : value / this.power;
  }

  /** The count of a number that the user gave: 0.29 is 29 hundredths, though the product is 28.999999999999996. */
  countGiven(value: number): number {
    const count = this.count(value);
    const nearest = Math.round(count);
    return Math.abs(count - nearest) <= Math.min(4 * Number.EPSILON * Math.abs(count), 0.25) ? nearest : count;
  }

  /** The double nearest the decimal, as if it had been typed. */
  value(count: number): number {
    if (count === 0) return 0;
    return this.decimals >= 0 ? count / this.power : count * this.power;
  }
}

/** A table in units: each cell is whole + fraction. Kept apart, they add up without rounding error. */
export interface TableInUnits {
  readonly whole: Float64Array;
  readonly fraction: Float64Array;
  /** 1 for a cell that keeps its value: a zero, a fixed cell, or one too large to round. */
  readonly kept: Uint8Array;
}

export function inUnits(table: Float64Array, { bounds }: Model, units: Units): TableInUnits {
  const [whole, fraction] = [new Float64Array(table.length), new Float64Array(table.length)];
  const kept = new Uint8Array(table.length);
  for (let cell = 0; cell < table.length; cell++) {
    const isFixed = bounds !== null && bounds.lower[cell] === bounds.upper[cell];
    const count = isFixed ? units.countGiven(table[cell]) : units.count(table[cell]);
    const isLarge = Math.abs(count) >= TOO_LARGE;
    kept[cell] = +(table[cell] === 0 || isFixed || isLarge);
    whole[cell] = Math.floor(count);
    fraction[cell] = isLarge ? 0 : count - whole[cell];
  }
  return { whole, fraction, kept };
}

/** For each line, its total in units less the whole units of its cells; NaN if it is free or too large to round. */
export function remainders({ whole }: TableInUnits, totals: Totals, units: Units): Float64Array {
  const [sums, gross] = [lineSums(whole, totals), grossSums(whole, totals)];
  return totals.target.map((total, line) => (gross[line] < TOO_LARGE ? units.countGiven(total) - sums[line] : NaN));
}
