// What a researcher may not expect of how one run's totals were read.
import { diagnostic, type Diagnostic } from "../messages/diagnostic";
import type { TotalIndex } from "../problem/model";
import { totalName } from "../problem/names";
import { wholeOf } from "../problem/sums";
import type { Posed } from "./problem";
import { countsAmong } from "./shares";

/** Counts that sum to this much of 1 or of 100 may be shares with a category left out, or mistyped. */
const NEARLY = { least: 0.5, most: 1.25 };

/** `emptied` are the totals of 0 for answers that some gave. */
export function notesOn(posed: Posed, emptied: readonly TotalIndex[]): Diagnostic[] {
  const { survey, weighting, layout, grand } = posed;
  const weightless =
    grand === 0 ? [] : emptied.map((total) => diagnostic("weightless", { total: totalName(layout.names, total) }));
  return [...weightless, ...survey.notes, ...weighting.group.matches.flatMap((_, k) => notesOnSet(posed, k))];
}

function notesOnSet({ survey: { shares }, weighting, layout, grand, factors }: Posed, k: number): Diagnostic[] {
  const { matches } = weighting.group;
  const { set, sum, hasFree, totals, notes: own } = matches[k];
  const variables = layout.names.variables(k);
  const counts = countsAmong(matches, shares);
  const notes = [...own];

  const isNearlyWhole = [1, 100].some((whole) => sum >= NEARLY.least * whole && sum <= NEARLY.most * whole);
  if (counts.includes(matches[k]) && set.questions.length > 0 && factors[k] === 1 && isNearlyWhole)
    notes.push(diagnostic("readAsCounts", { variables, sum, isSharesHere: wholeOf(sum) !== null }));
  if (shares.has(set) && !hasFree && Math.abs(sum / (wholeOf(sum) as number) - 1) > 1e-9)
    notes.push(diagnostic("sharesRescaled", { variables, sum }));
  if (set.measure?.kind === "sum" && counts.some((match) => factors[matches.indexOf(match)] !== 1))
    notes.push(diagnostic("sumNotRescaled", { name: set.measure.column.name }));

  for (const { total } of totals.ignored) {
    const amount = totals.amounts[total];
    const isMet =
      [sum, grand].some((one) => Math.abs(amount - one) <= 1e-6 * one) || (shares.has(set) && wholeOf(amount));
    const facts = { range: totals.range.source.name, total: amount, reached: set.measure ? sum : grand };
    if (!isMet) notes.push(diagnostic("totalIgnored", facts, { places: [totals.place(total)] }));
  }
  return notes;
}
