/** The search for the point at which a rising function meets its aim. It guards Newton's steps by bisection. */
export class RootFinder {
  /** How far a step may go when the slope is no guide. */
  radius = 2;
  private at = 0;
  private below = -Infinity;
  private above = Infinity;
  private lastGap = Infinity;
  private lastStep = 0;

  /** Returns `step`, and lets the next such step go further. */
  widened(step: number): number {
    this.radius *= 4;
    return step;
  }

  /** The step to take in place of the one proposed, from a point whose value is `gap` short of the aim. */
  guarded(proposed: number, gap: number): number {
    if (gap > 0) this.below = this.at;
    else this.above = this.at;
    const isSlow = Math.abs(gap) > Math.abs(this.lastGap) / 2;
    const to = this.at + proposed;
    let step = proposed;
    if (Number.isFinite(this.above - this.below)) {
      const isInside = to >= this.below && to <= this.above;
      if (!isInside || (isSlow && Math.abs(proposed) > Math.abs(this.lastStep) / 2))
        step = (this.below + this.above) / 2 - this.at;
    } else if (isSlow && Math.abs(proposed) < 2 * Math.abs(this.lastStep)) step = 2 * this.lastStep;
    this.at += step;
    this.lastGap = gap;
    this.lastStep = step;
    return step;
  }
}
