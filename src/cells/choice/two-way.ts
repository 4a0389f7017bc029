import type { Remedy } from "../../messages/diagnostic";
import type { TableError } from "../../messages/errors";
import type { TotalName } from "../../messages/subjects";
import { countLabels, keyAt, withLines, type Level } from "../levels";
import { span, type Range } from "../range";
import { isUndoubted, lineLabel, linesWith, usualLines, type Reading, type Side } from "../reading";
import { pairInOrder, totalsInOrder, zip } from "../totals/in-order";
import { matchTotals, type Totals } from "../totals/match";
import { pairWith, unmatched, type Candidate } from "../totals/pairing";
import { vectorIn, type Vector } from "../totals/vector";
import { decide, type Context } from "./roles";

/** A two-way table, with the totals of its rows and of its columns where those are given. */
export function fitTwoWay(sides: readonly Side[], ranges: readonly (Range | null)[], context: Context): Reading {
  const sets = ranges.map((range, k) => range && totalsOf(range, sides, k as 0 | 1, context)).filter((set) => !!set);
  // Margins come in the order of their arguments.
  if (sets.length > 1 && sets[0].range.source.argument > sets[1].range.source.argument) sets.reverse();
  return decide("two-way", sides, sets, context);
}

/** The variables of a side, as totals may name them. With `withRemarks`, a title or a footnote may prove to be a line. */
export function candidatesOf(side: Side, withRemarks = true): Candidate[] {
  const { contents, evidence } = side;
  const isNamed = (line: number): boolean => contents[line] !== "blank" && (withRemarks || contents[line] !== "remark");
  const areAllNamed = !contents.includes("blank") && (withRemarks || !contents.includes("remark"));
  const filled = linesWith(contents, "numbers");
  const needed = evidence.size > 0 ? filled.filter((line) => isUndoubted(evidence, line)) : filled;
  return side.levels.map((whole) => {
    const level = areAllNamed
      ? whole
      : withLines(
          whole,
          whole.of.map((label, line) => (isNamed(line) ? label : -1)),
        );
    return { name: level.name, optional: keysOnlyOutside(level, needed), level: () => level };
  });
}

/** The keys that none of these lines has. */
function keysOnlyOutside(level: Level, lines: readonly number[]): Set<string> {
  const counts = countLabels(level, lines);
  const keys = new Set(counts.includes(0) ? level.keys : []);
  if (keys.size > 0) for (const line of lines) keys.delete(keyAt(level, line));
  return keys;
}

function totalsOf(range: Range, sides: readonly Side[], k: 0 | 1, { sumLabels }: Context): Totals {
  const side = sides[k];
  const vector = vectorIn(range);
  const candidates =
    vector && (range.rows === 1 || range.columns === 1) && vector.rows.length > 1 ? [] : candidatesOf(side);
  const pairing = pairWith(range, candidates);
  if (pairing && (pairing.score >= 1 || !vector || vector.rows.length <= 1)) {
    if (pairing.fault) throw pairing.fault();
    const chosen: Candidate[] = [];
    for (const tied of pairing.candidates) chosen.push(tied.find((one) => !chosen.includes(one)) ?? tied[0]);
    return matchTotals(
      pairing.listing,
      chosen.map(({ level }) => level()),
      k,
      sumLabels,
    );
  }
  if (vector) {
    const pairs = range.isSingle ? usualLines(side).map((line) => [line, 0] as const) : pairInOrder(side, vector);
    if (!pairs) throw miscounted(vector, side, sides[1 - k]);
    return totalsInOrder(vector, pairs, side.range.rows, (line) => lineName(side, line), k);
  }
  if (pairWith(range, candidatesOf(sides[1 - k])))
    throw range.fault("totalsOfOtherSide", { range: range.source.name, side: sides[1 - k].range.side });
  throw unmatched(range, candidates, side.range.side);
}

const lineName = (side: Side, line: number): TotalName => ({
  variables: [{ side: side.range.side }],
  label: lineLabel(side, line),
  line,
});

function miscounted(vector: Vector, side: Side, other: Side): TableError {
  const { range, rows, column } = vector;
  const lines = usualLines(side);
  // The count may be off because the first or last total is blank or text.
  const start = Math.min(rows[0] ?? 0, range.rows - lines.length);
  const pairs = zip(lines, range.rows === side.contents.length ? lines : span(start, start + lines.length));
  if (rows.length < lines.length && start >= 0)
    totalsInOrder(vector, pairs, side.range.rows, (line) => lineName(side, line));

  if (rows.length >= lines.length && rows.length <= side.contents.length && side.evidence.size > 0)
    return range.fault(
      "totalsOutOfStep",
      { side: side.range.side, lines: lines.length, totals: rows.length, range: range.source.name },
      rows[0],
      column,
    );
  const isShort = rows.length === lines.length - 1;
  const remedies: Remedy[] =
    isShort && side.levels.length + other.levels.length < 2 && other.levels.length === 0
      ? [{ option: "asLabels", value: `${side.range.side} ${lines[0] + 1}` }]
      : [];
  const facts = {
    side: side.range.side,
    lines: lines.length,
    totals: rows.length,
    range: range.source.name,
    isSwapped: !isShort && rows.length === usualLines(other).length,
  };
  return range.fault("totalsMiscounted", facts, rows[0], column, remedies);
}
