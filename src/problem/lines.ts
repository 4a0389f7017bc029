import { product } from "./sums";
import { unreadable } from "../messages/errors";

type Coordinates = readonly Int32Array[] | null;

/** The row-major index over `axes` of every cell of a full array. */
function arrayLines(shape: readonly number[], axes: readonly number[], size: number): Int32Array {
  const lines = new Int32Array(size);
  let filled = 1;
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    const place = axes.indexOf(axis);
    const stride = place < 0 ? 0 : product(axes.slice(place + 1).map((later) => shape[later]));
    for (let i = 1; i < shape[axis]; i++) {
      if (stride === 0) lines.copyWithin(i * filled, 0, filled);
      else for (let k = 0; k < filled; k++) lines[i * filled + k] = lines[k] + i * stride;
    }
    filled *= shape[axis];
  }
  return lines;
}

/** The category of every cell in one variable. */
export function categoriesOf(shape: readonly number[], coordinates: Coordinates, axis: number): Int32Array {
  return coordinates?.[axis] ?? arrayLines(shape, [axis], product(shape));
}

/**
 * Numbers the distinct combinations of some columns of categories, in order of first appearance.
 * It splits one column at a time, so the number of possible combinations does not matter.
 */
export function combinations(columns: readonly Int32Array[], size: number): { ids: Int32Array; count: number } {
  const ids = new Int32Array(size);
  let count = Math.min(size, 1);
  for (const column of columns) {
    const width = widthOf(column, size);
    count =
      count * width <= 16 * size + 1024
        ? splitByTable(ids, column, width, new Int32Array(count * width))
        : splitByMap(ids, column, width);
  }
  return { ids, count };
}

function widthOf(column: Int32Array, size: number): number {
  let width = 0;
  for (let i = 0; i < size; i++) if (column[i] >= width) width = column[i] + 1;
  return width;
}

/** These two renumber `ids` by one more column, and return how many there then are. */
function splitByTable(ids: Int32Array, column: Int32Array, width: number, known: Int32Array): number {
  let count = 0;
  for (let i = 0; i < ids.length; i++) ids[i] = (known[ids[i] * width + column[i]] ||= ++count) - 1;
  return count;
}

function splitByMap(ids: Int32Array, column: Int32Array, width: number): number {
  const known = new Map<number, number>();
  for (let i = 0; i < ids.length; i++) {
    const key = ids[i] * width + column[i];
    if (!known.has(key)) known.set(key, known.size);
    ids[i] = known.get(key) as number;
  }
  return known.size;
}

/** `combinations` over several lists at once, so that the same combination has the same number in each. */
export function sharedCombinations(
  lists: readonly (readonly Int32Array[])[],
  sizes: readonly number[],
): { ids: Int32Array[]; count: number } {
  const starts = sizes.map((_, k) => sizes.slice(0, k).reduce((a, b) => a + b, 0));
  const size = sizes.reduce((a, b) => a + b, 0);
  const joined = lists[0].map((_, column) => {
    const all = new Int32Array(size);
    lists.forEach((list, k) => all.set(list[column], starts[k]));
    return all;
  });
  const { ids, count } = combinations(joined, size);
  return { ids: sizes.map((length, k) => ids.subarray(starts[k], starts[k] + length)), count };
}

interface Table {
  readonly shape: readonly number[];
  readonly coordinates: Coordinates;
  readonly size: number;
}

/** The line of a margin that each cell adds to. `listed` is the margin's own coordinates, if it is a list. */
export function linesOf({ shape, coordinates, size }: Table, axes: readonly number[], listed: Coordinates): Int32Array {
  if (listed && axes.length > 0) {
    const count = listed[0].length;
    const cells = axes.map((axis) => categoriesOf(shape, coordinates, axis));
    const shared = sharedCombinations([listed, cells], [count, size]);
    if (shared.ids[0].some((id, line) => id !== line) || shared.count > count)
      throw unreadable("combinationsUnlisted", { axes });
    return shared.ids[1];
  }
  if (!coordinates) return arrayLines(shape, axes, size);
  if (axes.length === 1) return coordinates[axes[0]];
  const lines = new Int32Array(size);
  for (const axis of axes) for (let i = 0; i < size; i++) lines[i] = lines[i] * shape[axis] + coordinates[axis][i];
  return lines;
}
