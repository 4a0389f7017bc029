import { readAnyLayout, readTwoWay } from "../cells/choice/layout";
import { compile } from "../cells/compile/sheet";
import type { Range } from "../cells/range";
import type { Reading } from "../cells/reading";
import type { Sheet } from "../cells/sheet";
import { unreadable } from "../messages/errors";
import { withGrandTotal } from "../problem/reconcile";
import { sum } from "../problem/sums";
import type { Reconcile } from "../problem/types";
import type { Pace } from "../support/pace";
import { readArguments } from "./arguments";
import type { FamilyName } from "./declarations";
import { readConstraints, withKnown } from "./constraints";
import type { Family, Task } from "./family";
import { readCompromise } from "./read-compromise";
import { refuseListOptions, settingsOf, type Options } from "./read-options";

export const sinkhorn = tableFamily("SINKHORN", readTwoWay);

export const tensorscale = tableFamily("TENSORSCALE", (table, totals, options, pace) => {
  if (!totals.some(Boolean)) throw unreadable("noTotals", {});
  return readAnyLayout(table, totals, options, pace);
});

function tableFamily(
  family: FamilyName,
  choose: (table: Range, totals: (Range | null)[], options: Options, pace: Pace) => Promise<Reading>,
): Family & Required<Pick<Family, "choose">> {
  return {
    choose(call, pace) {
      const { ranges, options } = readArguments(call, family);
      return choose(ranges[0] as Range, ranges.slice(1), options, pace);
    },
    async read(call, pace) {
      const { ranges, options } = readArguments(call, family);
      const reading = await choose(ranges[0] as Range, ranges.slice(1), options, pace);
      if (pace.due) await pace.rest();
      const sheet = compile(reading);
      return constrained(sheet.problem.margins.length > 0 ? sheet : withDefaultTotals(sheet), options, family);
    },
  };
}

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
function constrained(sheet: Sheet, options: Options, family: FamilyName): Task {
  const { body, preview, problem } = sheet;
  refuseListOptions(options, family, preview.layout);

  const { cells, known, notes } = readConstraints(options, body, problem.values);
  const reconcile = known && options.reconcile === "table" ? sum(problem.values) : reconcileOf(options, sheet);
  const compromise = options.compromise && readCompromise(options.compromise, preview.layout === "two-way");
  return {
    ...sheet,
    problem: withGrandTotal(
      { ...problem, ...cells, values: withKnown(problem.values, known) },
      options.reconcile === reconcile ? reconcile : undefined,
    ),
    original: problem.values,
    settings: {
      ...settingsOf(options),
      ...(reconcile !== undefined && { reconcile }),
      ...(compromise && { compromise }),
    },
    onlyColumn: options.output === "values" ? body.columns[0] : undefined,
    notes: (result) => [...sheet.notes(result), ...notes],
  };
}

/** In a two-way table, "rows" and "columns" mean those totals wherever they stand among the arguments. */
function reconcileOf({ reconcile }: Options, { problem, preview }: Sheet): Reconcile | undefined {
  if (reconcile !== "rows" && reconcile !== "columns") return reconcile;
  if (preview.layout !== "two-way") return reconcile === "rows" ? "first" : "last";
  const margin = problem.margins.findIndex(({ axes }) => axes[0] === (reconcile === "rows" ? 0 : 1));
  if (margin < 0) throw unreadable("reconcileToFreeSide", { side: reconcile });
  return margin === 0 ? "first" : "last";
}
