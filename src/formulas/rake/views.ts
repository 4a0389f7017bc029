// What RAKE and its reports return. Each is the view of one run, or those of several put together.
import { toRows } from "../../cells/convert";
import type { Grid, Value } from "../../cells/grid";
import type { Diagnostic } from "../../messages/diagnostic";
import { errorOf, TableError } from "../../messages/errors";
import { Pace } from "../../support/pace";
import { emptyResult, writeWeights } from "../../survey/list";
import type { Weighting } from "../../survey/weighting";
import { within } from "../../survey/within";
import type { SuffixOf } from "../declarations";
import type { Handler } from "../family";
import { checkOf } from "../results/check";
import { factorTableOf } from "../results/factors";
import { resultGrid } from "../results/finite";
import { logOf } from "../results/log";
import { statsTableOf } from "../results/stats";
import { notBalanced } from "../results/table";
import { totalsTableOf } from "../results/totals";
import { rakeCall, type Raked, type Weighted } from "./solving";
import type { Request } from "./request";

/** A view of each run. If some have none, it fails with their number and the first one's reason. */
async function ofEach<T>(raked: Raked, pace: Pace, view: (run: Weighted) => T | Promise<T>): Promise<T[]> {
  const [views, failures]: [T[], [Weighting, TableError][]] = [[], []];
  for await (const run of raked.runs(pace)) {
    try {
      views.push(await view(run));
    } catch (error) {
      if (!(error instanceof TableError)) throw error;
      failures.push([run.weighting, error]);
    }
    if (pace.due) await pace.rest();
  }
  if (failures.length === 0) return views;
  const [[weighting, { code, detail }]] = failures;
  throw errorOf(code, firstOf(raked.request, weighting, detail.diagnostic as Diagnostic, failures.length));
}

/** The reason why a run failed, as the first of `count`. */
export function firstOf(
  { survey, weightings }: Request,
  { name }: Weighting,
  reason: Diagnostic,
  count: number,
): Diagnostic {
  const areReplicates = survey.starts.length > 1;
  return within(reason, name, { count, of: weightings.length, areReplicates });
}

async function weightsOf(raked: Raked, pace: Pace): Promise<Grid> {
  const result = emptyResult(raked.request.survey);
  await ofEach(raked, pace, (run) => {
    if (!run.outcome.values) throw notBalanced(run);
    writeWeights(result, run.weighting, run.outcome.values);
  });
  return result;
}

/** The runs' grids one below another, with a first column for the group. */
export function stacked({ weightings }: Request, grids: readonly Grid[], hasHeader: boolean): Grid {
  if (weightings[0].label === null) return grids[0];
  const header = hasHeader ? [["Group", ...toRows(grids[0])[0]]] : [];
  const rowsOf = (grid: Grid, k: number): Value[][] =>
    toRows(grid)
      .slice(header.length)
      .map((row) => [weightings[k].label as Value, ...row]);
  return resultGrid([...header, ...grids.flatMap(rowsOf)]);
}

/** The runs' named figures side by side, under a header of groups. */
export function abreast({ weightings }: Request, grids: readonly Grid[]): Grid {
  if (weightings[0].label === null) return grids[0];
  const all = grids.map(toRows);
  const rows = all[0].map(([name], row) => [name, ...all.map((figures) => figures[row][1])]);
  return resultGrid([["Group", ...weightings.map(({ label }) => label)], ...rows]);
}

const showing =
  (view: (raked: Raked, pace: Pace) => Promise<Grid>): Handler =>
  async (call, control) =>
    view(await rakeCall(call, control), new Pace(control));

const stacking = (view: (run: Weighted) => Grid, hasHeader = true): Handler =>
  showing(async (raked, pace) => stacked(raked.request, await ofEach(raked, pace, view), hasHeader));

export const rake: Record<SuffixOf<"RAKE">, Handler> = {
  "": showing(weightsOf),
  ".CHECK": stacking(checkOf, false),
  ".LOG": stacking(logOf),
  ".FACTORS": stacking(factorTableOf),
  ".STATS": showing(async (raked, pace) =>
    abreast(raked.request, await ofEach(raked, pace, (run) => statsTableOf(run, pace))),
  ),
  ".TOTALS": stacking(totalsTableOf),
};
