import { countParts } from "../../analysis/parts";
import type { Grid, Value } from "../../cells/grid";
import type { TotalIndex } from "../../problem/model";
import { diagnostic, type Diagnostic } from "../../messages/diagnostic";
import { sayFor, word } from "../../messages/word";
import { totalName } from "../../problem/names";
import { capitalise } from "../../support/words";
import type { Task, Solved } from "../family";
import { resultGrid } from "./finite";

/** "Row Alder", "Sex Men". */
export function totalTitle({ names }: Task, total: TotalIndex): string {
  const [say, name] = [sayFor(), totalName(names, total)];
  return capitalise(`${say.variables(name.variables)} ${say.label(name)}`);
}

export const cellTitle = ({ names }: Task, cell: number): string => capitalise(sayFor().cell(names.cell(cell)));

export function notesOf({ reading, outcome }: Solved): Diagnostic[] {
  const emptied = outcome.feasibility.emptied.map((total) =>
    diagnostic("emptiedLine", { total: totalName(reading.names, total) }),
  );
  const isUnmet = outcome.status === "stopped" || outcome.status === "not rounded";
  return [
    ...emptied,
    ...(isUnmet ? [outcome.message] : []),
    ...reading.notes(outcome.values),
    ...(outcome.message.remedies.some(({ option }) => option === "compromise")
      ? [diagnostic("compromiseOffered", { isSet: outcome.settings.compromise !== undefined })]
      : []),
  ];
}

export function checkOf(solved: Solved): Grid {
  const { reading, outcome, voice } = solved;
  const { verdict, reason, shortfall, conflict, forcedZeros } = outcome.feasibility;
  const named = (name: string, values: readonly Value[]): Value[][] => values.map((value) => [name, value]);
  return resultGrid([
    ["Verdict", verdict],
    ["Reason", word(reason, voice)],
    ...named("Shortfall", verdict === "impossible" ? [shortfall] : []),
    ...named(
      "Conflict",
      conflict.map((total) => `${totalTitle(reading, total)}: ${sayFor(voice).number(total.total)}`),
    ),
    ...named(
      "Forced zero",
      forcedZeros.map((cell) => cellTitle(reading, cell)),
    ),
    ["Parts", countParts(outcome.solved)],
    ...named(
      "Note",
      notesOf(solved).map((note) => word(note, voice)),
    ),
  ]);
}
