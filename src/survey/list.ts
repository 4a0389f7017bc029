// A survey as the table reader would describe it, and the way back from weights to cells.
import { bodyOf, type Body } from "../cells/compile/body";
import { previewOf } from "../cells/compile/views";
import type { Grid, Value } from "../cells/grid";
import { Draft } from "../cells/draft";
import { headerLevel, type Records } from "../cells/evidence/records";
import type { Level } from "../cells/levels";
import { span } from "../cells/range";
import type { ChosenSide, Content, Reading, Role } from "../cells/reading";
import type { Preview } from "../cells/sheet";
import { diagnostic } from "../messages/diagnostic";
import { word } from "../messages/word";
import { holdsNumbers } from "./respondents";
import type { Survey } from "./survey";
import type { Weighting } from "./weighting";

/** A list without a column of values, whose labels are these answers. */
function readingOf({ range, header, rows, columns }: Records, levels: readonly Level[]): Reading {
  const down = new Array<Role>(range.rows).fill("skipped");
  down[header] = "label";
  for (const row of rows) down[row] = "data";
  const across = span(0, range.columns).map((index): Role =>
    levels.some(({ column }) => column === index) ? "label" : "skipped",
  );
  const headers = headerLevel(range, header, columns);
  const sides = [sideOf(range, down, levels), sideOf(range.flipped, across, [headers])] as const;
  return { layout: "list", sides, totals: [], questions: [], notes: [] };
}

/** Where the respondents lie, for a range that has an entry for each. */
export const bareBodyOf = (list: Records): Body => bodyOf(readingOf(list, []));

export function listOf(survey: Survey): { body: Body; preview: Preview } {
  const { list, sets, starts, groups, groupColumn, by, shares } = survey;
  const { rows, columns } = list;
  const questions = [...new Set(sets.flatMap((set) => set.questions))].filter(({ range }) => range === list.range);
  const reading = readingOf(list, groupColumn ? [groupColumn.level(), ...questions] : questions);
  const across = reading.sides[1].roles;

  const numeric = [...starts, ...sets.flatMap(({ measure }) => measure?.column ?? [])].map(({ index }) => index);
  const facts = {
    respondents: rows.length,
    sets: sets.map((set) => ({
      headers: set.questions.map(({ name }) => name),
      measure: set.measure && { name: set.measure.column.name, kind: set.measure.kind },
      isShares: shares.has(set),
    })),
    starts: starts.map(({ name }) => name),
    by: by && { name: by.name, count: groups.length, isZones: !groupColumn },
  };
  const preview: Preview = {
    ...previewOf(reading),
    description: word(diagnostic("surveyRead", facts)),
    columns: across.map((role, index) => (numeric.includes(index) ? "data" : role)),
    valueColumns: columns
      .filter((column) => column.name && across[column.index] !== "label" && holdsNumbers(list, column))
      .map(({ name }) => name),
  };
  return { body: bodyOf(reading), preview };
}

function sideOf(range: ChosenSide["range"], roles: readonly Role[], levels: ChosenSide["levels"]): ChosenSide {
  const contents = roles.map((role): Content => (role === "data" ? "numbers" : role === "label" ? "head" : "blank"));
  return { range, roles, contents, levels, evidence: new Map(), decisions: [] };
}

/** The headers of the result's columns: one for each zone, or for each of several starting weights. */
function headersOf({ by, groupColumn, groups, starts }: Survey): Value[] {
  if (by && !groupColumn) return groups.map(({ label }) => label as Value);
  return starts.length > 1 ? starts.map(({ name }) => `Weight: ${name}`) : ["Weight"];
}

/** The result before any weight is in it, with a row for each row of the range so that it can stand beside it. */
export function emptyResult(survey: Survey): Grid {
  const [{ range, header }, headers] = [survey.list, headersOf(survey)];
  const draft = new Draft(range.rows, headers.length);
  draft.numbers.fill(NaN);
  draft.set(0, "");
  headers.forEach((label, column) => draft.set(header * headers.length + column, label));
  return draft.finish();
}

/** Puts one run's weights in their rows and their column of the result. */
export function writeWeights(result: Grid, { group, column }: Weighting, weights: Float64Array): Grid {
  const { rows } = group.sample;
  for (let i = 0; i < rows.length; i++) result.numbers[rows[i] * result.columns + column] = weights[i];
  return result;
}
