import { capitalise } from "../../support/words";
import { roughAmount } from "../amounts";
import type { Body } from "../body";
import type { Frame } from "../frame/edges";
import { lineLabel, type Side } from "../frame/sides";
import { addsUp } from "../frame/sum-lines";
import { span, type Range } from "../range";
import { hintsAtTotal, isYear, namesCategory, wordsOf } from "../vocabulary";
import { keyOf } from "../text";
import { labelsAdvice } from "./crosstab";

/**
 * Refuses a first row or column that looks like years or zone numbers, unless that line has a total of its own.
 * `counted` says, for rows and for columns, whether totals were listed line by line.
 */
export function refuseDoubtfulLabels(frame: Frame, body: Body, counted: readonly boolean[]): void {
  const { range, rows, columns } = body;
  const isNumbered =
    (range.isBlank(rows[0], columns[0]) ? columns.length > 3 : isZeroCorner(body)) &&
    countsUp(range, rows[0], columns.slice(1)) &&
    countsUp(range.flipped, columns[0], rows.slice(1));
  const inRow =
    frame.headerRows.length === 0 &&
    !counted[0] &&
    (isNumbered || looksLikeLabels(range, rows, columns, frame.labelColumns));
  const inColumn =
    frame.labelColumns.length === 0 &&
    !counted[1] &&
    (isNumbered || looksLikeLabels(range.flipped, columns, rows, frame.headerRows));
  if (!inRow && !inColumn) return;

  const isCorner = range.isEmpty(rows[0], columns[0]);
  const { text, remedies } = labelsAdvice(frame, inColumn || isCorner, inRow || isCorner);
  const asData = frame.labelColumns.length > 0 ? "rows" : frame.headerRows.length > 0 ? "columns" : "none";
  throw range.fault(
    `The table's first ${inRow ? "row" : "column"}${range.at(rows[0], columns[0])} could be labels or data. ${text} If not, add "labels", "${asData}".`,
    rows[0],
    columns[0],
    [...remedies, { option: "labels", value: asData }],
  );
}

/** A corner of 0 before 1, 2, 3, 4, unless the next row goes on as a table of distances would. */
function isZeroCorner({ range, rows, columns }: Body): boolean {
  if (!range.isEmpty(rows[0], columns[0]) || rows.length < 5 || columns.length < 5) return false;
  const isRun = columns.every((column, j) => roughAmount(range, rows[0], column) === j);
  return isRun && !columns.every((column, j) => roughAmount(range, rows[1], column) === Math.abs(j - 1));
}

function countsUp(range: Range, row: number, columns: readonly number[]): boolean {
  const numbers = columns.map((column) => roughAmount(range, row, column));
  return numbers.length > 1 && numbers.every((n, i) => Number.isInteger(n) && (i === 0 || n > numbers[i - 1]));
}

/** Excel's serial numbers for 1990 to 2050. */
const isDate = (number: number): boolean => Number.isInteger(number) && number > 32_800 && number < 55_000;

/** Whether the first row holds years or dates at even steps, or rising whole numbers beside a label such as Zone. */
function looksLikeLabels(
  range: Range,
  rows: readonly number[],
  columns: readonly number[],
  labelColumns: readonly number[],
): boolean {
  const labelled = range.isEmpty(rows[0], columns[0]) ? columns.slice(1) : columns;
  if (rows.length < 2 || labelled.length < 2) return false;
  const isHeaded = labelColumns.some((column) => namesCategory(wordsOf(String(range.value(rows[0], column)))));
  if (
    isHeaded &&
    countsUp(range, rows[0], labelled) &&
    !namesCategory(wordsOf(String(range.value(rows[1], labelColumns[0]))))
  )
    return true;

  const [first, second] = [0, 1].map((i) => labelled.map((column) => roughAmount(range, rows[i], column)));
  const steps = first.slice(1).map((number, i) => Math.abs(number - first[i]));
  const isEven = (slack: number): boolean => steps.every((step) => step > 0 && Math.abs(step - steps[0]) <= slack);
  const areYears = first.every(isYear) && !second.every(isYear) && isEven(0) && steps[0] <= 10;
  return areYears || (first.every(isDate) && !second.some(isDate) && isEven(3) && steps[0] <= 366);
}

/** Notes on lines that were read as data but may be sums. */
export function sumNotes(body: Body, sides: readonly Side[]): string[] {
  return sides.flatMap((side, k) => {
    const [rows, columns] = k === 0 ? [body.rows, body.columns] : [body.columns, body.rows];
    if (side.levels.length === 0 || rows.length < 3 || columns.length < 2) return [];
    const all = span(0, rows.length);
    const isSum = (line: number): boolean =>
      addsUp(
        { range: side.range, rows, columns },
        line,
        all.filter((other) => other !== line),
      );
    return [0, rows.length - 1].flatMap((line) => {
      const label = lineLabel(side, rows[line]);
      if (!isSum(line) && !(hintsAtTotal(keyOf(label)) && /total/i.test(label))) return [];
      return [
        `${capitalise(side.range.noun)} ${label} may hold sums, but is read as data. If it does, put it last and label it Total.`,
      ];
    });
  });
}
