import { largestSize } from "../../numerics/vectors";
import type { LinearProgram } from "../../numerics/highs";
import { allSums } from "../../problem/constraints";
import { largestCoefficient } from "../../problem/model";
import { offsetsOf, perTotal } from "../../problem/numbering";
import type { System } from "../system";

/** Every total is scaled to this size, so that HiGHS's absolute tolerance of 1E-9 is 1E-12 of a total. */
export const SCALED_TOTAL = 1e3;
const OPTIONS = { primal_feasibility_tolerance: 1e-9, dual_feasibility_tolerance: 1e-10, small_matrix_value: 1e-12 };

/** A system's equations, scaled for HiGHS: row l is divided by `scale[l]`, and unknown k is counted in `unit[k]`. */
export interface Scaled {
  readonly scale: Float64Array;
  /** For each row, that of its set. */
  readonly largestCoefficients: Float64Array;
  readonly unit: Float64Array;
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly coefficients: Float64Array;
}

/** One more variable, after the unknowns. */
export interface Column {
  readonly cost: number;
  readonly lower: number;
  readonly upper: number;
  readonly rows: readonly number[];
  readonly coefficients: readonly number[];
}

export function scaleSystem({ model, target, size, lower }: System): Scaled {
  const largest = largestSize(size) || 1;
  const offsets = offsetsOf(model);
  const largestCoefficients = perTotal(model, (totals) => totals.target.map(() => 1).fill(largestCoefficient(totals)));
  const scale = size.map((own, row) =>
    Math.max((own || largest * largestCoefficients[row]) / SCALED_TOTAL, Number.MIN_VALUE),
  );
  const unit = new Float64Array(lower.length).fill(Infinity);
  const starts = new Int32Array(lower.length + 1);
  const rows = new Int32Array(lower.length * model.margins.length);
  const coefficients = new Float64Array(rows.length);
  const lines = model.margins.map((totals) => totals.lines());
  for (let k = 0, end = 0; k < lower.length; k++) {
    for (let set = 0; set < lines.length; set++) {
      const [row, coefficient] = [offsets[set] + lines[set][k], model.margins[set].coefficients?.[k] ?? 1];
      if (Number.isNaN(target[row]) || coefficient === 0) continue;
      rows[end] = row;
      coefficients[end++] = coefficient;
      unit[k] = Math.min(unit[k], scale[row] / Math.abs(coefficient));
    }
    if (unit[k] === Infinity) unit[k] = largest / SCALED_TOTAL;
    for (let i = starts[k]; i < end; i++) coefficients[i] *= unit[k] / scale[rows[i]];
    starts[k + 1] = end;
  }
  const end = starts[lower.length];
  return {
    scale,
    largestCoefficients,
    unit,
    starts,
    rows: rows.subarray(0, end),
    coefficients: coefficients.subarray(0, end),
  };
}

/** The unknowns, at no cost and within the system's bounds, and then `columns`. */
export function programOf(
  system: System,
  { unit, starts, rows, coefficients }: Scaled,
  columns: readonly Column[],
  rowBounds: Pick<LinearProgram, "rowLower" | "rowUpper">,
): LinearProgram {
  const floats = (own: Float64Array, more: (column: Column) => number | readonly number[]): Float64Array =>
    append(own, columns.flatMap(more), Float64Array);
  let end = rows.length;
  return {
    cost: floats(new Float64Array(unit.length), (column) => column.cost),
    lower: floats(
      system.lower.map((bound, k) => bound / unit[k]),
      (column) => column.lower,
    ),
    upper: floats(
      system.upper.map((bound, k) => bound / unit[k]),
      (column) => column.upper,
    ),
    starts: append(
      starts,
      columns.map((column) => (end += column.rows.length)),
      Int32Array,
    ),
    rows: append(
      rows,
      columns.flatMap((column) => column.rows),
      Int32Array,
    ),
    coefficients: floats(coefficients, (column) => column.coefficients),
    ...rowBounds,
    options: OPTIONS,
  };
}

function append<T extends Int32Array | Float64Array>(
  own: T,
  more: readonly number[],
  Kind: new (length: number) => T,
): T {
  const all = new Kind(own.length + more.length);
  all.set(own);
  all.set(more, own.length);
  return all;
}

/** What each equation's unknowns sum to; NaN for a free one. */
export const sumsOf = ({ model, target }: System, amounts: Float64Array): Float64Array =>
  allSums(model, amounts).map((sum, row) => sum + 0 * target[row]);

/** Equality rows for the scaled totals; a free line's row is empty. */
export const scaledTotals = (totals: Float64Array, { scale }: Scaled): Float64Array =>
  totals.map((total, row) => total / scale[row] || 0);

/** The solution's values of the unknowns, in the table's own units. */
export const amountsOf = (values: Float64Array, { lower, upper }: System, { unit }: Scaled): Float64Array =>
  unit.map((own, k) => Math.min(Math.max(values[k] * own, lower[k]), upper[k]));

/** The duals as a certificate: its smallest weight is 1, and all are whole numbers where a small multiple makes them so. */
export function certificateOf(duals: Float64Array, { scale, largestCoefficients }: Scaled): Float64Array {
  const largest = scale.reduce((most, _, row) => Math.max(most, Math.abs(duals[row])), 0);
  const kept = scale.map((_, row) => (Math.abs(duals[row]) > 1e-13 * largest ? duals[row] / largest : 0));
  const finest = kept.reduce((least, dual, row) => (dual === 0 ? least : Math.min(least, scale[row])), Infinity);
  const raw = kept.map((dual, row) => dual && dual * (finest / scale[row]));
  const top = raw.reduce((most, weight, row) => Math.max(most, Math.abs(weight) * largestCoefficients[row]), 0);
  const clean = raw.map((weight, row) => (Math.abs(weight) * largestCoefficients[row] > 1e-9 * top ? weight : 0));
  const least = clean.reduce((found, weight) => (weight === 0 ? found : Math.min(found, Math.abs(weight))), Infinity);
  const certificate = clean.map((weight) => weight / least);
  for (let multiple = 1; multiple <= 60; multiple++) {
    const isWhole = (weight: number): boolean => Math.abs(weight * multiple - Math.round(weight * multiple)) < 1e-6;
    if (certificate.every(isWhole)) return certificate.map((weight) => Math.round(weight * multiple) + 0);
  }
  return certificate;
}
