// The totals before and after, and a survey's figures.
import type { Report, TotalReport, WeightingReport } from "../../src/formulas/types";
import { counted } from "../../src/support/words";
import { CHANGE, type Entry, figure, formatFor, type Part, PERCENT, WHOLE } from "./page";

/** With more totals, the first part of the report has only those that matter most, and the rest come last. */
const MOST_IN_FRONT = 40;
const CHOSEN = 15;
const MOST_LISTED = 10_000;

type Column = readonly [header: string, entry: (total: TotalReport) => Entry];

const changeOf = ({ before, reached, used }: TotalReport): number =>
  ((reached ?? used ?? before) - before) / Math.abs(before);

/** Totals as they were typed, with shares as percentages. */
function typedColumn(header: string, format: string): Column {
  const entry = (total: TotalReport): Entry => {
    const { wanted, asked, shareBefore, shareReached } = total;
    if (wanted === null) return "free";
    if (wanted === asked || wanted > 102 || shareBefore === null) return figure(wanted, format);
    // A share that was typed as 49 is far larger than the share that it stands for.
    const isPercentage = wanted > 1 || wanted > 10 * (shareReached ?? 1);
    return figure(isPercentage ? wanted / 100 : wanted, PERCENT);
  };
  return [header, entry];
}

function columnsOf({ totals, weighting, table }: Report): Column[] {
  const hasMoved = totals.some(({ move }) => move !== 0);
  // A total that moved by a little must not look as if it had not.
  const isHidden = ({ move, asked, used }: TotalReport): boolean =>
    move !== 0 && Math.abs((used ?? 0) - (asked ?? 0)) < 1;
  const amounts = totals.flatMap(({ before, asked }) => (weighting ? [asked] : [before, asked]));
  const format = formatFor(amounts, Number(totals.some(isHidden)));
  const moved: Column[] = [
    ["As used", ({ used }) => figure(used, format)],
    ["Moved by", ({ move }) => figure(move || null, "+0.00%;-0.00%")],
  ];
  const wanted = [typedColumn(hasMoved ? "As typed" : "Target", format), ...(hasMoved ? moved : [])];
  const after: Column = [weighting ? "Weighted" : "After", ({ reached }) => figure(reached, format)];
  if (!weighting) {
    const before: Column = ["Before", (total) => figure(total.before, format)];
    const change: Column = ["Change, %", (total) => figure(changeOf(total), CHANGE)];
    return [before, ...wanted, ...(table ? [after, change] : [])];
  }
  const shareAfter: Column = ["Share after", ({ shareReached }) => figure(shareReached, PERCENT)];
  return [
    ["Respondents", ({ cells }) => figure(cells, WHOLE)],
    ...wanted,
    ...(table ? [after] : []),
    ["Share before", ({ shareBefore }) => figure(shareBefore, PERCENT)],
    ...(table ? [shareAfter] : []),
  ];
}

function tableOf(report: Report, totals: readonly TotalReport[]): Part {
  const columns = columnsOf(report);
  const nameOf = ({ group, name }: TotalReport): string => (group ? `${group}: ${name}` : name);
  return {
    header: ["Total", ...columns.map(([header]) => header)],
    rows: totals.map((total) => [nameOf(total), ...columns.map(([, entry]) => entry(total))]),
    labels: 1,
  };
}

export function totalsParts(report: Report): Part[] {
  const { totals } = report;
  if (totals.length === 0) return [];
  const hasMoved = totals.some(({ move }) => move !== 0);
  const why =
    report.verdict === "compromise" ? "could not all be met, so some gave way" : "did not agree, so some were rescaled";
  const opening: Part[] = [
    { text: "The totals", style: "heading" },
    ...(hasMoved ? [{ text: `The totals as typed ${why}.` }] : []),
  ];
  if (totals.length <= MOST_IN_FRONT) return [...opening, tableOf(report, totals)];
  const sizeOf = (total: TotalReport): number => Math.abs((total.reached ?? total.used ?? total.before) - total.before);
  const chosen = [...totals]
    .sort((a, b) => Math.abs(b.move) - Math.abs(a.move) || sizeOf(b) - sizeOf(a))
    .slice(0, CHOSEN);
  const which = `Of ${counted(totals.length, "total")}, these ${hasMoved ? "moved furthest" : "changed most"}. The full list is below.`;
  return [...opening, { text: which, style: "note" }, tableOf(report, chosen)];
}

/** The totals that were too many for the first part. */
export function allTotalsParts(report: Report): Part[] {
  const { totals } = report;
  if (totals.length <= MOST_IN_FRONT) return [];
  const cut: Part = {
    text: `These are the first ${counted(MOST_LISTED, "total")}. The formula with .TOTALS lists them all.`,
    style: "note",
  };
  return [
    { text: "All the totals", style: "heading" },
    ...(totals.length > MOST_LISTED ? [cut] : []),
    tableOf(report, totals.slice(0, MOST_LISTED)),
  ];
}

export function conflictParts({ conflict }: Report): Part[] {
  if (conflict.length === 0) return [];
  const format = formatFor(conflict.map(({ total }) => total));
  const rows = conflict.slice(0, MOST_LISTED).map(({ name, total }) => [name, figure(total, format)]);
  return [
    { text: "The totals that conflict", style: "heading" },
    { header: ["Total", "Target"], rows, labels: 1 },
  ];
}

const OF_WEIGHTS: readonly [name: string, short: string, entry: (group: WeightingReport) => Entry][] = [
  ["Respondents", "Respondents", ({ respondents }) => figure(respondents, WHOLE)],
  ["Effective sample size", "Effective size", ({ effectiveSampleSize }) => figure(effectiveSampleSize, WHOLE)],
  ["Efficiency", "Efficiency", ({ efficiency }) => figure(efficiency, PERCENT)],
  ["Smallest multiple of the start", "Smallest ×", ({ smallestRatio }) => figure(smallestRatio, "0.00")],
  ["Largest multiple of the start", "Largest ×", ({ largestRatio }) => figure(largestRatio, "0.00")],
  ["At the floor or the cap", "At a bound", ({ atBound }) => figure(atBound, WHOLE)],
];

const groupsTable = (groups: readonly WeightingReport[]): Part => ({
  header: ["Group", ...OF_WEIGHTS.map(([, short]) => short)],
  rows: groups.map((group) => [group.group ?? "", ...OF_WEIGHTS.map(([, , entry]) => entry(group))]),
  labels: 1,
});

export function weightsParts({ weighting, table }: Report): Part[] {
  if (!weighting || (!table && weighting.length === 1)) return [];
  const heading: Part = { text: "The weights", style: "heading" };
  if (weighting.length === 1)
    return [heading, { rows: OF_WEIGHTS.map(([name, , entry]) => [name, entry(weighting[0])]), labels: 1 }];
  if (weighting.length <= CHOSEN) return [heading, groupsTable(weighting)];
  const least = [...weighting].sort((a, b) => (a.efficiency ?? 0) - (b.efficiency ?? 0)).slice(0, CHOSEN);
  const which = `Of ${counted(weighting.length, "group")}, these are the least efficient. The full list is below.`;
  return [heading, { text: which, style: "note" }, groupsTable(least)];
}

export const allGroupsParts = ({ weighting = [] }: Report): Part[] =>
  weighting.length > CHOSEN ? [{ text: "All the groups", style: "heading" }, groupsTable(weighting)] : [];
