// What the task pane shows of a survey: the reports of its runs, as one.
import { effectiveSampleSizeOf, countAtBound } from "../../analysis/weights";
import { ratioRangeOf } from "../../analysis/distance";
import type { Grid } from "../../cells/grid";
import type { Verdict } from "../../feasibility/types";
import { diagnostic, type Diagnostic } from "../../messages/diagnostic";
import { prepare } from "../../problem/prepare";
import { sum } from "../../problem/sums";
import { Pace, type Control } from "../../support/pace";
import { emptyResult, writeWeights } from "../../survey/list";
import type { Weighting } from "../../survey/weighting";
import { inGroup, within } from "../../survey/within";
import { outlineOf } from "../results/outline";
import { findingsOf, type Findings } from "../results/report";
import { located } from "../solving";
import type { Call, Preview, Report, WeightingReport } from "../types";
import { readRequest } from "./request";
import { rakeCall, type Weighted } from "./solving";
import { tasksOf } from "./tasks";
import { abreast, firstOf, stacked } from "./views";

/** From the worst. */
const VERDICTS: readonly Verdict[] = ["impossible", "compromise", "forced zeros", "exact"];

/** The outline is that of the first group. */
export async function previewRake(call: Call): Promise<Preview> {
  const pace = new Pace();
  const request = await readRequest(call, pace);
  const taskOf = tasksOf(request);
  let outline: Preview["outline"];
  for (const weighting of request.weightings) {
    await inGroup(weighting.name, () => {
      const { task } = taskOf(weighting);
      outline ??= outlineOf(task);
      return located(task, () => prepare(task.problem, task.settings, task.names));
    });
    if (pace.due) await pace.rest();
  }
  return { ...request.preview, outline };
}

type Figures = Omit<WeightingReport, "log" | "stats">;

interface Part extends Findings {
  readonly run: Weighting;
  readonly figures: Figures;
}

export async function reportRake(call: Call, control?: Control): Promise<Report> {
  const [raked, pace] = [await rakeCall(call, control), new Pace(control)];
  const { request } = raked;
  const table = emptyResult(request.survey);
  const ratios = new Float64Array(table.numbers.length).fill(NaN);
  const parts: Part[] = [];
  for await (const run of raked.runs(pace)) {
    const { weighting, outcome, reading } = run;
    parts.push({ ...(await findingsOf(run, pace)), run: weighting, figures: figuresOf(run) });
    if (!outcome.values) continue;
    const start = reading.original as Float64Array;
    writeWeights(table, weighting, outcome.values);
    writeWeights(
      { ...table, numbers: ratios },
      weighting,
      outcome.values.map((weight, i) => (start[i] === 0 ? NaN : weight / start[i])),
    );
  }

  const failed = parts.filter(({ status }) => status !== "converged");
  const verdict = VERDICTS.find((one) => parts.some((part) => part.verdict === one)) as Verdict;
  const worst = parts.find((part) => part.verdict === verdict) as Part;
  const [first] = failed.length > 0 ? failed : parts;
  const ofAll = (name: "log" | "factors" | "stats"): Grid[] | null =>
    parts.every((part) => part[name]) ? parts.map((part) => part[name] as Grid) : null;
  const [log, factors, stats] = [ofAll("log"), ofAll("factors"), ofAll("stats")];
  const allWeighted =
    first.run.name === null
      ? first.message
      : diagnostic("allWeighted", { count: parts.length, areReplicates: request.survey.starts.length > 1 });
  const ofFirstStart = parts.filter(({ run }) => run.start === parts[0].run.start);
  return {
    preview: parts[0].preview,
    status: first.status,
    tolerance: first.tolerance,
    conflict: worst.conflict,
    message: failed.length > 0 ? firstOf(request, first.run, first.message, failed.length) : allWeighted,
    verdict,
    reason: verdict === "exact" ? worst.reason : within(worst.reason, worst.run.name),
    forcedZeros: parts.flatMap((part) => part.forcedZeros),
    notes: merged(parts, "notes"),
    warnings: merged(parts, "warnings"),
    grandTotal: {
      before: sum(ofFirstStart.map(({ grandTotal }) => grandTotal.before)),
      after: failed.length > 0 ? null : sum(ofFirstStart.map(({ grandTotal }) => grandTotal.after as number)),
    },
    totals: parts.flatMap(({ totals, figures: { group } }) =>
      totals.map((total) => (group === null ? total : { ...total, group })),
    ),
    weighting: parts.map((part) => ({ ...part.figures, log: part.log, stats: part.stats })),
    leadingGroup: parts.indexOf(verdict === "impossible" ? worst : first),
    table: failed.length > 0 ? null : table,
    firstColumn: request.body.range.columns,
    ratios: failed.length > 0 ? null : ratios,
    check: stacked(
      request,
      parts.map(({ check }) => check),
      false,
    ),
    log: log && stacked(request, log, true),
    factors: factors && stacked(request, factors, true),
    stats: stats && abreast(request, stats),
    rateBound: parts.length > 1 ? null : first.rateBound,
  };
}

/** A note that every run has is given once, and any other names its group. */
function merged(parts: readonly Part[], kind: "notes" | "warnings"): Diagnostic[] {
  const textOf = ({ code, facts }: Diagnostic): string => JSON.stringify([code, facts]);
  const counts = new Map<string, number>();
  for (const text of parts.flatMap((part) => part[kind].map(textOf))) counts.set(text, (counts.get(text) ?? 0) + 1);
  const isCommon = (note: Diagnostic): boolean => counts.get(textOf(note)) === parts.length;
  const own = parts.flatMap((part) =>
    part[kind].filter((note) => !isCommon(note)).map((note) => within(note, part.run.name)),
  );
  return [...parts[0][kind].filter(isCommon), ...own];
}

function figuresOf({ weighting, outcome }: Weighted): Figures {
  const { given, values, status, feasibility, message } = outcome;
  const respondents = given.values.filter((weight) => weight !== 0).length;
  const effectiveSampleSize = values && effectiveSampleSizeOf(values);
  const ratios = values && ratioRangeOf(given.values, values);
  return {
    group: weighting.name,
    status,
    verdict: feasibility.verdict,
    message,
    respondents,
    effectiveSampleSize,
    efficiency: effectiveSampleSize && effectiveSampleSize / respondents,
    smallestRatio: ratios && ratios.smallest,
    largestRatio: ratios && ratios.largest,
    atBound: values && countAtBound(given, values),
  };
}
