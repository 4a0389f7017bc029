import { withTotalsOf } from "../feasibility/agreement";
import { assess } from "../feasibility/assess";
import { reachOf } from "../problem/bounds";
import { withExtraCells } from "../problem/cellList";
import { putBackFixed, withZeros } from "../problem/fixed";
import { type Model, modelWith, type TotalIndex, type Totals, totalsWith } from "../problem/model";
import { grossSums } from "../problem/sums";
import type { RunSettings } from "../solver/types";
import type { Pace } from "../support/pace";
import { exactPart, isSoft } from "./penalties";

/** The exact totals are met this closely if they can be, whatever the tolerance, so that they use none of it. */
const CLOSELY = 1e-11;

export interface Allowed {
  /** A table that meets the exact totals, in which no soft total's sum has the other sign. */
  readonly table: Float64Array;
  /** The model without the cells that are 0 in every such table. A soft total whose sum is 0 in all of them is 0. */
  readonly model: Model;
}

/** What a compromise can choose from; null if there is nothing. `soft` is a list, as in a `System`. */
export async function allowedTables(soft: Model, settings: RunSettings, pace: Pace): Promise<Allowed | null> {
  const exact = exactPart(soft);
  const signed = soft.margins.flatMap((totals, margin) => {
    const { least, most } = reachOf(soft, totals);
    const mayCross = (line: number): boolean => (totals.target[line] > 0 ? least[line] < 0 : most[line] > 0);
    return [...least.keys()].filter((line) => isSoft(totals, line) && mayCross(line)).map((line) => ({ margin, line }));
  });
  const relaxed = withSlackCells(exact, soft, signed);
  let found = await assess(relaxed, { ...settings, tolerance: Math.min(settings.tolerance, CLOSELY) }, pace);
  if (!found.possible && settings.tolerance > CLOSELY) found = await assess(relaxed, settings, pace);
  if (!found.possible) return null;

  const witness = putBackFixed(found.witness(), found.fixed);
  const table = witness.slice(0, soft.values.length);
  const met = withTotalsOf(table, exact);
  const margins = soft.margins.map((totals, margin): Totals => {
    const gross = grossSums(table, totals);
    const target = totals.target.map((total, line) =>
      isSoft(totals, line) ? gross[line] && total : met.margins[margin].target[line],
    );
    signed.forEach((own, k) => own.margin === margin && witness[table.length + k] === 0 && (target[own.line] = 0));
    return totalsWith(totals, { target, magnitude: target.map(Math.abs) });
  });
  return {
    table,
    model: modelWith(table.includes(0) ? withZeros(soft, (cell) => table[cell] === 0) : soft, { margins }),
  };
}

/** Says that some soft totals' sums keep their signs: each such line gets a total of 0, and a slack cell of the other sign. */
function withSlackCells(exact: Model, soft: Model, signed: readonly TotalIndex[]): Model {
  const margins = exact.margins.map((totals) =>
    totalsWith(totals, {
      target: totals.target.slice(),
      magnitude: totals.magnitude.slice(),
    }),
  );
  const slackCells = signed.map(({ margin, line }) => {
    margins[margin].target[line] = 0;
    margins[margin].magnitude[line] = soft.margins[margin].magnitude[line];
    return { margin, line, value: -soft.margins[margin].target[line], isFixed: false };
  });
  return withExtraCells(modelWith(exact, { margins }), slackCells);
}
