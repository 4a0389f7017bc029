import type { Distance } from "./types";

/** The exponential of a number within this is an ordinary double. */
const MILD_LEVEL = 700;

/** d = r ln(r/t) − r + t, under which the multipliers are the logarithms of factors. */
export class Entropy implements Distance {
  readonly neutralLevel = 0;

  size(t: number, level: number): number {
    const size = Math.abs(level) < MILD_LEVEL ? t * Math.exp(level) : Math.exp(Math.log(t) + level);
    return size < Number.MAX_VALUE ? size : Number.MAX_VALUE;
  }

  slope(_: number, r: number): number {
    return r;
  }

  conjugate(t: number, level: number, r: number, isHeld: boolean): number {
    return isHeld && r > 0 ? r * (1 + level + logOfRatio(t, r)) : r;
  }

  /** The y with positive · exp(y) − negative · exp(−y) = aim, which is the step of GRAS. */
  moveToMeet(positive: number, negative: number, aim: number): number {
    const root = negative === 0 ? Math.abs(aim) : Math.hypot(aim, 2 * Math.sqrt(positive) * Math.sqrt(negative));
    const half = Math.abs(aim) / 2 + root / 2;
    return aim > 0 || (aim === 0 && positive > 0) ? logOfRatio(half, positive) : logOfRatio(negative, half);
  }
}

function logOfRatio(above: number, below: number): number {
  const ratio = above / below;
  return ratio > 1e-300 && ratio < 1e300 ? Math.log(ratio) : Math.log(above) - Math.log(below);
}
