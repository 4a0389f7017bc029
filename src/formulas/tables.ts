import { readAnyLayout, readTwoWay } from "../cells/choice/layout";
import { compile } from "../cells/compile/sheet";
import type { Range } from "../cells/range";
import type { Reading } from "../cells/reading";
import type { Sheet } from "../cells/sheet";
import { unreadable } from "../messages/errors";
import type { Pace } from "../support/pace";
import { readArguments } from "./arguments";
import type { FamilyName } from "./declarations";
import { taskOf } from "./effects";
import type { Family } from "./family";
import type { Options } from "./options";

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
      const hasTotals = sheet.problem.margins.length > 0 || options.groupTotals;
      return taskOf(hasTotals ? sheet : withDefaultTotals(sheet), options, family);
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
