// From a call of RAKE to one task for each group and each column of starting weights.
import type { Body } from "../../cells/compile/body";
import type { Range } from "../../cells/range";
import type { Preview } from "../../cells/sheet";
import { unreadable } from "../../messages/errors";
import type { Compromise, Reconcile, Settings } from "../../problem/types";
import { DEFAULTS } from "../../problem/types";
import type { Pace } from "../../support/pace";
import type { Context } from "../../survey/explain";
import { emptyResult, listOf, writeWeights } from "../../survey/list";
import { compileGroup, type Compiled } from "../../survey/problem";
import { readSurvey, type Survey } from "../../survey/survey";
import { disagreementOf, refuseLooseAverage, scaledOf, weightingsOf, type Weighting } from "../../survey/weighting";
import { readArguments } from "../arguments";
import { readConstraints, withKnown, type Constraints } from "../constraints";
import type { Task } from "../family";
import { readCompromise } from "../effects/compromise";
import { settingsOf } from "../read-options";
import type { Call } from "../types";

/** All that a call asks for. */
export interface Request {
  readonly survey: Survey;
  readonly weightings: readonly Weighting[];
  readonly body: Body;
  readonly preview: Preview;
  readonly constraints: Constraints;
  readonly settings: Partial<Settings>;
  readonly reconcile?: Reconcile;
  readonly compromise?: Compromise;
}

export async function readRequest(call: Call, pace: Pace): Promise<Request> {
  const { ranges, options } = readArguments(call, "RAKE");
  const totals = ranges.slice(1).filter((range) => range !== null);
  if (totals.length === 0) throw unreadable("noTargets", {});
  const survey = await readSurvey(ranges[0] as Range, totals, options, pace);
  const { body, preview } = listOf(survey);
  const compromise = options.compromise && readCompromise(options.compromise, false);
  if (Array.isArray(compromise) && compromise.length !== survey.sets.length)
    throw unreadable("compromiseCount", { entries: compromise.length, sets: survey.sets.length });
  return {
    survey,
    weightings: weightingsOf(survey),
    body,
    preview,
    constraints: readConstraints(options, body, new Float64Array(body.rows.length).fill(1)),
    settings: settingsOf(options),
    reconcile: options.reconcile as Reconcile | undefined,
    compromise,
  };
}

/** Compiles each group once, if its weightings are asked for one after another. */
export function compilerOf({ body }: Request): (weighting: Weighting) => Compiled {
  let latest: [Weighting["group"], Compiled] | undefined;
  return ({ group }) => (latest?.[0] === group ? latest : (latest = [group, compileGroup(group, body)]))[1];
}

export function taskOf(request: Request, weighting: Weighting, compiled: Compiled): { task: Task; context: Context } {
  const { survey, body, preview, constraints, settings, reconcile } = request;
  const { sample, matches } = weighting.group;
  const { start, margins, grand, factors, isImposed, notes } = scaledOf(survey, weighting, compiled, reconcile);
  const disagreement =
    reconcile === undefined
      ? disagreementOf(survey, weighting.group, compiled, settings.tolerance ?? DEFAULTS.tolerance)
      : null;
  if (request.compromise) refuseLooseAverage(weighting.group, disagreement);

  const isEveryone = sample.members.length === body.rows.length;
  const own = <T extends number | ArrayLike<number | boolean> | undefined>(field: T): T =>
    typeof field === "object" && !isEveryone
      ? (Float64Array.from(sample.members, (member) => Number(field[member])) as unknown as T)
      : field;
  const cells = Object.fromEntries(Object.entries(constraints.cells).map(([name, field]) => [name, own(field)]));
  const { shape, coordinates, names } = compiled;
  const entries = matches.map(({ set }) =>
    Array.isArray(request.compromise) ? request.compromise[survey.sets.indexOf(set)] : 1,
  );
  const task: Task = {
    problem: { shape, coordinates, margins, values: withKnown(start, own(constraints.known)), ...cells },
    original: start,
    names,
    preview,
    totals: compiled.totals.map((source, k) => {
      const { set } = matches[k];
      const isReconciled = !set.measure && !survey.shares.has(set) && factors[k] !== 1;
      return {
        ...source,
        asked: isReconciled ? source.wanted : margins[k].target,
        divisor: set.measure?.kind === "average" ? grand : undefined,
      };
    }),
    body: { ...body, rows: sample.rows },
    settings: request.compromise
      ? {
          ...settings,
          compromise: isImposed ? [...entries, "exact"] : request.compromise === "all" ? "all" : entries,
          keepGrandTotal: true,
        }
      : settings,
    notes: () => [...survey.notes, ...notes, ...constraints.notes],
    placeOf: (member) => body.range.place(sample.rows[member], weighting.start?.index ?? 0),
    write: (weights) => writeWeights(emptyResult(survey), weighting, weights),
  };
  return { task, context: { survey, weighting, compiled, grand, disagreement } };
}
