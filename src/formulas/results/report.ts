import { statisticsOf } from "../../analysis/statistics";
import type { Grid } from "../../cells/grid";
import type { TotalIndex } from "../../problem/model";
import { sum } from "../../problem/sums";
import { TableError } from "../../messages/errors";
import type { Pace } from "../../support/pace";
import type { Solved } from "../family";
import type { Mention, Report } from "../types";
import { cellTitle, checkOf, notesOf, totalTitle } from "./check";
import { factorTableOf } from "./factors";
import { logOf } from "./log";
import { largeMovesOf, moveOf } from "./moves";
import { outlineOf } from "./outline";
import { statsOf } from "./stats";
import { ratiosOf, tableOf } from "./table";
import { figuresOfTotals } from "./totals";

export async function reportOf(solved: Solved, pace: Pace): Promise<Report> {
  const table = solved.outcome.values && tableOf(solved);
  const written = { table, firstColumn: solved.reading.onlyColumn ?? 0, ratios: table && ratiosOf(solved, table) };
  return { ...(await findingsOf(solved, pace)), ...written };
}

/** A report without its table. */
export type Findings = Omit<Report, "table" | "firstColumn" | "ratios">;

export async function findingsOf(solved: Solved, pace: Pace): Promise<Findings> {
  const { reading, outcome } = solved;
  const { status, message, feasibility, run, settings } = outcome;
  const statistics = run && (await statisticsOf(outcome, pace));
  const outline = outlineOf(reading);
  const totals = figuresOfTotals(solved);
  return {
    preview: { ...reading.preview(), outline },
    status,
    message,
    tolerance: settings.tolerance,
    verdict: feasibility.verdict,
    reason: feasibility.reason,
    conflict: feasibility.conflict.map((total) => ({ ...mention(solved, total), total: total.total })),
    forcedZeros: feasibility.forcedZeros.map((cell) => ({
      name: cellTitle(reading, cell),
      place: reading.placeOf(cell),
    })),
    notes: notesOf(solved).filter((note) => note !== message),
    warnings: [...(outcome.values ? largeMovesOf(solved, totals) : []), ...outline.doubts],
    totals: totals.map(({ margin, line, ...figures }) => ({
      ...mention(solved, { margin, line }),
      ...figures,
      move: moveOf(figures),
    })),
    grandTotal: {
      before: sum(reading.original ?? reading.problem.values),
      after: outcome.values && sum(outcome.values),
    },
    check: checkOf(solved),
    log: run && logOf(solved),
    factors: factorsIfAny(solved),
    stats: run && statistics && statsOf(solved, run, statistics),
    rateBound: settings.method === "greedy" && statistics ? statistics.rateBound : null,
  };
}

const mention = ({ reading }: Solved, total: TotalIndex): Mention => ({
  name: totalTitle(reading, total),
  place: reading.totals[total.margin]?.place(total.line) ?? null,
});

/** A run that stopped has no factors, and some do not fit in a cell. */
function factorsIfAny(solved: Solved): Grid | null {
  try {
    return factorTableOf(solved);
  } catch (error) {
    if (error instanceof TableError) return null;
    throw error;
  }
}
