import { countParts } from "../../analysis/parts";
import type { Grid, Value } from "../../cells/grid";
import type { TotalIndex } from "../../problem/model";
import { capitalise, formatNumber } from "../../support/words";
import type { Reading, Solved } from "../family";
import { resultGrid } from "./finite";

/** "Row Alder", "Sex Men". */
export const totalName = ({ names }: Reading, { margin, line }: TotalIndex): string =>
  capitalise(`${names.variable(margin)} ${names.label(margin, line)}`);

export function notesOf({ reading, outcome }: Solved): string[] {
  const emptied = outcome.feasibility.emptied.map(
    (total) =>
      `${totalName(reading, total)} holds values, but its total of 0 empties it. If that total was left blank, type free.`,
  );
  const isUnmet = outcome.status === "stopped" || outcome.status === "not rounded";
  return [...emptied, ...(isUnmet ? [outcome.message] : []), ...reading.notes];
}

export function checkOf(solved: Solved): Grid {
  const { reading, outcome } = solved;
  const { verdict, reason, shortfall, conflict, forcedZeros } = outcome.feasibility;
  const named = (name: string, values: readonly Value[]): Value[][] => values.map((value) => [name, value]);
  return resultGrid([
    ["Verdict", verdict],
    ["Reason", reason],
    ...named("Shortfall", verdict === "impossible" ? [shortfall] : []),
    ...named(
      "Conflict",
      conflict.map((total) => `${totalName(reading, total)}: ${formatNumber(total.total)}`),
    ),
    ...named(
      "Forced zero",
      forcedZeros.map((cell) => capitalise(reading.names.cell(cell))),
    ),
    ["Parts", countParts(outcome.solved)],
    ...named("Note", notesOf(solved)),
  ]);
}
