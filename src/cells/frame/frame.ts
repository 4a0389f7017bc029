import { span, type Range } from "../range";
import type { LabelsOption } from "../sheet";
import { capitalise } from "../../support/words";
import type { Frame } from "./edges";
import { withNumericLabels, type Hint } from "./numeric-labels";
import { extent, holdsAmount, isEmptyLine, tally } from "./tally";
import { afterTextColumns, afterTextRows } from "./text-labels";

/** Finds the titles and labels of a crosstab, as `labels` says or else as its cells and its totals show. */
export function findFrame(range: Range, labels: LabelsOption = "auto", hints: readonly Hint[] = []): Frame {
  const [start, bottom] = numberedRows(range);
  const [, right] = numberedRows(range.flipped);
  const left = labels === "none" || labels === "columns" ? 0 : afterTextColumns(range, start, bottom);
  const top = labels === "none" || labels === "rows" ? afterTitles(range, start) : afterTextRows(range, left, bottom);

  const labelColumns = span(0, left).filter((column) => !isEmptyLine(range.flipped, column, top, bottom));
  const isNarrow = span(left, right).filter((column) => holdsAmount(range.flipped, column, top, bottom)).length <= 1;
  const headerRows = span(0, top).filter(
    (row) => tally(range, row, left).filled > 1 || (isNarrow && row === top - 1 && !range.isEmpty(row, right - 1)),
  );
  return withNumericLabels({ range, top, left, headerRows, labelColumns, bottom, right }, labels, hints);
}

function numberedRows(range: Range): [start: number, end: number] {
  const holdsCell = (row: number): boolean =>
    span(0, range.columns).some((column) => ["number", "error", "code"].includes(range.kind(row, column)));
  const found = extent(range, (row) => holdsAmount(range, row)) ?? extent(range, holdsCell);
  if (found) return found;
  throw range.fault(`${capitalise(range.title)} holds no numbers. Select the cells with its values.`);
}

function afterTitles(range: Range, start: number): number {
  let top = 0;
  for (let row = 0; row < start && range.columns > 1; row++) {
    const { filled, wording } = tally(range, row);
    if (filled > 1 || filled > wording) break;
    if (filled === 1) top = row + 1;
  }
  return top;
}
