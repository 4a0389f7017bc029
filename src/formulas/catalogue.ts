import { statisticsOf } from "../analysis/statistics";
import { previewOf, roleGrid } from "../cells/compile/views";
import type { Grid } from "../cells/grid";
import { Pace } from "../support/pace";
import { bridge } from "./bridge";
import type { Family, Handler, Solved } from "./family";
import { quadmin, quadminLog } from "./quadmin";
import { checkOf } from "./results/check";
import { factorTableOf } from "./results/factors";
import { logOf } from "./results/log";
import { statsOf } from "./results/stats";
import { notBalanced, tableOf } from "./results/table";
import { totalsTableOf } from "./results/totals";
import { solveCall } from "./solving";
import { sinkhorn, tensorscale } from "./tables";

type View = (solved: Solved, pace: Pace) => Grid | Promise<Grid>;

const SUFFIXES: Record<string, View> = {
  "": tableOf,
  ".CHECK": checkOf,
  ".LOG": logOf,
  ".FACTORS": factorTableOf,
  ".STATS": async (solved, pace) => {
    const { outcome } = solved;
    if (!outcome.run) throw notBalanced(solved);
    return statsOf(solved, outcome.run, await statisticsOf(outcome, pace));
  },
  ".TOTALS": totalsTableOf,
};

/** The formulas that return a balanced table, which the task pane can preview and report on. */
export const FAMILIES = new Map<string, Family>([
  ["SINKHORN", sinkhorn],
  ["TENSORSCALE", tensorscale],
  ["SINKHORN.BRIDGE", bridge],
]);

function formula(name: string, suffix = ""): [string, Handler] {
  const handler: Handler = async (call, control) =>
    SUFFIXES[suffix](await solveCall(FAMILIES.get(name) as Family, name, call, control), new Pace(control));
  return [name + suffix, handler];
}

/** How each cell of the table is read, which takes no run. */
const rolesIn =
  ({ choose }: Required<Pick<Family, "choose">>): Handler =>
  async (call, control) =>
    roleGrid(previewOf(await choose(call, new Pace(control))));

export const FORMULAS = new Map<string, Handler>([
  ...["SINKHORN", "TENSORSCALE"].flatMap((name) => Object.keys(SUFFIXES).map((suffix) => formula(name, suffix))),
  ["SINKHORN.READ", rolesIn(sinkhorn)],
  ["TENSORSCALE.READ", rolesIn(tensorscale)],
  formula("SINKHORN.BRIDGE"),
  ["QUADMIN", quadmin],
  ["QUADMIN.LOG", quadminLog],
]);
