import type { Random } from "./random";
import { FOOTNOTES, TITLES } from "./words";

/** A cell as Excel passes it, with null for a blank. */
export type Value = string | number | null;

/** A label or a blank, which must come back as it is, or an amount with the value that it must take. */
export type Cell = Value | { typed: Value; balanced: number };

/** A formula, and the result that the person who laid out its ranges means to get. */
export interface Layout {
  formula: "SINKHORN" | "TENSORSCALE";
  table: Value[][];
  /** The arguments after the table: totals, then options. */
  rest: (Value[][] | Value)[];
  expected: Value[][];
}

export const indices = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
export const blanks = (count: number): null[] => new Array<null>(count).fill(null);
export const transposed = <T>(rows: T[][]): T[][] => rows[0].map((_, j) => rows.map((row) => row[j]));

/** Fills short rows with blanks, to make a rectangle. */
export function padded<T>(rows: T[][]): (T | null)[][] {
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => [...row, ...blanks(width - row.length)]);
}

/** The cells as they are typed, and as they must come back. */
export function beforeAndAfter(cells: Cell[][]): Pick<Layout, "table" | "expected"> {
  const view = (side: "typed" | "balanced"): Value[][] =>
    cells.map((row) => row.map((cell) => (typeof cell === "object" && cell !== null ? cell[side] : cell)));
  return { table: view("typed"), expected: view("balanced") };
}

/** May put titles above a table and footnotes below it, with or without a blank row between. */
export function withNotes(random: Random, cells: Cell[][]): Cell[][] {
  const lines = (texts: string[]): Cell[][] => texts.map((text) => [text]);
  const gap = (): Cell[][] => (random.chance(0.5) ? [[]] : []);
  const above = random.has("titles", 0.3) ? [...lines(random.pick(TITLES)), ...gap()] : [];
  const below = random.has("footnotes", 0.25) ? [...gap(), ...lines(random.pick(FOOTNOTES))] : [];
  return padded([...above, ...cells, ...below]);
}
