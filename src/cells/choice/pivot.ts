import { keyAt, labelAt, type Level } from "../levels";
import { linesWith, usualLines, type Reading, type Side } from "../reading";
import { shown } from "../text";
import { totalsInOrder, withoutSums, zip } from "../totals/in-order";
import type { Listing } from "../totals/listing";
import { matchTotals, type Totals } from "../totals/match";
import { settleTies, unmatched, type Candidate, type Pairing } from "../totals/pairing";
import { setsIn } from "../totals/sets";
import type { TotalsRange, Vector } from "../totals/vector";
import { decide, type Context } from "./roles";
import { candidatesOf } from "./two-way";

/** A crosstab with any number of label columns and header rows, each of which is a variable. */
export function fitPivot(sides: readonly Side[], ranges: readonly TotalsRange[], context: Context): Reading {
  // The header of a lone column of values is no variable.
  const candidates = sides.flatMap((side, k) =>
    k === 1 && usualLines(side).length === 1 ? [] : candidatesOf(side, false),
  );
  const paired = ranges.map(({ range, vector }): Pairing[] => {
    const sets = vector ? [] : setsIn(range, candidates);
    if (!sets) throw unmatched(range, candidates, "pivot");
    return sets;
  });
  const chosen = settleTies(paired.flat());
  const remaining = inOrderOf(
    candidates.filter((candidate) => !chosen.flat().includes(candidate)),
    sides,
    ranges,
  );

  const sets = ranges.flatMap(({ vector }, k) =>
    vector
      ? [byOrder(vector, remaining.shift() as Level, sides)]
      : paired[k].map(({ listing }) => {
          const variables = (chosen.shift() as Candidate[]).map(({ level }) => level());
          const isOneSided = variables.every((level) => sideOf(level) === sideOf(variables[0]));
          return isOneSided
            ? matchTotals(listing, variables, sideOf(variables[0]), context.sumLabels)
            : { listing, variables };
        }),
  );
  // Totals by variables of both sides can be matched only to the cells, once it is known which those are.
  const reading = decide(
    "pivot",
    sides,
    sets.filter((set) => "totalOf" in set),
    context,
  );
  const sided = [...reading.totals];
  const totals = sets.flatMap((set) =>
    "totalOf" in set
      ? sided.splice(0, 1)
      : reading.questions.length > 0
        ? []
        : [byCell(set.listing, set.variables, reading, context)],
  );
  return { ...reading, totals };
}

const sideOf = ({ range }: Level): 0 | 1 => (range.isFlipped ? 1 : 0);

/** The variables that totals without labels are for: those that are left, in order. */
function inOrderOf(left: readonly Candidate[], sides: readonly Side[], ranges: readonly TotalsRange[]): Level[] {
  const unlabelled = ranges.filter(({ vector }) => vector);
  if (unlabelled.length === 0) return [];
  const keysOf = (level: Level): string[] => usualLines(sides[sideOf(level)]).map((line) => keyAt(level, line));
  const all = left.map(({ level }) => level());
  const levels = all.length > unlabelled.length ? all.filter((level) => new Set(keysOf(level)).size > 1) : all;
  if (levels.length === unlabelled.length && levels.every((level) => isRegular(keysOf(level)))) return levels;
  throw unlabelled[0].range.fault("totalsNeedLabels", { range: unlabelled[0].range.source.name, isList: false });
}

/** Whether labels come in one evident order: in runs that never return, or in a cycle that repeats. */
function isRegular(keys: readonly string[]): boolean {
  const distinct = [...new Set(keys)];
  const run = keys.findIndex((key) => key !== keys[0]);
  const neverReturns = keys.filter((key, i) => key !== keys[i - 1]).length === distinct.length;
  return neverReturns || keys.every((key, i) => key === distinct[Math.floor(i / run) % distinct.length]);
}

function byOrder(vector: Vector, level: Level, sides: readonly Side[]): Totals {
  const { range } = vector;
  const side = sides[sideOf(level)];
  const firstLines = (lines: number[]): number[] =>
    [...new Map(lines.map((line) => [keyAt(level, line), 0])).keys()].map(
      (key) => lines.find((line) => keyAt(level, line) === key) as number,
    );
  const own = firstLines(usualLines(side));
  const withSums = firstLines(
    linesWith(side.contents, "numbers", "zeros", "bare").filter((line) => keyAt(level, line) !== ""),
  );
  const lines = withSums.length === vector.rows.length && own.length !== vector.rows.length ? withSums : own;
  const rows = range.isSingle
    ? lines.map(() => 0)
    : lines.length < vector.rows.length
      ? withoutSums(vector)
      : vector.rows;
  if (rows.length !== lines.length)
    throw range.fault("labelsMiscounted", {
      name: level.name,
      labels: own.length,
      totals: vector.rows.length,
      range: range.source.name,
    });
  const set = totalsInOrder(vector, zip(lines, rows), level.of.length, (line) => ({
    variables: [],
    label: shown(labelAt(level, line)),
    line,
  }));
  const totalOfKey = new Map(lines.map((line, total) => [keyAt(level, line), total]));
  const totalOf = level.of.map((label) => totalOfKey.get(level.keys[label]) ?? -1);
  return {
    ...set,
    side: sideOf(level),
    variables: [level],
    totalOf,
    labels: (total) => [labelAt(level, lines[total])],
  };
}

function byCell(listing: Listing, variables: readonly Level[], { sides }: Reading, { sumLabels }: Context): Totals {
  const [rows, columns] = sides.map(({ roles }) => linesWith(roles, "data"));
  const lineOf = (k: number, cell: number): number =>
    k === 0 ? rows[Math.floor(cell / columns.length)] : columns[cell % columns.length];
  const spread = variables.map((level) => ({
    ...level,
    of: new Int32Array(rows.length * columns.length).map((_, cell) => level.of[lineOf(sideOf(level), cell)]),
  }));
  const set = matchTotals(listing, spread, null, sumLabels);
  // Joint totals often leave out the combinations that do not occur.
  const lacking = set.totalOf.findIndex(
    (total, cell) => total < 0 && sides[0].range.amount(lineOf(0, cell), lineOf(1, cell)) !== 0,
  );
  if (lacking >= 0) throw set.missing(lacking);
  return { ...set, variables };
}
