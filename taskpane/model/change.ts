import { counted } from "../../src/support/words";
import { fullAddress } from "./address";
import { type Area, cellOf } from "./area";
import { type Cells, isFormula, keptAs, RICH_VALUE, sameContent } from "./cells";
import { Refusal } from "./fault";

/** What a write would cost the user. */
export interface Loss {
  readonly values: number;
  readonly formulas: number;
}

/** The cells of `present` that hold something which `wanted` would replace. */
export function lossOf(present: Cells, wanted: Cells): Loss {
  const loss = { values: 0, formulas: 0 };
  present.contents.forEach((line, row) =>
    line.forEach((content, column) => {
      const next = wanted.contents[row][column];
      if (content !== "" && next !== null && !sameContent(content, next))
        loss[isFormula(content) ? "formulas" : "values"]++;
    }),
  );
  return loss;
}

/** Refuses a write that would replace a picture or linked data. */
export function checkNoRichValueLost(area: Area, present: Cells, wanted: Cells): void {
  present.contents.forEach((line, row) => {
    const column = line.findIndex((content, k) => content === RICH_VALUE && wanted.contents[row][k] !== null);
    if (column < 0) return;
    const cell = cellOf(area, row, column);
    throw new Refusal(
      `${fullAddress(cell)} holds a picture or linked data, or an error that Excel reports in the same way, and could not be put back. Nothing was changed. Move it or clear it first.`,
      cell,
    );
  });
}

/** How many of the cells in which `written` replaced `before` now hold neither. */
export function editedSince(present: Cells, written: Cells, before: Cells): number {
  let edited = 0;
  present.contents.forEach((line, row) =>
    line.forEach((content, column) => {
      const ours = written.contents[row][column];
      if (ours !== null && !keptAs(ours, content) && !keptAs(before.contents[row][column], content)) edited++;
    }),
  );
  return edited;
}

/** What to write in order to undo `written`: `before`, but only where it was written over. */
export function undoing(written: Cells, before: Cells): Cells {
  const touched = (row: number, column: number): boolean => written.contents[row][column] !== null;
  const mask = <T>(lines: readonly (readonly T[])[]): (T | null)[][] =>
    lines.map((line, row) => line.map((item, column) => (touched(row, column) ? item : null)));
  return { contents: mask(before.contents), formats: mask(before.formats) };
}

export const sameCells = (a: Cells, b: Cells): boolean =>
  a.contents.every((line, row) => line.every((content, column) => sameContent(content, b.contents[row][column])));

/** "9 values and 1 formula"; "" if nothing is lost. */
export const lossInWords = ({ values, formulas }: Loss): string =>
  [counted(values, "value"), counted(formulas, "formula")].filter((_, k) => [values, formulas][k] > 0).join(" and ");
