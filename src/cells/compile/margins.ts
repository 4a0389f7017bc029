import { diagnostic } from "../../messages/diagnostic";
import type { VariableName } from "../../messages/subjects";
import { word } from "../../messages/word";
import { indicesBelow, isInOrder, largestSize, picked } from "../../numerics/vectors";
import { categoriesOf, combinations } from "../../problem/lines";
import { positionalNames, type Names } from "../../problem/names";
import type { Margin, Problem } from "../../problem/types";
import type { Value } from "../grid";
import { labelAt, type Level } from "../levels";
import { span } from "../range";
import { lineLabel, type Reading, type Side, type TotalsReading } from "../reading";
import type { TotalsSource } from "../sheet";
import { keyOf, shown } from "../text";
import type { Body } from "./body";

/** A problem without its values, and what its totals are called. */
export interface Structure extends Omit<Problem, "values"> {
  readonly names: Omit<Names, "cell">;
  /** `totalOf` has the set's total for each line of its margin; -1 stands for an unlisted 0. */
  readonly totals: readonly (TotalsSource & { readonly totalOf?: readonly number[] })[];
}

/** The categories of one of a problem's variables. */
interface Axis {
  readonly name: VariableName;
  /** The category of each data line of a side, or of each data cell if there is no side. */
  readonly of: Int32Array;
  readonly side: 0 | 1 | null;
  size(): number;
  /** Few calls show any label, so they are made when asked for. */
  label(category: number): Value;
}

/** One set of totals on its axes. `totals` has the set's total for each line of the margin; -1 stands for an unlisted 0. */
interface Bound {
  readonly axes: readonly Axis[];
  readonly totals: number[];
  readonly coordinates?: readonly Int32Array[];
}

export function structureOf(reading: Reading, body: Pick<Body, "rows" | "columns">): Structure {
  const { layout, sides, totals: sets } = reading;
  const data = [body.rows, body.columns];
  if (layout === "block") return blockOf(sets);
  const shared = new Map<Level, KeyedAxis>();
  const axisOf = (level: Level): KeyedAxis => {
    const axis = shared.get(level) ?? keyed(level, data, sets);
    shared.set(level, axis);
    return axis;
  };
  const bound = sets.map((set) =>
    layout === "two-way" || set.pooled?.size || set.isApart
      ? onOwnAxis(set, reading, data)
      : onVariables(set, set.variables.map(axisOf), data),
  );
  const lineAxis = (k: 0 | 1): Axis => ({
    name: { side: sides[k].range.side },
    side: k,
    of: indicesBelow(data[k].length),
    size: () => data[k].length,
    label: (i) => typedLabel(sides[k], data[k][i]),
  });
  const axes =
    layout === "two-way"
      ? ([0, 1] as const).map((k) => bound.find(({ axes }) => axes[0].side === k)?.axes[0] ?? lineAxis(k))
      : [...new Set(bound.flatMap(({ axes }) => axes))];

  const lines = bound.map(({ axes, totals, coordinates }) =>
    coordinates || totals.length === axes[0].size()
      ? totals
      : span(0, axes[0].size()).map((line) => totals[line] ?? -1),
  );
  const margins = bound.map(({ axes: own, coordinates }, k): Margin => {
    const { amounts } = sets[k];
    const target = lines[k].map((total) => (total < 0 ? 0 : Number.isNaN(amounts[total]) ? null : amounts[total]));
    return { axes: own.map((axis) => axes.indexOf(axis)), target, coordinates };
  });
  const sizes = data.map(({ length }) => length);
  const isFull = layout === "two-way" && axes.every(({ size, of }, k) => size() === sizes[k] && isInOrder(of));
  const perCell = ({ of, side }: Axis): Int32Array =>
    side === null || (side === 0 && sizes[1] === 1) ? of : picked(of, categoriesOf(sizes, null, side));
  // With no totals given, margins 0 and 1 are whatever the caller sets for rows and columns.
  const listed = sets.length > 0 ? bound : axes.map((axis): Bound => ({ axes: [axis], totals: [] }));
  const labelsOf = ({ axes, coordinates }: Bound, line: number): Value[] =>
    axes.map(({ label }, k) => label(coordinates ? coordinates[k][line] : line));
  return {
    shape: axes.map(({ size }) => size()),
    coordinates: isFull ? undefined : axes.map(perCell),
    margins,
    names: {
      variables: (margin) => listed[margin]?.axes.map(({ name }) => name) ?? [],
      label: (margin, line) => (listed[margin] ? labelsOf(listed[margin], line).map(shown).join(" / ") : null),
      category: (axis, line) => ({ variables: [axes[axis].name], label: shown(axes[axis].label(line)), line }),
    },
    totals: listed.map((one, k) => ({
      place: (line) => (one.totals[line] >= 0 ? sets[k].place(one.totals[line]) : null),
      typedLabel: (line) => (one.axes.length === 1 ? labelsOf(one, line)[0] : undefined),
      totalOf: lines[k],
      isByLabel: sets[k]?.by === "label",
      order:
        layout === "two-way"
          ? undefined
          : span(0, one.totals.length)
              .filter((line) => one.totals[line] >= 0)
              .sort((a, b) => one.totals[a] - one.totals[b]),
    })),
  };
}

function blockOf(sets: readonly TotalsReading[]): Structure {
  const shape = sets.map(({ amounts }) => amounts.length);
  const margins = sets.map(({ amounts }, axis) => ({
    axes: [axis],
    target: Array.from(amounts, (total) => (Number.isNaN(total) ? null : total)),
  }));
  const names = {
    ...positionalNames({ shape, margins }),
    variables: (position: number) => (position < shape.length ? [{ position }] : []),
  };
  return {
    shape,
    margins,
    names: { ...names, category: (position, line) => ({ variables: [{ position }], label: null, line }) },
    totals: sets.map(({ place }) => ({ place })),
  };
}

const typedLabel = (side: Side, line: number): Value =>
  side.levels.length === 1 && labelAt(side.levels[0], line) !== ""
    ? labelAt(side.levels[0], line)
    : side.levels.length === 0
      ? line + 1
      : lineLabel(side, line);

/** An axis whose categories are a set's own totals: the lines of a two-way table, or groups that follow no labels. */
function onOwnAxis(set: TotalsReading, { layout, sides }: Reading, data: readonly (readonly number[])[]): Bound {
  const { side, pooled } = set;
  const totalOf = side === null ? set.totalOf : picked(set.totalOf, data[side]);
  const totals: number[] = [];
  const firsts: number[] = [];
  // By total + 1, since a line may have none.
  const categories = new Int32Array(largestSize(totalOf) + 2).fill(-1);
  const of = new Int32Array(totalOf.length);
  for (let i = 0; i < of.length; i++) {
    if (categories[totalOf[i] + 1] < 0) {
      categories[totalOf[i] + 1] = totals.push(totalOf[i]) - 1;
      firsts.push(i);
    }
    of[i] = categories[totalOf[i] + 1];
  }
  for (const total of set.lacking) totals.push(total);

  const listedAs = (total: number): Value =>
    set.variables.length === 1 ? set.labels(total)[0] : set.labels(total).map(shown).join(" / ");
  const label = (category: number): Value => {
    const [total, i] = [totals[category], firsts[category]];
    if (i === undefined) return listedAs(total);
    const pool = pooled?.get(total);
    if (side === null || (!pool && layout !== "two-way")) return total < 0 ? "" : listedAs(total);
    const own = pool && layout !== "two-way" ? listedAs(total) : typedLabel(sides[side], pool?.line ?? data[side][i]);
    return pool?.isRest ? word(diagnostic("restOfGroup", { label: shown(own) })) : own;
  };
  const headers =
    layout === "two-way" ? [] : set.variables.map((level, k) => level.name || set.headers?.[k]).filter(Boolean);
  const name: VariableName =
    headers.length === 0 ? { side: sides[side ?? 0].range.side } : { header: headers.join(" × ") };
  return { axes: [{ name, of, side, size: () => totals.length, label }], totals };
}

interface KeyedAxis extends Axis {
  /** The category of a label, which is a new one if the table lacks it. */
  add(label: Value): number;
}

/** A variable's labels as categories, with those that differ only in spelling as one. */
function keyed(level: Level, data: readonly (readonly number[])[], sets: readonly TotalsReading[]): KeyedAxis {
  const side = level.range.isFlipped ? 1 : 0;
  const [labels, known] = [[] as Value[], new Map<string, number>()];
  const add = (label: Value, key = keyOf(label)): number => {
    const identity = key === "(blank)" ? "" : key;
    if (!known.has(identity)) known.set(identity, labels.push(label) - 1);
    return known.get(identity) as number;
  };
  const [of, categories] = [picked(level.of, data[side]), new Int32Array(level.labels.length).fill(-1)];
  for (let i = 0; i < of.length; i++) {
    const label = of[i];
    if (categories[label] < 0) categories[label] = add(level.labels[label], level.keys[label]);
    of[i] = categories[label];
  }
  // Its header in the table, else in its totals, else where it is.
  const header = level.name || sets.map(({ variables, headers }) => headers?.[variables.indexOf(level)]).find(Boolean);
  return {
    name: header ? { header } : { labelsIn: level.range.flipped.side, line: level.column },
    of,
    side,
    size: () => labels.length,
    label: (category) => labels[category],
    add,
  };
}

function onVariables(set: TotalsReading, axes: readonly KeyedAxis[], data: readonly (readonly number[])[]): Bound {
  const totalOf = set.side === null ? set.totalOf : picked(set.totalOf, data[set.side]);
  if (axes.length === 1) {
    const [{ of, add }, totals] = [axes[0], span(0, axes[0].size()).map(() => -1)];
    for (let i = 0; i < of.length; i++) totals[of[i]] = totalOf[i];
    for (const total of set.lacking) totals[add(set.labels(total)[0])] = total;
    return { axes, totals };
  }
  const sizes = data.map(({ length }) => length);
  const columns = axes.map(({ of, side }) =>
    set.side === null ? picked(of, categoriesOf(sizes, null, side as number)) : of,
  );
  const { ids, count } = combinations(columns, totalOf.length);
  const examples = new Int32Array(count);
  for (let i = 0; i < ids.length; i++) examples[ids[i]] = i;
  const coordinates = axes.map(({ add }, k) =>
    Int32Array.from([...picked(columns[k], examples), ...set.lacking.map((total) => add(set.labels(total)[k]))]),
  );
  return { axes, totals: [...picked(totalOf, examples), ...set.lacking], coordinates };
}
