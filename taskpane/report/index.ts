import { word } from "../../src/messages/word";
import type { NewSheet } from "../model/newSheet";
import type { Run } from "../model/run";
import { voiceOf } from "../model/voice";
import { changesParts, largestChanges } from "./changes";
import { type Part, sheetOf } from "./page";
import { summaryOf } from "./summary";
import { methodParts, technicalParts } from "./technical";
import { allGroupsParts, allTotalsParts, conflictParts, totalsParts, weightsParts } from "./totals";

export const REPORT_TITLE = "Table Balancer report";

const MOST_WARNINGS = 5;

const twoDigits = (n: number): string => String(n).padStart(2, "0");

const stamp = (at: Date): string =>
  `${at.getFullYear()}-${twoDigits(at.getMonth() + 1)}-${twoDigits(at.getDate())} at ${twoDigits(at.getHours())}:${twoDigits(at.getMinutes())}`;

/** A run, for someone who was not there: what was done and what came of it first, and the technical figures last. */
export function reportSheet(run: Run, at: Date, decimalMark: string): NewSheet {
  const { form, report } = run;
  const voice = voiceOf({ form, decimalMark });
  const changes = largestChanges(run);
  const warnings = report.warnings.slice(0, MOST_WARNINGS).map((warning) => `Warning: ${word(warning, voice)}`);
  if (report.warnings.length > MOST_WARNINGS) warnings.push(`There are ${report.warnings.length} warnings in all.`);
  return sheetOf("Report", [
    { text: REPORT_TITLE, style: "title" },
    { text: `Made on ${stamp(at)}`, style: "note" },
    { text: "Summary", style: "heading" },
    ...summaryOf(run, changes, voice).map((text) => ({ text })),
    ...warnings.map((text): Part => ({ text, style: "warning" })),
    ...conflictParts(report),
    ...weightsParts(report),
    ...totalsParts(report),
    ...changesParts(run, changes),
    ...methodParts(run, voice),
    ...allGroupsParts(report),
    ...allTotalsParts(report),
    ...technicalParts(run),
  ]);
}
