import { categoriesOf } from "../problem/lines";
import { totalName, type Names } from "../problem/names";
import type { Problem } from "../problem/types";
import type { Place } from "../messages/diagnostic";
import { unreadable } from "../messages/errors";

export type OriginSide = "rows" | "columns";

/** A bridge problem (§5). A state that the matrix lacks may follow the others in `start` and `end`. */
export interface Chain {
  readonly shape: readonly number[];
  /** Row-major. */
  readonly transitions: Float64Array;
  /** Where the origins are. */
  readonly from: OriginSide;
  /** The paper's a, b and c. NaN leaves an end or a sum free. */
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly sums: Float64Array;
  /** Margin 0 is the origins, and margin 1 the destinations. */
  readonly names: Names;
}

export const originAxis = (from: OriginSide): number => (from === "rows" ? 0 : 1);

/** The origin and the destination of each cell. */
export function statesOf({ shape, from }: Pick<Chain, "shape" | "from">): Int32Array[] {
  return [originAxis(from), 1 - originAxis(from)].map((axis) => categoriesOf(shape, null, axis));
}

/** Ever looser senses of "sums to 1": exactly; but for lines of zeros; and as typed to two decimals. */
const SUMS_TO_ONE = [
  (sum: number) => Math.abs(sum - 1) <= 1e-9,
  (sum: number) => Math.abs(sum - 1) <= 1e-9 || sum === 0,
  (sum: number) => Math.abs(sum - 1) <= 0.021 || sum === 0,
];

/** The side whose lines sum to 1. */
export function sideOf(shape: readonly number[], transitions: ArrayLike<number>): OriginSide {
  const sums = shape.map((length) => new Float64Array(length));
  for (let cell = 0; cell < transitions.length; cell++) {
    sums[0][Math.floor(cell / shape[1])] += transitions[cell];
    sums[1][cell % shape[1]] += transitions[cell];
  }
  const [rows, columns] =
    SUMS_TO_ONE.map((isOne) => sums.map((side) => side.every(isOne))).find((sides) => sides.includes(true)) ?? [];
  if (rows !== columns) return rows ? "rows" : "columns";
  throw unreadable(
    "originsUnclear",
    { both: Boolean(rows) },
    { remedies: ["rows", "columns"].map((value) => ({ option: "from", value })) },
  );
}

function check({ transitions, start, end, sums, names }: Chain, placeOf?: (cell: number) => Place): void {
  const isAmount = (value: number): boolean => value >= 0 && value < Infinity;
  const cell = transitions.findIndex((value) => !isAmount(value));
  if (cell >= 0)
    throw unreadable(
      "badTransition",
      { cell: names.cell(cell), value: transitions[cell] },
      { cell, places: placeOf && [placeOf(cell)] },
    );
  for (const [list, values, margin] of [
    ["start", start, 0],
    ["end", end, 1],
    ["sums", sums, 0],
  ] as const) {
    const line = values.findIndex((value) => !isAmount(value) && (values === start || !Number.isNaN(value)));
    if (line >= 0)
      throw unreadable("badStateValue", { list, state: totalName(names, { margin, line }), value: values[line] });
  }
}

/** The flows A·D(a), which must send c∘a from the origins and bring b to the destinations. */
export function flowsOf(chain: Chain, placeOf?: (cell: number) => Place): Problem {
  check(chain, placeOf);
  const { shape, transitions, from, start, end, sums } = chain;
  const [origins, destinations] = statesOf(chain);
  const axes = [originAxis(from), 1 - originAxis(from)];
  const weighted = (weights: Float64Array): Float64Array =>
    transitions.map((value, cell) => value * weights[origins[cell]]);
  const [flows, used] = [weighted(start), weighted(start.map(Math.sign))];
  // An origin's factor absorbs its weight, so the weights can be left out where they would take a cell out of range.
  const fits = flows.every((flow, cell) => used[cell] === 0 || (flow > 1e-300 && flow < Infinity));
  const targets = [start.map((amount, origin) => amount && amount * sums[origin]), end];
  const full = axes.map((margin) => targets[margin].length);
  return {
    shape: full,
    values: fits ? flows : used,
    coordinates: full.some((length, axis) => length > shape[axis])
      ? axes.map((margin) => [origins, destinations][margin])
      : undefined,
    margins: targets.map((target, margin) => ({
      axes: [axes[margin]],
      target: Array.from(target, (total) => (Number.isNaN(total) ? null : total)),
    })),
  };
}
