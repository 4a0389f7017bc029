import type { Range } from "../range";

/** Where a crosstab's labels end and its cells begin. */
export interface Frame {
  readonly range: Range;
  readonly top: number;
  readonly left: number;
  /** The rows above `top` that label the columns; the others are titles. */
  readonly headerRows: readonly number[];
  readonly labelColumns: readonly number[];
  /** The row after the last that holds a number, and the column likewise. */
  readonly bottom: number;
  readonly right: number;
}

export const flip = (frame: Frame): Frame => ({
  range: frame.range.flipped,
  top: frame.left,
  left: frame.top,
  headerRows: frame.labelColumns,
  labelColumns: frame.headerRows,
  bottom: frame.right,
  right: frame.bottom,
});
