import { indicesBelow, isInOrder, picked } from "../../numerics/vectors";
import { product } from "../../problem/sums";
import { linesOf } from "../../problem/lines";
import type { Model, Totals } from "../../problem/model";

export const ROWS = 0;
export const COLUMNS = 1;

/**
 * Some of the margins, and the combinations of their lines that cells fall in: its entries.
 * Two sides make any table a matrix. One pass over that gives the sum of each entry, and all the margins of a side
 * share those partial sums.
 */
export interface MatrixSide {
  readonly size: number;
  readonly margins: readonly number[];
  /** For each of `margins`, the line of each entry. */
  readonly lines: readonly Int32Array[];
}

export interface Split {
  readonly sides: readonly [rows: MatrixSide, columns: MatrixSide];
  /** The row and the column of each cell; null if the cells are the matrix, row-major. */
  readonly places: readonly [Int32Array, Int32Array] | null;
}

/** Whether the entries are just the lines of one margin, so that a kernel can scale them as it sums them. */
export const isOneMargin = ({ lines }: MatrixSide): boolean => lines.length === 1 && isInOrder(lines[0]);

/** A margin's step on one entry, in JavaScript, costs about as much as a kernel's pass over this many cells. */
const ENTRY_COST = 12;

/** Splits the sets of totals so that a sweep costs least. */
export const splitOf = (model: Model): Split => arraySplit(model) ?? listSplit(model);

/** Cuts a full array between two variables, if there is a place that no joint margin straddles. */
function arraySplit({ shape, coordinates, values, margins }: Model): Split | null {
  if (coordinates || margins.some((totals) => totals.coordinates || totals.isGrouped)) return null;
  const all = margins.map((_, margin) => margin);
  let best: { cut: number; before: number[]; after: number[]; cost: number } | undefined;
  for (let cut = 1; cut < shape.length; cut++) {
    const after = all.filter((margin) => margins[margin].axes.every((axis) => axis >= cut));
    const before = all.filter((margin) => !after.includes(margin));
    if (before.length === 0 || before.some((margin) => margins[margin].axes.some((axis) => axis >= cut))) continue;
    const entries = product(shape.slice(0, cut)) * before.length + product(shape.slice(cut)) * after.length;
    const cost = (before.length === 1 ? 1 : 1.5) * values.length + ENTRY_COST * entries;
    if (!best || cost < best.cost) best = { cut, before, after, cost };
  }
  if (!best) return null;
  const side = (members: number[], from: number, to: number): MatrixSide => {
    const part = { shape: shape.slice(from, to), coordinates: null, size: product(shape.slice(from, to)) };
    const lines = members.map((margin) =>
      linesOf(
        part,
        margins[margin].axes.map((axis) => axis - from),
        null,
      ),
    );
    return { size: part.size, margins: members, lines };
  };
  return { sides: [side(best.before, 0, best.cut), side(best.after, best.cut, shape.length)], places: null };
}

function listSplit({ values, margins }: Model): Split {
  const all = margins.map((_, margin) => margin);
  const counts = margins.map(({ target }) => target.length);
  const work = (part: number[]): number => Math.min(product(part), values.length) * part.length;
  const cost = (cut: number): number => work(counts.slice(0, cut)) + work(counts.slice(cut));
  const cut = all.slice(1).reduce((best, other) => (cost(other) < cost(best) ? other : best), 1);
  const [rows, columns] = [all.slice(0, cut), all.slice(cut)].map((members) => {
    const { entries, size } = entriesOf(
      members.map((margin) => margins[margin]),
      values.length,
    );
    const example = exampleOf(entries, size);
    const lines = members.map((margin) =>
      members.length === 1 ? indicesBelow(size) : picked(margins[margin].lines(), example),
    );
    return { entries, side: { size, margins: members, lines } };
  });
  return { sides: [rows.side, columns.side], places: [rows.entries, columns.entries] };
}

/** One cell of each entry. */
function exampleOf(entries: Int32Array, size: number): Int32Array {
  const example = new Int32Array(size);
  for (let cell = 0; cell < entries.length; cell++) example[entries[cell]] = cell;
  return example;
}

/** Numbers the combinations of lines that occur. If they are too many to tabulate, few cells would share one: each gets its own. */
function entriesOf(margins: readonly Totals[], cells: number): { entries: Int32Array; size: number } {
  if (margins.length === 1) return { entries: margins[0].lines(), size: margins[0].target.length };
  const most = 8 * cells + 1024;
  const entries = new Int32Array(cells);
  let size = 1;
  for (const totals of margins) {
    const count = totals.target.length;
    if (size * count > most) size = renumber(entries, size);
    if (size * count > most) return { entries: indicesBelow(cells), size: cells };
    const lines = totals.lines();
    for (let cell = 0; cell < cells; cell++) entries[cell] = entries[cell] * count + lines[cell];
    size *= count;
  }
  return { entries, size: renumber(entries, size) };
}

/** Closes the gaps in a numbering below `size`, and returns how many numbers are in use. */
function renumber(entries: Int32Array, size: number): number {
  const numbers = new Int32Array(size);
  for (let cell = 0; cell < entries.length; cell++) numbers[entries[cell]] = 1;
  let count = 0;
  for (let old = 0; old < size; old++) if (numbers[old]) numbers[old] = count++;
  for (let cell = 0; cell < entries.length; cell++) entries[cell] = numbers[entries[cell]];
  return count;
}
