// A table that has no totals to show which of its lines are variables.
import type { Pace } from "../../support/pace";
import { holdingOf } from "../evidence/columns";
import { findRecords, type Column, type Records } from "../evidence/records";
import { sidesOf } from "../evidence/sides";
import { extent, holdsAmount } from "../evidence/tally";
import { countCombinations } from "../levels";
import type { Range } from "../range";
import { usualLines, type Reading } from "../reading";
import type { LabelsOption, TableOptions } from "../sheet";
import { keyOf } from "../text";
import { namesAmount, wordsOf } from "../headers";
import { chooseCrosstab } from "./crosstab";
import { framesOf } from "./frames";
import { chooseList } from "./list";
import { keysIn } from "./overrides";
import { decide } from "./roles";

/** `named` has the keys of headers that are known to be those of variables. */
export async function readAlone(
  table: Range,
  named: ReadonlySet<string>,
  options: TableOptions,
  pace: Pace,
): Promise<Reading> {
  const { labels = "auto", value } = options;
  const records =
    value !== undefined || labels === "auto" || labels === "columns" ? findRecords(table, named, false) : null;
  const variables = records ? variablesIn(records, named, options) : [];
  if (records && (value !== undefined || isList(records, variables, options)))
    return chooseList(records, [], options, pace, variables);

  const asCrosstab = (labels: LabelsOption): Promise<Reading> =>
    chooseCrosstab(table, [], { ...options, labels }, (sides, context) => decide("pivot", sides, [], context), pace);
  const reading = await asCrosstab(labels);
  const [first] = records?.columns ?? [];
  const isUnlabelled = reading.sides[0].levels.length === 0 && reading.sides[1].levels.length > 0;
  if (
    !records ||
    !isUnlabelled ||
    labels !== "auto" ||
    options.asData ||
    reading.sides[1].roles[first.index] !== "data"
  )
    return reading;

  // The rows have no labels, unless the numbers under the first header are those.
  if (named.has(keyOf(first.name))) return asCrosstab("both");
  const holding = holdingOf(records, first);
  if (holding === "amounts") return reading;
  if (holding === "codes") return chooseList(records, [], options, pace, variables);
  const [row, column] = [records.rows[0], first.index];
  const remedies = ["asLabels", "asData"].map((option) => ({ option, value: `column ${column + 1}` }));
  throw table.fault("mayBeLabels", { column, address: table.positionOf(row, column).address }, row, column, remedies);
}

/**
 * The columns whose entries repeat, but for the counts. A column of numbers could be the counts, so it is a variable
 * only if it holds dates, or if the counts are known to be elsewhere.
 */
function variablesIn(records: Records, named: ReadonlySet<string>, { value, skip }: TableOptions): Column[] {
  const { rows, columns } = records;
  const isCounts = ({ name }: Column): boolean =>
    value === undefined ? namesAmount(wordsOf(name)) : keyOf(name) === keyOf(value);
  const holdings = new Map(columns.map((column) => [column, holdingOf(records, column)]));
  const knowsCounts =
    value !== undefined || columns.some((column) => isCounts(column) && holdings.get(column) === "amounts");
  const skipped = keysIn(skip);
  return columns.filter((column) => {
    const [holding, key, { length }] = [holdings.get(column), keyOf(column.name), column.level().labels];
    if (skipped?.has(key) || skipped?.has(`column ${column.index + 1}`)) return false;
    if (named.has(key)) return value === undefined || !isCounts(column);
    if (holding === "text") return length < rows.length || rows.length <= 2;
    return !isCounts(column) && holding !== "ids" && length < rows.length && (knowsCounts || holding === "dates");
  });
}

/** A crosstab has several columns of numbers, and labels that tell its rows apart. */
function isList(
  { range, header, columns }: Records,
  variables: readonly Column[],
  { labels = "auto" }: TableOptions,
): boolean {
  if (variables.length === 0 || columns.some(({ index }) => range.kind(header, index) !== "text")) return false;
  if (!extent(range, (row) => holdsAmount(range, row))) return true;
  const [{ frame }] = framesOf(range, labels, []);
  const [down, across] = sidesOf(frame);
  const lines = usualLines(down);
  if (usualLines(across).length < 2) return down.levels.length <= frame.labelColumns.length || variables.length > 1;
  return countCombinations(down.levels, lines) < lines.length && variables.length > 1;
}
