// What was done, in two sentences, and what the reader should know before relying on it.
import type { Report, WeightingReport } from "../../src/formulas/types";
import type { Voice } from "../../src/messages/voice";
import { sayFor, word } from "../../src/messages/word";
import { counted, listInWords } from "../../src/support/words";
import { fullAddress } from "../model/address";
import { shownChange, shownFigure, shownShare } from "../model/numbers";
import { type Run, tableIn } from "../model/run";
import type { Change } from "./changes";

/** "3 row totals and 4 column totals", or "the totals for Sex and Age". */
function totalsInWords({ preview: { outline, layout } }: Report, voice: Voice): string {
  const [rows, columns] = outline?.lineTotals ?? [];
  if (layout === "two-way" && (rows || columns))
    return listInWords(
      [rows && counted(rows.size, "row total"), columns && counted(columns.size, "column total")].filter(
        (one) => typeof one === "string",
      ),
    );
  const sets = outline?.sets ?? [];
  if (sets.length === 0) return "totals of 1";
  if (!sets.every(({ variables }) => variables.every((name) => "header" in name)))
    return `${counted(sets.length, "set")} of totals`;
  return `the totals for ${listInWords(
    sets.map(({ variables }) => sayFor(voice).variables(variables)),
    5,
  )}`;
}

function whatWasDone({ form, request, report }: Run, voice: Voice): string {
  const [where, totals] = [fullAddress(tableIn(request)), totalsInWords(report, voice)];
  const verb = (past: string): string => (report.table ? past : `could not be ${past.replace(/^\w+ /, "")}`);
  const aim = report.verdict === "compromise" ? `as near as possible to ${totals}` : `to ${totals}`;
  if (form.kind === "bridge") return `The transitions in ${where} ${verb("were scaled")} to take the start to the end.`;
  if (!report.weighting)
    return `The ${report.preview.layout === "list" ? "list" : "table"} in ${where} ${verb("was balanced")} ${aim}.`;
  const { length } = report.weighting;
  const by = form.options.by?.trim();
  const each =
    length === 1 ? "" : by ? `, for each ${by} (${length} in all)` : `, for each of ${length} starting weights`;
  return `The respondents in ${where} ${verb("were weighted")} ${aim}${each}.`;
}

function howWeightsCameOut(groups: readonly WeightingReport[], mark: string): string {
  const efficiencies = groups.map(({ efficiency }) => efficiency ?? 0).sort((a, b) => a - b);
  const [least, most] = [efficiencies[0], efficiencies[groups.length - 1]].map((share) => shownShare(share, mark));
  if (groups.length > 1) return `The efficiency of the weights runs from ${least} to ${most}.`;
  const [{ respondents, effectiveSampleSize }] = groups;
  const size = shownFigure(Math.round(effectiveSampleSize ?? 0), mark);
  return `Their efficiency is ${least}: ${counted(respondents, "respondent")} count for as much as ${size} drawn at random.`;
}

function howItCameOut({ form, report }: Run, [largest]: readonly Change[], voice: Voice): string {
  const mark = voice.decimalMark ?? ".";
  if (!report.table) return word(report.message, voice);
  if (report.weighting) return howWeightsCameOut(report.weighting, mark);
  if (!largest) return "It already met them, and no cell changed.";
  const [before, after] = [report.grandTotal.before, report.grandTotal.after ?? 0];
  const [from, to] = [before, after].map((total) => shownFigure(total, mark));
  const change = before > 0 && after > 0 ? ` (${shownChange(after / before, mark)})` : "";
  const total = from === to ? `The total stays at ${to}` : `The total goes from ${from} to ${to}${change}`;
  const [was, is] = [largest.before, largest.after].map((amount) => shownFigure(amount, mark));
  const cell = `largest change is to ${largest.name}, from ${was} to ${is}.`;
  return form.kind === "bridge" ? `The ${cell}` : `${total}, and the ${cell}`;
}

export const summaryOf = (run: Run, changes: readonly Change[], voice: Voice): string[] => [
  whatWasDone(run, voice),
  howItCameOut(run, changes, voice),
];
