import type { Model } from "../../problem/model";
import { offsetsOf } from "../../problem/numbering";

/** Which cells add to which lines. The lines of all margins are numbered together, as the paper's x is. */
export interface Support extends Pick<Model, "margins"> {
  /** Where each margin's lines start, then the number of lines. */
  readonly starts: readonly number[];
  /** For each margin, the line of each cell, counted within that margin. */
  readonly lines: readonly Int32Array[];
  /** A cell is in the support unless it is 0 here. */
  readonly cells: Float64Array;
  /** 1 for a line that has a factor to find: it has a total and a cell. */
  readonly active: Uint8Array;
  /** For each margin, whether every cell counts once in one of its active lines. */
  readonly complete: readonly boolean[];
}

export function supportOf({ margins }: Pick<Model, "margins">, cells: Float64Array): Support {
  const starts = offsetsOf({ margins });
  const lines = margins.map((totals) => totals.lines());
  const active = new Uint8Array(starts[margins.length]);
  const complete = margins.map(({ target, coefficients }, margin) => {
    const used = active.subarray(starts[margin], starts[margin + 1]);
    const lineOf = lines[margin];
    for (let cell = 0; cell < cells.length; cell++)
      if (cells[cell] !== 0 && coefficients?.[cell] !== 0) used[lineOf[cell]] = 1;
    const isComplete = !coefficients && used.every((isUsed, line) => !isUsed || !Number.isNaN(target[line]));
    target.forEach((total, line) => Number.isNaN(total) && (used[line] = 0));
    return isComplete;
  });
  return { margins, starts, lines, cells, active, complete };
}

/** One margin's part of a vector over all lines, as a view. */
export const blockOf = ({ starts }: Support, x: Float64Array, margin: number): Float64Array =>
  x.subarray(starts[margin], starts[margin + 1]);

/** One vector over all lines, with 0 for those that are not active. */
export function joined({ starts, active }: Support, blocks: readonly Float64Array[]): Float64Array {
  const x = new Float64Array(active.length);
  blocks.forEach((block, margin) => x.set(block, starts[margin]));
  return x.map((value, line) => (active[line] ? value : 0));
}

/** The margins that have an active line. */
export const activeMargins = ({ starts, lines, active }: Support): number[] =>
  [...lines.keys()].filter((margin) => active.subarray(starts[margin], starts[margin + 1]).includes(1));

export const activeLines = ({ active }: Support): number => active.reduce((count, isActive) => count + isActive, 0);
