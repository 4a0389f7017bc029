// The list of respondents: its rows, and the columns that options and totals name.
import { closest, distance } from "fastest-levenshtein";
import { readAmounts } from "../cells/amounts";
import { declaredBy, keysIn } from "../cells/choice/overrides";
import { findRecords, recordsIn, type Column, type Records } from "../cells/evidence/records";
import { holdsAmount } from "../cells/evidence/tally";
import type { Value } from "../cells/grid";
import { span, type Range } from "../cells/range";
import { keyOf, tidy } from "../cells/text";
import { isTotalLabel } from "../cells/vocabulary";
import type { Subject } from "../messages/subjects";
import { sum } from "../problem/sums";

/** The records that are respondents. `names` are the texts of the totals and options, which help to find the header. */
export function findRespondents(range: Range, names: ReadonlySet<string>, skip?: Range): Records {
  const records = findRecords(range, names, true);
  if (!records) throw range.fault("noRespondents", {});
  const skipped = skip ? skippedRows(records, skip, names) : new Set<number>();
  const kept = (rows: readonly number[]): number[] => rows.filter((row) => !skipped.has(row));
  const rows = kept(endsInTotal(records) ? records.rows.slice(0, -1) : records.rows);
  return { ...recordsIn(range, records.header, rows, true), zeroRows: kept(records.zeroRows) };
}

/** An Excel table's Total row: the word opens the last row, and no other row has it there. */
function endsInTotal({ range, rows, columns }: Records): boolean {
  const last = rows[rows.length - 1];
  const first = rows.length > 1 ? columns.find(({ index }) => !range.isEmpty(last, index)) : undefined;
  const isTotal = (row: number): boolean => isTotalLabel(range.key(row, (first as Column).index));
  return first !== undefined && isTotal(last) && !rows.slice(0, -1).some(isTotal);
}

/** The rows that `skip` names, by position or by an answer. A code counts only in a column that the totals name. */
function skippedRows({ range, header, rows, columns }: Records, skip: Range, names: ReadonlySet<string>): Set<number> {
  const isNamed = columns.map(({ name }) => names.has(keyOf(name)));
  const lookUp = (key: string): number[][] => {
    const headed = columns.filter(({ name }) => keyOf(name) === key).map(({ index }) => index);
    const labelled = rows.filter((row) =>
      columns.some(
        ({ index }, k) => (isNamed[k] || range.kind(row, index) === "text") && range.key(row, index) === key,
      ),
    );
    return [headed.length > 0 ? [] : labelled, headed];
  };
  const [down, across] = declaredBy({ skip }, range, lookUp, () => false);
  const [column] = across.keys();
  if (column !== undefined || down.has(header)) throw range.fault("skipTakesRespondents", {}, header, column);
  return new Set(down.keys());
}

/** The column with this header, if there is one. */
export function columnHeaded({ range, header, columns }: Records, name: Value): Column | undefined {
  const key = keyOf(name);
  const loosely = columns.filter((column) => key !== "" && keyOf(column.name) === key);
  const exactly = loosely.filter((column) => column.name === name);
  const [column, twin] = exactly.length > 0 ? exactly : loosely;
  if (twin) throw range.fault("headerRepeated", { typed: tidy(name) }, header, twin.index);
  return column;
}

/** The header that a text may be a slip for. A far-fetched guess would mislead. */
export function nearestHeader(columns: readonly Column[], typed: Value): string | undefined {
  const [key, keys] = [keyOf(typed).slice(0, 40), columns.map(({ name }) => keyOf(name))];
  const nearest = keys.length > 0 ? closest(key, keys) : "";
  return nearest !== "" && 2 * distance(key, nearest) < Math.max(key.length, nearest.length)
    ? columns[keys.indexOf(nearest)].name
    : undefined;
}

/** The columns that the option `start` names, in its order. */
export function startColumns(records: Records, start: Range): Column[] {
  const cells = span(0, start.rows).flatMap((row) => span(0, start.columns).map((column) => [row, column] as const));
  const columns = cells
    .filter((cell) => !start.isEmpty(...cell))
    .map((cell) => {
      const typed = start.value(...cell);
      const column = columnHeaded(records, typed);
      if (column) return column;
      const nearest = nearestHeader(records.columns, typed);
      throw start.fault(
        "startNotAHeader",
        { typed: tidy(typed), nearest, isNumber: typeof typed === "number" },
        ...cell,
      );
    });
  if (!keysIn(start)?.size) throw start.fault("startNotAHeader", { typed: "", isNumber: false });
  return columns;
}

/** What a message calls one respondent's entry in a column. */
const entryOf = (range: Range, row: number, { index, name }: Column): Subject => ({
  cell: { listRow: row, labels: "", address: range.positionOf(row, index).address },
  header: name,
});

/** A column's numbers for some rows; NaN for a blank. */
export function numbersIn(range: Range, rows: readonly number[], column: Column): Float64Array {
  const subject = (i: number): Subject => entryOf(range, rows[i], column);
  const numbers = readAmounts({ range, rows, columns: [column.index] }, { subject, remedies: () => [] });
  for (let i = 0; i < rows.length; i++) if (numbers[i] === 0 && range.isBlank(rows[i], column.index)) numbers[i] = NaN;
  return numbers;
}

/** Starting weights for some rows. One may be 0, as in a jackknife. */
export function startingWeights(range: Range, rows: readonly number[], column: Column): Float64Array {
  const weights = numbersIn(range, rows, column);
  const bad = weights.findIndex((weight) => !(weight >= 0));
  const total = sum(weights);
  if (bad < 0 && total > 0 && total < Infinity) return weights;
  if (bad < 0)
    throw range.fault("noStartingWeights", { name: column.name, isZero: total === 0 }, rows[0], column.index);
  const facts = { subject: entryOf(range, rows[bad], column), isBlank: Number.isNaN(weights[bad]) };
  throw range.fault("badStartingWeight", facts, rows[bad], column.index);
}

export const holdsNumbers = ({ range, header }: Records, { index }: Column): boolean =>
  holdsAmount(range.flipped, index, header + 1);
