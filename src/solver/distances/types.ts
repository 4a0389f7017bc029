/**
 * A distance d(r, t) between a cell's size r and its size t in the table. The multipliers act on a cell through its
 * level, which is `neutralLevel` + sign · flexibility · Σ coefficient · multiplier, over the cell's lines.
 */
export interface Distance {
  /** The level at which r = t. */
  readonly neutralLevel: number;
  /** The r at which the derivative of d is level − neutralLevel, before any bound. */
  size(t: number, level: number): number;
  /** The derivative of that r by the level. */
  slope(t: number, r: number): number;
  /** r · (level − neutralLevel) − d(r, t) + t: the cell's term of the dual objective. `isHeld` says that r is at a bound. */
  conjugate(t: number, level: number, r: number, isHeld: boolean): number;
  /**
   * By how much to move a line whose terms sum to `positive` − `negative`, so that it sums to `aim`. The unit is the
   * move that would add the line's gross sum to it at its present slope.
   */
  moveToMeet(positive: number, negative: number, aim: number): number;
}
