import { errorOf } from "../../messages/errors";
import { DEFAULTS, type Settings } from "../../problem/types";
import { areLaidOutAlike, layoutOf, type Layout } from "../../survey/layout";
import { emptyResult, writeWeights } from "../../survey/list";
import { disagreementOf, pose, type Posed } from "../../survey/problem";
import type { Weighting } from "../../survey/weighting";
import { withKnown } from "../constraints";
import type { Task } from "../family";
import type { Request } from "./request";

/** Makes the task of each run. Runs that are asked for one after another share a layout where they can. */
export function tasksOf(request: Request): (weighting: Weighting) => { task: Task; posed: Posed } {
  let latest: { group: Weighting["group"]; layout: Layout } | undefined;
  return (weighting) => {
    const { group } = weighting;
    if (!latest || !areLaidOutAlike(latest.group, group)) latest = { group, layout: layoutOf(group, request.body) };
    const posed = pose(request.survey, weighting, latest.layout, request.reconcile);
    return { task: taskOf(request, posed), posed };
  };
}

function taskOf(request: Request, posed: Posed): Task {
  const { survey, body, preview, constraints } = request;
  const { weighting, problem, layout, totals } = posed;
  const { members, rows } = weighting.group.sample;
  const ofMembers = (all: ArrayLike<number | boolean>): Float64Array =>
    Float64Array.from(members, (member) => Number(all[member]));
  const cells = Object.entries(constraints.cells).map(([name, field]) => [
    name,
    typeof field === "object" ? ofMembers(field) : field,
  ]);
  const values = withKnown(problem.values, constraints.known && ofMembers(constraints.known));
  return {
    problem: { ...problem, ...Object.fromEntries(cells), values },
    original: problem.values,
    settings: { ...request.settings, ...compromiseOf(request, posed) },
    names: layout.names,
    totals,
    layout: "list",
    preview: () => preview,
    body: { ...body, rows },
    notes: () => [...constraints.notes],
    placeOf: (member) => body.range.place(rows[member], weighting.start?.index ?? 0),
    write: (weights) => writeWeights(emptyResult(survey), weighting, weights),
  };
}

/** The call's compromise for the sets that this run has. The grand total never gives way, if there is just one. */
function compromiseOf({ survey, compromise, settings }: Request, posed: Posed): Partial<Settings> {
  if (!compromise) return {};
  const sets = posed.weighting.group.matches.map(({ set }) => set);
  // An average is met as a sum, which is wrong for any other grand total.
  const disagreement =
    sets.some(({ measure }) => measure?.kind === "average") &&
    disagreementOf(posed, settings.tolerance ?? DEFAULTS.tolerance);
  if (disagreement) throw errorOf("#N/A", disagreement);
  const entries = sets.map((set) => (typeof compromise === "string" ? 1 : compromise[survey.sets.indexOf(set)]));
  return { compromise: posed.isImposed ? [...entries, "exact"] : entries, keepGrandTotal: true };
}
