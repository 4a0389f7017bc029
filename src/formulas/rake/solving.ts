import { balance } from "../../balance";
import { structureOf, type Structure } from "../../problem/sets";
import type { Control, Pace } from "../../support/pace";
import { emptiedNotes, explained, inGroup } from "../../survey/explain";
import type { Compiled } from "../../survey/problem";
import type { Weighting } from "../../survey/weighting";
import type { Solved } from "../family";
import { Runs } from "../runs";
import { located } from "../solving";
import type { Call } from "../types";
import { compilerOf, readRequest, taskOf, type Request } from "./tasks";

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
  const compile = compilerOf(request);
  const structures = new WeakMap<Compiled, Structure>();
  for (const weighting of request.weightings) {
    yield await inGroup(weighting.name, async (): Promise<Weighted> => {
      const compiled = compile(weighting);
      const { task, context } = taskOf(request, weighting, compiled);
      if (!structures.has(compiled)) structures.set(compiled, structureOf(task.problem));
      const outcome = await located(task, () =>
        balance(task.problem, task.settings, task.names, pace, structures.get(compiled)),
      );
      const notes = [...emptiedNotes(outcome, context), ...task.notes(outcome.values)];
      return {
        weighting,
        reading: { ...task, notes: () => notes },
        outcome: explained(outcome, context),
        voice: { decimalMark },
      };
    });
    if (pace.due) await pace.rest();
  }
}
