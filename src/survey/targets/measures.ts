// Totals that are for no category: the weighted sum or mean of a numeric column, and the population itself.
import type { Column } from "../../cells/evidence/records";
import { holdsAmount } from "../../cells/evidence/tally";
import { span, type Range } from "../../cells/range";
import { tidy } from "../../cells/text";
import { totalsColumn } from "../../cells/totals/listing";
import { namedBy, type Pairing } from "../../cells/totals/pairing";
import { hintsAtTotal, namesShare } from "../../cells/vocabulary";
import { sum, wholeOf } from "../../problem/sums";
import { nearestHeader } from "../respondents";
import type { Found } from "./types";

const MEASURE = /^(sum|average|mean)(?: of (.+))?$/;
const POPULATION = /^((total )?population|universe)$/;
/** A pivot table heads its counts "Sum of Weight", whatever the respondents' own columns are. */
const COUNTS = /weight|^(wt|wgt|w|n|count|freq\w*|pop|population|total|target)$/;

/** A cell of a range of totals, with the column that holds the totals, and the list's columns. */
interface Label {
  readonly range: Range;
  readonly row: number;
  readonly at: number;
  readonly totals: number;
  readonly columns: readonly Column[];
}

/** The rows labelled "Sum of Income", "Income" and "sum", or "Population", as sets; and the range without them. */
export function measuresIn(range: Range, columns: readonly Column[]): { measures: Found[]; rest: Range } {
  const mayHaveAny = range.grid.words.some(
    (word) => typeof word === "string" && /sum|average|mean|population|universe/i.test(word),
  );
  const totals = mayHaveAny ? totalsColumn(range) : null;
  if (totals === null) return { measures: [], rest: range };

  const sets = new Map<string, Found & { listing: { rows: number[] } }>();
  for (let row = 0; row < range.rows; row++) {
    if (range.kind(row, totals) === "text" || holdsAmount(range, row, 0, totals)) continue;
    const texts = span(0, totals).filter((column) => range.kind(row, column) === "text");
    const [found] = texts.flatMap((at) => meaningOf({ range, row, at, totals, columns }) ?? []);
    if (!found) continue;
    // Under `by`, each group has a row for the same measure.
    const key = found.fault ? `${row}` : `${found.measure?.kind} ${found.measure?.column.index}`;
    const listing = { range, rows: [], columns: [totals], levels: [] };
    if (!sets.has(key)) sets.set(key, { listing, candidates: [], isNamed: true, score: 2, ...found });
    sets.get(key)?.listing.rows.push(row);
  }
  const measures = [...sets.values()];
  return {
    measures,
    rest: range.without(
      measures.flatMap(({ listing }) => listing.rows),
      [],
    ),
  };
}

/** Null if the label is an answer, as "Average" may be, or stands for the sum of the other totals. */
function meaningOf(label: Label): Pick<Found, "measure" | "fault"> | null {
  const { range, row, at, totals, columns } = label;
  const key = range.key(row, at);
  const isKnown = (): boolean =>
    namedBy(key, columns).length > 0 || columns.some(({ level }) => level().keys.includes(key));
  if (POPULATION.test(key)) return range.isBlank(row, totals) || isKnown() ? null : {};
  const [, word, name] = MEASURE.exec(key) ?? [];
  if (!word) return null;

  const kind = word === "sum" ? "sum" : "average";
  const column = name ? (namedBy(name, columns)[0] as Column | undefined) : variableOf(label);
  if (column && name) return { measure: { column, kind } };
  if (column) {
    const { keys } = column.level();
    const isMeasure =
      keys.some((own) => /\d/.test(own)) && !keys.includes(key) && !(kind === "sum" && addsCategories(label, column));
    return isMeasure ? { measure: { column, kind } } : null;
  }
  if (!name || hintsAtTotal(name) || isKnown()) return null;
  const facts = {
    label: tidy(range.value(row, at)),
    at: range.positionOf(row, at),
    nearest: nearestHeader(columns, name),
  };
  return { fault: () => range.fault("measureOfNoColumn", facts, row, at) };
}

/** The variable that is named beside a category, or else nearest above it. */
function variableOf({ range, row, at, columns }: Label): Column | undefined {
  for (let above = row; above >= 0; above--) {
    const texts = span(0, above < row ? at + 1 : at).filter((column) => range.kind(above, column) === "text");
    const [named] = texts.flatMap((column) => namedBy(range.key(above, column), columns));
    if (named || texts.some((column) => column < at)) return named as Column | undefined;
  }
  return undefined;
}

/** Whether "Sum" ends a coded variable's categories as their Total. Beside the variable's name, it must add up to do so. */
function addsCategories(label: Label, column: Column): boolean {
  const { range, row, at, totals } = label;
  const isCategory = (other: number): boolean =>
    column.level().keys.includes(range.key(other, at)) && variableOf({ ...label, row: other }) === column;
  let first = row;
  while (first > 0 && isCategory(first - 1)) first--;
  const [own, added] = [range.amount(row, totals), sum(span(first, row).map((other) => range.amount(other, totals)))];
  const isUnderHeader = namedBy(range.key(Math.max(first - 1, 0), at), [column]).length > 0;
  return first < row && (isUnderHeader || wholeOf(added / own) === 1);
}

/** What the header over a set's totals says of them. Under "Sum of Income" they are that column's sums in each category. */
export function withHeader(set: Pairing, columns: readonly Column[]): Found {
  const { range, rows } = set.listing;
  const [totals, second] = set.listing.columns;
  const header = span(0, rows[0]).findLast((row) => range.kind(row, totals) === "text");
  if (header === undefined || second !== undefined || set.fault) return set;
  const key = range.key(header, totals);
  const [, word, name] = MEASURE.exec(key) ?? [];
  const [column] = name && !COUNTS.test(name) ? (namedBy(name, columns) as Column[]) : [];
  if (!column) return { ...set, isHeadedShares: namesShare(key) || /%|\b(per ?cent|pct)/.test(key) };
  if (word === "sum") return { ...set, measure: { column, kind: "sum" } };
  const facts = { name: column.name, at: range.positionOf(header, totals) };
  return { ...set, fault: () => range.fault("averagesByCategory", facts, header, totals) };
}
