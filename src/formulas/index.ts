import { closest } from "fastest-levenshtein";
import type { Grid } from "../cells/grid";
import { quoted } from "../cells/text";
import { prepare } from "../problem/prepare";
import { unreadable } from "../support/errors";
import { Pace, type Control } from "../support/pace";
import { FAMILIES, FORMULAS } from "./catalogue";
import { reportOf } from "./results/report";
import { located, solveCall } from "./solving";
import type { Call, Preview, Report } from "./types";

/** What a formula returns, in buffers of its own. It rejects with a TableError. */
export async function runFormula(call: Call, control?: Control): Promise<Grid> {
  return lookUp(FORMULAS, call.name)(call, control);
}

/** How a call's ranges read, without balancing them. It rejects only what is unreadable. */
export async function previewCall(call: Call): Promise<Preview> {
  const reading = lookUp(FAMILIES, call.name).read(call);
  await located(reading, () => prepare(reading.problem, reading.settings, reading.names));
  return reading.preview;
}

/** All that there is to show of one run. An impossible table is an answer here. */
export async function reportCall(call: Call, control?: Control): Promise<Report> {
  const solved = await solveCall(lookUp(FAMILIES, call.name), call.name.toUpperCase(), call, control);
  return reportOf(solved, new Pace(control));
}

function lookUp<T>(catalogue: ReadonlyMap<string, T>, name: string): T {
  const typed = String(name).toUpperCase();
  const found = catalogue.get(typed);
  if (found) return found;
  throw unreadable(
    `There is no function ${quoted(typed)}. Did you mean ${closest(typed.slice(0, 40), [...catalogue.keys()])}?`,
  );
}
