import { balance } from "../../balance";
import type { Outcome } from "../../outcome";
import { isPlainEntropy } from "../../problem/model";
import { structureOf, type Structure } from "../../problem/sets";
import type { Run } from "../../solver/types";
import type { Control, Pace } from "../../support/pace";
import { explained } from "../../survey/explain";
import type { Layout } from "../../survey/layout";
import { notesOn } from "../../survey/notes";
import type { Weighting } from "../../survey/weighting";
import { inGroup } from "../../survey/within";
import type { Solved, Task } from "../family";
import { Runs } from "../runs";
import { located } from "../solving";
import type { Call } from "../types";
import { readRequest, type Request } from "./request";
import { tasksOf } from "./tasks";

export interface Weighted extends Solved {
  readonly weighting: Weighting;
}

/** A call of RAKE, with its runs. */
export interface Raked {
  readonly request: Request;
  /** One run after another, so that a caller can take what it needs of each and let the rest go. */
  runs(pace: Pace): Iterable<Weighted> | AsyncIterable<Weighted>;
}

/** A run holds some hundred bytes for each respondent. Runs with more weights than this in all are repeated, and not kept. */
const MOST_KEPT = 200_000;

const kept = new Runs(async (call, pace): Promise<Raked> => {
  const request = await readRequest(call, pace);
  const { weightings } = request;
  const runs = (own: Pace): AsyncIterable<Weighted> => solveEach(request, call, own);
  const weights = weightings.reduce((all, { group }) => all + group.sample.rows.length, 0);
  if (weights > MOST_KEPT && weights > request.body.rows.length) return { request, runs };
  const solved: Weighted[] = [];
  for await (const one of runs(pace)) solved.push(one);
  return { request, runs: () => solved };
});

/** Reads and weights a call, or joins an earlier one with the same arguments. */
export const rakeCall = (call: Call, control?: Control): Promise<Raked> => kept.get({ ...call, name: "RAKE" }, control);

async function* solveEach(request: Request, { decimalMark }: Call, pace: Pace): AsyncGenerator<Weighted> {
  const taskOf = tasksOf(request);
  const structures = new WeakMap<Layout, Structure>();
  const leads = new WeakMap<Weighting["group"], Run["multipliers"] | undefined>();
  const solve = async (weighting: Weighting): Promise<Weighted> => {
    const { task, posed } = taskOf(weighting);
    const { problem, settings, names } = task;
    // Zones that share a layout may still differ in whether a grand total is imposed.
    if (structures.get(posed.layout)?.sets.length !== problem.margins.length)
      structures.set(posed.layout, structureOf(problem));
    const [structure, lead] = [structures.get(posed.layout), leads.get(weighting.group)];
    const outcome = await located(task, () => balance(problem, settings, names, pace, structure, lead));
    if (!leads.has(weighting.group)) leads.set(weighting.group, leadOf(outcome));
    const notes: Task["notes"] = (weights) => [...notesOn(posed, outcome.feasibility.emptied), ...task.notes(weights)];
    return { weighting, reading: { ...task, notes }, outcome: explained(outcome, posed), voice: { decimalMark } };
  };
  for (const weighting of request.weightings) {
    yield await inGroup(weighting.name, () => solve(weighting));
    if (pace.due) await pace.rest();
  }
}

/** Where a group's first run needed Newton's method, its other replicates save steps by starting where that one ended. */
function leadOf({ run, feasibility, solved }: Outcome): Run["multipliers"] | undefined {
  const wasHard =
    run?.converged &&
    feasibility.verdict === "exact" &&
    isPlainEntropy(solved) &&
    run.log.some(({ scaled }) => scaled === "newton");
  return wasHard && run.multipliers.every((set) => set.every(Number.isFinite)) ? run.multipliers : undefined;
}
