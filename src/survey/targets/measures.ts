// Totals for the weighted sum or mean of a numeric column.
import type { Column } from "../../cells/evidence/records";
import { holdsAmount } from "../../cells/evidence/tally";
import { span, type Range } from "../../cells/range";
import { tidy } from "../../cells/text";
import { totalsColumn } from "../../cells/totals/listing";
import { namedBy, type Pairing } from "../../cells/totals/pairing";
import { hintsAtTotal } from "../../cells/vocabulary";
import { nearestHeader } from "../respondents";
import type { Found, Measure } from "./types";

const LABEL = /^(sum|average|mean)(?: of (.+))?$/;
/** A pivot table heads its counts "Sum of Weight", whatever the respondents' own columns are. */
const COUNTS = /weight|^(wt|wgt|w|n|count|freq\w*|pop|population|total|target)$/;

const kindOf = (word: string): Measure["kind"] => (word === "sum" ? "sum" : "average");

/** The rows labelled "Sum of Income", or "Income" and "sum", as a set for each measure; and the range without them. */
export function measuresIn(range: Range, columns: readonly Column[]): { measures: Found[]; rest: Range } {
  const mayHaveAny = range.grid.words.some((word) => typeof word === "string" && /sum|average|mean/i.test(word));
  const totals = mayHaveAny ? totalsColumn(range) : null;
  if (totals === null) return { measures: [], rest: range };

  const sets = new Map<string, Found & { listing: { rows: number[] } }>();
  for (let row = 0; row < range.rows; row++) {
    if (range.kind(row, totals) === "text" || holdsAmount(range, row, 0, totals)) continue;
    const at = span(0, totals).find(
      (column) => range.kind(row, column) === "text" && LABEL.test(range.key(row, column)),
    );
    const found = at === undefined ? null : measureAt(range, row, at, columns);
    if (!found) continue;
    const key = found.measure ? `${found.measure.kind} ${found.measure.column.index}` : `${row}`;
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
function measureAt(
  range: Range,
  row: number,
  at: number,
  columns: readonly Column[],
): Pick<Found, "measure" | "fault"> | null {
  const key = range.key(row, at);
  const [, word, name] = LABEL.exec(key) as RegExpExecArray;
  const column = (name ? namedBy(name, columns)[0] : variableOf(range, row, at, columns)) as Column | undefined;
  if (column && !name) {
    const { keys, labels } = column.level();
    const isCategory = (other: number): boolean => !range.isEmpty(other, at) && keys.includes(range.key(other, at));
    const hasCategories = (): boolean =>
      [row - 1, row + 1].some(
        (other) =>
          other >= 0 && other < range.rows && isCategory(other) && variableOf(range, other, at, columns) === column,
      );
    const isNumeric = labels.some((label) => /\d/.test(String(label)));
    if (!isNumeric || keys.includes(key) || (word === "sum" && hasCategories())) return null;
  }
  if (column) return { measure: { column, kind: kindOf(word) } };
  if (!name || hintsAtTotal(name) || columns.some(({ level }) => level().keys.includes(key))) return null;
  const facts = {
    label: tidy(range.value(row, at)),
    at: range.positionOf(row, at),
    nearest: nearestHeader(columns, name),
  };
  return { fault: () => range.fault("measureOfNoColumn", facts, row, at) };
}

/** The variable that is named beside a category, or else nearest above it. */
function variableOf(range: Range, row: number, at: number, columns: readonly Column[]): Column | undefined {
  for (let above = row; above >= 0; above--) {
    const texts = span(0, above < row ? at + 1 : at).filter((column) => range.kind(above, column) === "text");
    const [named] = texts.flatMap((column) => namedBy(range.key(above, column), columns));
    if (named || texts.some((column) => column < at)) return named as Column | undefined;
  }
  return undefined;
}

/** Totals under the header "Sum of Income" are that column's sums in each category. */
export function withHeadedMeasure(set: Pairing, columns: readonly Column[]): Found {
  const { range, rows } = set.listing;
  const [totals, second] = set.listing.columns;
  const header = span(0, rows[0]).findLast((row) => range.kind(row, totals) === "text");
  const [, word, name] = (header !== undefined && second === undefined && LABEL.exec(range.key(header, totals))) || [];
  const [column] = name && !COUNTS.test(name) ? (namedBy(name, columns) as Column[]) : [];
  if (!column || header === undefined || set.fault) return set;
  if (word === "sum") return { ...set, measure: { column, kind: "sum" } };
  const facts = { name: column.name, at: range.positionOf(header, totals) };
  return { ...set, fault: () => range.fault("averagesByCategory", facts, header, totals) };
}
