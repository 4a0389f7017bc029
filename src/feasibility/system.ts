import { indicesBelow, marksAt, nonZeroIndices, picked } from "../numerics/vectors";
import { capOf, floorOf, restricts } from "../problem/bounds";
import { combinations } from "../problem/lines";
import { isMargin, type Model, modelWith, type Totals, totalsWith } from "../problem/model";
import { offsetsOf, perTotal, zeroPerTotal } from "../problem/numbering";
import { mayVanish, sizesOf } from "./certificate";
import type { Finding } from "./finding";
import { sharedOut } from "./witness/shared";

/**
 * A model cut down to what matters for feasibility: equations in bounded unknowns. An unknown is the sum of the cells
 * of one sign that share all their lines and coefficients, such as respondents with the same answers.
 */
export interface System {
  /** A list with a cell for each unknown, and a variable for each set. A set's free lines are one, its last. */
  readonly model: Model;
  /** For each of that list's totals; NaN and 0 for a free one. */
  readonly target: Float64Array;
  readonly size: Float64Array;
  /** The range of each unknown. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The number that each total has in the model that the system was made from; -1 for a free one. */
  readonly origin: Int32Array;
  /** Puts a finding in the terms of that model. */
  lift(finding: Finding): Finding;
  /** Gives each cell of that model its unknown's number, and a zero cell 0. */
  spread(numbers: Float64Array): Float64Array;
}

/** The end of a range that is nearest to zero. */
export const nearEnd = (lower: number, upper: number): number => (lower >= 0 ? lower : upper);

/** The totals that are not kept become free. */
export function systemOf(given: Model, isKept?: (total: number) => boolean): System {
  const { values } = given;
  const cells = nonZeroIndices(values);
  const offsets = offsetsOf(given);
  const sets = given.margins.flatMap((totals, margin) => keptLines(totals, offsets[margin], cells, isKept) ?? []);
  const { ids, count } = unknownsOf(given, sets, cells);
  const [seed, lower, upper] = [new Float64Array(count), new Float64Array(count), new Float64Array(count)];
  addToUnknowns(given, cells, ids, seed, lower, upper);
  const merged = <T extends Int32Array | Float64Array>(column: T): T => {
    if (count === cells.length) return column;
    const own = column.slice(0, count) as T;
    for (let k = 0; k < cells.length; k++) own[ids[k]] = column[k];
    return own;
  };
  const margins = sets.map(({ totals: { penalty }, target, magnitude, column, coefficients }, axis): Totals => {
    const lines = merged(column);
    const own = coefficients && merged(coefficients);
    return totalsWith({
      axes: [axis],
      coordinates: null,
      target,
      magnitude,
      penalty,
      lines: () => lines,
      coefficients: own,
    });
  });
  const model = modelWith({
    shape: margins.map(({ target }) => target.length),
    coordinates: margins.map((totals) => totals.lines()),
    values: seed,
    margins,
    bounds: given.bounds && restricts(seed, { lower, upper }) ? { lower, upper } : null,
    hasNegatives: given.hasNegatives,
    mayHaveZeros: false,
  });
  const origin = Int32Array.from(sets.flatMap((set) => set.origin));
  const placed = (own: Float64Array): Float64Array => {
    const certificate = zeroPerTotal(given);
    origin.forEach((total, k) => total >= 0 && (certificate[total] = own[k]));
    return certificate;
  };
  const lift = (finding: Finding): Finding => {
    if (!finding.possible) return { ...finding, certificate: placed(finding.certificate) };
    const table = sharedOut(finding.witness(), { lower, upper, cells, ids }, given);
    return { possible: true, witness: () => table, certificate: finding.certificate && placed(finding.certificate) };
  };
  const spread = (numbers: Float64Array): Float64Array => {
    const all = new Float64Array(values.length);
    for (let k = 0; k < cells.length; k++) all[cells[k]] = numbers[ids[k]];
    return all;
  };
  const target = perTotal(model, (totals) => totals.target);
  return { model, target, size: sizesOf(model), lower, upper, origin, lift, spread };
}

/** Adds each cell's value and range to those of its unknown. */
function addToUnknowns(
  given: Model,
  cells: Int32Array,
  ids: Int32Array,
  seed: Float64Array,
  lower: Float64Array,
  upper: Float64Array,
): void {
  for (let k = 0; k < cells.length; k++) {
    const sum = seed[ids[k]] + given.values[cells[k]];
    if (Number.isFinite(sum)) seed[ids[k]] = sum;
    lower[ids[k]] += floorOf(given, cells[k]);
    upper[ids[k]] += capOf(given, cells[k]);
  }
}

interface KeptLines extends Pick<Totals, "target" | "magnitude" | "coefficients"> {
  readonly totals: Totals;
  readonly origin: readonly number[];
  /** The new line of each non-zero cell. */
  readonly column: Int32Array;
}

/** Null if a set keeps no total. A total of 0 for a line without cells says nothing, and is left out. */
function keptLines(
  totals: Totals,
  offset: number,
  cells: Int32Array,
  isKept: (total: number) => boolean = () => true,
): KeptLines | null {
  const given = [...totals.target.keys()].filter((line) => !Number.isNaN(totals.target[line]) && isKept(offset + line));
  if (given.length === 0) return null;
  const lines = cells.length === totals.lines().length ? totals.lines() : picked(totals.lines(), cells);
  const hasCells = marksAt(lines, totals.target.length);
  const kept = given.filter((line) => hasCells[line] || totals.target[line] !== 0);
  if (kept.length === 0) return null;
  const renumbered = new Int32Array(hasCells.length).fill(kept.length);
  kept.forEach((line, own) => (renumbered[line] = own));
  const column = kept.length === hasCells.length ? lines : picked(renumbered, lines);
  const all = hasCells.some((has, line) => has && renumbered[line] === kept.length) ? [...kept, -1] : kept;
  const factors = totals.coefficients;
  return {
    totals,
    origin: all.map((line) => (line < 0 ? -1 : offset + line)),
    target: Float64Array.from(all, (line) => totals.target[line] ?? NaN),
    magnitude: Float64Array.from(all, (line) => totals.magnitude[line] ?? NaN),
    column,
    coefficients: factors && new Float64Array(cells).map((cell, k) => (column[k] < kept.length ? factors[cell] : 0)),
  };
}

function unknownsOf(given: Model, sets: readonly KeptLines[], cells: Int32Array): { ids: Int32Array; count: number } {
  const whole = sets.filter(({ totals, origin }) => isMargin(totals) && !origin.includes(-1));
  if (!given.coordinates && new Set(whole.flatMap(({ totals }) => totals.axes)).size === given.shape.length) {
    return { ids: indicesBelow(cells.length), count: cells.length };
  }
  const columns = sets.flatMap(({ column, coefficients }) => (coefficients ? [column, coded(coefficients)] : [column]));
  if (given.hasNegatives) columns.push(cells.map((cell) => Number(given.values[cell] < 0)));
  // An unknown at its bound nearest zero then has either all its cells at 0 or none.
  if (given.bounds) columns.push(cells.map((cell) => Number(mayVanish(given, cell))));
  return combinations(columns, cells.length);
}

/** Numbers the distinct values. */
function coded(values: Float64Array): Int32Array {
  const codes = new Map<number, number>();
  return Int32Array.from(values, (value) => codes.get(value) ?? codes.set(value, codes.size).size - 1);
}
