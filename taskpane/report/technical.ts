// What someone would need to repeat the run or to check it.
import type { Grid } from "../../src/cells/grid";
import { span } from "../../src/cells/range";
import type { Voice } from "../../src/messages/voice";
import { word } from "../../src/messages/word";
import { counted } from "../../src/support/words";
import { fullAddress } from "../model/address";
import { byRow, contentAt } from "../model/cells";
import { type Input, isArea, type Run } from "../model/run";
import { type Entry, figure, type Part, WHOLE } from "./page";

const MOST_ROWS = 1000;
const MOST_NOTES = 20;

/** Technical figures differ in size from row to row, so each has its own format. */
function formatted(content: Entry): Entry {
  if (typeof content !== "number") return content;
  const size = Math.abs(content);
  if (size >= 1e9 || (size > 0 && size < 1e-3)) return figure(content, "0.00E+00");
  return figure(content, Number.isInteger(content) || size >= 1e4 ? WHOLE : size >= 100 ? "#,##0.0" : "0.0000");
}

/** What a formula returns, under a heading. Its first `labels` columns are left as they are. */
function gridParts(heading: string, grid: Grid | null, labels: number): Part[] {
  if (!grid) return [];
  const rows = byRow(Math.min(grid.rows, MOST_ROWS + 1), grid.columns, (row, column) =>
    column < labels ? contentAt(grid, row, column) : formatted(contentAt(grid, row, column)),
  );
  const cut: Part = { text: `These are the first ${counted(MOST_ROWS, "row")}.`, style: "note" };
  return [
    { text: heading, style: "heading" },
    ...(rows.length < grid.rows ? [cut] : []),
    { header: rows[0].map(String), rows: rows.slice(1), labels },
  ];
}

/** With groups, the statistics have a column for each, which a page has no room for. */
function statisticsParts({ report: { stats, verdict, weighting = [] } }: Run): Part[] {
  if (!stats || weighting.length > 1) return [];
  const rows = span(0, stats.rows).map((row) => [contentAt(stats, row, 0), formatted(contentAt(stats, row, 1))]);
  return [
    { text: "Technical figures", style: "heading" },
    { rows: [["Verdict", verdict], ...rows.filter(([, entry]) => entry !== "n/a")], labels: 1 },
  ];
}

export function methodParts({ request, report }: Run, voice: Voice): Part[] {
  const row = ({ label, source }: Input): Entry[] => [label, isArea(source) ? fullAddress(source) : source];
  const rows = [
    ...request.inputs.flatMap((input) => (input ? [row(input)] : [])),
    ["Read as", report.preview.description],
    ["Function", request.name],
    ...request.options.filter(({ name }) => name !== "tolerance").map(row),
    ["Tolerance", figure(report.tolerance, "0.0E+00")],
  ];
  const notes = report.table ? [...(report.verdict === "exact" ? [] : [report.reason]), ...report.notes] : [];
  return [
    { text: "How it was done", style: "heading" },
    { rows, labels: 2 },
    ...notes.slice(0, MOST_NOTES).map((note): Part => ({ text: word(note, voice), style: "note" })),
    ...(notes.length > MOST_NOTES
      ? [{ text: `The formula with .CHECK lists all ${notes.length} notes.`, style: "note" } as const]
      : []),
  ];
}

export function technicalParts(run: Run): Part[] {
  const { factors, log } = run.report;
  return [
    ...statisticsParts(run),
    ...gridParts("Factors", factors, (factors?.columns ?? 0) - 1),
    ...gridParts("Iteration log", log, (log?.columns ?? 0) - 2),
  ];
}
