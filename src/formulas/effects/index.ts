import type { Sheet } from "../../cells/sheet";
import type { FamilyName } from "../declarations";
import type { Task } from "../family";
import type { Options } from "../options";
import { refuseListOptions, settingsOf } from "../read-options";
import { cells } from "./cells";
import { compromise } from "./compromise";
import type { Effect } from "./effect";
import { groups } from "./groups";
import { reconcile } from "./reconcile";

/** In order: `groups` must see the known values, and `reconcile` must see every set of totals. */
const EFFECTS: readonly Effect[] = [cells, groups, reconcile, compromise];

/** A sheet under a call's options. */
export function taskOf(sheet: Sheet, options: Options, family: FamilyName): Task {
  const { body, layout, problem } = sheet;
  refuseListOptions(options, family, layout);

  const plain: Task = {
    ...sheet,
    original: problem.values,
    settings: settingsOf(options),
    onlyColumn: options.output === "values" ? body.columns[0] : undefined,
  };
  return EFFECTS.reduce((task, effect) => effect(task, options), plain);
}
