/** How far cells moved, summarised for drawing. A ratio is result ÷ original, and NaN where a cell holds no data. */

export interface Moved {
  readonly row: number;
  readonly column: number;
  readonly ratio: number;
}

/** Ratios by row, each the one that moved furthest among the cells that its tile stands for. */
export interface Tiles {
  readonly rows: number;
  readonly columns: number;
  readonly tiles: readonly (Moved | undefined)[];
}

function forEachMoved(
  ratios: Float64Array,
  columns: number,
  visit: (row: number, column: number, ratio: number) => void,
): void {
  for (let cell = 0; cell < ratios.length; cell++)
    if (!Number.isNaN(ratios[cell])) visit(Math.floor(cell / columns), cell % columns, ratios[cell]);
}

/** The cells with the smallest and the largest ratio; null if no cell has one. */
export function extremes(ratios: Float64Array, columns: number): { least: Moved; most: Moved } | null {
  let least: Moved | undefined;
  let most: Moved | undefined;
  forEachMoved(ratios, columns, (row, column, ratio) => {
    if (!least || ratio < least.ratio) least = { row, column, ratio };
    if (!most || ratio > most.ratio) most = { row, column, ratio };
  });
  return least && most ? { least, most } : null;
}

/** Halving is as far as doubling. */
export const distance = (ratio: number): number => Math.abs(Math.log(ratio));

/** The data cells, without the labels around them, in at most `most` tiles each way. */
export function tilesOf(ratios: Float64Array, width: number, most: number): Tiles {
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  forEachMoved(ratios, width, (row, column) => {
    top = Math.min(top, row);
    left = Math.min(left, column);
    bottom = Math.max(bottom, row);
    right = Math.max(right, column);
  });
  if (bottom < 0) return { rows: 0, columns: 0, tiles: [] };
  const [down, across] = [bottom - top + 1, right - left + 1];
  const [rows, columns] = [Math.min(down, most), Math.min(across, most)];
  const tiles = new Array<Moved | undefined>(rows * columns).fill(undefined);
  forEachMoved(ratios, width, (row, column, ratio) => {
    const tile = Math.floor(((row - top) * rows) / down) * columns + Math.floor(((column - left) * columns) / across);
    const held = tiles[tile];
    if (!held || distance(ratio) > distance(held.ratio)) tiles[tile] = { row, column, ratio };
  });
  return { rows, columns, tiles };
}

/** How many ratios fall in each of `bins` equal steps from `least` to `most`. */
export function histogram(
  ratios: Float64Array,
  least: number,
  most: number,
  bins: number,
): { middle: number; count: number }[] {
  const step = (most - least) / bins;
  const bars = Array.from({ length: step > 0 ? bins : 1 }, (_, bin) => ({
    middle: least + (bin + 0.5) * step,
    count: 0,
  }));
  for (const ratio of ratios)
    if (!Number.isNaN(ratio)) bars[step > 0 ? Math.min(bins - 1, Math.floor((ratio - least) / step)) : 0].count++;
  return bars;
}

/** The totals that moved, furthest first. Those of one rescaled set move alike, and stay in their order. */
export function furthestMoved<T extends { readonly move: number }>(totals: readonly T[]): T[] {
  const size = ({ move }: T): number => Number(Math.abs(move).toPrecision(9));
  return totals.filter(({ move }) => move !== 0).sort((a, b) => size(b) - size(a));
}
