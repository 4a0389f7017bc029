import type { CellName } from "../../messages/subjects";
import { counted } from "../../support/words";
import { checkMarginLimit } from "../../problem/limits";
import { combinations } from "../../problem/lines";
import type { Names } from "../../problem/names";
import type { Margin } from "../../problem/types";
import type { Level } from "../levels";
import { span } from "../range";
import { targetOf, type Sheet, type TotalsSource } from "../sheet";
import { shown } from "../text";
import { Axes, type Axis } from "../totals/axis";
import type { Listing } from "../totals/listing";
import { matchTotals, type Match } from "../totals/match";
import { readTotals, type Vector } from "../totals/vector";

/** One set of totals and the variables that it is given by. Each variable has a label for every cell. */
export type Given = { readonly variables: readonly Level[] } & (
  { readonly listing: Listing } | { readonly vector: Vector }
);

export interface Cells {
  readonly values: Float64Array;
  name(cell: number): CellName;
  /** Whether a cell lies in a line that holds only its label, and so needs no total. */
  isBare?(cell: number): boolean;
}

interface Bound extends TotalsSource {
  readonly axes: readonly number[];
  label(line: number): string;
  /** Made last, when every axis has all its categories. */
  margin(): Margin;
}

/** The problem of a list or pivot table: cells with coordinates, which are never expanded to all combinations. */
export function labelledProblem(
  cells: Cells,
  sets: readonly Given[],
): Pick<Sheet, "problem" | "names" | "totals"> & { by: string } {
  checkMarginLimit(sets.length);
  const axes = new Axes();
  const bound = sets.map((set) => bind(set, cells, axes));
  const nameOf = (axis: number): string => variableName(axes.all[axis].variable, sets);
  const names: Names = {
    variables: (margin) => bound[margin].axes.map((axis) => ({ header: nameOf(axis) })),
    label: (margin, line) => bound[margin].label(line),
    category: (axis, line) => ({
      variables: [{ header: nameOf(axis) }],
      label: shown(axes.all[axis].labels[line]),
      line,
    }),
    cell: cells.name,
  };
  const problem = {
    shape: axes.all.map(({ labels }) => labels.length),
    values: cells.values,
    coordinates: axes.all.map(({ of }) => of),
    margins: bound.map(({ margin }) => margin()),
  };
  return { problem, names, totals: bound, by: bound.map(({ axes }) => axes.map(nameOf).join(" × ")).join(", ") };
}

function bind(set: Given, cells: Cells, axes: Axes): Bound {
  if ("vector" in set) return inOrder(set.vector, axes, axes.indexOf(set.variables[0]));
  const isJoint = set.variables.length > 1;
  // Joint totals often leave out the combinations that do not occur.
  const mayLack = (cell: number): boolean => (isJoint && cells.values[cell] === 0) || (cells.isBare?.(cell) ?? false);
  const match = matchTotals(set.listing, set.variables, axes, mayLack);
  return isJoint ? joint(match, axes.all) : oneWay(match, axes.all[match.axes[0]]);
}

function oneWay(match: Match, axis: Axis): Bound {
  const order = [...match.coordinates[0]];
  const totalOf = new Map(order.map((category, total) => [category, total]));
  return {
    axes: match.axes,
    order,
    label: (line) => shown(axis.labels[line]),
    typedLabel: (line) => axis.labels[line],
    place: (line) => (totalOf.has(line) ? match.place(totalOf.get(line) as number) : null),
    margin() {
      const totals = new Float64Array(axis.labels.length);
      order.forEach((category, total) => (totals[category] = match.totals[total]));
      return { axes: match.axes, target: targetOf(totals) };
    },
  };
}

function joint(match: Match, all: readonly Axis[]): Bound {
  const axes = match.axes.map((axis) => all[axis]);
  const unlisted = span(0, match.totalOf.length).filter((cell) => match.totalOf[cell] < 0);
  const { ids } = combinations(
    axes.map(({ of }) => Int32Array.from(unlisted, (cell) => of[cell])),
    unlisted.length,
  );
  const implied = [...new Map(unlisted.map((cell, i) => [ids[i], cell])).values()];
  const coordinates = axes.map(({ of }, k) =>
    Int32Array.from([...match.coordinates[k], ...implied.map((cell) => of[cell])]),
  );
  return {
    axes: match.axes,
    order: span(0, match.totals.length),
    label: (line) => axes.map(({ labels }, k) => shown(labels[coordinates[k][line]])).join(" / "),
    place: (line) => (line < match.totals.length ? match.place(line) : null),
    margin: () => ({ axes: match.axes, coordinates, target: [...targetOf(match.totals), ...implied.map(() => 0)] }),
  };
}

function inOrder(vector: Vector, axes: Axes, index: number): Bound {
  const axis = axes.all[index];
  const { range, column } = vector;
  const rows = range.isSingle ? new Array<number>(axis.own).fill(0) : vector.rows;
  const label = (line: number): string => shown(axis.labels[line]);
  if (rows.length !== axis.own)
    throw range.fault(
      `${variableName(axis.variable, [])} has ${counted(axis.own, "label")} in the table, but ${range.title} has ${counted(rows.length, "number")}. Put the labels beside the totals.`,
    );
  const totals = targetOf(readTotals(vector, rows, label));
  return {
    axes: [index],
    label,
    typedLabel: (line) => axis.labels[line],
    place: (line) => (line < rows.length ? range.place(rows[line], column) : null),
    margin: () => ({ axes: [index], target: axis.labels.map((_, line) => (line < totals.length ? totals[line] : 0)) }),
  };
}

/** Its header in the table, else in its totals, else where it is. */
function variableName(variable: Level, sets: readonly Given[]): string {
  const inTotals = sets.flatMap((set) =>
    "listing" in set ? set.listing.levels.filter((_, k) => set.variables[k] === variable) : [],
  );
  const name = [variable, ...inTotals].find((level) => level.name !== "")?.name;
  return name === undefined ? `Labels in ${variable.range.flipped.noun} ${variable.column + 1}` : shown(name);
}
