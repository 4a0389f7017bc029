import type { Distance } from "./types";

/** d = (r − t)² / 2t, under which the multipliers add to the ratio r/t. The level is that ratio. */
export class Squares implements Distance {
  readonly neutralLevel = 1;

  size(t: number, level: number): number {
    return Math.min(t * level, Number.MAX_VALUE);
  }

  slope(t: number): number {
    return t;
  }

  conjugate(t: number, level: number, r: number): number {
    return r * (level - r / t / 2) + t / 2;
  }

  moveToMeet(positive: number, negative: number, aim: number): number {
    return (aim - (positive - negative)) / (positive + negative || Math.abs(aim));
  }
}
