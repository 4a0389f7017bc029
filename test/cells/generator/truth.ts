import type { Random } from "./random";
import { sum } from "./sheet";

/** Cells, by index, and what they must sum to. */
export interface Total {
  cells: number[];
  value: number;
}

/** Plain iterative proportional fitting, which shares no code with the product. */
export function fitted(start: number[], totals: Total[]): number[] {
  const values = [...start];
  for (let sweep = 0; sweep < 100_000; sweep++) {
    let largestGap = 0;
    for (const { cells, value } of totals) {
      const factor = value / sum(cells.map((cell) => values[cell]));
      for (const cell of cells) values[cell] *= factor;
      largestGap = Math.max(largestGap, Math.abs(factor - 1));
    }
    if (largestGap < 1e-12) return values;
  }
  throw new Error("The generator made totals that cannot be met.");
}

/** A whole-number table with the same zeros, whose sums are therefore totals that can be met. */
export function later(random: Random, start: number[]): number[] {
  const growth = { similar: 1.1, "far larger": 37 }[random.kind("totals' size", { similar: 5, "far larger": 1 })];
  const scale = sum(start) / start.length < 20 ? 10 * growth : growth;
  return start.map((value) => Math.ceil(value * scale * (0.7 + 0.6 * random.next())));
}

/** The total that these cells have in a table. */
export const totalOf = (table: number[], cells: number[]): Total => ({
  cells,
  value: sum(cells.map((cell) => table[cell])),
});
