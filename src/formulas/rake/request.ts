import type { Body } from "../../cells/compile/body";
import type { Range } from "../../cells/range";
import type { Preview } from "../../cells/sheet";
import { unreadable } from "../../messages/errors";
import type { Compromise, Reconcile, Settings } from "../../problem/types";
import type { Pace } from "../../support/pace";
import { listOf } from "../../survey/list";
import { readSurvey, type Survey } from "../../survey/survey";
import { weightingsOf, type Weighting } from "../../survey/weighting";
import { readArguments } from "../arguments";
import { readConstraints, type Constraints } from "../constraints";
import { readCompromise } from "../effects/compromise";
import { settingsOf } from "../read-options";
import type { Call } from "../types";

/** All that a call of RAKE asks for. */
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
