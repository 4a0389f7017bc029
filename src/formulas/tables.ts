import { readAnyLayout } from "../cells/layouts";
import { readTwoWay } from "../cells/layouts/two-way";
import { readBound, readFixed } from "../cells/overlay";
import type { Range } from "../cells/range";
import type { Sheet } from "../cells/sheet";
import type { Reconcile } from "../problem/types";
import { unreadable } from "../cells/faults";
import { readArguments } from "./arguments";
import type { Family, Reading } from "./family";
import type { FamilyName } from "./options";
import { readCompromise } from "./read-compromise";
import { optionsInUse, settingsOf, type Options } from "./read-options";

export const sinkhorn: Family = {
  read(call) {
    const { ranges, options } = readArguments(call, "SINKHORN");
    const sheet = readTwoWay(ranges[0] as Range, ranges[1], ranges[2], options.labels);
    return constrained(sheet.problem.margins.length > 0 ? sheet : withDefaultTotals(sheet), options, "SINKHORN");
  },
};

export const tensorscale: Family = {
  read(call) {
    const { ranges, options } = readArguments(call, "TENSORSCALE");
    const [table, ...totals] = ranges;
    if (!totals.some(Boolean))
      throw unreadable(
        "TENSORSCALE needs totals as argument 2, before any options. Select a range of totals for each variable.",
      );
    return constrained(readAnyLayout(table as Range, totals, options), options, "TENSORSCALE");
  },
};

/** Rows sum to 1 and columns to rows ÷ columns. */
function withDefaultTotals(sheet: Sheet): Sheet {
  const { shape } = sheet.problem;
  const margins = shape.map((length, axis) => ({
    axes: [axis],
    target: new Float64Array(length).fill(shape[0] / length),
  }));
  return { ...sheet, problem: { ...sheet.problem, margins } };
}

/** A sheet under the call's options. */
function constrained(sheet: Sheet, options: Options, family: FamilyName): Reading {
  const { body, preview } = sheet;
  const forLists = optionsInUse(options, family).find(({ listsOnly }) => listsOnly);
  if (forLists && preview.layout !== "list")
    throw unreadable(
      `"${forLists.name}" has a meaning only for a list with labelled totals in TENSORSCALE, and this is a ${preview.layout} table. Leave it out.`,
    );

  const fixed = options.fixed && readFixed(options.fixed, body);
  const lower = options.lower && readBound(options.lower, body, -Infinity);
  const upper = options.upper && readBound(options.upper, body, Infinity);
  const minRatio = options.minRatio && readBound(options.minRatio, body, 0);
  const maxRatio = options.maxRatio && readBound(options.maxRatio, body, Infinity);
  const reconcile = reconcileOf(options, sheet);
  const compromise = options.compromise && readCompromise(options.compromise, preview.layout === "two-way");
  const idle = Object.entries({ fixed, lower, upper, minRatio, maxRatio }).filter(
    ([name, found]) => name in options && found === undefined,
  );
  return {
    ...sheet,
    problem: { ...sheet.problem, fixed, lower, upper, minRatio, maxRatio },
    settings: {
      ...settingsOf(options),
      ...(reconcile !== undefined && { reconcile }),
      ...(compromise && { compromise }),
    },
    onlyColumn: options.output === "values" ? body.columns[0] : undefined,
    notes: [
      ...sheet.notes,
      ...idle.map(([name]) => `"${name}" holds only blanks and zeros, so it constrains nothing.`),
    ],
  };
}

/** In a two-way table, "rows" and "columns" mean those totals wherever they stand among the arguments. */
function reconcileOf({ reconcile }: Options, { problem, preview }: Sheet): Reconcile | undefined {
  if (reconcile !== "rows" && reconcile !== "columns") return reconcile;
  if (preview.layout !== "two-way") return reconcile === "rows" ? "first" : "last";
  const margin = problem.margins.findIndex(({ axes }) => axes[0] === (reconcile === "rows" ? 0 : 1));
  if (margin < 0)
    throw unreadable(
      `"reconcile", "${reconcile}" has no meaning, since the ${reconcile} have no totals. Give them, or leave "reconcile" out.`,
    );
  return margin === 0 ? "first" : "last";
}
