import { closest } from "fastest-levenshtein";
import { copyGrid, type Grid } from "../cells/grid";
import { tidy } from "../cells/text";
import { unreadable } from "../messages/errors";
import type { Control } from "../support/pace";
import { reusingMemory } from "../support/spare";
import { FORMULAS, REPORTERS } from "./catalogue";
import type { Call, Preview, Report } from "./types";

/** What a formula returns. The caller may change or transfer the call's buffers and the result's. It rejects with a TableError. */
export async function runFormula(call: Call, control?: Control): Promise<Grid> {
  return runWithoutCopies(copyCall(call), copyGrid, control);
}

/**
 * The same for a caller that gives the call's buffers away. The result's are only lent to `copy`, since they may be kept
 * for another formula or reused.
 */
export function runWithoutCopies<T>(call: Call, copy: (result: Grid) => T, control?: Control): Promise<T> {
  return reusingMemory(async () => copy(await lookUp(FORMULAS, call.name)(call, control)));
}

/** How a call's ranges read, without balancing them. It rejects what is unreadable; a question is part of the answer. */
export async function previewCall(call: Call): Promise<Preview> {
  return lookUp(REPORTERS, call.name).preview(call);
}

/** All that there is to show of one run. An impossible table is an answer here. */
export function reportCall(call: Call, control?: Control): Promise<Report> {
  return reusingMemory(async () => {
    const report = await lookUp(REPORTERS, call.name).report(copyCall(call), control);
    return { ...report, table: report.table && copyGrid(report.table) };
  });
}

const copyCall = (call: Call): Call => ({
  ...call,
  args: call.args.map((grid) => grid && copyGrid(grid)),
  addresses: call.addresses?.slice(),
});

function lookUp<T>(catalogue: ReadonlyMap<string, T>, name: string): T {
  const typed = String(name).toUpperCase();
  const found = catalogue.get(typed);
  if (found) return found;
  throw unreadable("unknownFunction", {
    typed: tidy(typed),
    nearest: closest(typed.slice(0, 40), [...catalogue.keys()]),
  });
}
