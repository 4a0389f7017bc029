// What each declared function does.
import { previewOf, roleGrid } from "../cells/compile/views";
import type { Grid } from "../cells/grid";
import { Pace } from "../support/pace";
import { bridge } from "./bridge";
import type { FamilyName, SuffixOf } from "./declarations";
import type { Family, Handler, Reporter, Solved } from "./family";
import { loglinear, modelTestOf } from "./loglinear";
import { quadmin, quadminLog } from "./quadmin";
import { previewRake, reportRake } from "./rake/report";
import { rake } from "./rake/views";
import { reporterOf } from "./reporter";
import { checkOf } from "./results/check";
import { factorTableOf } from "./results/factors";
import { logOf } from "./results/log";
import { statsTableOf } from "./results/stats";
import { tableOf } from "./results/table";
import { totalsTableOf } from "./results/totals";
import { solveCall } from "./solving";
import { forStandardErrors, standardErrorTableOf } from "./standard-errors";
import { sinkhorn, tensorscale } from "./tables";

type View = (solved: Solved, pace: Pace) => Grid | Promise<Grid>;

/** Makes handlers that show a family's run. Those that give one `name` share the run. */
const viewsOf =
  (family: Family, name: string) =>
  (view: View): Handler =>
  async (call, control) =>
    view(await solveCall(family, name, call, control), new Pace(control));

function tableHandlers(
  name: "SINKHORN" | "TENSORSCALE",
  family: typeof sinkhorn,
): Record<SuffixOf<"SINKHORN">, Handler> {
  const show = viewsOf(family, name);
  return {
    "": show(tableOf),
    ".CHECK": show(checkOf),
    ".LOG": show(logOf),
    ".FACTORS": show(factorTableOf),
    ".STATS": show(statsTableOf),
    ".TOTALS": show(totalsTableOf),
    ".READ": async (call, control) => roleGrid(previewOf(await family.choose(call, new Pace(control)))),
    ".SE": viewsOf(forStandardErrors(family, name), `${name}.SE`)(standardErrorTableOf),
  };
}

const showModel = viewsOf(loglinear, "LOGLINEAR");

const HANDLERS: { [F in FamilyName]: Record<SuffixOf<F>, Handler> } = {
  SINKHORN: tableHandlers("SINKHORN", sinkhorn),
  TENSORSCALE: tableHandlers("TENSORSCALE", tensorscale),
  "SINKHORN.BRIDGE": { "": viewsOf(bridge, "SINKHORN.BRIDGE")(tableOf) },
  QUADMIN: { "": quadmin, ".LOG": quadminLog },
  LOGLINEAR: { "": showModel(tableOf), ".STATS": showModel(modelTestOf) },
  RAKE: rake,
};

export const FORMULAS = new Map<string, Handler>(
  Object.entries(HANDLERS).flatMap(([family, handlers]) =>
    Object.entries(handlers).map(([suffix, handler]) => [family + suffix, handler] as const),
  ),
);

/** The formulas that return a balanced table or weights, which the task pane can preview and report on. */
export const REPORTERS = new Map<string, Reporter>([
  ["SINKHORN", reporterOf(sinkhorn, "SINKHORN")],
  ["TENSORSCALE", reporterOf(tensorscale, "TENSORSCALE")],
  ["SINKHORN.BRIDGE", reporterOf(bridge, "SINKHORN.BRIDGE")],
  ["RAKE", { preview: previewRake, report: reportRake }],
]);
