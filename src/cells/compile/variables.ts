import type { VariableName } from "../../messages/subjects";
import { indicesBelow, picked } from "../../numerics/vectors";
import { categoriesOf } from "../../problem/lines";
import type { Classifier } from "../../problem/loglinear";
import { countCombinations, type Level } from "../levels";
import { lineLabel, type Side } from "../reading";
import { shown } from "../text";
import type { Body } from "./body";

/** A variable of a table that has no totals to name them. `of` has the category of each data cell. */
export interface Variable extends Classifier {
  readonly name: VariableName;
  /** What the user may call it: its header, its side if it has that to itself, and where its labels are. */
  readonly called: readonly string[];
  readonly labels: readonly string[];
}

/** One for each line of labels. The lines of a side with one, or none, are its categories whatever their labels. */
export function variablesOf({ sides, rows, columns, isList }: Body): Variable[] {
  const sizes = [rows.length, columns.length];
  return (isList ? [rows] : [rows, columns]).flatMap((lines, k) => {
    const byLabels = sides[k].levels.map((level) => byLabel(level, lines));
    const own = isList ? byLabels : byLabels.length > 1 ? withoutNumbering(byLabels) : [byLine(sides[k], lines)];
    const lineOfCell = categoriesOf(sizes, null, k);
    return own.map((variable) => ({
      ...variable,
      categories: variable.labels.length,
      of: picked(variable.of, lineOfCell),
    }));
  });
}

type OfLines = Omit<Variable, "categories">;

const namesOf = ({ name, range, column }: Level): string[] =>
  [name, `${range.flipped.side} ${column + 1}`].filter(Boolean);

function byLine(side: Side, lines: readonly number[]): OfLines {
  const [level] = side.levels;
  return {
    name: level?.name ? { header: level.name } : { side: side.range.side },
    called: [...(level?.name ? [level.name] : []), `${side.range.side}s`, ...(level ? namesOf(level) : [])],
    labels: lines.map((line) => lineLabel(side, line)),
    of: indicesBelow(lines.length),
  };
}

/** Labels that differ on every line only number the lines, if two or more other variables tell those apart. */
function withoutNumbering(variables: OfLines[]): OfLines[] {
  const repeating = variables.filter(({ labels, of }) => labels.length < of.length);
  const lines = variables[0]?.of.length;
  return repeating.length > 1 && countCombinations(repeating) === lines ? repeating : variables;
}

/** Labels that differ only in spelling are one category. */
function byLabel(level: Level, lines: readonly number[]): OfLines {
  const [labels, categories] = [[] as string[], new Map<string, number>()];
  const of = picked(level.of, lines).map((label) => {
    const key = level.keys[label] ?? "";
    if (!categories.has(key)) categories.set(key, labels.push(shown(level.labels[label] ?? "")) - 1);
    return categories.get(key) as number;
  });
  const name = level.name ? { header: level.name } : { labelsIn: level.range.flipped.side, line: level.column };
  return { name, called: namesOf(level), labels, of };
}
