import type { Random } from "./random";
import { type Cell, indices, sum, type Value } from "./sheet";

/** The cells of a table, row by row, as an office publishes them. */
export interface Amounts {
  values: number[];
  /** The cell that shows the sum of these cells, or a single one, with its value in the balanced table. */
  cell(cells: number[], balanced: number[]): Cell;
}

/**
 * With sum lines the amounts have about three digits or more, so that chance cannot explain a line that adds up.
 * Without them they may also be small counts or all 1, which add up by chance and are still data.
 */
export function amounts(random: Random, height: number, width: number, hasSums: boolean): Amounts {
  const few = hasSums ? 0 : 2;
  const kind = random.kind("amounts", { whole: 8, decimal: 2, rounded: 4, "small counts": few, "all 1": few / 2 });
  const unit = { decimal: 0.01, rounded: random.pick([0.1, 1, 1, 10]) }[kind as string] ?? 1;
  const shown = (value: number): number => Number((Math.round(value / unit) * unit).toFixed(2));
  const sizes = (count: number): number[] => indices(count).map(() => 1 + 5 * random.next() ** 2);
  const [rowSizes, columnSizes] = [sizes(height), sizes(width)];
  const scale = unit * random.pick([100, 100, 1000, 30_000]);
  const exact = rowSizes.flatMap((rowSize) =>
    columnSizes.map((columnSize) => {
      if (kind === "all 1") return 1;
      if (kind === "small counts") return random.between(1, 30);
      const value = scale * rowSize * columnSize * (0.3 + 1.4 * random.next());
      return kind === "rounded" ? value : shown(value);
    }),
  );

  let zero: Value = 0;
  if (random.chance(0.3)) {
    zero = { "0": 0, blank: null, dash: "-" }[random.kind("zero cells", { "0": 2, blank: 2, dash: 1 })];
    // At most one in a row and one in a column, so that no line is empty and the totals force no other zero.
    const columns = random.shuffled(indices(width));
    const rows = random.shuffled(indices(height)).slice(0, random.between(1, Math.min(height, width) - 1));
    rows.forEach((row, k) => (exact[row * width + columns[k]] = 0));
  }

  return {
    values: exact.map(shown),
    cell: (cells, balanced) => ({
      typed: shown(sum(cells.map((cell) => exact[cell]))) || zero,
      balanced: sum(cells.map((cell) => balanced[cell])),
    }),
  };
}
